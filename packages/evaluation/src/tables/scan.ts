// Counts the rows that pass a filter, a column at a time, as a vectorised database does: a test is
// worked out once for each distinct value, and then narrows a selection vector of row numbers.
import { passes, type Filter, type Test } from '@rangecast/filter/internal';
import { lowerBound, type EncodedColumn, type EncodedTable } from './dictionary.js';

/** For each code of the column, 1 if its rows pass. */
function passingCodes(test: Test, { dictionary }: EncodedColumn): Uint8Array {
  const passing = new Uint8Array(dictionary.length + 1);
  if (test.type === 'ranges') {
    for (let i = 0; i < test.ranges.length; i += 2) {
      const high = test.ranges[i + 1];
      const last = lowerBound(dictionary, high);
      passing.fill(
        1,
        lowerBound(dictionary, test.ranges[i]),
        last + Number(dictionary[last] === high),
      );
    }
  } else if (typeof test.others === 'boolean') {
    passing.fill(Number(test.others));
    for (const value of test.exceptions) {
      const code = lowerBound(dictionary, value);
      if (dictionary[code] === value) passing[code] ^= 1;
    }
  } else {
    dictionary.forEach((value, code) => (passing[code] = Number(passes(test, value))));
  }
  passing[dictionary.length] = Number(test.passesEmpty);
  return passing;
}

/** The rows of a column that pass a test, from its counts alone. */
export function countPassing(test: Test, column: EncodedColumn): number {
  const passing = passingCodes(test, column);
  let rows = 0;
  for (let code = 0; code < passing.length; code++) rows += passing[code] * column.counts[code];
  return rows;
}

/** Removes `subset` from `selection`, in place. Both are in order. */
function subtract(selection: Uint32Array, subset: Uint32Array): Uint32Array {
  let kept = 0;
  for (let at = 0, next = 0; at < selection.length; at++) {
    if (next < subset.length && selection[at] === subset[next]) next++;
    else selection[kept++] = selection[at];
  }
  return selection.subarray(0, kept);
}

/** Keeps, in place, the selected rows for which the filter gives the `wanted` answer. */
function narrow(
  columns: readonly EncodedColumn[],
  selection: Uint32Array,
  filter: Filter,
  wanted: boolean,
): Uint32Array {
  if (selection.length === 0) return selection;
  if ('parts' in filter) {
    // To pass an AND, or to fail an OR, a row must do so in every part.
    if ((filter.type === 'and') === wanted) {
      return filter.parts.reduce((rest, part) => narrow(columns, rest, part, wanted), selection);
    }
    return subtract(selection, narrow(columns, selection.slice(), filter, !wanted));
  }
  const { codes } = columns[filter.column];
  const passing = passingCodes(filter, columns[filter.column]);
  const flip = Number(!wanted);
  let kept = 0;
  for (let at = 0; at < selection.length; at++) {
    // No branch, as the processor could not predict it.
    const row = (selection[kept] = selection[at]);
    kept += passing[codes[row]] ^ flip;
  }
  return selection.subarray(0, kept);
}

/** A function that counts the rows that pass a filter. */
export function createScan({ rows, columns }: EncodedTable): (filter: Filter) => number {
  const everyRow = new Uint32Array(rows).map((_, row) => row);
  const selection = new Uint32Array(rows);
  return (filter) => {
    if (!('parts' in filter)) return countPassing(filter, columns[filter.column]);
    selection.set(everyRow);
    return filter.type === 'and'
      ? narrow(columns, selection, filter, true).length
      : rows - narrow(columns, selection, filter, false).length;
  };
}
