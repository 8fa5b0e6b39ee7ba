import type { Unit } from '../cells/column.js';
import { scanJsonDocument } from '../json/document.js';
import { scanJsonLines } from '../json/lines.js';
import type { RowSink } from '../json/objects.js';
import { plainValue } from '../json/rewrite.js';
import { chooseTable, ObjectTable } from '../whole/objects.js';
import type { TableRequest } from '../whole/options.js';
import type { TablePart } from '../whole/table.js';
import { CellClasses } from './cell-classes.js';
import { Examples, PartCutter, type Outline } from './outline.js';

/** A row, and its line or row number. */
type Placed = readonly [value: unknown, at: number];

/** The first pass needs a table to walk the rows, but not its cells, so it soon starts another. */
const SCRATCH_ROWS = 2 ** 14;

function tableOf(rows: readonly Placed[], unit: Unit, request: TableRequest): ObjectTable {
  const table = new ObjectTable(request, unit);
  for (const [value, at] of rows) table.push(value, at);
  return table;
}

/** Counts the rows, and keeps those that have a new key or a cell of a new class. */
class ObjectExamples extends Examples<Placed> implements RowSink {
  length = 0;
  /** Rows that are skipped are not among these, and a MultiPoint may be several. */
  tableRows = 0;
  private readonly classes = new Map<string | number, CellClasses>();
  private scratch: ObjectTable;
  private isNew = false;

  constructor(
    readonly unit: Unit,
    private readonly request: TableRequest,
  ) {
    super();
    this.scratch = this.newScratch();
  }

  get hasEveryColumn(): boolean {
    return this.scratch.hasEveryColumn;
  }

  push(value: unknown, at: number): void {
    const { scratch } = this;
    const before = scratch.rows;
    this.isNew = this.length++ === 0;
    scratch.push(value, at);
    const added = scratch.rows - before;
    const isExample = this.isNew || (this.tableRows === 0 && added > 0);
    this.tableRows += added;
    if (isExample || this.takesAnyRow) this.add([value, at], isExample);
    if (this.length % SCRATCH_ROWS === 0) this.scratch = this.newScratch();
  }

  private newScratch(): ObjectTable {
    const { request } = this;
    const table = tableOf(this.rows, this.unit, request);
    table.onCell = (key, cell) => {
      let classes = this.classes.get(key);
      if (!classes) {
        classes = new CellClasses(request.selection.kindOf(String(key)), request);
        this.classes.set(key, classes);
      }
      if (classes.add(plainValue(cell))) this.isNew = true;
    };
    return table;
  }
}

type Scan = (
  texts: AsyncIterable<string>,
  request: TableRequest,
  sink: RowSink,
) => Promise<unknown>;

function outlineOf(
  { unit, rows, withFirstRows, tableRows }: ObjectExamples,
  first: TableRequest,
  scan: Scan,
  others: TablePart['leftOut'] = [],
): Outline {
  return {
    rows: tableRows,
    madeText: tableOf(withFirstRows, unit, first).finish().madeText,
    examples(request) {
      const part = tableOf(rows, unit, request).finish();
      return { ...part, leftOut: [...part.leftOut, ...others] };
    },
    reader: (sink, partRows) => ({
      [unit === 'Line' ? 'jsonl' : 'json'](texts: AsyncIterable<string>, request: TableRequest) {
        const cutter = new PartCutter(() => tableOf(rows, unit, request), sink, partRows);
        const current = {
          length: 0,
          push(value: unknown, at: number) {
            current.length++;
            cutter.table.push(value, at);
          },
        };
        return cutter.read(texts, (paced) => scan(paced, request, current));
      },
    }),
  };
}

export async function outlineJsonLines(
  texts: AsyncIterable<string>,
  request: TableRequest,
): Promise<Outline> {
  const found = new ObjectExamples('Line', request);
  await scanJsonLines(texts, request, found);
  return outlineOf(found, request, scanJsonLines);
}

/** Reads one array of a document, and passes over the others. */
function scanArray(name: unknown): Scan {
  const ignored: RowSink = { length: 0, push: () => undefined };
  return (texts, request, sink) =>
    scanJsonDocument(texts, request, (each) => (each === name ? sink : ignored));
}

export async function outlineJson(
  texts: AsyncIterable<string>,
  request: TableRequest,
): Promise<Outline> {
  const newExamples = (): ObjectExamples => new ObjectExamples('Row', request);
  const { name, table, others } = chooseTable(await scanJsonDocument(texts, request, newExamples));
  return outlineOf(table ?? newExamples(), request, scanArray(name), others);
}
