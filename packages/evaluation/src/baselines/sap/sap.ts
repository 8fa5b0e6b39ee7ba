// Gilbert, Kotidis, Muthukrishnan and Strauss, "Optimal and approximate computation of summary
// statistics for range aggregates", 2001.
import { readAscending, readSigned, writeAscending, writeSigned } from '../lists.js';
import type { Method, Synopsis } from '../method.js';
import { rank } from '../order.js';
import { partition } from './partition.js';
import { Staircase, type Degree } from './staircase.js';

/** The buckets' boundaries, the rows below each boundary, and each bucket's bulge. */
interface Buckets {
  readonly edges: readonly number[];
  readonly below: readonly number[];
  readonly lifts: readonly number[];
  readonly tilts: readonly number[];
}

/** A part of a row that a bulge is rounded to, where bytes are not scarce. */
const FINE = 1 / 256;
/** Where they are, the fit runs at several sizes, so each gets less time. */
const THRIFTY_WORK = 2e7;

/**
 * Answers a range with the whole buckets in it, and a fitted suffix and prefix of those at its
 * ends. The fits follow from a bucket's rows and its bulge, so only those are stored.
 */
export function sap(degree: Degree): Method {
  return {
    prepare(points, { isThrifty }) {
      const stairs = new Staircase(points);
      const round = (rows: number): number => Math.round(isThrifty ? rows : rows / FINE);
      return (writer, size) => {
        const marks = partition(stairs, size, degree, isThrifty ? THRIFTY_WORK : undefined);
        const bulges = marks.slice(1).map((end, i) => stairs.bulge(marks[i], end));
        const inner = marks.slice(1, -1);
        writer.flag(isThrifty);
        writer.varint(bulges.length);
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
          bulges.map(({ lift }) => round(lift)),
        );
        if (degree === 1) {
          writeSigned(
            writer,
            bulges.map(({ tilt }) => round(tilt)),
          );
        }
      };
    },

    read(reader, { cells, rows }) {
      const unit = reader.flag() ? 1 : FINE;
      const size = reader.varint();
      const edges = [0, ...readAscending(reader, size - 1), cells[0]];
      const below = [0, ...readAscending(reader, size - 1), rows];
      const lifts = readSigned(reader, size).map((lift) => lift * unit);
      const tilts = readSigned(reader, size * degree).map((tilt) => tilt * unit);
      return fromBuckets({ edges, below, lifts, tilts }, degree);
    },
  };
}

function fromBuckets({ edges, below, lifts, tilts }: Buckets, degree: Degree): Synopsis {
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
    const mean = (rowsIn(k) * centre) / width + lifts[k];
    if (degree === 0) return mean;
    const tilt = tilts[k] - (side > 0 ? (12 * lifts[k] * width) / (width * width - 1) : 0);
    return mean + ((rowsIn(k) + tilt) * (x - edges[k] - centre)) / width;
  };

  /** Adds up the parts of a range, each weighted by its middle if `isMoment`. */
  const total = (range: Float64Array, isMoment: boolean): number => {
    const from = range[0];
    const to = range[1];
    const first = rank(edges, from) - 1;
    const final = rank(edges, Math.ceil(to) - 1) - 1;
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
