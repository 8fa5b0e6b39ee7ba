import type { ColumnInfo } from '@rangecast/core';
import { scaleLinear, scaleUtc } from 'd3-scale';
import { sidesOf, type Side } from '../sides.js';
import { isTime } from '../ui/format.js';
import type { Frame } from './frame.js';

/** The strip along the bottom that the labels take. */
export const AXIS_HEIGHT = 20;

function ticksOf(
  side: Side,
  { kind }: ColumnInfo,
  count: number,
): [value: number, label: string][] {
  if (isTime(kind)) {
    const scale = scaleUtc(side, [0, 1]);
    return scale.ticks(count).map((time) => [time.getTime(), scale.tickFormat()(time)]);
  }
  const scale = scaleLinear(side, [0, 1]);
  const largest = Math.max(...side.map(Math.abs));
  // Four digits are not grouped, as they may be a year.
  const plain = largest < 1e4 ? 'f' : ',f';
  const room = largest < 1e7 ? count : count / 2;
  const ticks = kind === 'integer' ? Math.min(room, side[1] - side[0]) : room;
  const format = scale.tickFormat(ticks, largest > 1e15 || largest < 1e-6 ? '~e' : plain);
  return scale
    .ticks(ticks)
    .filter((value) => kind !== 'integer' || Number.isInteger(value))
    .map((value) => [value, format(value)]);
}

/** Writes with a rim of the background, to stay legible over the picture. */
export function write(frame: Frame, text: string, x: number, y: number, at: CanvasTextAlign): void {
  const { context } = frame;
  Object.assign(context, { font: '11px system-ui, sans-serif', textAlign: at, lineWidth: 3 });
  Object.assign(context, { textBaseline: 'middle', lineJoin: 'round' });
  frame.use('surface').strokeText(text, x, y);
  frame.use('muted').fillText(text, x, y);
}

/** Labels the values along the bottom and the left, and names the columns. */
export function axes(frame: Frame): void {
  const { scene, width, height } = frame;
  const [across, up] = sidesOf(scene.view);
  const names = scene.columns.map(({ name }) =>
    name.length > 40 ? `${name.slice(0, 39)}…` : name,
  );
  for (const [value, label] of ticksOf(across, scene.columns[0], width / 100)) {
    const x = frame.x(value);
    if (x > 20 && x < width - 20) write(frame, label, x, height - AXIS_HEIGHT / 2, 'center');
  }
  if (scene.columns.length === 1) return;
  write(frame, `${names[0]} →`, width - 6, height - 1.3 * AXIS_HEIGHT, 'right');
  write(frame, `↑ ${names[1]}`, 6, AXIS_HEIGHT / 2, 'left');
  for (const [value, label] of ticksOf(up, scene.columns[1], height / 70)) {
    const y = frame.y(value);
    if (y > 20 && y < height - 20) write(frame, label, 6, y, 'left');
  }
}
