// Counts the different values of several tables together, by Flajolet, Fusy, Gandouet and Meunier,
// "HyperLogLog: the analysis of a near-optimal cardinality estimation algorithm", 2007.
// Sketches are stored, so the hash must never change.
import { sum } from '../arrays.js';
import { averagesValues, SKETCH_REGISTERS } from '../model.js';
import type { Candidates } from './source.js';

export type Sketch = readonly number[];

/** The paper's correction for 64 registers. */
const ALPHA = 0.709;
/** A sketch is worth its bits up to this price for each row: where a column has about 125 bytes. */
const WORTH = 1 / 4000;

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Multiplies by the golden ratio of 2^32, and folds the high bits into the low ones. */
function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

export function hashOf(value: string | number, hash = 1): number {
  if (typeof value === 'string') {
    for (let i = 0; i < value.length; i++) hash = mix(hash, value.charCodeAt(i));
  } else {
    // Adding 0 turns -0 to 0.
    double.setFloat64(0, value + 0);
    hash = mix(mix(hash, double.getInt32(0)), double.getInt32(4));
  }
  return mix(mix(hash, 0), 0);
}

/** Empty cells are left out. */
export function sketchOf(values: ArrayLike<string | number | null>): Sketch {
  const registers = new Array<number>(SKETCH_REGISTERS).fill(0);
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value === null || Number.isNaN(value)) continue;
    const hash = hashOf(value);
    const register = hash & (SKETCH_REGISTERS - 1);
    registers[register] = Math.max(registers[register], Math.clz32(hash | SKETCH_REGISTERS) + 1);
  }
  return registers;
}

export function joinSketches(sketches: readonly Sketch[]): Sketch {
  return sketches.reduce((a, b) => a.map((rank, i) => Math.max(rank, b[i])), sketchOf([]));
}

export function estimateDistinct(sketch: Sketch): number {
  const raw = (ALPHA * SKETCH_REGISTERS ** 2) / sum(sketch.map((rank) => 2 ** -rank));
  const unused = sketch.filter((rank) => rank === 0).length;
  return raw < 2.5 * SKETCH_REGISTERS && unused > 0
    ? SKETCH_REGISTERS * Math.log(SKETCH_REGISTERS / unused)
    : raw;
}

/** Adds a sketch to the marginals whose estimates depend on the number of different values. */
export function keepingSketch(candidates: Candidates, makeSketch: () => Sketch): Candidates {
  let sketch: Sketch | undefined;
  return (price, bins) => {
    const marginal = candidates(price, bins);
    const isWorthIt = averagesValues(marginal) && price <= WORTH * sum(marginal.binCounts);
    return isWorthIt ? { ...marginal, sketch: (sketch ??= makeSketch()) } : marginal;
  };
}
