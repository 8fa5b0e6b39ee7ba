import type { Box } from '@rangecast/core';

/** The opacity of a lone point, out of 255. */
const FAINTEST = 120;

/** Darkens each pixel by the logarithm of its rows. Few rows are drawn as larger dots. */
export function rasterise(
  [xs, ys]: readonly Float64Array[],
  { min, max }: Box,
  { width, height, data }: Pick<ImageData, 'width' | 'height' | 'data'>,
): void {
  const counts = new Uint32Array(width * height);
  const [across, down] = [width / (max[0] - min[0]), height / (max[1] - min[1])];
  let [most, lit] = [1, 0];
  for (let row = 0; row < xs.length; row++) {
    const x = (xs[row] - min[0]) * across;
    const y = (max[1] - ys[row]) * down;
    if (!(x >= 0 && x < width && y >= 0 && y < height)) continue;
    const count = ++counts[Math.floor(y) * width + Math.floor(x)];
    if (count === 1) lit++;
    if (count > most) most = count;
  }

  const reach = lit < counts.length / 1000 ? 2 : Number(lit < counts.length / 100);
  const step = (255 - FAINTEST) / Math.log(most + 1);
  for (let pixel = 0; pixel < counts.length; pixel++) {
    if (counts[pixel] === 0) continue;
    const opacity = FAINTEST + step * Math.log(counts[pixel]);
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    for (let v = Math.max(y - reach, 0); v <= Math.min(y + reach, height - 1); v++) {
      for (let u = Math.max(x - reach, 0); u <= Math.min(x + reach, width - 1); u++) {
        const alpha = 4 * (v * width + u) + 3;
        data[alpha] = Math.max(data[alpha], opacity);
      }
    }
  }
}
