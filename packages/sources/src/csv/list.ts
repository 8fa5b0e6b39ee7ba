import { RangecastError } from '@rangecast/core';
import type { Choice } from '../names.js';
import { spell, type ListOptions } from '../options.js';
import { choiceOf, type SourceColumn } from '../source-column.js';
import { countBreaks, readBlocks } from '../text/lines.js';
import { findHeader, isNumericIn } from './header.js';
import {
  SAMPLE_LINES,
  badQuote,
  findStart,
  headerInDoubt,
  isName,
  nameAt,
  splitSample,
  takeSample,
  type Candidate,
  type Start,
} from './layout.js';
import { filledWidth } from './records.js';

function startOf(candidate: Candidate, { header }: ListOptions): Start {
  const { records, width } = candidate;
  if (typeof header === 'number') return [candidate, records[0], true];
  const found = header === false ? undefined : findHeader(records, width);
  if (found) return [candidate, found, true];
  return [candidate, records.filter(({ cells }) => cells.length >= width)[0], false];
}

/** Whether each column is numeric. Blank cells that end every line are not columns. */
function numericColumns([{ records }, top, hasHeader]: Start): boolean[] {
  const table = records.slice(records.indexOf(top));
  const rows = hasHeader ? table.slice(1) : table;
  return top.cells
    .slice(0, Math.max(...table.map(filledWidth)))
    .map((_, c) => isNumericIn(rows, c));
}

/** The best dialect, unless only another shows names above values, as with a column of `1,5`. */
export function chooseStart(candidates: Candidate[], options: ListOptions): Start {
  const best = startOf(candidates[0], options);
  const [{ width }, top, hasHeader] = best;
  if (hasHeader && top.cells.length >= width) return best;
  const headed = candidates
    .map((each) => startOf(each, options))
    .find(
      (start) =>
        start[2] &&
        start[1].cells.length === start[0].width &&
        numericColumns(start).includes(true),
    );
  return headed ?? best;
}

/** The table is found from the chosen columns when it is read, so each choice is tried out. */
function leadsTo(
  start: Start,
  choice: Choice,
  candidates: Candidate[],
  options: ListOptions,
): boolean {
  const isPosition = typeof choice === 'number';
  if (!isPosition && !isName(choice, candidates[0])) return false;
  try {
    const [, top, hasHeader] = findStart(candidates, { ...options, columns: [choice] });
    return top === start[1] && hasHeader === start[2];
  } catch (error) {
    if (error instanceof RangecastError) return false;
    throw error;
  }
}

function inDoubt([{ dialect }, top]: Start, options: ListOptions): RangecastError {
  if (options.header === undefined) return headerInDoubt(top.line, options);
  return new RangecastError(
    'SOURCE_AMBIGUOUS',
    `Line ${top.line} can be split in two ways; give the delimiter, as in ${spell(options, 'delimiter', dialect.delimiter)}.`,
  );
}

export async function listCsv(
  texts: AsyncIterable<string>,
  options: ListOptions,
): Promise<SourceColumn[]> {
  const blocks = readBlocks(texts);
  const sample = await takeSample(blocks, options).finally(() => blocks.return(undefined));
  const { candidates } = splitSample(sample, options);
  const start = chooseStart(candidates, options);
  const [{ brokenLine, records }, top, hasHeader] = start;
  const numeric = numericColumns(start);

  // A sample that is not the whole file may end inside a sound quoted field.
  const mayEndInQuote = countBreaks(sample) >= SAMPLE_LINES && numeric.includes(true);
  if (brokenLine && records.length < SAMPLE_LINES && !mayEndInQuote) {
    throw badQuote(brokenLine, options);
  }

  return numeric.map((isNumeric, c) => {
    const choices = [hasHeader ? choiceOf(top.cells, c) : c + 1, c + 1];
    const choice = choices.find((each) => leadsTo(start, each, candidates, options));
    if (choice === undefined && isNumeric) throw inDoubt(start, options);
    return { name: nameAt(top, hasHeader, c), choice: choice ?? choices[0], isNumeric };
  });
}
