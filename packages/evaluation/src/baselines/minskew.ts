// Acharya, Poosala and Ramaswamy, "Selectivity estimation in spatial databases", 1999.
import { above, below, bitsFor, Heap, MAX_DEPTH, type Region } from '@rangecast/core/internal';
import { fromBoxes } from './boxes.js';
import { Grid, gridOf, tilesFor } from './grid.js';
import { readList, writeList } from './lists.js';
import type { Method } from './method.js';

/** A block of tiles. */
interface Block extends Region {
  /** Those of its tiles that hold rows. */
  readonly occupied: readonly number[];
  readonly depth: number;
  halves?: { readonly cut: Cut; readonly blocks: readonly Block[] };
}

interface Cut {
  readonly column: number;
  readonly place: number;
}

/** Halves blocks of a grid, always where that takes most from the variance of the tiles' counts. */
export const minSkew: Method = {
  prepare:
    (points, { tiles }) =>
    (writer, size) => {
      const grid = gridOf(points.cells, tiles ?? tilesFor(size, points));
      const { counts } = grid.tally(points);
      const leaves: number[] = [];
      const write = ({ start, end, occupied, halves }: Block): void => {
        writer.flag(halves !== undefined);
        if (!halves) {
          leaves.push(occupied.reduce((sum, tile) => sum + counts[tile], 0));
          return;
        }
        const { column, place } = halves.cut;
        writer.bits(column, bitsFor(start.length - 1));
        writer.bits(place - start[column] - 1, bitsFor(end[column] - start[column] - 2));
        halves.blocks.forEach(write);
      };
      for (const side of grid.sides) writer.varint(side);
      write(partition(grid, counts, size));
      writeList(writer, leaves);
    },

  read(reader, { cells }) {
    const grid = new Grid(
      cells,
      cells.map(() => reader.varint()),
    );
    const readLeaves = (block: Region): Region[] => {
      if (!reader.flag()) return [grid.region(block)];
      const column = reader.bits(bitsFor(cells.length - 1));
      const start = block.start[column];
      const place = start + 1 + reader.bits(bitsFor(block.end[column] - start - 2));
      return halve(block, { column, place }).flatMap(readLeaves);
    };
    const leaves = readLeaves({ start: cells.map(() => 0), end: grid.sides });
    const counts = readList(reader, leaves.length);
    return fromBoxes(leaves.map((leaf, i) => ({ ...leaf, count: counts[i] })));
  },
};

function partition(grid: Grid, counts: Float64Array, size: number): Block {
  const queue = new Heap<{ block: Block; cut: Cut }>();
  const enqueue = (block: Block): void => {
    const { cut, gain } = bestCut(block, grid, counts);
    // A comb of equal teeth is peeled one tooth at a time, which would overflow the stack.
    if (cut && block.depth < MAX_DEPTH) queue.push({ block, cut }, gain);
  };
  const occupied: number[] = [];
  for (let tile = 0; tile < counts.length; tile++) if (counts[tile] > 0) occupied.push(tile);
  const root: Block = { start: grid.sides.map(() => 0), end: grid.sides, occupied, depth: 0 };
  enqueue(root);
  for (let buckets = 1; buckets < size; buckets++) {
    const next = queue.pop();
    if (!next) break;
    const { block, cut } = next;
    const blocks = halve(block, cut).map((half, side) => ({
      ...half,
      depth: block.depth + 1,
      occupied: block.occupied.filter(
        (tile) => Number(grid.place(tile, cut.column) >= cut.place) === side,
      ),
    }));
    block.halves = { cut, blocks };
    blocks.forEach(enqueue);
  }
  return root;
}

/** A cut's gain depends only on the rows to each side of it, so the marginal counts are enough. */
function bestCut(block: Block, grid: Grid, counts: Float64Array): { cut?: Cut; gain: number } {
  const { start, end, occupied } = block;
  const tiles = start.reduce((product, from, d) => product * (end[d] - from), 1);
  let best: { cut?: Cut; gain: number } = { gain: 0 };
  start.forEach((from, column) => {
    const width = end[column] - from;
    const marginal = new Float64Array(width);
    for (const tile of occupied) marginal[grid.place(tile, column) - from] += counts[tile];
    const rows = marginal.reduce((sum, count) => sum + count);
    for (let left = 1, below = 0; left < width; left++) {
      below += marginal[left - 1];
      const gain = (below * width - rows * left) ** 2 / (tiles * left * (width - left));
      if (gain > best.gain) best = { cut: { column, place: from + left }, gain };
    }
  });
  return best;
}

function halve(block: Region, { column, place }: Cut): Region[] {
  return [below(block, column, place), above(block, column, place)];
}
