// The estimator that learns from counts alone.
import { Option } from 'commander';
import { once, wholeNumber } from '../arguments.js';

export const MAXENT = {
  name: 'maxent',
  columns: [1, 8],
  /** What a source would otherwise tell. */
  flags: [
    new Option('--domain <box>', 'a box around the table, as {"min":[..],"max":[..]}').argParser(
      once,
    ),
    new Option('--rows <n>', 'the rows in the table now').argParser(wholeNumber),
    new Option('--kinds <a,b>', 'for each column: number, integer, date or timestamp')
      .argParser((text) => text.split(',').map((kind) => kind.trim()))
      .conflicts('from'),
  ].map((flag) => flag.conflicts('source')),
} as const;
