// A query over many columns repeats each column's expressions once for every other column. That can
// pass `max_query_size`, which a read-only user may not raise. But ClickHouse lets an alias be used
// anywhere in its query, so each expression need be written only once.

/** An expression shorter than this is no longer than its alias and the alias's definition. */
const MIN_LENGTH = 24;

/** A quoted name or text, a bracket with any function's name before it, or a closing bracket. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\w*\(|\)/gs;

/** A call or a bracketed expression, and those directly inside it. */
interface Span {
  readonly start: number;
  end: number;
  readonly children: Span[];
}

function parse(sql: string): { root: Span; uses: Map<string, number> } {
  const root: Span = { start: 0, end: sql.length, children: [] };
  const open = [root];
  const uses = new Map<string, number>();
  for (const { 0: token, index } of sql.matchAll(TOKEN)) {
    const inner = open[open.length - 1];
    if (token.endsWith('(')) {
      const span = { start: index, end: index, children: [] };
      inner.children.push(span);
      open.push(span);
    } else if (token === ')') {
      inner.end = index + 1;
      open.pop();
      const text = sql.slice(inner.start, inner.end);
      uses.set(text, (uses.get(text) ?? 0) + 1);
    }
  }
  return { root, uses };
}

/** A SELECT with no subquery, as a body and the items of the WITH clause that it needs. */
export function aliasRepeats(sql: string): { body: string; definitions: string[] } {
  const { root, uses } = parse(sql);
  const aliases = new Map<string, string>();
  const definitions: string[] = [];

  function spell({ start, end, children }: Span): string {
    const parts = children.map(
      (child, i) => sql.slice(i > 0 ? children[i - 1].end : start, child.start) + refer(child),
    );
    return parts.join('') + sql.slice(children.at(-1)?.end ?? start, end);
  }

  function refer(span: Span): string {
    const text = sql.slice(span.start, span.end);
    if (text.length < MIN_LENGTH || uses.get(text) === 1) return spell(span);
    let alias = aliases.get(text);
    if (alias === undefined) {
      // Brackets round an alias and nothing else would give one expression two names.
      const spelt = spell(span);
      alias = /^\((rangecast_\d+)\)$/.exec(spelt)?.[1];
      if (alias === undefined) {
        alias = `rangecast_${definitions.length}`;
        definitions.push(`${spelt} AS ${alias}`);
      }
      aliases.set(text, alias);
    }
    return alias;
  }

  return { body: spell(root), definitions };
}
