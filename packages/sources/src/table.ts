import { RangecastError, type ColumnKind, type Rounding } from '@rangecast/core';

/** The chosen columns of a source, ready for a builder. */
export interface Table {
  /**
   * The values, with dates as milliseconds since 1970 in UTC. A skipped row stays in place with
   * NaN for an empty cell, or with its ±Infinity, so that a builder counts it too: each length is
   * `rows + skippedRows`.
   */
  readonly columns: Float64Array[];
  /** The names as the source spells them; `column1`, `column2` and so on if it has none. */
  readonly names: string[];
  /** What each column holds. */
  readonly kinds: ColumnKind[];
  /** For each column, whether the source has digits that its doubles lack. Absent if none has. */
  readonly rounded?: boolean[];
  /** For each column, whether the source has 32-bit floats. Absent if none has. */
  readonly float32?: boolean[];
  /** The rows that have a finite value in every chosen column. */
  readonly rows: number;
  /** The rows that lack one. */
  readonly skippedRows: number;
  /** The number of the first skipped row among the rows of its file, counted from 1. */
  readonly firstSkippedRow: number | undefined;
  /** That row's line, counted from 1, in a format that has a row to a line: CSV or JSON Lines. */
  readonly firstSkippedLine: number | undefined;
  /** That row's file, if the source is a glob. */
  readonly firstSkippedFile?: string;
  /** The lines above the table that are not blank and were passed over, such as a title. */
  readonly titleLines: number;
}

/** One column of a {@link Table}. */
export interface Column extends Rounding {
  readonly name: string;
  readonly kind: ColumnKind;
  /** NaN is an empty cell, and ±Infinity is itself. */
  readonly values: Float64Array;
}

/** 2 GiB for each column. */
const MAX_ROWS = 2 ** 28;

export function checkRowCount(rows: number): void {
  if (rows <= MAX_ROWS) return;
  throw new RangecastError(
    'LIMIT_EXCEEDED',
    `The source has more than the limit of ${MAX_ROWS} rows; split it, and combine the histograms.`,
  );
}

/** The kind of a column of numbers. Empty and infinite cells have no say. */
export function kindOfNumbers(values: Float64Array): 'integer' | 'number' {
  const isWhole = values.every((value) => Number.isSafeInteger(value) || !Number.isFinite(value));
  return isWhole ? 'integer' : 'number';
}

/** The builders' options `rounded` and `float32`. Each is left out if no column is so. */
export function roundingOptions(columns: readonly Rounding[]): Pick<Table, 'rounded' | 'float32'> {
  const rounded = columns.map(({ isRounded = false }) => isRounded);
  const float32 = columns.map(({ isFloat32 = false }) => isFloat32);
  return { ...(rounded.includes(true) && { rounded }), ...(float32.includes(true) && { float32 }) };
}

/** What those options say of one column. */
export function roundingAt(
  { rounded, float32 }: Pick<Table, 'rounded' | 'float32'>,
  c: number,
): Rounding {
  return { isRounded: rounded?.[c], isFloat32: float32?.[c] };
}

/** Puts columns of one length together, and counts the rows that lack a value. */
export function tableOf(columns: readonly Column[], firstSkippedLine?: number): Table {
  const { length } = columns[0].values;
  const skipped = new Uint8Array(length);
  let skippedRows = 0;
  for (const { values } of columns) {
    for (let row = 0; row < length; row++) {
      if (Number.isFinite(values[row]) || skipped[row] === 1) continue;
      skipped[row] = 1;
      skippedRows++;
    }
  }
  return {
    columns: columns.map(({ values }) => values),
    names: columns.map(({ name }) => name),
    kinds: columns.map(({ kind }) => kind),
    ...roundingOptions(columns),
    rows: length - skippedRows,
    skippedRows,
    firstSkippedRow: skippedRows > 0 ? skipped.indexOf(1) + 1 : undefined,
    firstSkippedLine,
    titleLines: 0,
  };
}
