import type { TableColumnInfo } from '@rangecast/core';
import { Axis, firstAbove, lowerBound } from '@rangecast/core/internal';
import { sum } from '../arrays.js';
import { meanRowsInWide, numericCandidates } from '../fit/numeric-buckets.js';
import { joinSketches, keepingSketch, sketchOf, type Sketch } from '../fit/sketch.js';
import type { Candidates } from '../fit/source.js';
import { axisOf, tally, type Tally } from '../fit/tally.js';
import { INFINITY_BIN, MINUS_INFINITY_BIN, type NumericMarginal } from '../model.js';
import { pooledDistinct, type ColumnPool, type Placement } from './column-pool.js';
import { overlay, type Range } from './overlay.js';

/** A part's bucket, on the pool's axis. */
interface Bucket extends Range {
  readonly part: number;
  readonly bin: number;
}

export class NumericPool implements ColumnPool {
  private readonly tally: Tally;
  private readonly pieces: readonly (Range & { readonly whole: Bucket })[];
  private readonly hasWideBuckets: boolean;
  private readonly batchDistinct: number;

  constructor(
    private readonly column: TableColumnInfo,
    private readonly parts: readonly NumericMarginal[],
    private readonly batch: Float64Array,
  ) {
    const added = tally(batch, new Float64Array(batch.length));
    this.batchDistinct = added.positions.length;
    const used = parts.filter(({ counts }) => counts.length > 0).map((part) => part.axis);
    const axis = commonAxis(added.positions.length > 0 ? [...used, added.axis] : used);
    const move = (from: Axis, position: number): number => axis.position(from.value(position));

    const [points, wides]: Bucket[][] = [[], []];
    parts.forEach(({ axis: own, starts, ends, counts, bins }, part) => {
      counts.forEach((rows, i) => {
        const [start, last] = [move(own, starts[i]), move(own, own.before(ends[i]))];
        const bucket = { start, end: axis.after(last), rows, part, bin: bins[i] };
        if (rows > 0) (start === last ? points : wides).push(bucket);
      });
    });
    const addedPoints = added.positions.map((position) => move(added.axis, position));
    const known = sortedSet(addedPoints, points);
    const { pieces, guessed } = overlay(axis, extentOf(axis, known, wides), wides, known);
    this.pieces = [...points.map((whole) => ({ ...whole, whole })), ...pieces];
    this.hasWideBuckets = wides.length > 0;

    const positions = sortedSet(known, pieces);
    const ends = positions.map((position) => axis.after(position));
    const ranks = new Int32Array(positions.length + 1);
    addedPoints.forEach((position, i) => {
      ranks[lowerBound(positions, position) + 1] = added.ranks[i + 1] - added.ranks[i];
    });
    for (const { start, end, rows } of this.pieces) {
      const at = lowerBound(positions, start);
      ends[at] = end;
      ranks[at + 1] += rows;
    }
    for (let i = 0; i < positions.length; i++) ranks[i + 1] += ranks[i];
    const reserved = added.reserved.map(
      (rows, bin) => rows + sum(parts.map(({ binCounts }) => binCounts[bin])),
    );
    this.tally = { reserved, axis, positions, ranks, ends, guessed };
  }

  candidates(leastPrice: number): Candidates {
    const choose = numericCandidates(this.column, this.tally, leastPrice);
    if (!this.hasWideBuckets) return keepingSketch(choose, () => joinSketches(this.sketches()));

    // A wide bucket does not tell how many values it has, so the tally cannot.
    const isSparse = this.parts.some(({ rowsPerValue }) => rowsPerValue > 0);
    const distinct = this.estimateDistinct(isSparse);
    const corrected: Candidates = (price, bins) => {
      const marginal = choose(price, bins);
      // Halves are rounded down.
      const rowsPerValue = isSparse ? Math.ceil(meanRowsInWide(marginal, distinct) - 0.5) : 0;
      return { ...marginal, distinct, rowsPerValue };
    };
    return keepingSketch(corrected, () => joinSketches(this.sketches()));
  }

  place({ starts, ends }: NumericMarginal): Placement {
    let uncertain = 0;
    const fragments = this.pieces.map(({ start, rows, whole }) => {
      const bucket = firstAbove(starts, start) - 1;
      if (whole.start < starts[bucket] || ends[bucket] < whole.end) uncertain += rows;
      return { part: whole.part, oldBin: whole.bin, bucket, rows };
    });
    return { fragments, uncertain };
  }

  private sketches(): Sketch[] {
    const ofPart = ({ sketch, axis, starts }: NumericMarginal): Sketch =>
      sketch ?? sketchOf(starts.map((start) => axis.value(start)));
    return [...this.parts.map(ofPart), sketchOf(this.batch)];
  }

  /** Unless a column is sparse, the parts are taken to share as few values as there is room for. */
  private estimateDistinct(isSparse: boolean): number {
    const { axis, positions, ranks, ends = positions, reserved } = this.tally;
    let room = Math.sign(reserved[MINUS_INFINITY_BIN]) + Math.sign(reserved[INFINITY_BIN]);
    positions.forEach((start, i) => {
      const width = axis.after(start) === ends[i] ? 1 : axis.scale > 0 ? ends[i] - start : Infinity;
      room += Math.min(ranks[i + 1] - ranks[i], width);
    });
    const counts = [...this.parts.map(({ distinct }) => distinct), this.batchDistinct];
    return Math.min(isSparse ? pooledDistinct(counts, this.sketches()) : sum(counts), room);
  }
}

/** The coarsest axis that has every position of some others. */
function commonAxis(axes: readonly Axis[]): Axis {
  if (axes.some(({ scale }) => scale === 0)) return new Axis(0);
  // A lattice that has the first two values of another and its last has them all.
  const landmarks = axes.flatMap((axis) =>
    [0, Math.min(1, axis.size - 1), axis.size - 1].map((position) => axis.value(position)),
  );
  return axisOf(Float64Array.from(landmarks));
}

/** The root of the dyadic tree. */
function extentOf(axis: Axis, points: Float64Array, wides: readonly Range[]): [number, number] {
  if (axis.scale > 0) return [0, axis.size];
  const last = points.at(-1);
  return [
    wides.reduce((least, { start }) => Math.min(least, start), points.at(0) ?? Infinity),
    wides.reduce(
      (most, { end }) => Math.max(most, end),
      last === undefined ? -Infinity : axis.after(last),
    ),
  ];
}

/** Some positions and the starts of some ranges, each once and in order. */
function sortedSet(positions: Float64Array, ranges: readonly Range[]): Float64Array {
  const all = new Float64Array(positions.length + ranges.length);
  all.set(positions);
  ranges.forEach(({ start }, i) => (all[positions.length + i] = start));
  return all.sort().filter((position, i) => position !== all[i - 1]);
}
