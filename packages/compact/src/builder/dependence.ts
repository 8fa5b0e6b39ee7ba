import type { Points } from './points.js';

const BINS = 12;

/** For each column of a sample, the most that one other column tells of it, in nats. */
export function dependenceOf({ positions }: Points): number[] {
  const bins = positions.map(quantileBinsOf);
  return bins.map((own) =>
    Math.max(...bins.map((other) => (other === own ? 0 : mutualInformation(own, other)))),
  );
}

/** Which of some equally full bins each value is in. */
function quantileBinsOf(values: Float64Array): Uint8Array {
  const sorted = values.toSorted();
  const bins = new Uint8Array(values.length);
  for (let bin = 1; bin < BINS; bin++) {
    const edge = sorted[Math.floor((bin * values.length) / BINS)];
    for (let i = 0; i < values.length; i++) bins[i] += +(values[i] >= edge);
  }
  return bins;
}

function mutualInformation(a: Uint8Array, b: Uint8Array): number {
  return entropyOf(a) + entropyOf(b) - entropyOf(a.map((bin, i) => bin * BINS + b[i]));
}

function entropyOf(labels: Uint8Array): number {
  const counts = new Float64Array(BINS * BINS);
  for (const label of labels) counts[label]++;
  const term = (share: number): number => (share > 0 ? -share * Math.log(share) : 0);
  return counts.reduce((sum, count) => sum + term(count / labels.length), 0);
}
