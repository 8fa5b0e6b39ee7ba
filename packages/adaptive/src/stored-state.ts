// The payload of STHoles and BQHist: the budget, BQHist's settings, then the buckets.
// docs/format.md specifies it.
import {
  bucketBits,
  corrupt,
  intersects,
  readBuckets,
  readFloat,
  wholeRegion,
  writeBuckets,
  type Axis,
  type BitReader,
  type BitWriter,
  type NestedBucket,
  type Summary,
} from '@rangecast/core/internal';
import { axesOf } from './axes.js';
import type { MergeRule } from './options.js';
import { DENSITIES, type DensitySettings } from './parametric/density.js';
import { KERNELS, kernelsOf } from './parametric/kernels.js';
import { readTilts, tiltBits, writeTilts } from './parametric/stored-tilts.js';
import { Hole } from './tree/hole.js';
import { placeBits, readPacked, writePacked } from './tree/packed-holes.js';

export const MAX_BUCKETS = 10_000;
export const MAX_DEGREE = 100;

export interface Settings extends DensitySettings {
  readonly kind: 'stholes' | 'bqhist';
  readonly budget: { readonly unit: 'buckets' | 'bytes'; readonly size: number };
  readonly merge: MergeRule;
}

/** The settings in which BQHist may differ from STHoles. */
type Method = Omit<Settings, 'kind' | 'budget'>;

/** STHoles is BQHist's histogram with these settings. */
export const STHOLES_METHOD: Method = {
  merge: 'penalty',
  density: 'added',
  kernel: 'uniform',
  degree: 1,
  coverThreshold: 0,
};

export interface State {
  readonly settings: Settings;
  /** Each kernel's recent errors; empty unless the kernel is `auto`. */
  readonly errors: readonly number[];
  readonly root: Hole | undefined;
}

export function writeState(
  writer: BitWriter,
  { settings, errors, root }: State,
  summary: Summary,
): void {
  const { kind, budget, merge, density, degree, coverThreshold } = settings;
  const axes = axesOf(summary.columns);
  const isPacked =
    root && budget.unit === 'bytes' && packedBits(root, axes) < plainBits(root, axes);
  if (isPacked || needsVersion2(settings)) writer.version = 2;
  writer.flag(budget.unit === 'bytes');
  writer.varint(budget.size);
  if (kind === 'bqhist') {
    writer.flag(merge !== 'penalty');
    writer.varint(codeOf(settings));
    writer.varint(degree - 1);
    for (const number of [coverThreshold, ...errors]) writer.float(number);
  }
  writer.flag(root !== undefined);
  if (!root) return;
  if (writer.version > 1) writer.flag(isPacked === true);
  if (isPacked) writePacked(writer, root, axes);
  else writeBuckets(writer, [root], axes, summary.rows);
  if (density === 'tilted') writeTilts(writer, root);
}

// One code holds three settings, so that they take no more room than version 1's kernel did.
const PER_DENSITY = 8;
const IF_WEIGHTED = 32;
const LAST_CODE_OF_VERSION_1 = 4;

function codeOf({ kernel, density, merge }: Method): number {
  return (
    KERNELS.indexOf(kernel) +
    PER_DENSITY * DENSITIES.indexOf(density) +
    (merge === 'weighted-gap' ? IF_WEIGHTED : 0)
  );
}

function needsVersion2(method: Method): boolean {
  return codeOf(method) > LAST_CODE_OF_VERSION_1;
}

/** The bits that BQHist's settings add to a tree in which `occupied` buckets have rows. */
export function methodBits(method: Method, dimensions: number, occupied: number): number {
  const tilts = method.density === 'tilted' ? occupied * tiltBits(dimensions) : 0;
  // Version 2 has a flag that says whether the tree is packed.
  return tilts + Number(needsVersion2(method));
}

/**
 * The bits that a tree takes under a budget in bytes. Packing is the longer way for a lone root, and
 * for a tree that format version 1 stored, whose edges are on no grid.
 */
export function treeBits(root: Hole, axes: readonly Axis[]): number {
  return Math.min(packedBits(root, axes), plainBits(root, axes));
}

function plainBits({ size, total }: Hole, axes: readonly Axis[]): number {
  return size * bucketBits(axes, total);
}

/** With the flag that says so. */
function packedBits(root: Hole, axes: readonly Axis[]): number {
  return 1 + placeBits(root, wholeRegion(axes)) + root.bits;
}

export function readState(reader: BitReader, kind: Settings['kind'], summary: Summary): State {
  const unit = reader.flag() ? 'bytes' : 'buckets';
  const size = reader.varint(unit === 'buckets' ? MAX_BUCKETS : undefined);
  const method = kind === 'bqhist' ? readMethod(reader) : STHOLES_METHOD;
  const errors = method.kernel === 'auto' ? kernelsOf(method).map(() => readFloat(reader)) : [];
  const { coverThreshold } = method;
  if (
    size === 0 ||
    !(coverThreshold >= 0 && coverThreshold <= 1) ||
    !errors.every(Number.isFinite)
  ) {
    throw corrupt('a setting is impossible');
  }

  const { columns, rows } = summary;
  const hasRoot = reader.flag();
  const read = hasRoot && reader.version > 1 && reader.flag() ? readPacked : readBuckets;
  const roots = hasRoot ? read(reader, axesOf(columns), rows, MAX_BUCKETS) : [];
  if (roots.length > 1 || (roots.length === 0 && rows > 0)) throw corrupt('it has no single root');
  roots.forEach(checkDisjoint);
  const root = roots.length > 0 ? Hole.from(roots[0]) : undefined;
  if (root && method.density === 'tilted') readTilts(reader, root);
  return { settings: { kind, budget: { unit, size }, ...method }, errors, root };
}

function readMethod(reader: BitReader): Method {
  const isByGap = reader.flag();
  const code = reader.varint(reader.version > 1 ? 2 * IF_WEIGHTED - 1 : LAST_CODE_OF_VERSION_1);
  const kernel = KERNELS.at(code % PER_DENSITY);
  const isWeighted = code >= IF_WEIGHTED;
  if (!kernel || (isWeighted && !isByGap)) throw corrupt('a setting is impossible');
  return {
    merge: isWeighted ? 'weighted-gap' : isByGap ? 'gap' : 'penalty',
    density: DENSITIES[Math.floor((code % IF_WEIGHTED) / PER_DENSITY)],
    kernel,
    degree: 1 + reader.varint(MAX_DEGREE - 1),
    coverThreshold: readFloat(reader),
  };
}

function checkDisjoint({ children }: NestedBucket): void {
  children.forEach((child, i) => {
    if (children.some((other, j) => j < i && intersects(child, other)))
      throw corrupt('two buckets overlap');
    checkDisjoint(child);
  });
}
