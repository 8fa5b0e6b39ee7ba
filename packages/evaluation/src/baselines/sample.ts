import { firstAbove, goldenSequence } from '@rangecast/core/internal';
import { randomLcg } from 'd3-random';
import { fromBoxes } from './boxes.js';
import { readAscending, readList, writeAscending, writeList } from './lists.js';
import type { Method } from './method.js';

/** A simple random sample of the rows, without replacement. */
export const sample: Method = {
  prepare({ columns, weights, rows }, { seed }) {
    let passed = 0;
    const rowsThrough = weights.map((weight) => (passed += weight));
    const [leading, ...others] = columns;
    return (writer, size) => {
      // Sorted, the first column costs only its gaps.
      const points = drawRows(Math.min(size, rows), rows, seed)
        .map((row) => firstAbove(rowsThrough, row))
        .sort((a, b) => leading[a] - leading[b]);
      writer.varint(points.length);
      writeAscending(
        writer,
        points.map((point) => leading[point]),
      );
      for (const column of others) {
        writeList(
          writer,
          points.map((point) => column[point]),
        );
      }
    };
  },

  read(reader, { cells, rows }) {
    const size = reader.varint();
    const columns = cells.map((_, d) => (d === 0 ? readAscending : readList)(reader, size));
    return fromBoxes(
      Array.from({ length: size }, (_, i) => {
        const start = columns.map((column) => column[i]);
        return { start, end: start.map((cell) => cell + 1), count: rows / size };
      }),
    );
  },
};

/** The start of a Fisher-Yates shuffle that remembers only its swaps, as there may be 2^53 rows. */
export function drawRows(size: number, rows: number, seed: number): number[] {
  // Seeds that are close would start with draws that are close, so the golden ratio spreads them.
  const random = randomLcg(goldenSequence(seed));
  const swapped = new Map<number, number>();
  return Array.from({ length: size }, (_, i) => {
    // One draw has only 32 bits.
    const fraction = (Math.floor(random() * 2 ** 21) + random()) / 2 ** 21;
    const at = i + Math.floor(fraction * (rows - i));
    const row = swapped.get(at) ?? at;
    swapped.set(at, swapped.get(i) ?? i);
    return row;
  });
}
