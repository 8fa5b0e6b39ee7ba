import { RangeDecoder, unsealBody } from '@rangecast/core/internal';
import { codeTable, type StoredTable } from './stored-table.js';

/** Checks a file's envelope. The body is a copy, as the caller may go on to change its own bytes. */
export function bodyOf(file: Uint8Array | ArrayBuffer): Uint8Array {
  return new Uint8Array(unsealBody(file, 'table'));
}

/** Reads what `writeTable` wrote. */
export function decodeBody(body: Uint8Array): StoredTable {
  const decoder = new RangeDecoder(body);
  const table = codeTable(decoder);
  decoder.finish();
  return table;
}
