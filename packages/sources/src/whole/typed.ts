// Parquet and Arrow declare each column's type, so nothing is inferred.
import {
  ColumnBuilder,
  NumberDecoder,
  roundingOf,
  TEXT_DECODER,
  type Decoder,
  type TableColumn,
} from '@rangecast/core/internal';
import { distinctNames } from '../names.js';
import {
  flattenFields,
  Misfit,
  refuseShape,
  type FieldVisitor,
  type TypedField,
  type TypedSource,
} from '../typed/source.js';
import { CellStore } from './cell-store.js';
import { inferColumns, type Inferred } from './infer.js';
import type { TableRequest } from './options.js';
import { Places } from './places.js';
import type { Chosen, Selection } from './selection.js';
import { leaveOut, noRemarks, type TablePart } from './table.js';

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Some writers store text as bare bytes. So bytes are text, unless they are not UTF-8. */
export function textOf(bytes: Uint8Array): string | Misfit {
  try {
    return utf8.decode(bytes);
  } catch {
    return new Misfit('BYTE_ARRAY');
  }
}

/** Collects a column that is stored as one kind, and may be asked for as another. */
class TypedCollector implements FieldVisitor {
  readonly decoder: Decoder;
  /** The first cell that the column cannot hold. */
  misfit: Misfit | undefined;
  /** Set for text that is to be read as values, as the cells of a CSV file are. */
  private readonly store: CellStore | undefined;
  private readonly builder: ColumnBuilder;
  private readonly numbers = new NumberDecoder();

  constructor(
    readonly chosen: Chosen,
    readonly field: TypedField,
    private readonly rows: number,
    private readonly request: TableRequest,
  ) {
    const stored = field.kind;
    const { name, kind = stored } = chosen;
    this.decoder = kind === 'text' ? TEXT_DECODER : this.numbers;
    this.store = stored === 'text' && kind !== 'text' ? new CellStore() : undefined;
    this.builder = new ColumnBuilder(name, rows, kind);
  }

  readonly visit = (stored: unknown, row: number): void => {
    if (this.misfit) return;
    const cell = stored instanceof Uint8Array ? textOf(stored) : stored;
    if (cell instanceof Misfit) this.reject(cell, row);
    else if (this.store) this.store.push(cell);
    else this.builder.set(row, cell);
  };

  finish(): Inferred {
    const { store, request } = this;
    if (store) {
      const places = new Places('Row');
      for (let row = 1; row <= this.rows; row++) places.push(row);
      return inferColumns([{ ...this.chosen, store }], request, { places });
    }
    const column: TableColumn = this.builder.finish();
    return {
      columns: [{ ...column, ...roundingOf([this.numbers]) }],
      emptied: [],
      madeText: [],
    };
  }

  private reject(cell: Misfit, row: number): void {
    const { field, request } = this;
    if (field.axis && request.selection.columns) refuseShape(cell, row, request);
    else this.misfit = cell;
  }
}

/** The names of all of a source's columns, and the chosen ones with their fields. */
export function chooseFields(
  source: TypedSource,
  selection: Selection,
): { names: string[]; chosen: (Chosen & { field: TypedField })[] } {
  const flat = flattenFields(source, selection.choices);
  const names = distinctNames(flat.map(({ name }) => name));
  const parents = flat.map(({ parent }) => parent);
  const chosen = selection.choose(names, parents);
  return {
    names,
    chosen: chosen.map((column) => ({ ...column, field: flat[column.index].field })),
  };
}

export async function readTypedTable(
  source: TypedSource,
  request: TableRequest,
): Promise<TablePart> {
  const { selection } = request;
  const { names, chosen } = chooseFields(source, selection);
  const rows = source.rowsOf(chosen.map(({ field }) => field));
  const collectors = [];
  const leftOut = [];
  for (const column of chosen) {
    const { field } = column;
    if (field.kind) collectors.push(new TypedCollector(column, field, rows, request));
    else leftOut.push(leaveOut(column.name, field.type, selection));
  }
  await source.scan(collectors, request);
  for (const {
    chosen: { name },
    misfit,
  } of collectors) {
    if (misfit) leftOut.push(leaveOut(name, misfit.type, selection));
  }
  const finished = collectors.filter(({ misfit }) => !misfit).map((each) => each.finish());
  return {
    ...noRemarks(),
    columns: finished.flatMap(({ columns }) => columns),
    emptied: finished.flatMap(({ emptied }) => emptied),
    names,
    rows,
    leftOut,
  };
}
