// Matias, Vitter and Wang, "Wavelet-based histograms for selectivity estimation", 1998.
import { bitsFor, firstAbove, readFloat } from '@rangecast/core/internal';
import { analyse, synthesise } from './lifting.js';
import { readAscending, readSigned, writeAscending, writeSigned } from './lists.js';
import type { Method, Space, Synopsis } from './method.js';

const MAX_LEVELS = 18;

/** The largest bior2.4 coefficients of the cumulative counts, less the line from 0 to all rows. */
export const wavelet: Method = {
  prepare(points, { hasByteBudget }) {
    const { length, spacing, used } = sampling(points);
    const signal = new Float64Array(length + 1);
    points.columns[0].forEach((cell, i) => {
      signal[Math.floor(cell / spacing) + 1] += points.weights[i];
    });
    for (let i = 1, below = 0; i <= used; i++) {
      below += signal[i];
      signal[i] = below - points.rows * (i / used);
    }
    analyse(signal);
    // So scaled, a coefficient's size is what leaving it out adds to the root of the squared error.
    const scaled = signal.map((detail, i) => detail * norm(i));
    const sizes = scaled.map(Math.abs).sort();

    return (writer, size) => {
      // A coefficient under a hundredth of a row changes no answer.
      const threshold = Math.max(sizes.at(-size - 1) ?? 0, 0.01);
      const step = threshold / (hasByteBudget ? 1.5 : 1024);
      const kept: number[] = [];
      for (let i = 1; i < length; i++) if (Math.abs(scaled[i]) > threshold) kept.push(i);
      writer.varint(kept.length);
      if (kept.length === 0) return;
      kept.sort((a, b) => coarseFirst(a, length) - coarseFirst(b, length));
      writer.float(step);
      writeAscending(
        writer,
        kept.map((i) => coarseFirst(i, length)),
      );
      writeSigned(
        writer,
        kept.map((i) => Math.round(scaled[i] / step)),
      );
    };
  },

  read(reader, space) {
    const { length, used } = sampling(space);
    const signal = new Float64Array(length + 1);
    const size = reader.varint();
    const step = size > 0 ? readFloat(reader) : 0;
    const places = readAscending(reader, size);
    readSigned(reader, size).forEach((steps, k) => {
      const level = 2 ** (bitsFor(places[k]) - 1);
      const i = ((2 * (places[k] - level) + 1) * length) / (2 * level);
      signal[i] = (steps * step) / norm(i);
    });
    synthesise(signal);
    signal[used] = 0;
    const below = signal.subarray(0, used + 1).map((rest, i) => rest + space.rows * (i / used));
    return fromCumulative(below, space);
  },
};

/** The signal's length, the cells between two samples, and the samples that are not padding. */
function sampling({ cells: [cells] }: Space): { length: number; spacing: number; used: number } {
  const used = Math.min(cells, 2 ** MAX_LEVELS);
  return { length: 2 ** bitsFor(used - 1), spacing: cells / used, used };
}

function norm(index: number): number {
  return Math.sqrt(index & -index);
}

/** Numbers the details level by level, so that the kept ones, mostly coarse, have small gaps. */
function coarseFirst(index: number, length: number): number {
  const scale = index & -index;
  return (length + index - scale) / (2 * scale);
}

/** Answers from the corners of a cumulative curve, which are far fewer than its samples. */
function fromCumulative(below: Float64Array, space: Space): Synopsis {
  const { spacing, used } = sampling(space);
  const corners = [0];
  const counts = [0];
  const moments = [0];
  for (let i = 1; i <= used; i++) {
    // A smaller bend is rounding.
    const isStraight = Math.abs(below[i - 1] - 2 * below[i] + below[i + 1]) < space.rows * 2 ** -48;
    if (i < used && isStraight) continue;
    const k = corners.length - 1;
    corners.push(i * spacing);
    counts.push(below[i]);
    moments.push(moments[k] + ((below[i] - counts[k]) * (corners[k] + corners[k + 1])) / 2);
  }
  const pieceAt = (x: number): number => Math.min(firstAbove(corners, x), corners.length - 1) - 1;
  const rowsInto = (k: number, x: number): number =>
    ((counts[k + 1] - counts[k]) * (x - corners[k])) / (corners[k + 1] - corners[k]);
  const countTo = (x: number, k = pieceAt(x)): number => counts[k] + rowsInto(k, x);
  const momentTo = (x: number, k = pieceAt(x)): number =>
    moments[k] + (rowsInto(k, x) * (corners[k] + x)) / 2;
  return {
    count: (range) => countTo(range[1]) - countTo(range[0]),
    moment: (range) => momentTo(range[1]) - momentTo(range[0]),
  };
}
