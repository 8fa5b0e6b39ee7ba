import { checkOptionNames, checkWhole } from '@rangecast/core/internal';
import { checkVolume } from '../checks.js';
import { blankColumns, streamOf } from './draws.js';

/** The options of {@link clusterData}. */
export interface ClusterOptions {
  /** The number of rows; 100,000 by default. The paper has a million. */
  readonly rows?: number;
  /** The number of columns, up to 16; 2 by default. */
  readonly dimensions?: number;
  /** The number of clusters, up to 100,000; 50 by default. */
  readonly clusters?: number;
  /** The greatest share of the space that one cluster takes; 0.01 by default. */
  readonly maxVolume?: number;
  /** A whole number that fixes the result; 1 by default. */
  readonly seed?: number;
}

const LEAST = 1;
const SPAN = 999;

/**
 * Makes columns from 1 to 1,000 whose rows lie evenly in boxes: the Cluster data of Roh, Kim,
 * Chung, Son and Kim, "Hierarchically Organized Skew-Tolerant Histograms for Geographic Data
 * Objects", 2010. The paper leaves two things open. Here a box's sides are drawn evenly up to
 * those of a cube of `maxVolume`, and the clusters take rows in turn.
 */
export function clusterData(options: ClusterOptions = {}): Float64Array[] {
  checkOptionNames(options, ['rows', 'dimensions', 'clusters', 'maxVolume', 'seed']);
  const { rows = 100_000, dimensions = 2, clusters = 50, maxVolume = 0.01, seed = 1 } = options;
  checkWhole('clusters', clusters, 1, 100_000);
  checkVolume('maxVolume', maxVolume, 1);
  const random = streamOf('clusters', seed);
  const columns = blankColumns(rows, dimensions);

  const longestSide = SPAN * maxVolume ** (1 / dimensions);
  const boxes = Array.from({ length: clusters }, () =>
    columns.map(() => {
      const side = longestSide * random();
      return { start: LEAST + (SPAN - side) * random(), side };
    }),
  );
  for (let row = 0; row < rows; row++) {
    boxes[row % clusters].forEach(({ start, side }, d) => {
      columns[d][row] = start + side * random();
    });
  }
  return columns;
}
