// Rows that an engine generates for itself, from hashes, so that every run gets the same ones.

/** SQL for a number in (0, 1) that depends on a whole number and a salt. */
export type Noise = (seed: string, salt: number) => string;

const noiseFrom =
  (hash: string): Noise =>
  (seed, salt) =>
    `((${hash}((${seed}) * 8 + ${salt}) % 1000000007 + 0.5e0) / 1000000007)`;

export const duckDbNoise = noiseFrom('hash');
export const clickHouseNoise = noiseFrom('intHash64');

/** The columns x and y: 1,000 normal clusters of many widths, with Zipf's law for their sizes. */
export function clusteredSql(
  noise: Noise,
  row: string,
  toInteger: (sql: string) => string,
): string {
  const cluster = toInteger(`floor(pow(1000, ${noise(row, 0)}))`);
  const radius = `(0.05 + 3 * ${noise(cluster, 1)}) * sqrt(-2 * ln(${noise(row, 2)}))`;
  const angle = `2 * pi() * ${noise(row, 3)}`;
  return `360 * ${noise(cluster, 4)} + ${radius} * cos(${angle}) AS x,
    180 * ${noise(cluster, 5)} + ${radius} * sin(${angle}) AS y`;
}
