import { fail, runProgram } from './program.js';

// A reader that has seen enough, as `head` has, closes the pipe. That is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = fail(error);
  process.exit();
});
// With stderr gone there is nowhere to complain, and the work can still be finished.
process.stderr.on('error', () => undefined);

process.exitCode = await runProgram(process.argv.slice(2));
