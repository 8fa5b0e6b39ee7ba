import { edgeOf } from '../format/grammar.js';
import type { Column } from './columns.js';
import { Kind, type Draft } from './draft.js';

/** Where a node lies. It is worked out when needed, as it would take far more room than the node. */
export class Cell {
  /** Its positions, by side. */
  readonly sides: number[] = [];
  /** Its widths as the reader reckons them, in shares of the root's. */
  readonly sizes: number[] = [];
  depth = 0;

  constructor(
    private readonly draft: Draft,
    private readonly columns: readonly Column[],
  ) {}

  /** Becomes a node's cell, by the moves that lead to it. */
  moveTo(node: number): void {
    const { draft, sides, sizes } = this;
    const parent = draft.parent[node];
    if (parent === 0) {
      this.depth = 0;
      this.columns.forEach(({ start, end }, d) => {
        sides[2 * d] = start;
        sides[2 * d + 1] = end;
        sizes[d] = 1;
      });
      return;
    }
    this.moveTo(parent);
    this.depth++;
    const d = draft.column[parent];
    const parts = draft.parts[parent];
    const part = draft.part[parent];
    const kind = draft.kind[parent];
    if (kind === Kind.Trim) {
      const { axis } = this.columns[d];
      const start = sides[2 * d];
      const end = sides[2 * d + 1];
      sides[2 * d] = edgeOf(axis, start, end, part);
      sides[2 * d + 1] = edgeOf(axis, start, end, part + draft.kept[parent]);
      sizes[d] = (sizes[d] * draft.kept[parent]) / parts;
    } else if (draft.lower[parent] === node) {
      sides[2 * d + 1] = draft.at[parent];
      if (kind === Kind.Split) sizes[d] = (sizes[d] * part) / parts;
    } else {
      sides[2 * d] = draft.at[parent];
      sizes[d] = (sizes[d] * (parts - part)) / parts;
    }
  }
}
