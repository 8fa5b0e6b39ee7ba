import { seal, writeAxis, type Axis, type BitWriter, type Summary } from '@rangecast/core/internal';
import type { Draft } from '../builder/draft.js';
import { Encoder } from './encoder.js';
import { writeTree } from './write-tree.js';

/** All that comes before the tree. */
export interface Header extends Summary {
  readonly axes: readonly Axis[];
  /** The root's positions, by side. */
  readonly sides: readonly number[];
  /** How much of a side is stored, where no lattice implies it. */
  readonly bytesPerSide: 4 | 8;
  readonly marginals: readonly (Draft | undefined)[];
}

export function sealCompact(header: Header, tree: Draft): Uint8Array {
  return seal('compact', header, (writer) => writeTrees(writer, header, [tree]));
}

/** Writes trees that divide one cell. */
export function writeTrees(writer: BitWriter, header: Header, trees: readonly Draft[]): void {
  const { axes, sides, bytesPerSide, marginals } = header;
  const encoder = new Encoder();
  encoder.uniform(2, Number(bytesPerSide === 4));
  axes.forEach(({ size }, d) => {
    if (size === Infinity) {
      encoder.float(bytesPerSide, sides[2 * d]);
      encoder.float(bytesPerSide, sides[2 * d + 1]);
    }
    const marginal = marginals.at(d);
    encoder.uniform(2, Number(marginal !== undefined));
    if (marginal) writeTree(encoder, marginal);
  });
  for (const tree of trees) writeTree(encoder, tree);

  for (const axis of axes) writeAxis(writer, axis);
  writer.bytes(Uint8Array.from(encoder.bytes));
}
