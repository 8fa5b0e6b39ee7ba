// An even grid over the shapes' centres, whose cells also keep their shapes' mean width and height. It is
// the parametric histogram of An, Yang and Sivasubramaniam, "Selectivity Estimation for Spatial Joins",
// 2001, but a shape stays whole in its centre's cell.
import type { Box } from '@rangecast/core';
import { BitReader, BitWriter, checkBytes, readFloat } from '@rangecast/core/internal';
import { boundingBox } from '@rangecast/geometry';
import { fill } from '../baselines/fill.js';
import {
  readAscending,
  readDeltas,
  readList,
  writeAscending,
  writeDeltas,
  writeList,
} from '../baselines/lists.js';
import type { Counter } from '../scoring/answers.js';

const DEFAULT_BYTES = 4096;
const MAX_CELLS = 2 ** 20;
/** Half-sizes are stored on a logarithmic scale that starts at this share of a cell. */
const LEAST_SIZE = 1 / 64;
const LEVELS_PER_OCTAVE = 2;

/** It is asked with boxes of the four corners. */
export function buildGrid(columns: readonly Float64Array[], bytes = DEFAULT_BYTES): Counter<Box> {
  checkBytes(bytes, Number.MAX_SAFE_INTEGER);
  return new ShapeGrid(fill(bytes, MAX_CELLS, (cells) => encode(columns, cells)));
}

/** It takes the shapes to be of one size, and spread evenly over their extent. */
export function buildOneCell(columns: readonly Float64Array[]): Counter<Box> {
  return new ShapeGrid(encode(columns, 1));
}

/** Turns a value into a place along one side of the grid, in cells. Halving first cannot overflow. */
function scaleOf(low: number, high: number, side: number): (value: number) => number {
  const halfSpan = high / 2 - low / 2 || 1;
  return (value) => ((value / 2 - low / 2) / halfSpan) * side;
}

function encode(columns: readonly Float64Array[], cells: number): Uint8Array {
  const across = Math.round(Math.sqrt(cells));
  const sides = [across, Math.round(cells / across)];
  const writer = new BitWriter();
  const extent = boundingBox(columns);
  const scales = sides.map((side, d) => {
    const [low, high] = extent ? [extent.min[d], extent.max[d + 2]] : [0, 0];
    writer.varint(side);
    writer.float(low);
    writer.float(high);
    return scaleOf(low, high, side);
  });
  const counts = Array<number>(sides[0] * sides[1]).fill(0);
  const totals = sides.map(() => new Float64Array(counts.length));
  const halves = [0, 0];
  for (let i = 0; i < columns[0].length; i++) {
    let cell = 0;
    for (let d = 1; d >= 0; d--) {
      const start = scales[d](columns[d][i]);
      halves[d] = (scales[d](columns[d + 2][i]) - start) / 2;
      cell = cell * sides[d] + Math.min(Math.floor(start + halves[d]), sides[d] - 1);
    }
    counts[cell]++;
    for (let d = 0; d < 2; d++) totals[d][cell] += halves[d];
  }
  // Most of a map is empty, so only the cells in use are stored.
  const used = counts.flatMap((count, cell) => (count > 0 ? cell : []));
  writer.varint(used.length);
  writeAscending(writer, used);
  writeList(
    writer,
    used.map((cell) => counts[cell] - 1),
  );
  for (const total of totals) {
    writeDeltas(
      writer,
      used.map((cell) => levelOf(total[cell] / counts[cell])),
    );
  }
  return writer.finish();
}

function levelOf(size: number): number {
  return Math.max(Math.round(LEVELS_PER_OCTAVE * Math.log2(size / LEAST_SIZE)), 0);
}

function sizeAt(level: number): number {
  return level === 0 ? 0 : LEAST_SIZE * 2 ** (level / LEVELS_PER_OCTAVE);
}

/** It answers from the stored form alone. */
class ShapeGrid implements Counter<Box> {
  private readonly scales: ((value: number) => number)[] = [];
  private readonly counts: number[];
  /** Along x and along y, each cell's place and its shapes' mean half-size. */
  private readonly places: number[][];
  private readonly halves: number[][];

  constructor(private readonly stored: Uint8Array) {
    const reader = new BitReader(stored);
    const [across] = [0, 1].map(() => {
      const side = reader.varint();
      this.scales.push(scaleOf(readFloat(reader), readFloat(reader), side));
      return side;
    });
    const used = readAscending(reader, reader.varint());
    this.counts = readList(reader, used.length).map((count) => count + 1);
    this.places = [
      used.map((cell) => cell % across),
      used.map((cell) => Math.floor(cell / across)),
    ];
    this.halves = [0, 1].map(() => readDeltas(reader, used.length).map(sizeAt));
  }

  count({ min, max }: Box): number {
    const [lows, highs] = [min, max].map((corner) =>
      Array.from(corner, (value, column) => this.scales[column % 2](value)),
    );
    let count = 0;
    for (let cell = 0; cell < this.counts.length; cell++) {
      let rows = this.counts[cell];
      for (let d = 1; d >= 0 && rows > 0; d--) {
        const place = this.places[d][cell];
        const half = this.halves[d][cell];
        // The centres whose two corners both lie in the box.
        const start = Math.max(place, lows[d] + half, lows[d + 2] - half);
        const end = Math.min(place + 1, highs[d] + half, highs[d + 2] - half);
        rows *= Math.max(end - start, 0);
      }
      count += rows;
    }
    return count;
  }

  bounds(): undefined {
    return undefined;
  }

  toBytes(): Uint8Array {
    return this.stored.slice();
  }
}
