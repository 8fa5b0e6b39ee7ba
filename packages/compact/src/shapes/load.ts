import {
  checkField,
  checkOptionNames,
  checkType,
  invalidOption,
  RangeDecoder,
  readBytes,
  sealBody,
  TURN,
  unseal,
  unsealBody,
} from '@rangecast/core/internal';
import { readTrees } from '../format/read-payload.js';
import { joinLeaves, valuesOf } from '../leaves.js';
import { ShapeHistogram } from './histogram.js';
import type { Shapes } from './shapes.js';
import { codeLevels, LEVELS_PER_LEAF, MAX_CLASSES, sizeAt } from './sizes.js';

/**
 * Opens what a summary of shapes wrote with `toBytes`.
 *
 * @param options - `wrap: true` lets views cross the antimeridian, even if it was built without.
 * @throws `RangecastError` if the bytes are cut short, damaged, of another kind or from a later
 * release.
 */
export function loadShapes(
  bytes: Uint8Array | ArrayBuffer,
  options: { readonly wrap?: boolean } = {},
): Shapes {
  checkOptionNames(options, ['wrap']);
  checkType('wrap', options.wrap, 'boolean');
  return unseal(bytes, 'shapes', (reader, summary, stored) => {
    checkField(summary.columns.length === 2, 'its shapes are not flat');
    const bitsFromFlag = reader.remaining;
    const isBuiltToWrap = reader.flag();
    const classRows: number[] = [];
    for (let rest = summary.rows; rest > 0; rest -= classRows[classRows.length - 1]) {
      checkField(classRows.push(reader.varint(rest)) <= MAX_CLASSES, 'it has too many trees');
    }
    const decoder = new RangeDecoder(readBytes(reader, reader.varint()));
    const { axes, trees } = readTrees(reader, summary, classRows);
    const leaves = joinLeaves(trees);
    const levels = new Int32Array(LEVELS_PER_LEAF * (leaves.rowsBefore.length - 1));
    codeLevels(decoder, levels);
    decoder.finish();
    const sizes = Float64Array.from(levels, sizeAt);
    const centres = valuesOf(leaves, axes);

    const wrap = isBuiltToWrap || options.wrap === true;
    if (wrap && centres.some((x, side) => side % 4 < 2 && !(Math.abs(x) <= 2 * TURN))) {
      checkField(!isBuiltToWrap, 'a longitude is out of range');
      throw invalidOption('wrap', true, 'false, as these shapes are not in longitudes');
    }
    const saved = wrap === isBuiltToWrap ? stored.slice() : withFlag(stored, bitsFromFlag);
    return new ShapeHistogram(summary, { ...leaves, axes, centres, sizes }, wrap, saved);
  });
}

/** The same file, with the flag set that starts the last so many bits of its body. */
function withFlag(stored: Uint8Array, bitsFromFlag: number): Uint8Array {
  const body = unsealBody(stored, 'shapes').slice();
  const at = 8 * body.length - bitsFromFlag;
  body[at >> 3] |= 1 << (at & 7);
  return sealBody('shapes', body);
}
