// Parquet and Arrow declare their types, so the first pass mostly reads only the first row group.
import { RangecastError } from '@rangecast/core';
import { NumberDecoder } from '@rangecast/core/internal';
import { Misfit, type FieldVisitor, type TypedField, type TypedSource } from '../typed/source.js';
import { isFilled } from '../whole/join.js';
import type { TableRequest } from '../whole/options.js';
import type { Chosen } from '../whole/selection.js';
import type { TablePart } from '../whole/table.js';
import { chooseFields, readTypedTable, textOf } from '../whole/typed.js';
import { CellClasses } from './cell-classes.js';
import type { Outline } from './outline.js';

/** A cell, with its field's place in {@link everyField}. Each is a row of its own. */
interface Example {
  readonly field: number;
  readonly cell: unknown;
  readonly row: number;
}

function everyField(fields: readonly TypedField[]): TypedField[] {
  return fields.flatMap((field) => [field, ...everyField(field.children ?? [])]);
}

/** A field without its format's data, which may be the whole column. */
function declared({ name, type, kind, axis, children }: TypedField): TypedField {
  return { name, type, kind, axis, children: children?.map(declared) };
}

/** Finds the cells of one column that are of a new class, until no later one can matter. */
class ExampleFinder implements FieldVisitor {
  readonly decoder = new NumberDecoder();
  readonly found: Omit<Example, 'field'>[] = [];
  /** The file's row that the group in hand starts at. */
  start = 0;
  isDone = false;
  private readonly classes: CellClasses;
  /** Whether any cell may show that it cannot be read, or settle how the others are. */
  private readonly needsEveryCell: boolean;

  constructor(
    readonly field: TypedField,
    { kind = 'text' }: Chosen,
    request: TableRequest,
  ) {
    this.classes = new CellClasses(kind, request);
    const isParsed = field.kind === 'text' && kind !== 'text';
    this.needsEveryCell = isParsed || field.axis !== undefined || field.type === 'BYTE_ARRAY';
  }

  readonly visit = (stored: unknown, row: number): void => {
    if (this.isDone || stored === null || stored === undefined || Number.isNaN(stored)) return;
    const cell = stored instanceof Uint8Array ? textOf(stored) : stored;
    if (this.classes.add(cell)) this.found.push({ cell, row: this.start + row });
    // A column's type counts among several files only if it has a value.
    const isValue = typeof cell !== 'string' || isFilled(cell);
    this.isDone = cell instanceof Misfit || (isValue && !this.needsEveryCell);
  };
}

/** Reads the examples and then a group, if there is one, which starts at the file's row `start`. */
async function readAfter(
  examples: readonly Example[],
  group: TypedSource,
  start: number,
  request: TableRequest,
): Promise<TablePart> {
  const fields = everyField(group.fields);
  const source: TypedSource = {
    ...group,
    rowsOf: (chosen) => examples.length + group.rowsOf(chosen),
    scan(visitors) {
      for (const { field, visit } of visitors) {
        examples.forEach((each, row) =>
          visit(fields[each.field] === field ? each.cell : null, row),
        );
      }
      const shifted = visitors.map(({ field, decoder, visit }) => ({
        field,
        decoder,
        visit: (cell: unknown, row: number) => visit(cell, examples.length + row),
      }));
      return group.scan(shifted, {});
    },
  };
  try {
    return await readTypedTable(source, request);
  } catch (error) {
    if (!(error instanceof RangecastError)) throw error;
    const inFile = (row: number): number => examples.at(row)?.row ?? start + row - examples.length;
    const message = error.message
      .replace(/(?<=^Row |" on row )\d+/g, (number) => String(inFile(Number(number) - 1) + 1))
      .replace(/(?<= at index )\d+/, (index) => String(inFile(Number(index))));
    throw new RangecastError(error.code, message, { cause: error.cause });
  }
}

function outlineOf(
  fields: readonly TypedField[],
  examples: readonly Example[],
  rows: number,
): Outline {
  const noRows: TypedSource = { fields, rowsOf: () => 0, scan: () => undefined };
  return {
    rows,
    madeText: [],
    examples: (request) => readAfter(examples, noRows, 0, request),
    reader: (sink) => ({
      async typed(source, request) {
        let start = 0;
        for (const group of source.groups ?? [source]) {
          await sink(await readAfter(examples, group, start, request));
          start += group.rowsOf([]);
          request.onProgress?.(rows > 0 ? start / rows : 1);
        }
      },
    }),
  };
}

export async function outlineTyped(source: TypedSource, request: TableRequest): Promise<Outline> {
  const finders = chooseFields(source, request.selection)
    .chosen.filter(({ field }) => field.kind)
    .map((column) => new ExampleFinder(column.field, column, request));
  let rows = 0;
  for (const group of source.groups ?? [source]) {
    const open = finders.filter(({ isDone }) => !isDone);
    for (const finder of open) finder.start = rows;
    await group.scan(open, {});
    rows += group.rowsOf([]);
  }
  const fields = everyField(source.fields);
  const examples = finders.flatMap(({ field, found }) =>
    found.map((each) => ({ ...each, field: fields.indexOf(field) })),
  );
  // A file whose cells are all empty has a row too.
  if (examples.length === 0 && rows > 0) examples.push({ field: -1, cell: null, row: 0 });
  request.onProgress?.(1);
  return outlineOf(source.fields.map(declared), examples, rows);
}
