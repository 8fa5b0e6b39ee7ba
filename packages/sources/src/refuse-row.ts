import { RangecastError } from '@rangecast/core';
import type { Unit } from './cells/column.js';
import { spell, type ListOptions } from './options.js';

/** Throws for a row that cannot be read, unless the options say to skip it. */
export function refuseRow(unit: Unit, at: number, fault: string, options: ListOptions): void {
  if (options.skipInvalid) return;
  throw new RangecastError(
    'INVALID_VALUE',
    `${unit} ${at} ${fault}; correct it, or skip such rows with ${spell(options, 'skipInvalid', true)}.`,
  );
}
