import { METHODS } from '@rangecast/methods/internal';
import type { ShapeFlags } from '../source/corners.js';
import type { TableFlags } from '../source/table-flags.js';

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
