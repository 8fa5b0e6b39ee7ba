import type { Box } from '@rangecast/core';
import { checkChoice, checkOptionNames, checkWhole, invalidOption } from '@rangecast/core/internal';
import { shuffler } from 'd3-array';
import { randomNormal } from 'd3-random';
import { checkVolume } from '../checks.js';
import type { ExactIndex } from '../scoring/index.js';
import { drawUpTo, streamOf, zipfRanks, type Random } from './draws.js';
import {
  checkDomain,
  checkSizedBy,
  MAX_QUERIES,
  placeAroundRows,
  placeWithin,
} from './placement.js';

/** The options of {@link nestedWorkload}. */
export interface NestedOptions {
  /**
   * From the top level down: the number of queries, and the share of the domain that each takes.
   * By default 50, 100, 300 and 600 queries, of 2%, 1%, 0.4% and 0.2%.
   */
  readonly levels?: readonly {
    /** The number of queries. */
    readonly size: number;
    /** The share of the domain that each takes. */
    readonly volume: number;
  }[];
  /**
   * Where the top level lies: anywhere (`uniform`, the default), around the middle (`gaussian`), or
   * towards the low corner (`zipf`).
   */
  readonly spread?: 'uniform' | 'gaussian' | 'zipf';
  /**
   * A table's exact index. With it, `volume` is a query's share of those rows, and not of the
   * domain, as in the 2007 paper.
   */
  readonly sizedBy?: Pick<ExactIndex, 'rows' | 'count'>;
  /** A whole number that fixes the result; 1 by default. */
  readonly seed?: number;
}

const PAPER_LEVELS = [
  { size: 50, volume: 0.02 },
  { size: 100, volume: 0.01 },
  { size: 300, volume: 0.004 },
  { size: 600, volume: 0.002 },
];

// The paper gives only the Zipf exponent. The deviation and the number of strips are arbitrary.
const DEVIATION = 1 / 8;
const STRIPS = 10;

const SPREADS = {
  uniform: (random: Random): Random => random,
  gaussian(random: Random): Random {
    const normal = randomNormal.source(random)(0.5, DEVIATION);
    return () => drawUpTo(1, normal);
  },
  zipf(random: Random): Random {
    const pickStrip = zipfRanks(random, STRIPS, 2);
    return () => (pickStrip() + random()) / STRIPS;
  },
};

/**
 * Makes queries in levels, each inside one of the level above, as when users zoom in. They come in
 * a random order. These are the workloads of the BQHist papers.
 */
export function nestedWorkload(domain: Box, options: NestedOptions = {}): Box[] {
  checkDomain(domain);
  checkOptionNames(options, ['levels', 'spread', 'sizedBy', 'seed']);
  const { levels = PAPER_LEVELS, spread = 'uniform', sizedBy, seed = 1 } = options;
  checkLevels(levels);
  checkChoice('spread', spread, Object.keys(SPREADS));
  checkSizedBy(sizedBy);
  const random = streamOf('nested', seed);

  let above = { boxes: [domain], volume: 1, position: SPREADS[spread](random) };
  const queries = levels.flatMap(({ size, volume }) => {
    const boxes = Array.from({ length: size }, (_, at) => {
      const parent = above.boxes[at % above.boxes.length];
      return sizedBy
        ? placeAroundRows(parent, volume, above.position, sizedBy)
        : placeWithin(parent, volume / above.volume, above.position);
    });
    above = { boxes, volume, position: random };
    return boxes;
  });
  return shuffler(random)(queries);
}

function checkLevels(levels: unknown): void {
  if (!Array.isArray(levels) || levels.length === 0) {
    throw invalidOption('levels', levels, 'an array of one or more { size, volume }');
  }
  let room = 1;
  for (const [at, level] of levels.entries()) {
    const { size, volume } = Object(level) as { size: unknown; volume: number };
    checkWhole(`levels[${at}].size`, size, 1, MAX_QUERIES);
    checkVolume(`levels[${at}].volume`, volume, room);
    room = volume;
  }
}
