// The paper's detector (Figure 5) as written, for any number of columns: sweep each column in
// turn, anchoring a window at every point. Its loops advance after an overlap and after a strip,
// which the figure leaves out. It is the tests' reference.
import { boundingBox, intersects } from '@rangecast/geometry';

export const boxOf = (points) => boundingBox(points[0].map((_, d) => points.map((p) => p[d])));

export function literalHotspots(points, s, f) {
  const region = boxOf(points);
  const dimensions = points[0].length;
  const sides = region.min.map((min, d) => (region.max[d] - min) / s ** (1 / dimensions));
  const least = points.length / f;
  const taken = new Set();
  const hotspots = [];

  const sweep = (candidates, d) => {
    const sorted = candidates.toSorted((a, b) => a[d] - b[d]);
    let last;
    for (const anchor of sorted) {
      if (taken.has(anchor) || anchor[d] === last) continue;
      last = anchor[d];
      const strip = sorted.filter(
        (p) => !taken.has(p) && p[d] >= anchor[d] && p[d] <= anchor[d] + sides[d],
      );
      if (strip.length < least) continue; // The MPF condition, and at last the frequency condition.
      if (d + 1 < dimensions) sweep(strip, d + 1);
      else {
        const box = boxOf(strip); // AdjustDataSpace
        if (hotspots.some((hotspot) => intersects(hotspot, box))) continue;
        hotspots.push({ ...box, rows: strip.length });
        strip.forEach((p) => taken.add(p));
      }
    }
  };
  sweep(points, 0);
  return hotspots;
}
