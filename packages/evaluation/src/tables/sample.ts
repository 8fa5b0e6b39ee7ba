import { BitReader, BitWriter } from '@rangecast/core/internal';
import { fill } from '../baselines/fill.js';
import { readList, writeList } from '../baselines/lists.js';
import { drawRows } from '../baselines/sample.js';
import { encodedColumn, type EncodedColumn } from './dictionary.js';
import { assumeIndependence } from './independence.js';
import type { TableMethod } from './method.js';
import { countPassing, createScan } from './scan.js';
import { readDictionary, writeDictionary } from './stored-dictionary.js';

/** The dictionary has only the values that were drawn, so that their codes are short. */
function writeColumn(
  writer: BitWriter,
  { dictionary, codes }: EncodedColumn,
  drawn: number[],
): void {
  const cells = drawn.map((row) => codes[row]);
  const used = [...new Set(cells)].sort((a, b) => a - b);
  const places = new Map(used.map((code, place) => [code, place]));
  writeDictionary(
    writer,
    used.filter((code) => code < dictionary.length).map((code) => dictionary[code]),
  );
  writeList(
    writer,
    cells.map((code) => places.get(code) ?? 0),
  );
}

/** A simple random sample of the rows, without replacement, as bit-packed dictionary codes. */
export const sample: TableMethod = {
  write: ({ rows, columns }, bytes, seed) =>
    // The search stops near its limit, so a limit past the last row lets it take them all.
    fill(bytes, 2 * rows + 1, (size) => {
      const drawn = drawRows(Math.min(size, rows), rows, seed);
      const writer = new BitWriter();
      writer.varint(rows);
      writer.varint(drawn.length);
      for (const column of columns) writeColumn(writer, column, drawn);
      return writer.finish();
    }),

  read(bytes, infos) {
    const reader = new BitReader(bytes);
    const rows = reader.varint();
    const size = reader.varint();
    const columns = infos.map((info) =>
      encodedColumn(
        info,
        readDictionary(reader, info.kind),
        Uint32Array.from(readList(reader, size)),
      ),
    );
    reader.finish();
    const scan = createScan({ rows: size, columns });
    return (filter) => {
      const found = scan(filter);
      if (size === rows) return found;
      if (found > 0) return (found * rows) / size;
      // A sample's worst errors come from finding nothing. Like Sample-B of Wang et al. (2021), this
      // then assumes independence, but stays under half of what one sampled row stands for.
      const share = assumeIndependence(
        filter,
        (test) => countPassing(test, columns[test.column]) / size,
      );
      return rows * Math.min(share, 0.5 / size);
    };
  },
};
