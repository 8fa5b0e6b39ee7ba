import type { SourceColumn } from '@rangecast/sources';
import type { Settings } from '../worker/read.js';
import { inWorker } from '../worker/spawn.js';
import { Refusal, valueOf } from './refusal.js';

/** A file whose columns are known, though none has been read. */
export interface Source {
  readonly file: File;
  readonly settings: Settings;
  /** Those of numbers or dates; there is at least one. */
  readonly columns: readonly SourceColumn[];
}

export async function openSource(
  file: File,
  settings: Settings,
  signal: AbortSignal,
): Promise<Source> {
  const all = valueOf(file, await inWorker(signal, async (tasks) => tasks.list(file, settings)));
  const columns = all.filter(({ isNumeric }) => isNumeric);
  if (columns.length > 0) return { file, settings, columns };
  throw new Refusal(file, 'No column holds numbers or dates; choose a file with one that does.');
}

export const LONGITUDE = /^(?:lon|lng|long|longitude)$/i;
export const LATITUDE = /^(?:lat|latitude)$/i;

/** The columns to show first: a place's, if there are such, or else the first two. */
export function likelyPair({ columns }: Source): SourceColumn[] {
  const place = [LONGITUDE, LATITUDE].flatMap(
    (pattern) => columns.find(({ name }) => pattern.test(name)) ?? [],
  );
  return place.length === 2 ? place : columns.slice(0, 2);
}
