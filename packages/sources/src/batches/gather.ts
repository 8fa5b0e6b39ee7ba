// Parts of any length, with the columns of their own files, become batches that are all alike.
import type { TableColumn } from '@rangecast/core/internal';
import { joinParts } from '../whole/join.js';
import { noRemarks, type TablePart } from '../whole/table.js';

function sliced(column: TableColumn, start: number, end: number): TableColumn {
  return column.kind === 'text'
    ? { ...column, values: column.values.slice(start, end) }
    : { ...column, values: column.values.subarray(start, end) };
}

/** Some rows of a part. Its remarks go with its first. */
function slice(part: TablePart, start: number, end: number): TablePart {
  if (start === 0 && end === part.rows) return part;
  const columns = part.columns.map((column) => sliced(column, start, end));
  return { ...(start === 0 ? part : noRemarks()), names: part.names, columns, rows: end - start };
}

/** A part without the examples that it starts with, nor what was said of them. */
export function withoutExamples(part: TablePart, examples: TablePart): TablePart {
  const emptied = part.emptied.map((each) => {
    const before = examples.emptied.find(({ name }) => name === each.name)?.cells ?? 0;
    return { ...each, cells: each.cells - before };
  });
  return {
    ...slice(part, examples.rows, part.rows),
    ...noRemarks(),
    emptied: emptied.filter(({ cells }) => cells > 0),
    blankRows: part.blankRows - examples.blankRows,
    skippedRows: part.skippedRows - examples.skippedRows,
  };
}

/** One row with a value in each of a table's columns. Joined to parts, it gives them its kinds. */
function patternOf({ columns, leftOut }: TablePart): TablePart {
  return {
    ...noRemarks(),
    columns: columns.map(({ name, kind }) =>
      kind === 'text'
        ? { name, kind, values: ['text'] }
        : { name, kind, values: Float64Array.of(0) },
    ),
    names: columns.map(({ name }) => name),
    rows: 1,
    leftOut,
  };
}

/**
 * Gathers parts into batches of `batchRows`, but for the last. `whole` has the columns of them all,
 * and the remarks for the first.
 */
export async function* gatherBatches(
  parts: AsyncIterable<TablePart>,
  whole: TablePart,
  batchRows: number,
): AsyncGenerator<TablePart> {
  const pattern = patternOf(whole);
  let opening = { leftOut: whole.leftOut, madeText: whole.madeText, titleLines: whole.titleLines };
  let held: TablePart[] = [];
  let rows = 0;
  const takeBatch = (): TablePart => {
    const joined = joinParts([pattern, ...held]);
    const columns = joined.columns.map((column) => sliced(column, 1, joined.rows));
    const batch = { ...joined, ...opening, columns, rows };
    [held, rows, opening] = [[], 0, { leftOut: [], madeText: [], titleLines: 0 }];
    return batch;
  };
  for await (const part of parts) {
    let start = 0;
    do {
      if (rows === batchRows && part.rows > 0) yield takeBatch();
      const end = Math.min(part.rows, start + batchRows - rows);
      held.push(slice(part, start, end));
      rows += end - start;
      start = end;
    } while (start < part.rows);
  }
  yield takeBatch();
}
