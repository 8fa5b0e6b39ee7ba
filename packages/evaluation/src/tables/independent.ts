import { BitReader, BitWriter, budgetTooSmall } from '@rangecast/core/internal';
import { sum } from 'd3-array';
import { fill } from '../baselines/fill.js';
import { assumeIndependence } from './independence.js';
import type { TableMethod } from './method.js';
import { ColumnStatistics, statisticsEncoder } from './statistics.js';

/** Statistics of each column alone, with their selectivities combined as a planner's are. */
export const independent: TableMethod = {
  write({ rows, columns }, bytes) {
    const writer = new BitWriter();
    writer.varint(rows);
    const parts = columns.map((column) => {
      const encode = statisticsEncoder(column);
      const values = column.dictionary.length;
      // Of more values than it has bytes, a column is among the hungriest whatever they cost.
      const wanted = values > bytes ? values : encode(2 * values).length;
      return { encode, wanted, stored: encode(0), mostSize: 2 * values + 1 };
    });
    const least = writer.finish().length + sum(parts, ({ stored }) => stored.length);
    if (least > bytes) throw budgetTooSmall('bytes', bytes, least);

    // The columns share the rest equally. The modest go first, and pass on what they do not need.
    let spare = bytes - least;
    for (const [at, part] of parts.toSorted((a, b) => a.wanted - b.wanted).entries()) {
      const had = part.stored.length;
      const share = had + Math.floor(spare / (parts.length - at));
      part.stored = fill(share, part.mostSize, (size) => part.encode(size - 1));
      spare -= part.stored.length - had;
    }
    for (const { stored } of parts) writer.bytes(stored);
    return writer.finish();
  },

  read(bytes, columns) {
    const reader = new BitReader(bytes);
    const rows = reader.varint();
    const statistics = columns.map(({ kind }) => new ColumnStatistics(reader, kind));
    reader.finish();
    return (filter) =>
      rows * assumeIndependence(filter, (test) => statistics[test.column].share(test));
  },
};
