import { sidesOf } from '../sides.js';
import type { Frame } from './frame.js';
import { ticksOf } from './ticks.js';

/** The strip along the bottom that the labels take. */
export const AXIS_HEIGHT = 20;
const FONT = '11px system-ui, sans-serif';

/** Writes with a rim of the background, to stay legible over the picture. */
export function write(frame: Frame, text: string, x: number, y: number, at: CanvasTextAlign): void {
  const { context } = frame;
  Object.assign(context, { font: FONT, textAlign: at, lineWidth: 3 });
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
  frame.context.font = FONT;
  let taken = 0;
  for (const [value, label] of ticksOf(across, scene.columns[0], Math.max(width / 90, 5))) {
    const [x, reach] = [frame.x(value), frame.context.measureText(label).width / 2 + 4];
    if (x - reach < taken || x + reach > width) continue;
    write(frame, label, x, height - AXIS_HEIGHT / 2, 'center');
    taken = x + reach;
  }
  if (scene.columns.length === 1) return;
  write(frame, `${names[0]} →`, width - 6, height - 1.3 * AXIS_HEIGHT, 'right');
  write(frame, `↑ ${names[1]}`, 6, AXIS_HEIGHT / 2, 'left');
  for (const [value, label] of ticksOf(up, scene.columns[1], height / 55)) {
    const y = frame.y(value);
    if (y > 20 && y < height - 20) write(frame, label, 6, y, 'left');
  }
}
