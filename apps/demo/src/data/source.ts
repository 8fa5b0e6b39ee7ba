import type { SourceColumn } from '@rangecast/sources';
import { LATITUDE, LONGITUDE } from '../degrees.js';
import type { Settings } from '../worker/read.js';
import { inWorker } from '../worker/spawn.js';
import { Refusal, valueOf } from './refusal.js';
import { SETTLED } from './settled.js';

/** A file whose columns are known, though none has been read. */
export interface Source {
  readonly file: File;
  readonly settings: Settings;
  /** Those of numbers or dates. There is at least one, unless the file has shapes. */
  readonly columns: readonly SourceColumn[];
  /** Whether it has lines or polygons. */
  readonly hasShapes: boolean;
}

export async function openSource(
  file: File,
  asked: Settings,
  signal: AbortSignal,
): Promise<Source> {
  const settings = { ...SETTLED.get(file), ...asked };
  const { columns: all, hasShapes } = valueOf(
    file,
    await inWorker(signal, async (tasks) => tasks.list(file, settings)),
  );
  SETTLED.set(file, settings);
  const columns = all.filter(({ isNumeric }) => isNumeric);
  if (columns.length > 0 || hasShapes) return { file, settings, columns, hasShapes };
  throw new Refusal(file, 'No column holds numbers or dates; the Filter view can show it.');
}

/** The columns to show first: a place's, if there are such, or else the first two. */
export function likelyPair({ columns, hasShapes }: Source): SourceColumn[] {
  const place = [LONGITUDE, LATITUDE].flatMap(
    ({ pattern }) => columns.find(({ name }) => pattern.test(name)) ?? [],
  );
  // Points that are mixed with shapes offer coordinates that the shapes lack, so others go first.
  const others = columns.filter((column) => !place.includes(column));
  if (hasShapes) return [...place, ...others.slice(0, 2)].slice(-2);
  return place.length === 2 ? place : columns.slice(0, 2);
}
