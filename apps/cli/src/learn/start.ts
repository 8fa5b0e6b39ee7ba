// Where learning starts: the columns to read, and the saved histogram that it may go on from.
import type { STHoles } from '@rangecast/adaptive';
import { RangecastError, type ColumnInfo, type Histogram } from '@rangecast/core';
import { describe, widerKind } from '@rangecast/core/internal';
import type { QuerySource } from '@rangecast/methods/internal';
import { UsageError } from '../failure.js';
import { warn } from '../terminal.js';
import { counted, grouped } from '../wording.js';

/** `uniform` takes the source's extent and row count; `empty` knows only what queries return. */
export type Start = 'uniform' | 'empty';

/** The columns to read: those that were asked for, or else the saved histogram's by name. */
export function columnsToRead(saved?: Histogram, asked?: string[]): string[] {
  const columns = asked ?? saved?.columns.map(({ name }) => name);
  if (!columns) throw new UsageError('Name the columns to learn with --columns.');
  if (!saved || columns.length === saved.dimensions) return columns;
  throw new UsageError(
    `--columns names ${counted(columns.length, 'column')}, but the histogram has ${saved.dimensions}.`,
  );
}

/** Holds a saved histogram against the source as it is now, and brings its total up to date. */
export function resume(saved: STHoles, source: QuerySource, start: Start): STHoles {
  // With no rows, there were no values to tell the source's kinds from.
  if (source.rows > 0) checkColumns(saved.columns, source.columns);
  const added = source.rows - saved.rows;
  if (start === 'uniform' && added !== 0) {
    warn(
      `The source has ${counted(source.rows, 'row')} and the histogram ${grouped(saved.rows)}; ${added > 0 ? 'adding' : 'removing'} ${grouped(Math.abs(added))}.`,
    );
    // New rows are taken to lie as the old ones do, if there are any.
    saved.addRows(added, saved.rows === 0 ? source.domain : undefined);
  }
  return saved;
}

export function checkColumns(saved: readonly ColumnInfo[], found: readonly ColumnInfo[]): void {
  const names = saved.map(({ name }) => name);
  found.forEach(({ name, kind }, d) => {
    if (name !== names[d] && names.includes(name)) {
      throw new UsageError(
        `--columns has ${describe(name)} out of place; the histogram's order is ${names.map(describe).join(', ')}.`,
      );
    }
    if (saved[d].kind !== kind && saved[d].kind !== widerKind(kind)) {
      throw new RangecastError(
        'INVALID_VALUE',
        `Column ${describe(name)} holds ${kind}s in the source, but ${saved[d].kind}s in the histogram; learn afresh, without --from.`,
      );
    }
  });
}
