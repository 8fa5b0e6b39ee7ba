// Finds where a whole table starts. Any row may be text, so only what looks like a title is one.
import { readBoolean, trim } from '../cells/text.js';
import { isNumericIn } from '../csv/header.js';
import { isName, startByName, type Candidate, type Start } from '../csv/layout.js';
import { chooseStart } from '../csv/list.js';
import { contentsOf, filledWidth, type CsvRecord } from '../csv/records.js';
import type { TableRequest } from './options.js';

const isPadded = ({ cells }: CsvRecord): boolean => cells.some((cell) => cell.startsWith(' '));

/**
 * A title stops short of the header's end, or is prose with a comma. Above a single column, only an
 * empty line can set it apart.
 */
function isTitle(record: CsvRecord, next: CsvRecord, header: CsvRecord): boolean {
  return (
    filledWidth(record) < filledWidth(header) ||
    (isPadded(record) && !isPadded(header)) ||
    (header.cells.length === 1 && next.line > record.line + 1)
  );
}

/** Whether a record has a number, a date or a boolean above others of its like, or is all values. */
function isRow(record: CsvRecord, below: readonly CsvRecord[]): boolean {
  const isBoolean = (cell = ''): boolean => readBoolean(trim(cell)) !== undefined;
  if (below.length === 0) return contentsOf(record).every((content) => content === 'value');
  return record.cells.some((cell, c) =>
    isBoolean(cell)
      ? below.some(({ cells }) => isBoolean(cells[c]))
      : contentsOf(record)[c] === 'value' && isNumericIn(below, c),
  );
}

/** Whether a dialect splits every line of the sample alike. Text often has other delimiters in it. */
function isEven({ records, width, support, brokenLine }: Candidate): boolean {
  return width > 1 && support === records.length && brokenLine === undefined;
}

export function findTableStart(all: Candidate[], request: TableRequest): Start {
  const candidates = all.some(isEven) ? all.filter(isEven) : all;
  const listed = chooseStart(candidates, request);
  if (request.header !== undefined) return listed;
  const names = request.selection.columns?.filter((choice) => isName(choice, candidates[0])) ?? [];
  const named = names.length > 0 ? startByName(candidates, names) : undefined;
  if (named) return named;

  const [candidate, likeliest, hasLabels] = listed;
  const { records } = candidate;
  const last = records.indexOf(likeliest);
  const first = records.findIndex(
    (record, at) => at === last || !isTitle(record, records[at + 1], likeliest),
  );
  const top = records[first];
  const below = records.slice(first + 1);
  const isNumeric = top.cells.some((_, c) => isNumericIn(below, c));
  if (hasLabels && isNumeric && first === last) return listed;
  if (!isRow(top, below)) return [candidate, top, true];
  // Names right above the rows are a header that is too short, which reading will say.
  const above = first > 0 ? records[first - 1] : undefined;
  const isShort =
    above?.line === top.line - 1 &&
    above.cells.length > 1 &&
    !isPadded(above) &&
    contentsOf(above).every((content) => content === 'text');
  return isShort ? [candidate, above, true] : [candidate, top, false];
}
