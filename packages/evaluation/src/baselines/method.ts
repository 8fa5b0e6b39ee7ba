import type { BitReader, BitWriter } from '@rangecast/core/internal';

/** The space that a method works in: each column is cut into equal cells, numbered from 0. */
export interface Space {
  /** The number of cells along each column. */
  readonly cells: readonly number[];
  readonly rows: number;
}

/** A table of at least one row, in cells. */
export interface Points extends Space {
  /** For each column, the cell of each point. */
  readonly columns: readonly Float64Array[];
  /** The rows that each point stands for. */
  readonly weights: Float64Array;
}

/** What a method's bytes say. A range is a start and an end for each column, within the space. */
export interface Synopsis {
  count(range: Float64Array): number;
  /** For one column: the sum of the coordinates of the rows that `count` finds. */
  moment(range: Float64Array): number;
}

/** Writes a synopsis of at most `size` buckets, coefficients or rows. */
type Encoder = (writer: BitWriter, size: number) => void;

export interface Settings {
  readonly seed: number;
  /** Whether bytes are what is scarce, so that a coarser number is worth the room it saves. */
  readonly hasByteBudget: boolean;
  /** The tiles in a method's grid, if they are not to grow with its buckets. */
  readonly tiles?: number;
}

/** A baseline. It answers only from what it reads back, so its size cannot be understated. */
export interface Method {
  /** Does the work that is the same at every size. */
  prepare(points: Points, settings: Settings): Encoder;
  read(reader: BitReader, space: Space): Synopsis;
}
