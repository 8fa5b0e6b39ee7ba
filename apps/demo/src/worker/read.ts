import { RangecastError } from '@rangecast/core';
import { listColumns, readColumns } from '@rangecast/sources';
import type { ReadOptions, SourceColumn, Table } from '@rangecast/sources';
import { throttled, type OnProgress } from './progress.js';
import { inWords } from './spelling.js';

/** The reading options that the user has chosen. */
export type Settings = Omit<ReadOptions, 'columns' | 'onProgress' | 'spellOption'>;

/** An option that a refusal recommends, and how its message spells it. */
export interface Remedy {
  readonly label: string;
  readonly settings: Settings;
}

/** A refusal is returned, as a thrown error reaches the page with only its message. */
export type Attempt<Value> = { value: Value } | { message: string; remedies: Remedy[] };

export function list(file: Blob, settings: Settings): Promise<Attempt<SourceColumn[]>> {
  return attempt((spellOption) => listColumns(file, { ...settings, spellOption }));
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

export async function attempt<Value>(
  task: (spellOption: ReadOptions['spellOption']) => Promise<Value>,
): Promise<Attempt<Value>> {
  const spelt = new Map<string, Remedy>();
  try {
    const value = await task((name, setting) => {
      const label = inWords(name, setting);
      spelt.set(label, { label, settings: { [name]: setting } });
      return `“${label}”`;
    });
    return { value };
  } catch (error) {
    if (!(error instanceof RangecastError)) throw error;
    const { message } = error;
    const remedies = [...spelt.values()].filter(({ label }) => message.includes(`“${label}”`));
    return { message, remedies };
  }
}
