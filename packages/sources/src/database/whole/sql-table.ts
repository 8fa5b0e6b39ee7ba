import type { TableColumnKind } from '@rangecast/core';
import type { CountPlan } from '@rangecast/core/internal';
import type { WholeTable } from '../../whole/table.js';
import type { ReadTableOptions } from '../../whole/options.js';
import type { EngineColumn } from '../engine.js';
import type { TableOptions } from '../table.js';

/** The options of {@link openWholeTable}. */
export interface WholeTableOptions
  extends
    Omit<TableOptions, 'columns' | 'keepBlankRows'>,
    Pick<ReadTableOptions, 'columns' | 'exclude'> {
  /** What columns hold, by name. Any may be read as text, an integer as a number, and a date as a timestamp. */
  readonly kinds?: ReadTableOptions['kinds'];
}

/** A column as SQL. Text is compared by its bytes, and a boolean is the double 0 or 1. */
export interface SqlColumn extends Pick<
  EngineColumn,
  'name' | 'value' | 'isRounded' | 'isFloat32'
> {
  readonly kind: TableColumnKind;
}

/** Rows of text, numbers, numerals and nulls. */
export type Rows = readonly (readonly unknown[])[];

/** A whole table in one database. It is all that differs between databases. */
export interface SqlTable {
  /** The table, quoted, as it follows FROM. */
  readonly from: string;
  readonly columns: readonly SqlColumn[];
  readonly leftOut: WholeTable['leftOut'];
  ask(sql: string): Promise<Rows>;
  /** A condition that passes about this share of the rows. */
  draw(share: number): string;
  /** A text's first `length` characters or bytes. */
  shorten(text: string, length: number): string;
  /** A double in a form that arrives whole even if it is infinite. By default, as it is. */
  send?(value: string): string;
  /** Runs a plan's one statement. count-keys.ts describes the result. */
  count(plan: CountPlan): Promise<Rows>;
  close(): Promise<void>;
}
