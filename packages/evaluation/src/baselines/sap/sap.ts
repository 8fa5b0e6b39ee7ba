// Gilbert, Kotidis, Muthukrishnan and Strauss, "Optimal and approximate computation of summary
// statistics for range aggregates", 2001.
import { firstAbove } from '@rangecast/core/internal';
import { readAscending, readSigned, writeAscending, writeSigned } from '../lists.js';
import type { Method, Synopsis } from '../method.js';
import { partition } from './partition.js';
import { PrefixSums, type Degree } from './prefix-sums.js';

/** The buckets' boundaries, the rows below each boundary, and each bucket's residual fit. */
interface Buckets {
  readonly edges: readonly number[];
  readonly below: readonly number[];
  readonly offsets: readonly number[];
  readonly slopes: readonly number[];
}

/** A part of a row that a fit is rounded to, where bytes are not scarce. */
const FINE = 1 / 256;
/** Where they are, the fit runs at several sizes, so each gets less time. */
const BYTE_BUDGET_WORK = 2e7;

/**
 * Answers a range with the whole buckets in it, and a fitted suffix and prefix of those at its
 * ends. The fits follow from a bucket's rows and its residual fit, so only those are stored.
 */
export function sap(degree: Degree): Method {
  return {
    prepare(points, { hasByteBudget }) {
      const sums = new PrefixSums(points);
      const round = (rows: number): number => Math.round(hasByteBudget ? rows : rows / FINE);
      return (writer, size) => {
        const boundaries = partition(
          sums,
          size,
          degree,
          hasByteBudget ? BYTE_BUDGET_WORK : undefined,
        );
        const fits = boundaries.slice(1).map((end, i) => sums.residualFit(boundaries[i], end));
        const inner = boundaries.slice(1, -1);
        writer.flag(hasByteBudget);
        writer.varint(fits.length);
        writeAscending(
          writer,
          inner.map(({ at }) => at),
        );
        writeAscending(
          writer,
          inner.map(({ below }) => below),
        );
        writeSigned(
          writer,
          fits.map(({ offset }) => round(offset)),
        );
        if (degree === 1) {
          writeSigned(
            writer,
            fits.map(({ slope }) => round(slope)),
          );
        }
      };
    },

    read(reader, { cells, rows }) {
      const unit = reader.flag() ? 1 : FINE;
      const size = reader.varint();
      const edges = [0, ...readAscending(reader, size - 1), cells[0]];
      const below = [0, ...readAscending(reader, size - 1), rows];
      const offsets = readSigned(reader, size).map((offset) => offset * unit);
      const slopes = readSigned(reader, size * degree).map((slope) => slope * unit);
      return fromBuckets({ edges, below, offsets, slopes }, degree);
    },
  };
}

function fromBuckets({ edges, below, offsets, slopes }: Buckets, degree: Degree): Synopsis {
  const last = edges.length - 2;
  const rowsIn = (k: number): number => below[k + 1] - below[k];
  const middle = (k: number): number => (edges[k] + edges[k + 1]) / 2;
  const moments = [0];
  for (let k = 0; k <= last; k++) moments.push(moments[k] + rowsIn(k) * middle(k));

  /** Bucket k's rows below `x`, by the fit for a range's start (side -1) or its end (side 1). */
  const fitted = (k: number, x: number, side: number): number => {
    const width = edges[k + 1] - edges[k];
    const centre = (width + side) / 2;
    // No fit is needed at the column's ends, nor within one cell, which only a query can cut.
    if (width === 1 || x === 0 || x === edges[last + 1]) {
      return (rowsIn(k) * (x - edges[k])) / width;
    }
    const mean = (rowsIn(k) * centre) / width + offsets[k];
    if (degree === 0) return mean;
    const slope = slopes[k] - (side > 0 ? (12 * offsets[k] * width) / (width * width - 1) : 0);
    return mean + ((rowsIn(k) + slope) * (x - edges[k] - centre)) / width;
  };

  /** Adds up the parts of a range, each weighted by its middle if `isMoment`. */
  const total = (range: Float64Array, isMoment: boolean): number => {
    const from = range[0];
    const to = range[1];
    const first = firstAbove(edges, from) - 1;
    const final = firstAbove(edges, Math.ceil(to) - 1) - 1;
    if (first === final) {
      const count = (rowsIn(first) * (to - from)) / (edges[first + 1] - edges[first]);
      return isMoment ? (count * (from + to)) / 2 : count;
    }
    const suffix = rowsIn(first) - fitted(first, from, -1);
    const prefix = fitted(final, to, 1);
    if (!isMoment) return suffix + (below[final] - below[first + 1]) + prefix;
    const ends = suffix * (from + edges[first + 1]) + prefix * (edges[final] + to);
    return ends / 2 + (moments[final] - moments[first + 1]);
  };
  return { count: (range) => total(range, false), moment: (range) => total(range, true) };
}
