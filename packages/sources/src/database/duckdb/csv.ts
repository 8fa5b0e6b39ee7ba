// Loads plain CSV files into a table, so that they are parsed once. DuckDB guesses nothing: it reads
// text, and a cell becomes a value only if it has a shape that can mean just one thing.
import { basename } from 'node:path';
import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { classify } from '../../cells/text.js';
import { splitRecords } from '../../csv/records.js';
import { checkSameNames, type Choice } from '../../names.js';
import type { Engine, EngineColumn } from '../engine.js';
import { millisecondsOf } from './columns.js';
import { inspectCsv, notPlain, type PlainFile } from './csv-layout.js';
import { quoteFiles, quoteText, reasonOf, type Session } from './session.js';

const NUMBER = String.raw` *-?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)? *`;
const DAY = String.raw`\d{4}-\d\d-\d\d`;
const MINUTE = String.raw`([01]\d|2[0-3]):[0-5]\d`;
const SECOND = String.raw`:[0-5]\d(\.\d+)?`;
const LOCAL_TIME = `${DAY}([T ]${MINUTE}(${SECOND})?)?`;
const ZONED_TIME = String.raw`${DAY}[T ]${MINUTE}${SECOND}(Z|[-+]([01]\d|2[0-3])(:?[0-5]\d)?)`;
const MISSING = String.raw`(?i) *(|na|n/a|#n/a|<na>|nat|null|none|\\n|[-+]?(nan|inf|infinity)) *`;
const BLANK = String.raw`[\s\v\p{Z}\x{feff}]*`;

const matches = (cell: string, shape: string): string => `regexp_full_match(${cell}, '${shape}')`;

function readerSql(
  { path, compressed, dialect, top, hasHeader }: PlainFile,
  parallel: boolean,
): string {
  // DuckDB forgives a row an empty last field too many. A spare column, padded with null, shows it.
  const columns = [...top.cells, ''].map((_, i) => `c${i}: 'VARCHAR'`);
  return `read_csv(${quoteFiles([path])}, auto_detect = false, columns = {${columns.join(', ')}},
    header = ${hasHeader}, delim = ${quoteText(dialect.delimiter)}, quote = '"', escape = '"',
    compression = '${compressed ? 'gzip' : 'none'}', hive_partitioning = false, strict_mode = true,
    null_padding = true, nullstr = chr(1), allow_quoted_nulls = false, parallel = ${parallel})`;
}

function valueSql(cell: string, isDate: boolean): string {
  // A cast to TIMESTAMP drops an offset rather than applying it.
  const readings = isDate
    ? [
        [LOCAL_TIME, millisecondsOf(`CAST(${cell} AS TIMESTAMP)`)],
        [ZONED_TIME, millisecondsOf(`CAST(${cell} AS TIMESTAMPTZ)`)],
      ]
    : [[NUMBER, `CAST(${cell} AS DOUBLE)`]];
  const cases = [...readings, [MISSING, 'NULL']].map(
    ([shape, value]) => `WHEN ${matches(cell, shape)} THEN ${value}`,
  );
  const complaint = `' is not ${isDate ? 'an ISO date' : 'a plain number'}'`;
  return `CASE ${cases.join(' ')} ELSE error(to_json(left(${cell}, 40)) || ${complaint}) END`;
}

/** Whether each chosen column's first value is a date. A cell of the other sort fails the load. */
function findDates({ table, dialect, hasHeader, indexes }: PlainFile): boolean[] {
  const rows = splitRecords(table, dialect).records.slice(hasHeader ? 1 : 0);
  return indexes.map((index) => {
    const cells = rows.map((row) => row.cells.at(index) ?? '');
    return new RegExp(`^${DAY}`).test(cells.find((cell) => classify(cell) === 'value') ?? '');
  });
}

async function insert(
  session: Session,
  file: PlainFile,
  dates: boolean[],
  parallel = true,
): Promise<void> {
  const width = file.top.cells.length;
  const cells = file.indexes.map((index) => `c${index}`);
  const values = cells.map((cell, d) => {
    const hasTime = dates[d] ? `contains(${cell}, ':')` : 'false';
    return `${valueSql(cell, dates[d])}, ${hasTime}`;
  });
  const isWhole = `c${width - 1} IS NOT NULL AND c${width} IS NULL`;
  const everyCell = `concat(${file.top.cells.map((_, i) => `c${i}`).join(', ')}, c${width})`;
  const padded = file.top.cells.map((_, i) => `(starts_with(c${i}, ' ') AND contains(c${i}, '"'))`);
  // A blank row is no row. The second case spares most rows the look at every cell.
  await session.run(`INSERT INTO loaded SELECT ${values.join(', ')} FROM ${readerSql(file, parallel)}
    WHERE CASE WHEN ${padded.join(' OR ')} THEN error('a quote has spaces before it')
      WHEN ${isWhole} AND ${cells[0]} >= '!' AND ${cells[0]} < '~' THEN true
      WHEN ${matches(everyCell, BLANK)} THEN false
      WHEN ${isWhole} THEN true
      ELSE error('a row has more or fewer fields than the first') END`);
}

/** The kinds that our own reader would give. */
async function describeLoaded(
  session: Session,
  names: string[],
  dates: boolean[],
): Promise<EngineColumn[]> {
  const tests = dates.map((isDate, d) =>
    isDate
      ? `bool_or(timed${d})`
      : `bool_or(isfinite(v${d}) AND (v${d} <> floor(v${d}) OR abs(v${d}) > ${Number.MAX_SAFE_INTEGER}))`,
  );
  const [isFine] = await (await session.run(`SELECT ${tests.join(', ')} FROM loaded`)).getRows();
  return names.map((name, d) => {
    const [coarse, fine] = dates[d]
      ? (['date', 'timestamp'] as const)
      : (['integer', 'number'] as const);
    return {
      name,
      kind: isFine[d] ? fine : coarse,
      value: `v${d}`,
      isPresent: `(isfinite(v${d}) IS TRUE)`,
    };
  });
}

export async function loadCsv(
  session: Session,
  paths: readonly string[],
  choices: readonly Choice[],
): Promise<Pick<Engine, 'from' | 'columns'>> {
  const files: PlainFile[] = [];
  for (const path of paths) files.push(await inspectCsv(path, choices));
  checkSameNames(files);
  const dates = files.map(findDates).reduce((a, b) => a.map((isDate, d) => isDate || b[d]));

  const columns = dates.map((_, d) => `v${d} DOUBLE, timed${d} BOOLEAN`);
  await session.run(`CREATE TABLE loaded (${columns.join(', ')})`);
  for (const file of files) {
    await insert(session, file, dates)
      .catch((error: unknown) => {
        // With padding, a line break in a quoted field can be read only in one thread.
        if (!String((error as Error).cause).includes('parallel scanner')) throw error;
        return insert(session, file, dates, false);
      })
      .catch((error: unknown) => {
        // Only a time-out has no cause.
        if (!(error instanceof RangecastError && error.cause)) throw error;
        throw notPlain(
          `in ${describe(basename(file.path))}, ${reasonOf(error.cause)}`,
          error.cause,
        );
      });
  }
  return { from: 'loaded', columns: await describeLoaded(session, files[0].names, dates) };
}
