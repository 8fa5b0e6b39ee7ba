// The flags that only a table summary heeds.
import type { TableColumnKind } from '@rangecast/core';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { nameList } from '../arguments.js';
import type { SourceFlags } from './flags.js';

export interface TableFlags extends Partial<SourceFlags> {
  readonly exclude?: readonly string[];
  readonly kinds?: Readonly<Record<string, TableColumnKind>>;
  readonly stream?: boolean;
}

export const STREAM_FLAG = new Option(
  '--stream',
  'read a file in batches, as one that is too large for memory is',
).conflicts('engine');

const KINDS = ['number', 'integer', 'date', 'timestamp', 'text', 'boolean'] as const;

function kindList(text: string, previous: TableFlags['kinds']): TableFlags['kinds'] {
  const pairs = nameList(text).map((pair) => {
    const at = pair.lastIndexOf('=');
    const kind = KINDS.find((each) => each === pair.slice(at + 1).trim());
    if (at > 0 && kind) return [pair.slice(0, at).trim(), kind] as const;
    throw new InvalidArgumentError(`Write zip=text, say; the kinds are ${KINDS.join(', ')}.`);
  });
  return { ...previous, ...Object.fromEntries(pairs) };
}

/** Each adds to an earlier use of itself: to drop an `--exclude` would give a column away. */
export function addTableFlags(command: Command, ...others: Option[]): Command {
  command
    .optionsGroup('Options for table:')
    .addOption(
      new Option('--exclude <a,b>', 'columns to leave out, such as private ones').argParser(
        (text, previous?: string[]) => [...(previous ?? []), ...nameList(text)],
      ),
    )
    .option('--kinds <a=kind,b=kind>', `what columns hold: ${KINDS.join(', ')}`, kindList);
  for (const flag of others) command.addOption(flag);
  return command.optionsGroup('Options:');
}

/** The first flag that was given and that only a table summary heeds. */
export function tableFlagIn({ exclude, kinds, stream }: TableFlags): string | undefined {
  return (exclude && '--exclude') ?? (kinds && '--kinds') ?? (stream ? '--stream' : undefined);
}
