// The fields of a packed bucket, for any coder. They hold any box and count exactly, and are short
// for a box whose edges lie on a coarse binary grid. docs/format.md specifies them.
import type { Axis } from '../axis.js';
import { bitsFor, checkField } from '../bytes/bit-reader.js';
import { codeUniform, codeWhole, WHOLE_CONTEXTS } from '../bytes/coded-numbers.js';
import type { Coder, Contexts } from '../bytes/coder.js';
import { contains, isEmpty, type Region } from '../region.js';
import { MAX_ROWS } from '../summary.js';
import { gridExponent, MIN_EXPONENT, powerOfTwo, widthExponent } from './binary-grid.js';

// Where each field's contexts start.
const SHARES_START = 0;
const SHARES_END = 1;
const HALVINGS = 3;
const WIDTH = HALVINGS + WHOLE_CONTEXTS;
/** How many contexts {@link codeRegion} uses. */
export const REGION_CONTEXTS = WIDTH + WHOLE_CONTEXTS;

/** Past this many halvings of the parent's width, steps cannot be counted, and edges are doubles. */
const OFF_GRID = 50;

// The first classes of `codeWhole`. Each takes in the usual values of a learnt bucket's field.
const USUAL_HALVINGS = 8;
const USUAL_WIDTH = 8;
const USUAL_COUNT_BITS = 8;

/** Every position of an axis. */
export function wholeRegion(axes: readonly Axis[]): Region {
  return {
    start: axes.map(({ size }) => (size < Infinity ? 0 : -Number.MAX_VALUE)),
    end: axes.map(({ size }) => size),
  };
}

/** Refuses a decoded region that is not a box of positions within its parent. */
export function checkRegion(region: Region, parent: Region, axes: readonly Axis[]): void {
  const isWhole = (edge: number): boolean => Math.floor(edge) === edge;
  const isOnAxes = axes.every(
    ({ scale }, d) => scale === 0 || (isWhole(region.start[d]) && isWhole(region.end[d])),
  );
  checkField(isOnAxes && !isEmpty(region) && contains(parent, region), 'a bucket is out of place');
}

/** A box within its parent's. A decoder passes no `region`, and checks the one that it gets. */
export function codeRegion(
  coder: Coder,
  contexts: Contexts,
  parent: Region,
  region = parent,
): Region {
  const sides = parent.start.map((_, d) => codeSide(coder, contexts, parent, d, region));
  return { start: sides.map(([start]) => start), end: sides.map(([, end]) => end) };
}

/** The start and the end of such a box on column `d`. */
function codeSide(
  coder: Coder,
  contexts: Contexts,
  parent: Region,
  d: number,
  region = parent,
): [number, number] {
  const [least, most] = [parent.start[d], parent.end[d]];
  const [start, end] = [region.start[d], region.end[d]];
  const sharesStart = coder.flag(contexts, SHARES_START, start === least);
  const sharesEnd = coder.flag(contexts, SHARES_END + Number(sharesStart), end === most);
  if (sharesStart && sharesEnd) return [least, most];

  const widest = widthExponent(least, most);
  const needed = Math.max(
    start === least ? 0 : widest - gridExponent(start),
    end === most ? 0 : widest - gridExponent(end),
    0,
  );
  const halvings =
    most < Infinity
      ? codeWhole(coder, contexts, HALVINGS, OFF_GRID, Math.min(needed, OFF_GRID), USUAL_HALVINGS)
      : OFF_GRID;
  if (halvings === OFF_GRID) {
    return [sharesStart ? least : codeEdge(coder, start), sharesEnd ? most : codeEdge(coder, end)];
  }

  checkField(widest - halvings >= MIN_EXPONENT, 'a bucket is out of place');
  const step = powerOfTwo(widest - halvings);
  // In steps. An edge that is the parent's counts as the next line outward.
  const first = Math.floor(least / step);
  const steps = Math.ceil(most / step) - first;
  const from = Math.floor(start / step) - first;
  const to = Math.ceil(end / step) - first;
  const width = codeWhole(coder, contexts, WIDTH, steps, to - from, USUAL_WIDTH);
  const offset = sharesStart
    ? 0
    : sharesEnd
      ? steps - width
      : codeUniform(coder, steps - width + 1, from);
  return [
    sharesStart ? least : (first + offset) * step,
    sharesEnd ? most : (first + (offset + width)) * step,
  ];
}

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A double, without the zero bytes at its end. */
function codeEdge(coder: Coder, edge: number): number {
  double.setFloat64(0, edge + 0);
  let used = 8;
  while (used > 1 && double.getUint8(used - 1) === 0) used--;
  const length = 1 + coder.uniform(8, used - 1);
  for (let i = 0; i < 8; i++) {
    double.setUint8(i, i < length ? coder.uniform(256, double.getUint8(i)) : 0);
  }
  return double.getFloat64(0);
}

/** A count of rows: its length in bits, then all of them but the top one. */
export function codeCount(coder: Coder, contexts: Contexts, count = 0): number {
  const length = codeWhole(coder, contexts, 0, bitsFor(MAX_ROWS), bitsFor(count), USUAL_COUNT_BITS);
  if (length === 0) return 0;
  const top = powerOfTwo(length - 1);
  return top + codeUniform(coder, top, count - top);
}
