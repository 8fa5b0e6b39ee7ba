import { RangeEncoder } from '@rangecast/core/internal';
import { codeTable, type FittedTable } from './stored-table.js';

/** The body of a file. */
export function writeTable(table: FittedTable): Uint8Array {
  const encoder = new RangeEncoder();
  codeTable(encoder, table);
  return encoder.finish();
}
