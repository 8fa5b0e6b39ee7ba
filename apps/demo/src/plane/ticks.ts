import { scaleLinear, scaleUtc } from 'd3-scale';
import type { Side } from '../sides.js';
import { DAY, isTime } from '../ui/format.js';
import type { ShownColumn } from './columns.js';

type Tick = [value: number, label: string];

const DATE = { day: 'numeric', month: 'short' } as const;
const CLOCK = { hour: '2-digit', minute: '2-digit' } as const;

/** Each label can be read alone. The first whose unit the ticks are all on is used. */
const TIME_LABELS: [isOnUnit: (time: Date) => boolean, label: Intl.DateTimeFormatOptions][] = [
  [(time) => time.toISOString().endsWith('01-01T00:00:00.000Z'), { year: 'numeric' }],
  [(time) => time.toISOString().endsWith('01T00:00:00.000Z'), { month: 'short', year: 'numeric' }],
  [(time) => time.getTime() % DAY === 0, { ...DATE, year: 'numeric' }],
  [(time) => time.getTime() % 60_000 === 0, { ...DATE, ...CLOCK }],
  [(time) => time.getTime() % 1000 === 0, { ...CLOCK, second: '2-digit' }],
  [() => true, { ...CLOCK, second: '2-digit', fractionalSecondDigits: 3 }],
];
const TIME_FORMATS = TIME_LABELS.map(([isOnUnit, label]) => ({
  isOnUnit,
  format: new Intl.DateTimeFormat('en-GB', { ...label, timeZone: 'UTC' }),
}));

function timeTicks(side: Side, { kind }: ShownColumn, count: number): Tick[] {
  const room = kind === 'date' ? Math.min(count, (side[1] - side[0]) / DAY) : count;
  const times = scaleUtc(side, [0, 1]).ticks(room);
  const { format } = TIME_FORMATS.filter(({ isOnUnit }) => times.every(isOnUnit))[0];
  return times.map((time) => [time.getTime(), format.format(time)]);
}

function numberTicks(side: Side, { kind, limit = Infinity }: ShownColumn, count: number): Tick[] {
  const scale = scaleLinear(side, [0, 1]);
  const largest = Math.max(...side.map(Math.abs));
  // Four digits are not grouped, as they may be a year.
  const plain = largest < 1e4 ? 'f' : ',f';
  const room = largest < 1e7 ? count : count / 2;
  const ticks = kind === 'integer' ? Math.min(room, side[1] - side[0]) : room;
  const format = scale.tickFormat(ticks, largest > 1e15 || largest < 1e-6 ? '~e' : plain);
  return scale
    .ticks(ticks)
    .filter((value) => Math.abs(value) <= limit && (kind !== 'integer' || Number.isInteger(value)))
    .map((value) => [value, format(value)]);
}

/** About so many round values along a side, none of which the column could not hold. */
export function ticksOf(side: Side, column: ShownColumn, count: number): Tick[] {
  return (isTime(column.kind) ? timeTicks : numberTicks)(side, column, count);
}
