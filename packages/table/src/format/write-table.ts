import { Encoder } from './encoder.js';
import { codeTable, type FittedTable } from './stored-table.js';

/** The body of a file. */
export function writeTable(table: FittedTable): Uint8Array {
  const encoder = new Encoder();
  codeTable(encoder, table);
  return encoder.finish();
}
