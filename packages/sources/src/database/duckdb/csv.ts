// Loads plain CSV files into a table, so that they are parsed once. DuckDB guesses nothing: it reads
// text, and a cell becomes a value only if it has a shape that can mean just one thing.
import { basename } from 'node:path';
import { RangecastError } from '@rangecast/core';
import { describe, SAFE_DIGITS } from '@rangecast/core/internal';
import { classify, readBoolean, trim } from '../../cells/text.js';
import { splitRecords } from '../../csv/records.js';
import { LISTERS } from '../../list.js';
import { checkSameNames, type Choice } from '../../names.js';
import { readFile } from '../../node/file.js';
import type { Partitions } from '../../node/partitions.js';
import type { Column } from '../../table.js';
import type { Engine, EngineColumn } from '../engine.js';
import type { TableOptions } from '../table.js';
import { inspectCsv, notPlain, type PlainFile } from './csv-layout.js';
import { findKey, keyColumn } from './partition-keys.js';
import { quoteFiles, quoteText, reasonOf, type Session } from './session.js';
import { fromTicks, isUnsafe } from './values.js';

const NUMBER = String.raw` *-?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)? *`;
const DAY = String.raw`\d{4}-\d\d-\d\d`;
const MINUTE = String.raw`([01]\d|2[0-3]):[0-5]\d`;
const SECOND = String.raw`:[0-5]\d(\.\d+)?`;
const LOCAL_TIME = `${DAY}([T ]${MINUTE}(${SECOND})?)?`;
const ZONED_TIME = String.raw`${DAY}[T ]${MINUTE}${SECOND}(Z|[-+]([01]\d|2[0-3])(:?[0-5]\d)?)`;
const MISSING = String.raw`(?i) *(|na|n/a|#n/a|<na>|nat|null|none|\\n|[-+]?nan) *`;
const INFINITE = '(?i) *[-+]?inf(inity)? *';
const BOOLEAN = '(?i) *(true|false) *';
/** A time with nanoseconds, or with microseconds in a century where a double may blur them. */
const TOO_FINE = String.raw`\.\d{6}0*[1-9]|^(0|1[0-6]|2[2-9]|[3-9]).*\.\d{3}0*[1-9]`;
const BLANK = String.raw`[\s\v\p{Z}\x{feff}]*`;

const matches = (cell: string, shape: string): string => `regexp_full_match(${cell}, '${shape}')`;

function readerSql(
  { path, compressed, dialect, top, hasHeader }: PlainFile,
  parallel: boolean,
): string {
  const dialectSql = `auto_detect = false, header = ${hasHeader}, delim = ${quoteText(dialect.delimiter)},
    quote = '"', escape = '"', compression = '${compressed ? 'gzip' : 'none'}',
    hive_partitioning = false, strict_mode = true, parallel = ${parallel}`;
  if (top.cells.length === 1) {
    // Only so does DuckDB give a row for an empty line.
    return `(SELECT coalesce(cell, '') AS c0, NULL AS c1
      FROM read_csv(${quoteFiles([path])}, columns = {cell: 'VARCHAR'}, ${dialectSql}))`;
  }
  // DuckDB forgives a row an empty last field too many. A spare column, padded with null, shows it.
  const columns = [...top.cells, ''].map((_, i) => `c${i}: 'VARCHAR'`);
  return `read_csv(${quoteFiles([path])}, columns = {${columns.join(', ')}}, ${dialectSql},
    null_padding = true, nullstr = chr(1), allow_quoted_nulls = false)`;
}

/** A shape, and the SQL for the value of a cell that has it. */
type Reading = readonly [shape: string, value: string];

function timeOf(cell: string, type: string): string {
  const microseconds = `epoch_us(CAST(${cell} AS ${type}))`;
  // The cast drops any finer digits.
  const finer = String.raw`CAST(rpad(regexp_extract(${cell}, '\.\d{6}(\d+)', 1), 3, '0') AS BIGINT)`;
  const exact = fromTicks(`(CAST(${microseconds} AS HUGEINT) * 1000 + ${finer})`, 9).value;
  return `CASE WHEN ${isLongSql(cell, 'an ISO date')} THEN ${exact} ELSE ${fromTicks(microseconds, 6).value} END`;
}

const number = (cell: string): string => `CAST(${cell} AS DOUBLE)`;

/** What a column may hold. Its first value tells which, and a cell of another sort fails the load. */
const SORTS = {
  'an ISO date': (cell: string): Reading[] => [
    // A cast to TIMESTAMP drops an offset rather than applying it.
    [LOCAL_TIME, timeOf(cell, 'TIMESTAMP')],
    [ZONED_TIME, timeOf(cell, 'TIMESTAMPTZ')],
  ],
  'true or false': (cell: string): Reading[] => [
    [BOOLEAN, number(`contains(lower(${cell}), 't')`)],
  ],
  'a percentage': (cell: string): Reading[] => [
    [`${NUMBER}% *| *0`, number(`rtrim(${cell}, '% ')`)],
  ],
  'a plain number': (cell: string): Reading[] => [[NUMBER, number(cell)]],
};

type Sort = keyof typeof SORTS | 'text';

function valueSql(cell: string, sort: Sort): string {
  if (sort === 'text') return `nullif(${cell}, '')`;
  const others: Reading[] = [
    [MISSING, 'NULL'],
    [INFINITE, number(cell)],
  ];
  const cases = [...SORTS[sort](cell), ...others].map(
    ([shape, value]) => `WHEN ${matches(cell, shape)} THEN ${value}`,
  );
  return `CASE ${cases.join(' ')} ELSE error(to_json(left(${cell}, 40)) || ' is not ${sort}') END`;
}

/** Whether a cell may have digits that its double lacks. A long number is taken to. */
function isLongSql(cell: string, sort: Sort): string {
  if (sort === 'text') return 'false';
  if (sort !== 'an ISO date') return `length(rtrim(${cell}, '0')) > ${SAFE_DIGITS}`;
  return `CASE WHEN contains(${cell}, '.') THEN regexp_matches(${cell}, '${TOO_FINE}') ELSE false END`;
}

function sortOf(cell: string): Sort | undefined {
  if (readBoolean(trim(cell)) !== undefined) return 'true or false';
  if (classify(cell) !== 'value' || trim(cell) === '0') return undefined;
  if (new RegExp(`^${DAY}`).test(cell)) return 'an ISO date';
  return cell.includes('%') ? 'a percentage' : 'a plain number';
}

function findSorts(files: readonly PlainFile[]): Sort[] {
  const rows = files.flatMap(({ table, dialect, hasHeader, indexes }) =>
    splitRecords(table, dialect)
      .records.slice(hasHeader ? 1 : 0)
      .map(({ cells }) => indexes.map((index) => cells.at(index) ?? '')),
  );
  return files[0].indexes.map(
    (_, d) => sortOf(rows.find((row) => sortOf(row[d]))?.[d] ?? '') ?? 'a plain number',
  );
}

async function insert(
  session: Session,
  file: PlainFile & { place: number },
  { sorts, takesBlankRows }: { sorts: Sort[]; takesBlankRows: boolean },
  parallel = true,
): Promise<void> {
  const width = file.top.cells.length;
  const cells = file.indexes.map((index) => `c${index}`);
  const values = cells.map((cell, d) => {
    const hasTime = sorts[d] === 'an ISO date' ? `contains(${cell}, ':')` : 'false';
    return `${valueSql(cell, sorts[d])}, ${hasTime}, ${isLongSql(cell, sorts[d])}`;
  });
  const isWhole = `c${width - 1} IS NOT NULL AND c${width} IS NULL`;
  const everyCell = `concat(${file.top.cells.map((_, i) => `c${i}`).join(', ')}, c${width})`;
  const padded = file.top.cells.map((_, i) => `(starts_with(c${i}, ' ') AND contains(c${i}, '"'))`);
  // A blank row is no row, unless it is whole and wanted. The second case spares most rows the look at every cell.
  await session.run(`INSERT INTO loaded SELECT ${values.join(', ')}, ${file.place} FROM ${readerSql(file, parallel)}
    WHERE CASE WHEN ${padded.join(' OR ')} THEN error('a quote has spaces before it')
      WHEN ${isWhole} AND ${cells[0]} >= '!' AND ${cells[0]} < '~' THEN true
      WHEN ${matches(everyCell, BLANK)} THEN ${takesBlankRows} AND ${isWhole}
      WHEN ${isWhole} THEN true
      ELSE error('a row has more or fewer fields than the first') END`);
}

/** The kinds that our own reader would give. */
async function describeLoaded(
  session: Session,
  names: string[],
  sorts: Sort[],
): Promise<EngineColumn[]> {
  const tests = sorts.map((sort, d) =>
    sort === 'an ISO date' || sort === 'text'
      ? `bool_or(timed${d})`
      : `bool_or(isfinite(v${d}) AND (v${d} <> floor(v${d}) OR ${isUnsafe(`v${d}`)}))`,
  );
  const [isFine] = await (await session.run(`SELECT ${tests.join(', ')} FROM loaded`)).getRows();
  return names.map((name, d) => {
    const value = `v${d}`;
    const column = { name, value, isPresent: `(isfinite(${value}) IS TRUE)` };
    if (sorts[d] === 'true or false') return { ...column, kind: 'boolean' };
    if (sorts[d] === 'an ISO date') {
      return { ...column, kind: isFine[d] ? 'timestamp' : 'date', isRounded: `long${d}` };
    }
    const isRounded = `long${d} OR isfinite(${value}) AND ${isUnsafe(value)}`;
    return { ...column, kind: isFine[d] ? 'number' : 'integer', isRounded };
  });
}

async function findKeys(
  path: string,
  choices: readonly Choice[],
  partitions: Partitions,
): Promise<(Column | undefined)[]> {
  const own = partitions.names.length > 0 ? await readFile(LISTERS, path, {}) : [];
  return choices.map((choice) =>
    findKey(
      partitions,
      choice,
      own.map(({ name }) => name),
    ),
  );
}

/**
 * Makes the table `loaded`, whose column `place` tells each row's file. A text column's `value` is
 * its text.
 */
export async function loadFiles(
  session: Session,
  files: readonly PlainFile[],
  { isText = [], takesBlankRows }: { isText?: readonly boolean[]; takesBlankRows: boolean },
): Promise<EngineColumn[]> {
  const sorts = findSorts(files).map((sort, d) => (isText[d] ? 'text' : sort));
  const reading = { sorts, takesBlankRows };

  const columns = sorts.map(
    (sort, d) =>
      `v${d} ${sort === 'text' ? 'VARCHAR' : 'DOUBLE'}, timed${d} BOOLEAN, long${d} BOOLEAN`,
  );
  await session.run(`CREATE TABLE loaded (${columns.join(', ')}, place INTEGER)`);
  for (const [place, file] of files.entries()) {
    await insert(session, { ...file, place }, reading)
      .catch((error: unknown) => {
        // With padding, a line break in a quoted field can be read only in one thread.
        if (!String((error as Error).cause).includes('parallel scanner')) throw error;
        return insert(session, { ...file, place }, reading, false);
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
  return describeLoaded(session, files[0].names, sorts);
}

export async function loadCsv(
  session: Session,
  paths: readonly string[],
  { columns: choices, keepBlankRows = false }: TableOptions,
  partitions: Partitions,
): Promise<Pick<Engine, 'from' | 'columns'>> {
  const keys = await findKeys(paths[0], choices, partitions);
  const inFiles = choices.filter((_, d) => !keys[d]);
  if (inFiles.length === 0) throw notPlain('every chosen column is the key of a folder');
  const files: PlainFile[] = [];
  for (const path of paths) files.push(await inspectCsv(path, inFiles));
  checkSameNames(files);
  const loaded = await loadFiles(session, files, { takesBlankRows: keepBlankRows });
  return {
    from: 'loaded',
    columns: keys.flatMap((key) => (key ? keyColumn(key, 'place') : loaded.splice(0, 1))),
  };
}
