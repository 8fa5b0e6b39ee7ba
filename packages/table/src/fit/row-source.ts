import { roundingOf, type TableColumn } from '@rangecast/core/internal';
import { rowsIn } from '../arrays.js';
import { binRows } from './bin-rows.js';
import { hasFewRows } from './distinct-rows.js';
import { divideRows } from './divide-rows.js';
import { numericCandidates } from './numeric-buckets.js';
import { sampleRows } from './sample.js';
import { keepingSketch, sketchOf } from './sketch.js';
import type { Source } from './source.js';
import { tally } from './tally.js';
import { textCandidates } from './text-buckets.js';
import { tallyText } from './text-tally.js';

/** A table whose rows are all at hand. */
export function rowSource(columns: readonly TableColumn[]): Source {
  const rows = rowsIn(columns);
  return {
    rows,
    columns,
    driftedRows: 0,
    slackBytes: 0,
    mayBeExact: (most) => hasFewRows(columns, most),
    sample: (size) => sampleRows(columns, size),
    candidates(leastPrice) {
      const scratch = new Float64Array(rows);
      return columns.map((column) => {
        const info = { name: column.name, kind: column.kind, ...roundingOf([column]) };
        const candidates =
          column.kind === 'text'
            ? textCandidates(info, tallyText(column), leastPrice)
            : numericCandidates(info, tally(column.values, scratch), leastPrice);
        return keepingSketch(candidates, () => sketchOf(column.values));
      });
    },
    bin(chosen) {
      const { binned, marginals } = binRows(columns, chosen);
      return { marginals, divide: divideRows(binned) };
    },
  };
}
