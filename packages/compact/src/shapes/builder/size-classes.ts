// A leaf stores one size for all its shapes, so shapes of very different sizes go in separate trees.
import type { Column } from '../../builder/columns.js';
import type { Points } from '../../builder/points.js';

// These were fitted to counties, rivers, buildings and generated mixtures alike. Doubling or halving
// either changes the error by a few percent.
/** Classes start at the median size times each of these. */
const LIMITS = [1 / 8, 8, 64, 512];
/** Shapes whose half-size is under this share of the map are all as good as points. */
const NEGLIGIBLE = 0.001;

/** Divides the shapes into classes of size, none of them empty. */
export function sizeClassesOf(
  shapes: Points,
  sample: Points,
  columns: readonly Column[],
): Points[] {
  const [xScale, yScale] = columns.map(({ robustWidth }) => 0.25 / robustWidth);
  const sizesOf = ({ positions: [, , widths, heights] }: Points): Float64Array => {
    const sizes = new Float64Array(widths.length);
    for (let i = 0; i < sizes.length; i++) {
      sizes[i] = Math.max(widths[i] * xScale || 0, heights[i] * yScale || 0);
    }
    return sizes;
  };
  const sampled = sizesOf(sample).sort();
  const median = Math.max(sampled[sampled.length >> 1], NEGLIGIBLE / LIMITS[1]);
  const limits = LIMITS.map((limit) => limit * median).filter((limit) => limit >= NEGLIGIBLE);

  const sizes = sizesOf(shapes);
  const classes = new Uint8Array(sizes.length);
  const lengths = new Int32Array(LIMITS.length + 1);
  for (let i = 0; i < sizes.length; i++) {
    while (classes[i] < limits.length && sizes[i] > limits[classes[i]]) classes[i]++;
    lengths[classes[i]]++;
  }
  return Array.from(lengths).flatMap((length, wanted) => {
    if (length === 0) return [];
    if (length === sizes.length) return [shapes];
    const pick = (values: Float64Array): Float64Array => {
      const picked = new Float64Array(length);
      for (let i = 0, at = 0; at < length; i++) if (classes[i] === wanted) picked[at++] = values[i];
      return picked;
    };
    return [
      { positions: shapes.positions.map(pick), weights: shapes.weights && pick(shapes.weights) },
    ];
  });
}
