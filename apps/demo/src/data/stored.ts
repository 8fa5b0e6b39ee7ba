// The files that estimators are saved as.
import { kindOf, type Bytes, type RangecastError } from '@rangecast/core';

/** Far above any estimator; a larger file is not read whole to find out. */
const MAX_BYTES = 2 ** 26;
const HEAD_BYTES = 64;

/** An estimator's stored form, and the file that it was, or can be, saved as. */
export interface Stored {
  readonly fileName: string;
  readonly bytes: Bytes;
}

/** Whether a file is meant as a saved estimator, even if it proves to be damaged. */
export async function isStored(file: File): Promise<boolean> {
  if (/\.rc$/i.test(file.name)) return true;
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  try {
    kindOf(head);
    return true;
  } catch (error) {
    return file.size >= HEAD_BYTES && (error as RangecastError).code !== 'NOT_A_HISTOGRAM';
  }
}

export async function readStored(file: File): Promise<Stored> {
  if (file.size > MAX_BYTES) {
    throw new Error(`It is over the limit of ${MAX_BYTES} bytes for a saved estimator.`);
  }
  return { fileName: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Names an estimator after its data and method, in letters that any shell takes. */
export function savedName({ name }: File, method: string): string {
  const stem = name.split('.')[0].replace(/\W+/g, '_') || 'data';
  return `${stem}-${method.toLowerCase()}.rc`;
}
