// Gunopulos, Kollios, Tsotras and Domeniconi, "Approximating multi-dimensional aggregate range
// queries over real attributes", 2000.
import { fromBoxes, wholeSpace, type FilledBox } from './boxes.js';
import { Grid, gridOf, tilesFor } from './grid.js';
import { readAscending, readList, writeAscending, writeList } from './lists.js';
import type { Method } from './method.js';

/** Each grid has this many times the tiles of the next. */
const COARSENING = Math.SQRT2;
/** The buckets are shared evenly among the grids down to this many tiles for each bucket. */
const LAST_TILES_PER_BUCKET = 1 / 8;

/** The rows by which a tile stands above its neighbours. */
interface Bump {
  readonly tile: number;
  readonly count: number;
}

/** Shaves the bumps off ever coarser grids. Each is a bucket, and one more holds what is left. */
export const genHist: Method = {
  prepare: (points, settings) => (writer, size) => {
    const weights = points.weights.slice();
    let tiles = settings.tiles ?? tilesFor(size, points);
    let spare = size - 1;
    for (; spare > 0 && tiles > 1.5; tiles /= COARSENING) {
      const grid = gridOf(points.cells, tiles);
      const { tileOf, counts } = grid.tally({ ...points, weights });
      const gridsToCome = Math.log(tiles / (LAST_TILES_PER_BUCKET * size)) / Math.log(COARSENING);
      const bumps = findBumps(grid, counts)
        .slice(0, Math.ceil(spare / (1 + Math.max(gridsToCome, 1))))
        .sort((a, b) => a.tile - b.tile);
      if (bumps.length === 0) continue;
      writer.varint(bumps.length);
      for (const side of grid.sides) writer.varint(side);
      writeAscending(
        writer,
        bumps.map(({ tile }) => tile),
      );
      writeList(
        writer,
        bumps.map(({ count }) => count),
      );
      spare -= bumps.length;

      // The paper removes rows at random. Thinning them all alike is that, without the noise.
      const shaved = new Float64Array(grid.tiles);
      for (const { tile, count } of bumps) shaved[tile] = Math.min(count / counts[tile], 1);
      for (let i = 0; i < weights.length; i++) weights[i] *= 1 - shaved[tileOf[i]];
    }
    writer.varint(0);
  },

  read(reader, space) {
    const { cells } = space;
    const boxes: FilledBox[] = [];
    for (let size = reader.varint(); size > 0; size = reader.varint()) {
      const grid = new Grid(
        cells,
        cells.map(() => reader.varint()),
      );
      const tiles = readAscending(reader, size);
      readList(reader, size).forEach((count, i) => {
        const start = cells.map((_, d) => grid.place(tiles[i], d));
        boxes.push({ ...grid.region({ start, end: start.map((place) => place + 1) }), count });
      });
    }
    const count = boxes.reduce((rest, box) => rest - box.count, space.rows);
    return fromBoxes([...boxes, { ...wholeSpace(space), count }]);
  },
};

/** The tiles with more rows than the mean of those that they share a face with, highest first. */
function findBumps(grid: Grid, counts: Float64Array): Bump[] {
  const bumps: Bump[] = [];
  for (let tile = 0; tile < counts.length; tile++) {
    if (counts[tile] < 1) continue;
    let around = 0;
    let neighbours = 0;
    for (let d = 0; d < grid.sides.length; d++) {
      const place = grid.place(tile, d);
      for (let step = -1; step <= 1; step += 2) {
        if (place + step < 0 || place + step === grid.sides[d]) continue;
        around += counts[tile + step * grid.strides[d]];
        neighbours++;
      }
    }
    const count = Math.floor(counts[tile] - around / neighbours);
    if (count > 0) bumps.push({ tile, count });
  }
  return bumps.sort((a, b) => b.count - a.count);
}
