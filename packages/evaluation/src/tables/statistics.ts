// What a planner keeps of one column: its commonest values, and an equi-depth histogram of the rest.
// Both are in one sorted list of steps, as in SQL Server. A step is a value with its exact count, and
// the gaps before, between and after the steps each know their rows and their distinct values.
import type { TableColumnKind } from '@rangecast/core';
import { BitWriter, stepOf, type BitReader } from '@rangecast/core/internal';
import { passes, type RangeTest, type Test, type TextTest } from '@rangecast/filter/internal';
import { range, sum } from 'd3-array';
import { readList, writeList } from '../baselines/lists.js';
import { lowerBound, type EncodedColumn, type Entry } from './dictionary.js';
import { readDictionary, writeDictionary } from './stored-dictionary.js';

/** Gives the stored statistics with `size` commonest values, and as many buckets. */
export function statisticsEncoder({
  kind,
  dictionary,
  counts,
}: EncodedColumn): (size: number) => Uint8Array {
  const codes = range(dictionary.length);
  const commonestFirst = codes.toSorted((a, b) => counts[b] - counts[a]);

  const chooseSteps = (size: number): boolean[] => {
    const isStep = codes.map(() => false);
    // A value that is no commoner than the rarest would tell nothing that a bucket's end does not.
    const rarest = counts[commonestFirst.at(-1) ?? 0];
    for (const code of commonestFirst.slice(0, size)) isStep[code] = counts[code] > rarest;
    const rest = codes.filter((code) => !isStep[code]);
    const total = sum(rest, (code) => counts[code]);
    let passed = 0;
    for (const code of rest) {
      const bucket = Math.floor((passed * size) / total);
      passed += counts[code];
      isStep[code] = Math.floor((passed * size) / total) > bucket;
    }
    // Numbers are interpolated, which needs both ends.
    if (kind !== 'text' && codes.length > 0) isStep[0] = isStep[codes.length - 1] = true;
    return isStep;
  };

  return (size) => {
    const isStep = chooseSteps(size);
    const steps = codes.filter((code) => isStep[code]);
    const gaps = [-1, ...steps].map((before, at) =>
      counts.subarray(before + 1, steps.at(at) ?? codes.length),
    );
    const writer = new BitWriter();
    writer.varint(counts[codes.length]);
    writeDictionary(
      writer,
      steps.map((code) => dictionary[code]),
    );
    writeList(
      writer,
      steps.map((code) => counts[code] - 1),
    );
    writeList(
      writer,
      gaps.map((gap) => gap.length),
    );
    writeList(
      writer,
      gaps.filter((gap) => gap.length > 0).map((gap) => sum(gap) - gap.length),
    );
    return writer.finish();
  };
}

export class ColumnStatistics {
  private readonly rows: number;
  private readonly emptyRows: number;
  private readonly steps: readonly Entry[];
  private readonly stepRows: readonly number[];
  /** Gap `i` comes just before step `i`. */
  private readonly gapValues: readonly number[];
  private readonly gapRows: readonly number[];
  private readonly rowsBeforeGap = [0];
  /** The least distance between two values, or 0 if there is none. */
  private readonly spacing: number;

  constructor(reader: BitReader, kind: TableColumnKind) {
    this.emptyRows = reader.varint();
    this.steps = readDictionary(reader, kind);
    this.stepRows = readList(reader, this.steps.length).map((rows) => rows + 1);
    this.gapValues = readList(reader, this.steps.length + 1);
    const repeats = readList(reader, this.gapValues.filter(Boolean).length);
    let next = 0;
    this.gapRows = this.gapValues.map((values) => values && values + repeats[next++]);
    reader.bits(reader.remaining % 8);

    this.stepRows.forEach((rows, i) =>
      this.rowsBeforeGap.push(this.rowsBeforeGap[i] + this.gapRows[i] + rows),
    );
    this.rows = this.emptyRows + sum(this.stepRows) + sum(this.gapRows);
    this.spacing = kind === 'text' || kind === 'boolean' ? 0 : stepOf(kind);
  }

  /** The estimated share of the rows that pass. */
  share(test: Test): number {
    const filled = test.type === 'text' ? this.countText(test) : this.countRanges(test);
    const passing = Math.min(Math.max(filled, 0), this.rows - this.emptyRows);
    return (passing + (test.passesEmpty ? this.emptyRows : 0)) / (this.rows || 1);
  }

  private rowsEqualTo(value: Entry): number {
    const at = lowerBound(this.steps, value);
    return this.steps[at] === value
      ? this.stepRows[at]
      : this.gapRows[at] / (this.gapValues[at] || 1);
  }

  /** The rows under a value, or up to and including it. Those of a gap are spread evenly. */
  private rowsUpTo(value: number, isIncluded: boolean): number {
    const { steps, spacing } = this;
    const at = lowerBound(steps, value);
    const [before, inGap] = [this.rowsBeforeGap[at], this.gapRows[at]];
    if (steps[at] === value) return before + inGap + (isIncluded ? this.stepRows[at] : 0);
    if (inGap === 0) return before;
    const [start, end] = [steps[at - 1], steps[at]] as number[];
    const share = (value - start - (isIncluded ? 0 : spacing)) / (end - start - spacing);
    // A gap with an infinite end has no scale.
    return before + inGap * (Number.isFinite(end - start) ? share : 0.5);
  }

  private countRanges({ ranges }: RangeTest): number {
    const { spacing } = this;
    let rows = 0;
    for (let i = 0; i < ranges.length; i += 2) {
      const low = spacing ? Math.ceil(ranges[i] / spacing) * spacing : ranges[i];
      const high = spacing ? Math.floor(ranges[i + 1] / spacing) * spacing : ranges[i + 1];
      if (low === high) rows += this.rowsEqualTo(low);
      else if (low < high) rows += this.rowsUpTo(high, true) - this.rowsUpTo(low, false);
    }
    return rows;
  }

  private countText(test: TextTest): number {
    const { others, exceptions } = test;
    let rows = others === true ? this.rows - this.emptyRows : 0;
    if (typeof others === 'function') {
      // A pattern or a range passes as much of a gap as it does of the steps on either side.
      const answers = this.steps.map((step) => Number(others(step as string)));
      rows = sum(answers, (answer, i) => answer * this.stepRows[i]);
      rows += sum(this.gapRows, (inGap, i) => {
        const sides = answers.slice(Math.max(i - 1, 0), i + 1);
        return inGap * (sides.length > 0 ? sum(sides) / sides.length : 0.5);
      });
    }
    for (const value of exceptions)
      rows += (passes(test, value) ? 1 : -1) * this.rowsEqualTo(value);
    return rows;
  }
}
