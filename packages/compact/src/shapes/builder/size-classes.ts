// A leaf stores one size for all its shapes, so shapes of very different sizes go in separate trees.
import type { Column } from '../../builder/columns.js';
import type { Points } from '../../builder/points.js';

// These were fitted to counties, rivers, buildings and generated mixtures alike. Doubling or halving
// either changes the error by a few percent.
/** Classes start at the median size times each of these. */
const LIMITS = [1 / 8, 8, 64, 512];
/** Shapes whose half-size is under this share of the map are all as good as points. */
const NEGLIGIBLE = 0.001;

/** Divides the shapes, in place, into classes of size, none of them empty. */
export function sizeClassesOf(
  shapes: Points,
  sample: Points,
  columns: readonly Column[],
): Points[] {
  const [width, height] = columns.map(({ robustWidth }) => 4 * robustWidth);
  const [, , halfWidths, halfHeights] = sample.positions;
  const sizes = halfWidths.map((half, i) =>
    Math.max(half / width || 0, halfHeights[i] / height || 0),
  );
  const median = Math.max(sizes.sort()[sizes.length >> 1], NEGLIGIBLE / LIMITS[1]);
  const limits = LIMITS.map((limit) => limit * median).filter((limit) => limit >= NEGLIGIBLE);

  const classes: Points[] = [];
  let from = 0;
  for (const limit of [...limits, Infinity]) {
    const to = gatherSmall(shapes, from, limit * width, limit * height);
    const positions = shapes.positions.map((values) => values.subarray(from, to));
    if (to > from) classes.push({ positions, weights: shapes.weights?.subarray(from, to) });
    from = to;
  }
  return classes;
}

/** Of the shapes from `from` on, puts those within both half-sizes first, and returns where they end. */
function gatherSmall(
  { positions, weights }: Points,
  from: number,
  mostWide: number,
  mostTall: number,
): number {
  const [, , halfWidths, halfHeights] = positions;
  const arrays = weights ? [...positions, weights] : positions;
  let to = halfWidths.length;
  while (from < to) {
    if (halfWidths[from] > mostWide || halfHeights[from] > mostTall) {
      to--;
      for (const values of arrays) {
        const value = values[from];
        values[from] = values[to];
        values[to] = value;
      }
    } else from++;
  }
  return to;
}
