// One file of a folder or a glob, with the keys of its folders among its columns.
import { RangecastError } from '@rangecast/core';
import { listNames } from '@rangecast/core/internal';
import { LISTERS } from '../list.js';
import { matches, type Choice } from '../names.js';
import type { ListOptions, ReadOptions } from '../options.js';
import { READERS } from '../read.js';
import { contentOf, isMostlyValues, type SourceColumn } from '../source-column.js';
import { roundingAt, tableOf, type Column, type Table } from '../table.js';
import type { TableRequest } from '../whole/options.js';
import { TABLE_READERS } from '../whole/read.js';
import { Selection } from '../whole/selection.js';
import { readFile } from './file.js';
import type { Partitions } from './partitions.js';

function has(columns: readonly SourceColumn[], choice: Choice): boolean {
  return matches({ cells: columns.map(({ name }) => name) }, choice).length > 0;
}

export async function listPartitioned(
  file: string,
  partitions: Partitions,
  options: ListOptions,
): Promise<SourceColumn[]> {
  const own = await readFile(LISTERS, file, options);
  const keys = partitions.names.filter((name) => !has(own, name));
  return [
    ...own,
    ...keys.map((name) => ({
      name,
      choice: name,
      isNumeric: isMostlyValues(partitions.cellsOf(name).map(contentOf)),
    })),
  ];
}

function columnsOf({ columns, names, kinds, ...options }: Table): Column[] {
  return columns.map((values, c) => ({
    name: names[c],
    kind: kinds[c],
    values,
    ...roundingAt(options, c),
  }));
}

async function countRows(file: string, options: ListOptions): Promise<number> {
  const request = { ...options, selection: new Selection([], [], new Map()) } as TableRequest;
  const { rows, blankRows } = await readFile(TABLE_READERS, file, request);
  return options.keepBlankRows ? rows : rows - blankRows;
}

/** Reads a file's chosen columns. `keyOf` gives a key with this file's value alone. */
export async function readPartitioned(
  file: string,
  partitions: Partitions,
  keyOf: (name: string) => Column,
  options: ReadOptions,
): Promise<Table> {
  const { names } = partitions;
  const named = options.columns.map((choice) => matches({ cells: names }, choice).at(0));
  const listed = named.some((k) => k !== undefined)
    ? await readFile(LISTERS, file, { ...options, onProgress: undefined })
    : [];
  const keys = named.map((k, c) =>
    k === undefined || has(listed, options.columns[c]) ? undefined : keyOf(names[k]),
  );
  const columns = options.columns.filter((_, c) => !keys[c]);
  const own =
    columns.length > 0
      ? await readFile(READERS, file, { ...options, columns }).catch(listingKeys(names))
      : undefined;
  if (own && columns.length === keys.length) return own;

  const length = own?.columns[0].length ?? (await countRows(file, options));
  const read = own ? columnsOf(own) : [];
  const table = tableOf(
    keys.flatMap((key) =>
      key ? { ...key, values: new Float64Array(length).fill(key.values[0]) } : read.splice(0, 1),
    ),
  );
  const firstSkippedLine =
    table.firstSkippedRow === own?.firstSkippedRow ? own?.firstSkippedLine : undefined;
  return { ...table, firstSkippedLine, titleLines: own?.titleLines ?? 0 };
}

/** Adds the keys to a message that lists a file's columns. */
function listingKeys(names: readonly string[]): (error: unknown) => never {
  return (error) => {
    if (names.length === 0 || !(error instanceof RangecastError) || error.code !== 'UNKNOWN_COLUMN')
      throw error;
    throw new RangecastError(error.code, `${error.message} Its folders add ${listNames(names)}.`);
  };
}
