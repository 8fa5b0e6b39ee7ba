import { kindOf, type Bytes, type Histogram, type RangecastError } from '@rangecast/core';
import { loadHistogram } from '@rangecast/methods/internal';

/** Far above any histogram; a larger file is not read whole to find out. */
const MAX_BYTES = 2 ** 26;
const HEAD_BYTES = 64;

/** A histogram with the file that it was, or can be, saved as. */
export interface Saved {
  readonly fileName: string;
  readonly bytes: Bytes;
  readonly histogram: Histogram;
}

/** Whether a file is meant as a histogram, even if it proves to be damaged. */
export async function isHistogram(file: File): Promise<boolean> {
  if (/\.rc$/i.test(file.name)) return true;
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  try {
    kindOf(head);
    return true;
  } catch (error) {
    return file.size >= HEAD_BYTES && (error as RangecastError).code !== 'NOT_A_HISTOGRAM';
  }
}

export async function openSaved(file: File): Promise<Saved> {
  if (file.size > MAX_BYTES) {
    throw new Error(`${file.name}: It is over the limit of ${MAX_BYTES} bytes for a histogram.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    if (kindOf(bytes) === 'table') {
      throw new Error(
        'It is a table summary, which this page cannot show; ask it with `rangecast estimate`, or open the file that it was built from.',
      );
    }
    return { fileName: file.name, bytes, histogram: loadHistogram(bytes) };
  } catch (cause) {
    throw new Error(`${file.name}: ${(cause as Error).message}`, { cause });
  }
}

/** Names a histogram after its data and method, in letters that any shell takes. */
export function savedAs({ name }: File, method: string, bytes: Bytes): Saved {
  const stem = name.split('.')[0].replace(/\W+/g, '_') || 'data';
  return { fileName: `${stem}-${method.toLowerCase()}.rc`, bytes, histogram: loadHistogram(bytes) };
}
