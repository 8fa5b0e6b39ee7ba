import { RangecastError } from '@rangecast/core';
import { hasShapes, listColumns, readColumns, readCorners } from '@rangecast/sources';
import type { ReadOptions, ReadTableOptions, SourceColumn, Table } from '@rangecast/sources';
import { throttled, type OnProgress } from './progress.js';
import { inWords } from './spelling.js';

/** The reading options that the user has chosen. */
export type Settings = Omit<ReadTableOptions, 'columns' | 'exclude' | 'onProgress' | 'spellOption'>;

/** An option that a refusal recommends, and how its message spells it. */
export interface Remedy {
  readonly label: string;
  readonly settings: Settings;
}

/** A refusal is returned, as a thrown error reaches the page with only its message. */
export type Attempt<Value> = { value: Value } | { message: string; remedies: Remedy[] };

interface Contents {
  readonly columns: readonly SourceColumn[];
  readonly hasShapes: boolean;
}

export function list(file: Blob, settings: Settings): Promise<Attempt<Contents>> {
  return attempt(async (spellOption) => ({
    columns: await listColumns(file, { ...settings, spellOption }),
    hasShapes: await hasShapes(file, settings),
  }));
}

export function read(
  file: Blob,
  options: Settings & Pick<ReadOptions, 'columns'>,
  onProgress: OnProgress,
): Promise<Attempt<Table>> {
  return attempt((spellOption) =>
    readColumns(file, { ...options, spellOption, onProgress: throttled(onProgress) }),
  );
}

/** Each shape's bounding box. */
export function readShapes(
  file: Blob,
  settings: Settings,
  onProgress: OnProgress,
): Promise<Attempt<Table>> {
  return attempt((spellOption) =>
    readCorners(file, { ...settings, spellOption, onProgress: throttled(onProgress) }),
  );
}

function remedyOf(name: keyof ReadOptions | 'kinds', setting: string | number | boolean): Remedy {
  if (name !== 'kinds') return { label: inWords(name, setting), settings: { [name]: setting } };
  // Text is the only kind that a reader recommends.
  const column = String(setting).replace(/=text$/, '');
  return { label: `Read ${column} as text`, settings: { kinds: { [column]: 'text' } } };
}

export async function attempt<Value>(
  task: (spellOption: ReadTableOptions['spellOption']) => Promise<Value>,
): Promise<Attempt<Value>> {
  const spelt = new Map<string, Remedy>();
  try {
    const value = await task((name, setting) => {
      const remedy = remedyOf(name, setting);
      spelt.set(remedy.label, remedy);
      return `“${remedy.label}”`;
    });
    return { value };
  } catch (error) {
    if (!(error instanceof RangecastError)) throw error;
    const { message } = error;
    const remedies = [...spelt.values()].filter(({ label }) => message.includes(`“${label}”`));
    return { message, remedies };
  }
}
