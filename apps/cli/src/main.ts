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

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has already printed its message, or the help.
    process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
    return;
  }
  tell(`error: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = exitCodeOf(error);
}

/** The second to read standard input would find it empty. */
function checkOneReader(command: Command): void {
  const flags = command.opts<Record<string, unknown>>();
  const inputs = ['source', 'queries', 'train', 'insert', 'delete'].map((name) => flags[name]);
  if ([...command.args, ...inputs].filter((path) => path === '-').length > 1) {
    throw new UsageError('Only one input can be -, which is standard input.');
  }
}

// A reader that has seen enough, as `head` has, closes the pipe. That is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
  process.exit();
});
// With stderr gone there is nowhere to complain, and the work can still be finished.
process.stderr.on('error', () => undefined);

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

for (const add of [addBuild, addUpdate, addMerge, addLearn, addEstimate, addCompare, addInspect])
  add(program);
await program.parseAsync().catch(fail);
