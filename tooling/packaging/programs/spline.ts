import { buildSpline, loadSpline, type Spline } from '@rangecast/spline';

export function run(): number[] {
  const prices = Array.from({ length: 10_000 }, (_, i) => 1 + (i % 500));
  const spline: Spline = loadSpline(buildSpline(prices, { bytes: 256 }).toBytes());
  const range = { min: [101], max: [200] };
  return [spline.count(range), spline.sum(range)];
}

// @ts-expect-error An option is misspelt.
export const misuse = () => buildSpline([], { bucket: 1 });
