// The keyboard on a plane.
import type { Side } from '../sides.js';
import type { Point, Scene } from './scene.js';

export const ZOOM_STEP = 1.6;
/** Shares of the view. */
const [BOX_STEP, PAN_STEP] = [0.02, 0.1];

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

export const KEYS = 'Arrows move, Shift and arrows resize, + and − zoom, 0 resets the view.';

/** Does what the key asks, and returns whether it asked anything. */
export function applyKey(scene: Scene, { key, shiftKey }: KeyboardEvent): boolean {
  const arrow = ARROWS[key];
  if (arrow && scene.tool === 'pan')
    scene.transform(1, [-PAN_STEP * arrow[0], -PAN_STEP * arrow[1]]);
  else if (arrow) nudge(scene, arrow, shiftKey);
  else if (key === '+' || key === '=') scene.zoom(ZOOM_STEP);
  else if (key === '-') scene.zoom(1 / ZOOM_STEP);
  else if (key === '0') scene.reset();
  else return false;
  return true;
}

function nudge(scene: Scene, arrow: Point, resizes: boolean): void {
  const outline = scene.outline.slice(0, scene.columns.length).map(([low, high], d): Side => {
    const step = arrow[d] * Math.max(BOX_STEP, scene.grain(d));
    return resizes ? [low, Math.max(high + step, low)] : [low + step, high + step];
  });
  scene.drawBox(outline);
}
