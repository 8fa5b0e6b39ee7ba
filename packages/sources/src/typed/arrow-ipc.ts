// Arrow's file and stream formats, which Feather is too. Loaded on demand, with apache-arrow.
import { compressionRegistry, CompressionType, tableFromIPC } from 'apache-arrow';
import { decompressZstd } from 'hyparquet-compressors';
import lz4 from 'lz4js';
import { ARROW_FILE_START, startsWith } from '../bytes.js';
import { openArrow } from './arrow.js';
import { damagedAs, type TypedSource } from './source.js';

const CODECS = [
  [CompressionType.LZ4_FRAME, (bytes: Uint8Array) => lz4.decompress(bytes)],
  // The result may start at any offset, and an array of 64-bit values needs an aligned one.
  [CompressionType.ZSTD, (bytes: Uint8Array) => decompressZstd(bytes).slice()],
] as const;

export function openArrowIpc(bytes: Uint8Array): TypedSource {
  // The registry is shared with the program that we are part of, so its own codecs stay.
  for (const [type, decode] of CODECS) {
    if (!compressionRegistry.get(type)) compressionRegistry.set(type, { decode });
  }
  try {
    if (startsWith(bytes, ARROW_FILE_START) && !startsWith(bytes.subarray(-6), 'ARROW1')) {
      throw new Error('it has no footer');
    }
    const table = tableFromIPC(bytes);
    if (table.numCols === 0) throw new Error('it has no columns');
    return openArrow(table);
  } catch (cause) {
    return damagedAs('Arrow')(cause);
  }
}
