import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { addBuild } from './commands/build.js';
import { addCompare } from './commands/compare.js';
import { addEstimate } from './commands/estimate.js';
import { addInspect } from './commands/inspect.js';
import { addLearn } from './commands/learn.js';
import { addMerge } from './commands/merge.js';
import { addUpdate } from './commands/update.js';
import { BAD_USAGE, exitCodeOf, UsageError } from './failure.js';
import { tell } from './terminal.js';

const COMMANDS = [addBuild, addUpdate, addMerge, addLearn, addEstimate, addCompare, addInspect];

/** The second to read standard input would find it empty. */
function checkOneReader(command: Command): void {
  const flags = command.opts<Record<string, unknown>>();
  const inputs = ['source', 'queries', 'train', 'insert', 'delete'].map((name) => flags[name]);
  if ([...command.args, ...inputs].filter((path) => path === '-').length > 1) {
    throw new UsageError('Only one input can be -, which is standard input.');
  }
}

function createProgram(): Command {
  const program = new Command('rangecast')
    .description('Estimates how many rows pass a filter, from a summary of a few kilobytes.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (message) => tell(message.trim()) })
    .hook('preAction', (_, command) => checkOneReader(command))
    .addHelpText(
      'after',
      `
Example:
  rangecast build shop.csv -o shop.rc
  rangecast estimate shop.rc --where "colour in ('red', 'blue') and price < 20"`,
    );
  for (const add of COMMANDS) add(program);
  return program;
}

/** Tells the user of an error, and gives its exit code. */
export function fail(error: unknown): number {
  // Commander has already printed its message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE;
  tell(`error: ${error instanceof Error ? error.message : String(error)}`);
  return exitCodeOf(error);
}

/** Runs the words after `rangecast`, and gives the exit code. */
export function runProgram(args: readonly string[]): Promise<number> {
  return createProgram()
    .parseAsync(args, { from: 'user' })
    .then(() => 0, fail);
}
