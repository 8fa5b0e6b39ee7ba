// Cuts a filter into disjoint boxes, by Shannon expansion on one column after another.
import { RangecastError, type Box, type ColumnInfo } from '@rangecast/core';
import { atomsOf, type Atom } from '../decompose/atoms.js';
import { Budget } from '../decompose/budget.js';
import { bestToCut, restrict, testsByColumn } from '../decompose/restrict.js';
import { isTest, NO_ROW } from '../junction.js';
import { limitExceeded, MAX_BOXES } from '../limits.js';
import type { Filter, RangeTest } from '../normal-form.js';
import { isColumnList } from '../normalize/column.js';
import { createNormalizer } from '../normalize/normalize.js';
import type { Where } from '../where.js';

/** A filter can take long to cut and still give few boxes. This is some tenths of a second. */
const STEPS = 4_000_000;

function tooIntricate(): RangecastError {
  return limitExceeded(
    `cannot be cut into ${MAX_BOXES} boxes or fewer in good time; simplify it, or ask a table summary`,
  );
}

/** The boxes, each narrowed to each of the ranges of a column in which it is open. */
export function narrow(boxes: readonly Box[], { column, ranges }: RangeTest): Box[] {
  if (boxes.length * ranges.length > 2 * MAX_BOXES) throw tooIntricate();
  const narrowed: Box[] = [];
  for (let i = 0; i < ranges.length; i += 2) {
    for (const box of boxes) {
      const [min, max] = [Array.from(box.min), Array.from(box.max)];
      min[column] = ranges[i];
      max[column] = ranges[i + 1];
      narrowed.push({ min, max });
    }
  }
  return narrowed;
}

/** The box that is open on every side. */
export function openBox(dimensions: number): Box {
  const corner = (end: number): number[] => new Array<number>(dimensions).fill(end);
  return { min: corner(-Infinity), max: corner(Infinity) };
}

/** Cuts filters on numeric columns, and refuses them once they have taken one budget in all. */
export class Cutter {
  private readonly budget = new Budget(STEPS);

  constructor(readonly dimensions: number) {}

  /** Disjoint boxes that hold the rows that pass and have no empty cell. */
  boxes(filter: Filter): Box[] {
    if (filter === NO_ROW) return [];
    const parts = filter.type === 'and' ? filter.parts : [filter];
    if (parts.every(isTest)) {
      // The shortest goes first, so that a test that no value passes ends the work at once.
      const tests = (parts as RangeTest[]).toSorted((a, b) => a.ranges.length - b.ranges.length);
      return tests.reduce(narrow, [openBox(this.dimensions)]);
    }
    const boxes: Box[] = [];
    for (const atom of this.atoms(filter)) {
      if (atom.test.passesEmpty) continue;
      const inAtom = narrow(this.boxes(this.restrict(filter, atom)), atom.test as RangeTest);
      if (boxes.length + inAtom.length > MAX_BOXES) throw tooIntricate();
      for (const box of inAtom) boxes.push(box);
    }
    return boxes;
  }

  /** The atoms of one of the filter's columns. */
  atoms(filter: Filter): Atom[] {
    const atoms = atomsOf(bestToCut(testsByColumn(filter)), this.budget);
    if (!atoms) throw tooIntricate();
    return atoms;
  }

  restrict(filter: Filter, atom: Atom): Filter {
    if (!this.budget.spend(1)) throw tooIntricate();
    return restrict(filter, atom, this.budget);
  }
}

/** Refuses what is not the `columns` of an estimator that takes boxes. */
export function checkBoxColumns(columns: unknown, remedy: string): void {
  if (!isColumnList(columns) || columns.some(({ kind }) => kind === 'text')) {
    const cause = 'Boxes need a list of columns, each with a name and a kind other than text';
    throw new RangecastError('INVALID_COLUMNS', `${cause}; ${remedy}.`);
  }
}

/**
 * The filter as closed boxes that do not overlap. A row with no empty cell passes the filter if, and
 * only if, it is in one of them.
 */
export function toBoxes(where: Where | undefined, columns: readonly ColumnInfo[]): Box[] {
  checkBoxColumns(columns, "pass a histogram's columns");
  return new Cutter(columns.length).boxes(createNormalizer(columns)(where));
}
