import { codeWhole, WHOLE_CONTEXTS, type Coder } from '@rangecast/core/internal';

/** How a count fell. One surprise tends to follow another, so this is context for the next count. */
export const UNKNOWN = 0;
/** 1 more is a count that is off the mean, and 2 more is one that is far off it. */
const NEAR_MEAN = 1;
const AT_A_LIMIT = 4;
const OUTCOMES = 5;

/** The number of classes that {@link sizeClass} has. */
const SIZES = 12;

/** Classes of whole numbers that double in width: 0, 1, under 4, under 8 and so on. */
function sizeClass(size: number): number {
  return Math.min(32 - Math.clz32(size), SIZES - 1);
}

/**
 * Codes how many of some rows fall on the left of a division, given what chance alone would do. Most
 * of a file is such counts. Many are at a limit, as when a cluster has none of a value, so flags for
 * the two limits come first. Any other count is coded by its distance from the mean.
 */
export class CountCoder {
  /** How the last count fell. */
  outcome = UNKNOWN;
  /** Set before each count. As arguments, V8 would allocate for them. */
  mean = NaN;
  variance = NaN;
  private readonly nearLimit = new Int32Array(OUTCOMES * SIZES * 3);
  private readonly farLimit = new Int32Array(OUTCOMES * SIZES);
  private readonly side = new Int32Array(OUTCOMES * SIZES);
  private readonly distance = new Int32Array(OUTCOMES * SIZES * WHOLE_CONTEXTS);

  constructor(private readonly coder: Coder) {}

  /**
   * A count from `least` to `most`, which differ, given {@link mean} and {@link variance}. `before`
   * is the outcome of a related count.
   */
  code(least: number, most: number, before: number, count: number): number {
    const span = most - least;
    // Mirrored if need be, so that the mean is nearer to 0 than to the other limit.
    const isMirrored = this.mean - least > most - this.mean;
    this.mean = isMirrored ? most - this.mean : this.mean - least;
    const value = this.fromLimit(span, before, isMirrored ? most - count : count - least);
    return isMirrored ? most - value : least + value;
  }

  private fromLimit(span: number, before: number, count: number): number {
    const { coder, mean, variance } = this;
    const context = before * SIZES;
    const meanClass = context + sizeClass(Math.min(8 * mean, 4096) | 0);
    if (coder.flag(this.nearLimit, 3 * meanClass + Math.min(span, 3) - 1, count === 0)) {
      this.outcome = mean < 1 ? before : AT_A_LIMIT;
      return 0;
    }
    if (span === 1 || coder.flag(this.farLimit, context + sizeClass(span - 2), count === span)) {
      this.outcome = AT_A_LIMIT;
      return span;
    }

    let value = 1;
    if (span > 2) {
      const below = mean | 0;
      const isAbove = below === 0 || coder.flag(this.side, meanClass, count > below);
      const deviationClass = (32 - Math.clz32(variance | 0)) >> 1;
      const distance = codeWhole(
        coder,
        this.distance,
        (context + Math.min(deviationClass, SIZES - 1)) * WHOLE_CONTEXTS,
        isAbove ? span - below - 2 : below - 1,
        isAbove ? count - below - 1 : below - count,
        1 << Math.max(deviationClass - 1, 0),
      );
      value = isAbove ? below + 1 + distance : below - distance;
    }
    const square = (value - mean) * (value - mean);
    this.outcome = NEAR_MEAN + Number(square >= 3 * variance) + Number(square >= 30 * variance);
    return value;
  }
}
