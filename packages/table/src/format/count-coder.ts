import type { Coder } from './coder.js';
import { codeWhole, WHOLE_CONTEXTS } from './numbers.js';

/** How a count fell. One surprise tends to follow another, so this is context for the next count. */
export const UNKNOWN = 0;
const NEAR_MEAN = 1;
const OFF_MEAN = 2;
const FAR_FROM_MEAN = 3;
const AT_A_LIMIT = 4;
const OUTCOMES = 5;

/** The number of classes that {@link sizeClass} has. */
const SIZES = 12;

/** Classes that double in width: under 1, under 2, under 4 and so on. */
function sizeClass(size: number): number {
  return size < 2 ** (SIZES - 2) ? 32 - Math.clz32(size) : SIZES - 1;
}

/**
 * Codes how many of some rows fall on the left of a division, given what chance alone would do. Most
 * of a file is such counts. Many are at a limit, as when a cluster has none of a value, so flags for
 * the two limits come first. Any other count is coded by its distance from the mean.
 */
export class CountCoder {
  /** How the last count fell. */
  outcome = UNKNOWN;
  private readonly nearLimit = new Int32Array(OUTCOMES * SIZES * 3);
  private readonly farLimit = new Int32Array(OUTCOMES * SIZES);
  private readonly side = new Int32Array(OUTCOMES * SIZES);
  private readonly distance = new Int32Array(OUTCOMES * SIZES * WHOLE_CONTEXTS);

  constructor(private readonly coder: Coder) {}

  /** A count from `least` to `most`, which differ. `before` is the outcome of a related count. */
  code(
    least: number,
    most: number,
    mean: number,
    variance: number,
    before: number,
    count: number,
  ): number {
    // Mirrored if need be, so that the mean is nearer to 0 than to the other limit.
    const span = most - least;
    return mean - least <= most - mean
      ? least + this.fromLimit(span, mean - least, variance, before, count - least)
      : most - this.fromLimit(span, most - mean, variance, before, most - count);
  }

  private fromLimit(
    span: number,
    mean: number,
    variance: number,
    before: number,
    count: number,
  ): number {
    const { coder } = this;
    const context = before * SIZES;
    const meanClass = context + sizeClass(8 * mean);
    if (coder.flag(this.nearLimit, 3 * meanClass + Math.min(span, 3) - 1, count === 0)) {
      this.outcome = mean < 1 ? before : AT_A_LIMIT;
      return 0;
    }
    if (span === 1 || coder.flag(this.farLimit, context + sizeClass(span - 2), count === span)) {
      this.outcome = AT_A_LIMIT;
      return span;
    }

    const below = Math.floor(mean);
    const deviationClass = (32 - Math.clz32(variance)) >> 1;
    const unit = 1 << Math.max(deviationClass - 1, 0);
    const at = (context + Math.min(deviationClass, SIZES - 1)) * WHOLE_CONTEXTS;
    const isAbove = below < 1 || (span > 2 && coder.flag(this.side, meanClass, count > below));
    const value =
      span === 2
        ? 1
        : isAbove
          ? below +
            1 +
            codeWhole(coder, this.distance, at, span - below - 2, count - below - 1, unit)
          : below - codeWhole(coder, this.distance, at, below - 1, below - count, unit);
    const square = (value - mean) * (value - mean);
    this.outcome =
      square < 3 * variance ? NEAR_MEAN : square < 30 * variance ? OFF_MEAN : FAR_FROM_MEAN;
    return value;
  }
}
