// The mouse, the pen and fingers on a plane.
import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import type { Side } from '../sides.js';
import type { Point, Scene } from './scene.js';

/** A press that moves fewer pixels than this is a click, and leaves the box alone. */
const CLICK_PIXELS = 3;

/** Shift swaps the tools, and the middle button always pans. */
function pans({ tool }: Scene, { shiftKey, button }: MouseEvent): boolean {
  return button === 1 || (tool === 'pan') !== shiftKey;
}

/** The wheel and a pinch zoom; a drag with the pan tool pans. */
export function listenForZoom(element: HTMLElement, sceneOf: () => Scene): void {
  // The scene has the view, which other planes move too, so only each change in d3's own is used.
  let last = zoomIdentity;
  const behaviour = zoom<HTMLElement, unknown>()
    .filter((event: MouseEvent | TouchEvent) => {
      if (event instanceof WheelEvent) return true;
      if (event instanceof MouseEvent) return event.button < 2 && pans(sceneOf(), event);
      return sceneOf().tool === 'pan' || event.touches.length > 1;
    })
    .on('zoom', ({ transform: now }: D3ZoomEvent<HTMLElement, unknown>) => {
      const factor = now.k / last.k;
      const right = (now.x - factor * last.x) / element.clientWidth;
      const down = (now.y - factor * last.y) / element.clientHeight;
      last = now;
      sceneOf().transform(factor, [right, 1 - factor - down]);
    });
  select(element).call(behaviour).on('dblclick.zoom', null);
}

/** A drag draws a new box, or moves the one that it starts in. `onDrawn` is called at its end. */
export function listenForBox(
  element: HTMLElement,
  sceneOf: () => Scene,
  onDrawn: () => void,
): void {
  let drag: AbortController | undefined;
  element.addEventListener('pointerdown', (press) => {
    // A second finger makes it a pinch.
    drag?.abort();
    const scene = sceneOf();
    if (!press.isPrimary || press.button !== 0 || pans(scene, press)) return;

    const { left, bottom, width, height } = element.getBoundingClientRect();
    const pointOf = ({ x, y }: PointerEvent): Point => [(x - left) / width, (bottom - y) / height];
    const outlineTo = dragFrom(pointOf(press), scene.outline);
    let hasMoved = false;
    const onMove = (move: PointerEvent): void => {
      hasMoved ||= Math.hypot(move.x - press.x, move.y - press.y) >= CLICK_PIXELS;
      if (hasMoved) scene.drawBox(outlineTo(pointOf(move)));
    };
    const onEnd = ({ type }: PointerEvent): void => {
      drag?.abort();
      if (hasMoved && type === 'pointerup') onDrawn();
    };
    const { signal } = (drag = new AbortController());
    element.setPointerCapture(press.pointerId);
    element.addEventListener('pointermove', onMove, { signal });
    element.addEventListener('pointerup', onEnd, { signal });
    element.addEventListener('pointercancel', onEnd, { signal });
  });
}

function dragFrom(start: Point, outline: readonly Side[]): (point: Point) => Side[] {
  const isInside = outline.every(([low, high], d) => low <= start[d] && start[d] <= high);
  // A box that runs out of view may leave nowhere to start a new one.
  const isInView = outline.every(([low, high]) => low >= 0 && high <= 1);
  return (point) =>
    outline.map(([low, high], d) => {
      const moved = point[d] - start[d];
      return isInside && isInView ? [low + moved, high + moved] : [start[d], point[d]];
    });
}
