// The skipped rows that no bucket describes, as in a file of the first release. All that is known of
// one is that some cell of it is empty or infinite.
import { rangeTest } from '../column-test.js';
import { atomOf, type Atom } from '../decompose/atoms.js';
import { EVERY_ROW, NO_ROW } from '../junction.js';
import type { Filter, RangeTest } from '../normal-form.js';
import { NO_RANGES } from '../ranges.js';
import type { Cutter } from './to-boxes.js';

function holdsOnlyFinite({ test }: Atom): boolean {
  return !test.passesEmpty && (test as RangeTest).ranges.every(Number.isFinite);
}

/** Whether the filter can give this answer for a row that has an empty or infinite cell. */
export function canAnswerIncomplete(filter: Filter, answer: boolean, cutter: Cutter): boolean {
  const search = (rest: Filter, finiteCells: number): boolean => {
    if (finiteCells === cutter.dimensions) return false;
    if (rest === EVERY_ROW || rest === NO_ROW) return answer === (rest === EVERY_ROW);
    return cutter
      .atoms(rest)
      .some((atom) =>
        search(cutter.restrict(rest, atom), finiteCells + Number(holdsOnlyFinite(atom))),
      );
  };
  return search(filter, 0);
}

/**
 * The estimated share of these rows that pass. Each is taken to lack one cell, in any column
 * alike, and otherwise to be like the complete rows, of which `shareOf` gives the share that pass.
 */
export function shareOfUnknown(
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
