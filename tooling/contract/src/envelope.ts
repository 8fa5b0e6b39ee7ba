// Magic (4 bytes), format version (1), kind (1), total length (4), body, CRC-32 of all that (4).
import { crc32 } from 'node:zlib';

export const MAGIC_BYTES = 4;
export const VERSION_AT = 4;
export const LATEST_VERSION = 2;
export const HEADER_BYTES = 10;
export const CHECKSUM_BYTES = 4;
const LENGTH_AT = 6;

/** A copy with the length and the checksum put right, so that a loader goes on to the body. */
export function reseal(bytes: ArrayLike<number>): Uint8Array {
  const sealed = new Uint8Array(bytes);
  const view = new DataView(sealed.buffer);
  const end = sealed.length - CHECKSUM_BYTES;
  view.setUint32(LENGTH_AT, sealed.length, true);
  view.setUint32(end, crc32(sealed.subarray(0, end)), true);
  return sealed;
}
