import { METHODS } from '@rangecast/methods/internal';
import type { ShapeFlags } from '../source/corners.js';
import type { TableFlags } from '../source/whole-table.js';

/** The methods that build a histogram. */
export const BUILDERS = METHODS.filter((method) => method.input === 'columns');

export interface BuildFlags extends TableFlags, ShapeFlags {
  readonly method: string;
  readonly output: string;
  readonly bytes?: number;
  readonly buckets?: number;
  readonly queries?: string;
  readonly json?: boolean;
}

/** A file that is ready to write, and what to say of it in JSON and in words. */
export interface Built {
  readonly stored: Uint8Array;
  readonly report: object;
  readonly message: string;
}
