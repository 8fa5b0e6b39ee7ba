import { RangeEncoder, seal } from '@rangecast/core/internal';
import type { Draft } from '../../builder/draft.js';
import { writeTrees, type Header } from '../../format/write-payload.js';
import { codeLevels } from '../sizes.js';

/** `trees` has one for each class of size, and `levels` are their leaves'. */
export function sealShapes(
  header: Header,
  wrap: boolean,
  trees: readonly Draft[],
  levels: Int32Array,
): Uint8Array {
  const encoder = new RangeEncoder();
  codeLevels(encoder, levels);
  const sizes = encoder.finish();
  return seal('shapes', header, (writer) => {
    writer.flag(wrap);
    for (const { rows, root } of trees) writer.varint(rows[root]);
    writer.varint(sizes.length);
    writer.bytes(sizes);
    writeTrees(writer, header, trees);
  });
}
