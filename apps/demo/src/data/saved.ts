import type { Bytes, Histogram } from '@rangecast/core';
import { loadHistogram } from '@rangecast/methods/internal';
import { savedName, type Stored } from './stored.js';

/** A histogram with the file that it was, or can be, saved as. */
export interface Saved extends Stored {
  readonly histogram: Histogram;
}

export function openSaved(stored: Stored): Saved {
  return { ...stored, histogram: loadHistogram(stored.bytes) };
}

/** Names a histogram after its data and method. */
export function savedAs(data: File, method: string, bytes: Bytes): Saved {
  return openSaved({ fileName: savedName(data, method), bytes });
}
