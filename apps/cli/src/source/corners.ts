// A SOURCE as the bounding boxes of its shapes.
import type { Table } from '@rangecast/sources/node';
import { Option } from 'commander';
import { UsageError } from '../failure.js';
import type { SourceFlags } from './flags.js';
import { readRows } from './read.js';

export interface ShapeFlags extends Partial<SourceFlags> {
  readonly wrap?: boolean;
}

export const WRAP_FLAG = new Option(
  '--wrap',
  'x is longitude, so shapes and views may cross the antimeridian',
);

/** Every row's xmin, ymin, xmax and ymax. A skipped row has NaN, so that a builder counts it. */
export async function readCorners(location: string, flags: ShapeFlags): Promise<Table> {
  const { columns } = flags;
  if (columns?.length !== 4) {
    throw new UsageError('shapes needs four --columns: xmin, ymin, xmax and ymax.');
  }
  return readRows(location, { ...flags, columns });
}
