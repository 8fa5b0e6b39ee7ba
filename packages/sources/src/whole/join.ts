// Puts the tables of several files end to end. Columns are matched by name.
import type { NumericColumn, TableColumn } from '@rangecast/core/internal';
import { checkColumnCount, roundingOf, widerKind } from '@rangecast/core/internal';
import { isMissing, trim } from '../cells/text.js';
import { fold } from '../names.js';
import { checkRowCount } from '../table.js';
import { valueTypeOf } from './spelling.js';
import { isEmpty, type TablePart } from './table.js';

/** One column of the whole: what each part has of it, if anything. */
interface Pieces {
  readonly name: string;
  readonly pieces: (TableColumn | undefined)[];
}

/** A name may differ in letter case between files, unless one file has it in both. */
export function matchColumns(parts: readonly TablePart[]): Pieces[] {
  const twins = new Set(
    parts.flatMap(({ names }) => {
      const seen = new Set<string>();
      return names.map(fold).filter((name) => seen.size === seen.add(name).size);
    }),
  );
  const matched = new Map<string, Pieces>();
  parts.forEach(({ columns }, p) => {
    for (const column of columns) {
      const { name } = column;
      const key = twins.has(fold(name)) ? name : fold(name);
      const match = matched.get(key) ?? { name, pieces: parts.map(() => undefined) };
      match.pieces[p] = column;
      matched.set(key, match);
    }
  });
  checkColumnCount(matched.size);
  return [...matched.values()];
}

/** Whether text is more than a way to write "no value". */
export function isFilled(text: string): boolean {
  return !isMissing(trim(text)) || /inf|∞/i.test(text);
}

/** Text that is all words such as `NA` is empty beside another file's values. */
function hasSay(column: TableColumn | undefined): column is TableColumn {
  if (column?.kind !== 'text') return column !== undefined && !isEmpty(column);
  return column.values.some((text) => text !== null && isFilled(text));
}

/** Whether the files disagree on a column's type, so that only text holds all of its cells. */
export function isMixed({ pieces }: Pieces): boolean {
  return new Set(pieces.filter(hasSay).map(({ kind }) => valueTypeOf(kind))).size > 1;
}

function joinText(
  { name, pieces }: Pieces,
  parts: readonly TablePart[],
  rows: number,
): TableColumn {
  const values = new Array<string | null>(rows).fill(null);
  let start = 0;
  pieces.forEach((piece, p) => {
    if (piece?.kind === 'text') piece.values.forEach((text, row) => (values[start + row] = text));
    start += parts[p].rows;
  });
  return { name, kind: 'text', values };
}

function joinColumn(column: Pieces, parts: readonly TablePart[], rows: number): TableColumn {
  const { name, pieces } = column;
  const filled = pieces.filter(hasSay);
  const present = pieces.filter((piece) => piece !== undefined);
  const first = filled.at(0) ?? present.find((piece) => !isEmpty(piece)) ?? present[0];
  if (first.kind === 'text') return joinText(column, parts, rows);

  const values = new Float64Array(rows).fill(NaN);
  let start = 0;
  pieces.forEach((piece, p) => {
    if (piece && piece.kind !== 'text') values.set(piece.values, start);
    start += parts[p].rows;
  });
  const isUniform = first.kind === 'boolean' || filled.every(({ kind }) => kind === first.kind);
  const kind: NumericColumn['kind'] = isUniform ? first.kind : widerKind(first.kind);
  return { name, kind, values, ...roundingOf(filled) };
}

/** The words such as `NA` that a column of values read as empty, in all of the files. */
function emptiedIn({ name, pieces }: Pieces, parts: readonly TablePart[]): TablePart['emptied'] {
  const counts = pieces.flatMap((piece, p) => {
    if (piece?.kind !== 'text') return parts[p].emptied.filter((each) => each.name === piece?.name);
    const words = piece.values.filter((text): text is string => text !== null && trim(text) !== '');
    return words.length > 0 ? [{ name, cells: words.length, example: words[0] }] : [];
  });
  const cells = counts.reduce((sum, each) => sum + each.cells, 0);
  return cells > 0 ? [{ name, cells, example: counts[0].example }] : [];
}

/** Joins parts that have no column that {@link isMixed}. A file that lacks a column has it empty. */
export function joinParts(parts: readonly TablePart[]): TablePart {
  const total = (count: (part: TablePart) => number): number =>
    parts.reduce((sum, part) => sum + count(part), 0);
  const rows = total((part) => part.rows);
  checkRowCount(rows);
  const leftOut = new Map(
    parts.flatMap((part) => part.leftOut).map((each) => [fold(each.name), each]),
  );
  // A column that one file cannot give would seem to be empty there.
  const matched = matchColumns(parts).filter(({ name }) => !leftOut.has(fold(name)));
  const strays = parts.flatMap((part) => part.madeText);
  const madeText = new Map(strays.reverse().map((each) => [each.name, each]));
  const columns = matched.map((column) => joinColumn(column, parts, rows));
  return {
    columns,
    names: [...new Set(parts.flatMap(({ names }) => names))],
    rows,
    leftOut: [...leftOut.values()],
    emptied: matched.flatMap((column, c) =>
      columns[c].kind === 'text' ? [] : emptiedIn(column, parts),
    ),
    madeText: [...madeText.values()],
    blankRows: total((part) => part.blankRows),
    skippedRows: total((part) => part.skippedRows),
    titleLines: total((part) => part.titleLines),
  };
}
