/** A brush's two ends, as shares of its histogram's width. */
export type Ends = readonly [number, number];

/**
 * For a press at `start`, where the brush's ends go as the pointer moves. A press within `reach` of an
 * end moves that end, and one inside a brush that is closed at both ends moves it whole. Any other
 * draws a new brush.
 */
export function gesture(
  start: number,
  brush: Ends | undefined,
  reach: number,
): (now: number) => Ends {
  if (!brush) return (now) => [start, now];
  const [from, to] = brush;
  const [near, far] = start < (from + to) / 2 ? [from, to] : [to, from];
  // A narrow brush keeps its middle third to be moved by.
  const isMiddle = Math.abs(start - (from + to) / 2) < (to - from) / 6;
  if (!isMiddle && Math.abs(start - near) <= reach) return (now) => [far, now];
  if (start < from || start > to || from === 0 || to === 1) return (now) => [start, now];
  return (now) => {
    const shift = Math.min(Math.max(now - start, -from), 1 - to);
    return [from + shift, to + shift];
  };
}
