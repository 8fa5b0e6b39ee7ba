// Muralikrishna and DeWitt, "Equi-depth histograms for estimating selectivity factors for
// multi-dimensional queries", 1988.
import type { BitReader, BitWriter, Region } from '@rangecast/core/internal';
import { fromBoxes } from './boxes.js';
import { readDeltas, readList, writeDeltas, writeList } from './lists.js';
import type { Method } from './method.js';
import { groupBy, orderBy } from './order.js';

/** Some rows, and the buckets that they may be cut into. */
interface Quota {
  count: number;
  buckets: number;
}

/** A part of a slab of the column before, from its first cell to its last on this column. */
interface Slab extends Quota {
  readonly first: number;
  last: number;
}

/** Cuts the first column into slabs of equal rows, each of those along the second, and so on. */
export const equiDepth: Method = {
  prepare({ columns, weights, cells, rows }) {
    const orders = columns.map((column, d) => orderBy(column, cells[d]));
    return (writer, size) => {
      const slabOf = new Uint32Array(weights.length);
      let parents: Quota[] = [{ count: rows, buckets: size }];
      columns.forEach((column, d) => {
        const { order, ends } = groupBy(orders[d], slabOf, parents.length);
        const columnsLeft = Math.max(1, cells.slice(d).filter((count) => count > 1).length);
        let numbered = 0;
        const slabsByParent = parents.map((parent, p) => {
          const members = order.subarray(p > 0 ? ends[p - 1] : 0, ends[p]);
          const wanted = Math.round(parent.buckets ** (1 / columnsLeft));
          const slabs = cut(members, column, weights, parent.count, wanted);
          for (let i = 0, slab = 0; i < members.length; i++) {
            if (column[members[i]] > slabs[slab].last) slab++;
            slabOf[members[i]] = numbered + slab;
          }
          numbered += slabs.length;
          shareBuckets(parent, slabs);
          return slabs;
        });
        writeSlabs(writer, slabsByParent);
        parents = slabsByParent.flat();
      });
      // The last count is what the others leave.
      writeDeltas(
        writer,
        parents.slice(0, -1).map(({ count }) => count),
      );
    };
  },

  read(reader, { cells, rows }) {
    const regions = cells.reduce<Region[]>(
      (parents) => readSlabs(reader, parents),
      [{ start: [], end: [] }],
    );
    const counts = readDeltas(reader, regions.length - 1);
    counts.push(counts.reduce((rest, count) => rest - count, rows));
    return fromBoxes(regions.map((region, i) => ({ ...region, count: counts[i] })));
  },
};

/** Cuts sorted points into at most `wanted` slabs. The rows of one cell stay together. */
function cut(
  members: Uint32Array,
  column: Float64Array,
  weights: Float64Array,
  rows: number,
  wanted: number,
): Slab[] {
  let cellsLeft = 1;
  for (let i = 1; i < members.length; i++) {
    if (column[members[i]] !== column[members[i - 1]]) cellsLeft++;
  }
  const slabs: Slab[] = [];
  let depth = 0;
  for (let i = 0; i < members.length; cellsLeft--) {
    const cell = column[members[i]];
    let count = 0;
    while (i < members.length && column[members[i]] === cell) count += weights[members[i++]];
    const open = slabs.at(-1);
    const slabsLeft = wanted - slabs.length;
    if (open && (slabsLeft === 0 || (open.count + count / 2 <= depth && cellsLeft > slabsLeft))) {
      open.last = cell;
      open.count += count;
    } else {
      slabs.push({ first: cell, last: cell, count, buckets: 1 });
      depth = rows / slabsLeft;
    }
    rows -= count;
  }
  return slabs;
}

/** Gives each slab one bucket, and the rest in proportion to its rows. */
function shareBuckets(parent: Quota, slabs: readonly Slab[]): void {
  let spare = parent.buckets - slabs.length;
  let rows = parent.count;
  for (const slab of slabs) {
    const extra = Math.round(spare * (slab.count / rows));
    slab.buckets += extra;
    spare -= extra;
    rows -= slab.count;
  }
}

function writeSlabs(writer: BitWriter, slabsByParent: readonly Slab[][]): void {
  const gaps = slabsByParent.flatMap((slabs) =>
    slabs.slice(1).map(({ first }, i) => first - slabs[i].last - 1),
  );
  writeDeltas(
    writer,
    slabsByParent.map((slabs) => slabs.length),
  );
  writeList(
    writer,
    slabsByParent.map((slabs) => slabs[0].first),
  );
  writeList(writer, gaps);
  writeList(
    writer,
    slabsByParent.flat().map(({ first, last }) => last - first),
  );
}

function readSlabs(reader: BitReader, parents: readonly Region[]): Region[] {
  const sizes = readDeltas(reader, parents.length);
  const total = sizes.reduce((sum, size) => sum + size);
  const firsts = readList(reader, parents.length);
  const gaps = readList(reader, total - parents.length);
  const widths = readList(reader, total);
  const regions: Region[] = [];
  parents.forEach((parent, p) => {
    for (let i = 0, end = 0; i < sizes[p]; i++) {
      const start = i === 0 ? firsts[p] : end + gaps[regions.length - p - 1];
      end = start + widths[regions.length] + 1;
      regions.push({ start: [...parent.start, start], end: [...parent.end, end] });
    }
  });
  return regions;
}
