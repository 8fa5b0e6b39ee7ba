import type { ReadOptions } from '@rangecast/sources';

type Setting = string | number | boolean;

const WORDS: Partial<Record<keyof ReadOptions, (setting: string) => string>> = {
  skipInvalid: () => 'Skip bad rows',
  ragged: () => 'Allow short rows',
  quotes: () => 'Read quotes as text',
  decimal: (mark) => `Decimal ${mark}`,
  totals: (action) => `${action === 'skip' ? 'Skip' : 'Keep'} the total`,
  header: (line) => (line === 'false' ? 'No header' : `Header on line ${line}`),
  dateOrder: (order) => `${{ d: 'Day', m: 'Month' }[order[0]] ?? 'Year'} first`,
  centuryStart: (year) => `Years from ${year}`,
  sheet: (position) => `Sheet ${position}`,
  format: (name) => `Read as ${name.toUpperCase()}`,
};

/** A reading option, as the label of the button that applies it. */
export function inWords(name: keyof ReadOptions, setting: Setting): string {
  return WORDS[name]?.(String(setting)) ?? `Use the ${name} ${JSON.stringify(setting)}`;
}
