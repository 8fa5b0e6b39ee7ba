import { bitsFor } from '@rangecast/core/internal';
import { Kind, type Draft } from '../builder/draft.js';
import type { Encoder } from './encoder.js';
import { Context, keptContext, nodesFor, trimmedSides } from './grammar.js';

/** Writes what the last pruning kept. */
export function writeTree(encoder: Encoder, draft: Draft): void {
  const writeLeaf = (node: number): void => {
    for (let d = 0; d < draft.dimensions; d++) {
      const slope = draft.slopeOf(node, d);
      encoder.flag(Context.HasSlope + draft.importance[node], slope !== 0);
      if (slope === 0) continue;
      encoder.flag(Context.IsSteep + draft.importance[node], Math.abs(slope) === 2);
      encoder.uniform(2, Number(slope > 0));
    }
  };

  const writeMove = (node: number): void => {
    const rows = draft.rows[node];
    const below = draft.rows[draft.lower[node]];
    const kind = draft.kind[node];
    const context = Context.Column + 16 * draft.widest[node];
    encoder.symbol(context, bitsFor(draft.dimensions - 1), draft.column[node]);
    encoder.flag(Context.IsTrim + bitsFor(rows), kind === Kind.Trim);
    if (kind === Kind.Trim) {
      encoder.symbol(keptContext(rows), 3, draft.kept[node]);
      encoder.uniform(draft.parts[node] - draft.kept[node] + 1, draft.part[node]);
      return;
    }
    encoder.flag(Context.IsExact + bitsFor(rows), kind === Kind.Exact);
    if (kind === Kind.Exact) {
      encoder.float(8, draft.at[node]);
      // There are rows + 1 choices, which at 2^53 rows is no double.
      encoder.uniform(rows, Math.min(below, rows - 1));
      encoder.uniform(2, Number(below === rows));
    } else {
      encoder.uniform(Math.max(draft.parts[node] - 1, 2), draft.part[node] - 1);
      encoder.uniform(rows - 1, below - 1);
    }
  };

  const write = (node: number): void => {
    if (node === 0) return;
    encoder.flag(Context.IsLeaf + draft.importance[node], !draft.isBranch[node]);
    if (!draft.isBranch[node]) {
      writeLeaf(node);
      return;
    }
    writeMove(node);
    write(draft.lower[node]);
    write(draft.upper[node]);
  };

  encoder.uniform(2 ** 26, decodedNodes(draft, draft.root, 2 ** (2 * draft.dimensions) - 1));
  write(draft.root);
}

function decodedNodes(draft: Draft, node: number, trimmed: number): number {
  if (node === 0) return 0;
  const { isBranch, lower, upper, part, kept, parts, column } = draft;
  if (isBranch[node] && draft.kind[node] === Kind.Trim) {
    const sides = trimmedSides(column[node], part[node], kept[node], parts[node]);
    return decodedNodes(draft, lower[node], trimmed | sides);
  }
  const nodes = nodesFor(trimmed);
  if (!isBranch[node]) return nodes;
  return nodes + decodedNodes(draft, lower[node], 0) + decodedNodes(draft, upper[node], 0);
}
