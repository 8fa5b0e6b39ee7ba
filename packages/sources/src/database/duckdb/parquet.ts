// Parquet files as one table. Files of different schemas are read apart, because DuckDB would cast
// their columns to one type, and lose digits on the way.
import { RangecastError } from '@rangecast/core';
import { describe, widerKind } from '@rangecast/core/internal';
import { checkSameNames, indexOf, type Choice } from '../../names.js';
import { withFileName } from '../../node/glob.js';
import type { Partitions } from '../../node/partitions.js';
import type { Engine, EngineColumn } from '../engine.js';
import { aliasAt, columnOfField, listFields, type Declared } from './columns.js';
import { findKey, keyColumn } from './partition-keys.js';
import { quoteFiles, type Session } from './session.js';

/** Files with one schema. */
export interface Batch {
  readonly files: string[];
  /** Each one's place among all the files. */
  readonly places: number[];
  readonly declared: readonly Declared[];
}

interface Part extends Batch {
  readonly columns: EngineColumn[];
}

/** Its file, name, physical type, precision and number of children, and then the rest of its type. */
type Element = [string, string, string | null, number, number, ...unknown[]];

/** The next field of a schema, which lists its elements depth first. */
function takeField(elements: Iterator<Element, never>): Declared {
  const [, name, type, precision, length] = elements.next().value;
  return { name, type, precision, children: Array.from({ length }, () => takeField(elements)) };
}

export async function batchBySchema(session: Session, files: readonly string[]): Promise<Batch[]> {
  const result = await session.run(
    `SELECT file_name, name, type, coalesce(precision, 0)::INTEGER, coalesce(num_children, 0)::INTEGER,
      repetition_type, converted_type, logical_type, duckdb_type
    FROM parquet_schema(${quoteFiles(files)}) ORDER BY column_id`,
  );
  const schemas = new Map<string, Element[]>();
  for (const element of (await result.getRows()) as Element[]) {
    if (!schemas.get(element[0])?.push(element)) schemas.set(element[0], [element]);
  }
  const batches = new Map<string, Batch>();
  for (const [place, file] of files.entries()) {
    const elements = schemas.get(file) ?? [];
    const key = JSON.stringify(elements.map((element) => element.slice(1)));
    const batch: Batch = batches.get(key) ?? {
      files: [],
      places: [],
      declared: takeField(elements.values() as Iterator<Element, never>).children,
    };
    batch.files.push(file);
    batch.places.push(place);
    batches.set(key, batch);
  }
  return [...batches.values()];
}

export function readerSql(files: readonly string[]): string {
  return `read_parquet(${quoteFiles(files)}, hive_partitioning = false)`;
}

async function readPart(
  session: Session,
  batch: Batch,
  choices: readonly Choice[],
  partitions: Partitions,
): Promise<Part> {
  const fields = await listFields(session, readerSql(batch.files.slice(0, 1)), batch.declared);
  const names = fields.map(({ name }) => name);
  const columns = choices.map((choice) => {
    const key = findKey(partitions, choice, names);
    if (!key) return columnOfField(fields[indexOf(choice, { cells: names })]);
    const values = Float64Array.from(batch.places, (place) => key.values[place]);
    return keyColumn({ ...key, values }, 'file_index');
  });
  return { ...batch, columns };
}

/** The column that {@link partSql} gives, over all parts. */
function joinColumn(parts: readonly Part[], d: number): EngineColumn {
  const columns = parts.map((part) => part.columns[d]);
  const [{ name, kind }] = columns;
  const odd = columns.findIndex((column) => widerKind(column.kind) !== widerKind(kind));
  if (odd >= 0) {
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      `Column ${describe(name)} has ${kind}s in ${parts[0].files[0]} but ${columns[odd].kind}s in ${parts[odd].files[0]}; correct one, or narrow the pattern.`,
    );
  }
  return {
    name,
    kind: columns.every((column) => column.kind === kind) ? kind : widerKind(kind),
    value: `value${d}`,
    isPresent: `present${d}`,
    isRounded: columns.some(({ isRounded }) => isRounded) ? `rounded${d}` : undefined,
    widened: columns.every(({ widened }) => widened) ? `widened${d}` : undefined,
    isFloat32: columns.some(({ isFloat32 }) => isFloat32),
  };
}

/** DuckDB works out only those of these results that a query uses. */
function partSql(part: Part, index: number): string {
  const results = part.columns.map(
    ({ value, isPresent, isRounded = 'false', widened = 'NULL' }, d) =>
      `${value} AS value${d}, ${isPresent} AS present${d}, ${isRounded} AS rounded${d}, ${widened} AS widened${d}`,
  );
  return batchSql(part, index, results);
}

/** Selects some results from the batch at `index`, and also `draw`. */
export function batchSql({ files, declared }: Batch, index: number, results: string[]): string {
  // Quicker than `random()`, and the same files always give the same sample.
  const draw = `hash(file_row_number, file_index${index > 0 ? `, ${index}` : ''})`;
  const aliases = declared.map((_, i) => aliasAt(i));
  return `SELECT ${results.join(', ')}, ${draw} AS draw FROM ${readerSql(files)} AS file(${aliases.join(', ')})`;
}

/** The chosen columns of some files. `from` also has `draw`, a 64-bit hash for each row. */
export async function openParquet(
  session: Session,
  files: readonly string[],
  choices: readonly Choice[],
  partitions: Partitions,
): Promise<Pick<Engine, 'from' | 'columns'>> {
  const parts: Part[] = [];
  for (const batch of await batchBySchema(session, files)) {
    const reading = readPart(session, batch, choices, partitions);
    parts.push(await (files.length > 1 ? reading.catch(withFileName(batch.files[0])) : reading));
  }
  checkSameNames(
    parts.map((part) => ({ path: part.files[0], names: part.columns.map(({ name }) => name) })),
  );
  return {
    from: `(${parts.map(partSql).join(' UNION ALL ')})`,
    columns: choices.map((_, d) => joinColumn(parts, d)),
  };
}
