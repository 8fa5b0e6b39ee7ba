// Parquet files as one whole table. As for a histogram, files of different schemas are read apart.
import { RangecastError, type TableColumnKind } from '@rangecast/core';
import { describe, widerKind } from '@rangecast/core/internal';
import { withFileName } from '../../node/glob.js';
import type { Partitions } from '../../node/partitions.js';
import type { TableRequest } from '../../whole/options.js';
import { listFields } from '../duckdb/columns.js';
import { batchBySchema, batchSql, readerSql, type Batch } from '../duckdb/parquet.js';
import type { Session } from '../duckdb/session.js';
import { selectColumns } from './columns.js';
import { checkSameColumns, listedFields, withKeys, type DuckDbSource } from './duckdb-columns.js';
import type { SqlColumn, SqlTable } from './sql-table.js';

type Part = Batch & Pick<SqlTable, 'columns' | 'leftOut'>;

const widen = (kind: TableColumnKind): TableColumnKind =>
  kind === 'text' ? kind : widerKind(kind);

function joinColumn(parts: readonly Part[], d: number): SqlColumn {
  const columns = parts.map((part) => part.columns[d]);
  const [{ name, kind }] = columns;
  const odd = columns.findIndex((column) => widen(column.kind) !== widen(kind));
  if (odd >= 0) {
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      `Column ${describe(name)} has the kind ${kind} in ${parts[0].files[0]} but ${columns[odd].kind} in ${parts[odd].files[0]}; correct one, leave it out, or read it as text.`,
    );
  }
  return {
    name,
    kind: columns.every((column) => column.kind === kind) ? kind : widen(kind),
    value: `value${d}`,
    isRounded: columns.some(({ isRounded }) => isRounded) ? `rounded${d}` : undefined,
    isFloat32: columns.some(({ isFloat32 }) => isFloat32),
  };
}

export async function openWholeParquet(
  session: Session,
  files: readonly string[],
  partitions: Partitions,
  request: TableRequest,
): Promise<DuckDbSource> {
  const readPart = async (batch: Batch): Promise<Part> => {
    const fields = await listFields(session, readerSql(batch.files.slice(0, 1)), batch.declared);
    const place = { places: batch.places, fileIndex: 'file_index' };
    const listed = withKeys(listedFields(fields), partitions, request, place);
    return { ...batch, ...selectColumns(listed, request.selection) };
  };
  const parts: Part[] = [];
  for (const batch of await batchBySchema(session, files)) {
    const reading = readPart(batch);
    parts.push(await (files.length > 1 ? reading.catch(withFileName(batch.files[0])) : reading));
  }
  checkSameColumns(
    parts.map((part) => ({ path: part.files[0], names: part.columns.map(({ name }) => name) })),
  );
  const selects = parts.map((part, index) => {
    const results = part.columns.map(
      ({ value, isRounded = 'false' }, d) => `${value} AS value${d}, ${isRounded} AS rounded${d}`,
    );
    return batchSql(part, index, results);
  });
  return {
    from: `(${selects.join(' UNION ALL ')})`,
    draw: 'draw',
    columns: parts[0].columns.map((_, d) => joinColumn(parts, d)),
    leftOut: [
      ...new Map(parts.flatMap(({ leftOut }) => leftOut.map((each) => [each.name, each]))).values(),
    ],
  };
}
