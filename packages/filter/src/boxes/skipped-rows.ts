// A histogram holds only complete rows. Of the others it knows how many there are, but not which of
// their cells were empty.
import { atomOf } from '../decompose/atoms.js';
import { EVERY_ROW, NO_ROW } from '../junction.js';
import type { Filter } from '../normal-form.js';
import { NO_RANGES } from '../ranges.js';
import { rangeTest } from '../test.js';
import type { Cutter } from './to-boxes.js';

/** Whether the filter can give this answer for a row that has an empty cell. */
export function canAnswerIncomplete(filter: Filter, answer: boolean, cutter: Cutter): boolean {
  const search = (rest: Filter, filledCells: number): boolean => {
    if (filledCells === cutter.dimensions) return false;
    if (rest === EVERY_ROW || rest === NO_ROW) return answer === (rest === EVERY_ROW);
    return cutter
      .atoms(rest)
      .some((atom) =>
        search(cutter.restrict(rest, atom), filledCells + Number(!atom.test.passesEmpty)),
      );
  };
  return search(filter, 0);
}

/**
 * The estimated share of the skipped rows that pass. Each is taken to lack one cell, in any column
 * alike, and otherwise to be like the complete rows, of which `shareOf` gives the share that pass.
 */
export function shareOfSkipped(
  filter: Filter,
  cutter: Cutter,
  shareOf: (filter: Filter) => number,
): number {
  let sum = 0;
  for (let column = 0; column < cutter.dimensions; column++) {
    sum += shareOf(cutter.restrict(filter, atomOf(rangeTest(column, true, NO_RANGES), null)));
  }
  return sum / cutter.dimensions;
}
