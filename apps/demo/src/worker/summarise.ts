import type { Bytes, RangecastError } from '@rangecast/core';
import { readTable, type WholeTable } from '@rangecast/sources';
import { buildTable } from '@rangecast/table';
import { counted, size } from '../ui/format.js';
import { throttled, type OnProgress } from './progress.js';
import { attempt, type Attempt, type Settings } from './read.js';

/** Reads a whole file, and gives its table summary. Each is taken to be half of the work. */
export function summarise(
  file: Blob,
  { bytes, settings }: { readonly bytes: number; readonly settings: Settings },
  onProgress: OnProgress,
): Promise<Attempt<{ bytes: Bytes; notes: string[] }>> {
  const report = throttled(onProgress);
  return attempt(async (spellOption) => {
    const table = await readTable(file, {
      ...settings,
      spellOption,
      onProgress: (done) => report(done / 2),
    });
    const stored = build(table, bytes, (done) => report((1 + done) / 2));
    const grown =
      stored.length > bytes
        ? [`The columns do not fit in ${size(bytes)}, so the summary is larger.`]
        : [];
    return { bytes: stored, notes: [...notesOf(table), ...grown] };
  });
}

/** Doubles a budget that is too small for the columns, as a wide table would otherwise never open. */
function build(table: WholeTable, bytes: number, onProgress: OnProgress): Bytes {
  try {
    return buildTable(table.data, { ...table.options, bytes, onProgress }).toBytes();
  } catch (error) {
    if ((error as RangecastError).code !== 'BUDGET_TOO_SMALL') throw error;
    return build(table, 2 * bytes, onProgress);
  }
}

function notesOf(table: WholeTable): string[] {
  const { titleLines, blankRows, skippedRows, leftOut, emptied, madeText } = table;
  return [
    ...(titleLines > 0 ? [`Skipped ${counted(titleLines, 'line')} above the header.`] : []),
    ...(blankRows > 0
      ? [`Counted ${counted(blankRows, 'row')} in which every cell is empty.`]
      : []),
    ...(skippedRows > 0 ? [`Skipped ${counted(skippedRows, 'bad row')}.`] : []),
    ...leftOut.map(({ name, type }) => `Left out “${name}”, whose type is ${type}.`),
    ...emptied.map(
      ({ name, cells, example }) =>
        `Read ${counted(cells, 'cell')} of “${name}” as empty, such as “${example}”.`,
    ),
    ...madeText.map(({ name, cell, place }) => `Read “${name}” as text, for “${cell}” (${place}).`),
  ];
}
