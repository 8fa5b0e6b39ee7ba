// The flags that choose a histogram's size and set up its method, made from the catalogue.
import type { Method, MethodOptions } from '@rangecast/methods/internal';
import { Option, type Command, type OptionValues } from 'commander';
import {
  nonNegativeNumber,
  once,
  positiveInteger,
  positiveNumber,
  share,
  wholeNumber,
} from './arguments.js';
import { UsageError } from './failure.js';

/** Queries are given as a file, which is read once the columns' kinds are known. */
const PARSERS = { positiveInteger, positiveNumber, nonNegativeNumber, share, queries: once };

/** What a source would otherwise tell a method that learns from counts. */
const TABLE_FLAGS = [
  new Option('--domain <box>', 'a box around the table, as {"min":[..],"max":[..]}').argParser(
    once,
  ),
  new Option('--rows <n>', 'the rows in the table now').argParser(wholeNumber),
  new Option('--kinds <a,b>', 'for each column: number, integer, date or timestamp')
    .argParser((text) => text.split(',').map((kind) => kind.trim()))
    .conflicts('from'),
].map((flag) => flag.conflicts('source'));

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

export function toFlags(options: MethodOptions = {}): Option[] {
  return Object.entries(options).map(([name, { description, placeholder, type, isBudget }]) => {
    const usage = `--${kebabCase(name)} <${placeholder}>`;
    const flag =
      typeof type === 'string'
        ? new Option(usage, description).argParser(PARSERS[type] as (text: string) => unknown)
        : new Option(usage, `${description}; the first by default`).choices(type);
    return isBudget ? flag.conflicts(['buckets', 'bytes']) : flag;
  });
}

/** The flags that only this method takes. */
function flagsOf(method: Method): Option[] {
  const flags = toFlags(method.options);
  if (method.input === 'columns') return flags;
  return [
    // A saved histogram keeps the options that it was made with.
    ...flags.map((flag) => flag.conflicts('from')),
    ...(method.input === 'rows' ? toFlags(method.scheduleOptions) : TABLE_FLAGS),
  ];
}

/** The values of those of `flags` that were given, by their names in camel case. */
export function valuesOf(flags: readonly Option[], given: OptionValues): OptionValues {
  const names = flags.map((flag) => flag.attributeName());
  return Object.fromEntries(Object.entries(given).filter(([name]) => names.includes(name)));
}

export function addBudgetFlags(command: Command, methods: readonly Method[]): Command {
  const defaults = methods
    .flatMap(({ name, defaultBuckets }) => (defaultBuckets ? `${name} ${defaultBuckets}` : []))
    .join(', ');
  return command
    .addOption(
      new Option('--bytes <n>', 'the most bytes in the whole file')
        .argParser(positiveInteger)
        .conflicts('buckets'),
    )
    .option('--buckets <n>', `the most buckets (default: ${defaults})`, positiveInteger);
}

export function budgetOf({ buckets, bytes }: { buckets?: number; bytes?: number }): OptionValues {
  if (bytes !== undefined) return { bytes };
  return buckets === undefined ? {} : { buckets };
}

export function addMethodFlags(command: Command, methods: readonly Method[]): void {
  for (const method of methods) {
    command.optionsGroup(`Options for ${method.name}:`);
    for (const flag of flagsOf(method)) command.addOption(flag);
  }
}

/** Refuses a flag of another method, which would have no effect. */
export function refuseStrayFlags(
  chosen: Pick<Method, 'name'>,
  methods: readonly Method[],
  given: OptionValues,
): void {
  for (const other of methods.filter((method) => method !== chosen)) {
    const stray = flagsOf(other).find((flag) => flag.attributeName() in given);
    if (!stray) continue;
    throw new UsageError(
      `--${stray.name()} is for ${other.name}, but the method is ${chosen.name}; leave it out.`,
    );
  }
}
