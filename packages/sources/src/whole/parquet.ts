// Loaded on demand, with the decompressors.
import type { TableColumnKind } from '@rangecast/core';
import type { SchemaElement } from 'hyparquet';
import {
  numericKind,
  openParquet,
  scanParquet,
  TEXT,
  typeOf,
  type ParquetColumn,
} from '../typed/parquet.js';
import type { Ranges } from '../typed/ranges.js';
import type { TableRequest } from './options.js';
import { distinctNames, type Chosen } from './selection.js';
import { leaveOut, noRemarks, type TablePart } from './table.js';
import { finishCollectors, TypedCollector } from './typed.js';

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function kindOf(element: SchemaElement): TableColumnKind | undefined {
  const type = typeOf(element);
  if (type === 'BOOLEAN') return 'boolean';
  return TEXT.test(type) || type === 'UUID' ? 'text' : numericKind(element);
}

/** Some writers store text as bare bytes. So bytes are text, unless they are not UTF-8. */
class ParquetCollector implements ParquetColumn {
  readonly collector: TypedCollector;
  readonly decoder: ParquetColumn['decoder'];
  isBinary = false;

  constructor(
    readonly element: SchemaElement,
    readonly chosen: Chosen,
    stored: TableColumnKind,
    rows: number,
  ) {
    this.collector = new TypedCollector(chosen, stored, rows);
    this.decoder = this.collector.decoder;
  }

  readonly visit = (cell: unknown, row: number): void => {
    if (!this.isBinary)
      this.collector.visit(cell instanceof Uint8Array ? this.textOf(cell) : cell, row);
  };

  private textOf(bytes: Uint8Array): string | null {
    try {
      return utf8.decode(bytes);
    } catch {
      this.isBinary = true;
      return null;
    }
  }
}

export async function readParquetTable(file: Ranges, request: TableRequest): Promise<TablePart> {
  const { selection } = request;
  const parquet = await openParquet(file);
  const rows = Number(parquet.metadata.num_rows);
  const names = distinctNames(parquet.elements.map(({ name }) => name));
  const columns: ParquetCollector[] = [];
  const leftOut = [];
  for (const chosen of selection.choose(names)) {
    const element = parquet.elements[chosen.index];
    const stored = kindOf(element);
    if (stored) columns.push(new ParquetCollector(element, chosen, stored, rows));
    else leftOut.push(leaveOut(chosen.name, typeOf(element), selection));
  }
  await scanParquet(parquet, columns, request);
  for (const { chosen, isBinary } of columns) {
    if (isBinary) leftOut.push(leaveOut(chosen.name, 'BYTE_ARRAY', selection));
  }
  const collectors = columns.filter(({ isBinary }) => !isBinary).map(({ collector }) => collector);
  return { ...noRemarks(), ...finishCollectors(collectors, request), names, rows, leftOut };
}
