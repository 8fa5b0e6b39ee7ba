// A numeric column's marginal: its axis, the tree of its buckets, and where its bins begin.
import type { TableColumnInfo } from '@rangecast/core';
import {
  Axis,
  checkField,
  codeDouble,
  codeUniform,
  createSeries,
  lowerBound,
  MAX_DECIMALS,
  MAX_LATTICE,
  powerOfTen,
  share,
  type RangeCoder,
  type Series,
} from '@rangecast/core/internal';
import { runningTotals, sum } from '../arrays.js';
import { cut, GREATEST_STEP } from '../dyadic.js';
import { countBins, FIRST_NUMERIC_BIN, type NumericMarginal, type Slack } from '../model.js';
import { CountCoder, UNKNOWN } from './count-coder.js';

/** What a node of the tree costs to decode, beside an array element. */
const NODE_WORK = 8;

type Buckets = Pick<NumericMarginal, 'starts' | 'ends' | 'counts'>;

const NO_BUCKETS: Buckets = { starts: [], ends: [], counts: [] };

/** Codes every numeric column of a table, so that what it learns from one serves the next. */
export class NumericCoder {
  private readonly counts: CountCoder;
  private readonly reserved: Series;
  private readonly whole: Series;
  private readonly isSplit = new Int32Array(2 * 33);
  private readonly isSingle = new Int32Array(33);
  private readonly startsBin = new Int32Array(4);

  constructor(private readonly coder: RangeCoder) {
    this.counts = new CountCoder(coder);
    this.reserved = createSeries(coder);
    this.whole = createSeries(coder);
  }

  code(
    column: TableColumnInfo,
    rows: number,
    known?: NumericMarginal,
  ): Omit<NumericMarginal, keyof Slack> {
    const reserved: number[] = [];
    for (let bin = 0; bin < FIRST_NUMERIC_BIN; bin++) {
      reserved.push(this.reserved(rows - sum(reserved), known?.binCounts[bin]));
    }
    const finite = rows - sum(reserved);
    const distinct = this.whole(rows, known?.distinct);
    const rowsPerValue = this.reserved(finite, known?.rowsPerValue);
    const axis = this.codeAxis(known?.axis);
    const buckets = finite > 0 ? this.codeBuckets(axis, finite, known) : NO_BUCKETS;
    const bins = this.codeBins(buckets.counts.length, known?.bins);
    const binCounts = countBins(reserved, buckets.counts, bins);
    return { type: 'numeric', column, distinct, rowsPerValue, axis, ...buckets, bins, binCounts };
  }

  private codeAxis(axis = new Axis(0)): Axis {
    const { coder, whole } = this;
    const digits = whole(MAX_DECIMALS + 1, axis.scale && Math.round(Math.log10(axis.scale)) + 1);
    if (digits === 0) return new Axis(0);
    const sign = coder.uniform(2, Number(axis.origin < 0)) ? -1 : 1;
    const origin = sign * whole(MAX_LATTICE, Math.abs(axis.origin));
    const stride = 1 + whole(2 * MAX_LATTICE, axis.stride - 1);
    const size = 1 + whole(Math.floor((MAX_LATTICE - origin) / stride), axis.size - 1);
    return new Axis(powerOfTen(digits - 1), origin, stride, size);
  }

  private codeBuckets(axis: Axis, rows: number, known = NO_BUCKETS): Buckets {
    const { coder } = this;
    const isLattice = axis.scale > 0;
    const coded = { starts: [] as number[], ends: [] as number[], counts: [] as number[] };
    const totals = runningTotals(known.counts);
    const add = (start: number, end: number, count: number): void => {
      coded.starts.push(start);
      coded.ends.push(end);
      coded.counts.push(count);
    };

    const codeNode = (
      start: number,
      end: number,
      step: number,
      count: number,
      before: number,
    ): void => {
      if (count === 0) return;
      coder.spend(NODE_WORK);
      if (axis.after(start) === end) {
        add(start, end, count);
        return;
      }

      const bucket = coded.counts.length;
      const isWhole = known.starts[bucket] === start && known.ends[bucket] === end;
      const isSingle =
        known.counts[bucket] === count && axis.after(known.starts[bucket]) === known.ends[bucket];
      const size = Math.clz32(count);
      if (!coder.flag(this.isSplit, 2 * size + Number(end - start < 8), !isWhole && !isSingle)) {
        if (!coder.flag(this.isSingle, size, isSingle)) {
          add(start, end, count);
          return;
        }
        const position = isLattice
          ? start + codeUniform(coder, end - start, known.starts[bucket] - start)
          : codeDouble(coder, start, end, known.starts[bucket]);
        add(position, axis.after(position), count);
        return;
      }

      const { position, step: nextStep } = cut(axis, start, end, step);
      checkField(start < position && position < end, 'a bucket has no width');
      const chance = share(start, position, start, end);
      this.counts.mean = count * chance;
      this.counts.variance = count * chance * (1 - chance);
      const actual = (totals[lowerBound(known.starts, position)] - totals[bucket]) | 0;
      const below = this.counts.code(0, count, before, actual);
      const { outcome } = this.counts;
      codeNode(start, position, nextStep, below, outcome);
      codeNode(position, end, nextStep, count - below, outcome);
    };

    const [start, end] = isLattice ? [0, axis.size] : this.codeExtent(axis, known);
    codeNode(start, end, GREATEST_STEP, rows, UNKNOWN);
    return coded;
  }

  /** The range of a continuous column: from its least value, to just past its greatest. */
  private codeExtent(axis: Axis, { starts, ends }: Buckets): [number, number] {
    const least = codeDouble(this.coder, -Number.MAX_VALUE, Infinity, starts[0]);
    const greatest = codeDouble(this.coder, least, Infinity, axis.before(ends.at(-1) ?? 0));
    return [least, axis.after(greatest)];
  }

  private codeBins(buckets: number, known: readonly number[] = []): number[] {
    const bins = buckets > 0 ? [FIRST_NUMERIC_BIN] : [];
    for (let bucket = 1, lastTwo = 3; bucket < buckets; bucket++) {
      const isNew = this.coder.flag(this.startsBin, lastTwo, known[bucket] > known[bucket - 1]);
      bins.push(bins[bucket - 1] + Number(isNew));
      lastTwo = (2 * lastTwo + Number(isNew)) & 3;
    }
    return bins;
  }
}
