import type { ColumnKind, Histogram } from '@rangecast/core';
import type { SourceFlags } from '../source/flags.js';
import type { Start } from './start.js';

export interface LearnFlags extends Omit<SourceFlags, 'columns'> {
  readonly method?: string;
  readonly from?: string;
  readonly queries: string;
  readonly source?: string;
  readonly columns?: string[];
  readonly output: string;
  readonly start: Start;
  readonly bytes?: number;
  readonly buckets?: number;
  readonly limit?: number;
  readonly domain?: string;
  readonly rows?: number;
  readonly kinds?: ColumnKind[];
  readonly json?: boolean;
}

export interface Learnt {
  readonly histogram: Histogram;
  /** What `--json` says of the run. */
  readonly run: { readonly queries: number; readonly executed: number; readonly errors?: unknown };
}
