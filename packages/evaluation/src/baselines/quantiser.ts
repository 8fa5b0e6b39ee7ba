import {
  extremesOf,
  readAxis,
  readPosition,
  share,
  writeAxis,
  writePosition,
  type Axis,
  type BitReader,
  type BitWriter,
} from '@rangecast/core/internal';

/** The finest quantiser has 2^40 cells, which leaves a double 13 bits for a part of a cell. */
const FINEST = 40;
/** Rows enough to tell how fine a quantiser must be. */
const QUANTILES = 16_384;
/** A value with over this share of the rows is likely to be asked for. The figure is arbitrary. */
const HEAVY_SHARE = 0.05;

/** Cuts a column's range into 2^`bits` equal cells, or into its own values if those are fewer. */
export class Quantiser {
  readonly cells: number;
  private readonly end: number;

  constructor(
    readonly axis: Axis,
    private readonly first: number,
    private readonly last: number,
    private readonly bits: number,
  ) {
    this.cells = Math.min(axis.size, 2 ** bits);
    this.end = axis.after(last);
  }

  /** Where a position lies, from 0 to `cells`. */
  coordinate(position: number): number {
    const { first, end, cells } = this;
    if (position <= first) return 0;
    if (position >= end) return cells;
    return cells === this.axis.size ? position : share(first, position, first, end) * cells;
  }

  cell(position: number): number {
    return Math.min(Math.floor(this.coordinate(position)), this.cells - 1);
  }

  /** The value at a coordinate. A lattice's value is in the middle of the room that it takes up. */
  value(coordinate: number): number {
    const { axis, first, last } = this;
    const along = coordinate / this.cells;
    return axis.value(
      axis.size < Infinity ? along * axis.size - 0.5 : first * (1 - along) + last * along,
    );
  }

  write(writer: BitWriter): void {
    writeAxis(writer, this.axis);
    writer.bits(this.bits, 6);
    if (this.axis.size < Infinity) return;
    writePosition(writer, this.axis, this.first);
    writePosition(writer, this.axis, this.last);
  }
}

export function readQuantiser(reader: BitReader): Quantiser {
  const axis = readAxis(reader);
  const bits = reader.bits(6);
  return axis.size < Infinity
    ? new Quantiser(axis, 0, axis.size - 1, bits)
    : new Quantiser(axis, readPosition(reader, axis), readPosition(reader, axis), bits);
}

/**
 * The coarsest quantiser on which two rows of different values share a cell at most once in
 * `resolution` times. A column with a heavy value gets the finest, so as not to smear it.
 */
export function fitQuantiser(
  axis: Axis,
  positions: Float64Array,
  weights: Float64Array,
  resolution: number,
): Quantiser {
  const { min: first, max: last } = extremesOf(positions, { from: 0, to: positions.length });
  const quantiles = quantilesOf(positions, weights);
  const run = Math.ceil(HEAVY_SHARE * QUANTILES);
  if (!quantiles.some((position, i) => position === quantiles[i + run])) {
    const tolerated = tiedPairs(quantiles) + QUANTILES ** 2 / 2 / resolution;
    for (let bits = Math.ceil(Math.log2(resolution)); bits < FINEST; bits++) {
      // Cells of only a few values would hold unequal numbers of them.
      if (2 ** bits * 8 > axis.size) break;
      const quantiser = new Quantiser(axis, first, last, bits);
      if (tiedPairs(quantiles.map((position) => quantiser.cell(position))) <= tolerated)
        return quantiser;
    }
  }
  return new Quantiser(axis, first, last, FINEST);
}

/** The positions of evenly spaced rows, sorted. */
function quantilesOf(positions: Float64Array, weights: Float64Array): Float64Array {
  const step = weights.reduce((sum, weight) => sum + weight) / QUANTILES;
  const quantiles = new Float64Array(QUANTILES);
  for (let i = 0, point = 0, passed = weights[0]; i < QUANTILES; i++) {
    while (passed < (i + 0.5) * step) passed += weights[++point];
    quantiles[i] = positions[point];
  }
  return quantiles.sort();
}

function tiedPairs(sorted: Float64Array): number {
  let pairs = 0;
  for (let i = 1, run = 0; i < sorted.length; i++) {
    run = sorted[i] === sorted[i - 1] ? run + 1 : 0;
    pairs += run;
  }
  return pairs;
}
