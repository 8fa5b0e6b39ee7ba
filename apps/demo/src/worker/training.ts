// STHoles and BQHist on one stream of queries. STHoles runs them as they came; BQHist chooses.
import { createBQHist, createScheduler, createSTHoles } from '@rangecast/adaptive';
import type { STHoles, ScheduledQuery, Scheduler } from '@rangecast/adaptive';
import type { Box, Bucket, Bytes } from '@rangecast/core';
import { accuracyOf, buildExactIndex, type ExactIndex } from '@rangecast/evaluation';
import { querySourceOf, uniformStart } from '@rangecast/methods/internal';
import { complete, type Rows } from './rows.js';
import { Workload } from './workload.js';

const QUEUE_LENGTH = 40;

export interface Query {
  /** Its place in the order of arrival, from 1. */
  readonly serial: number;
  readonly box: Box;
}

/** One histogram, just after a query. */
export interface Learner {
  readonly bytes: Bytes;
  readonly buckets: Bucket[];
  readonly ran?: Query & { readonly estimate: number; readonly count: number };
  readonly drilled: Bucket[];
  readonly merged: Bucket[];
  /** Its mean error on the test queries, as a share of the error that it began with. */
  readonly error: number;
}

export interface Snapshot {
  readonly steps: number;
  readonly learners: readonly [stholes: Learner, bqhist: Learner];
  /** The queries that wait in BQHist's scheduler, hottest first. */
  readonly queue: (Query & { readonly hotness: number })[];
}

export class Training {
  readonly #exact: ExactIndex;
  readonly #workload: Workload;
  readonly #stholes: STHoles;
  readonly #bqhist: STHoles;
  /** Never learns: the baseline for both errors. */
  readonly #untrained: STHoles;
  readonly #scheduler: Scheduler<Query>;
  readonly #scheduled = new Set<ScheduledQuery<Query>>();
  readonly #inOrder: Query[] = [];
  #arrivals = 0;
  #steps = 0;
  #testCounts: number[] = [];

  constructor(rows: Rows, extent: Box, buckets: number) {
    const points = complete(rows.columns);
    this.#exact = buildExactIndex(points);
    this.#workload = new Workload(points, extent);
    const options = { ...uniformStart(querySourceOf(rows, this.#exact)), buckets };
    this.#stholes = createSTHoles(options);
    this.#bqhist = createBQHist(options);
    this.#untrained = createSTHoles(options);
    this.#scheduler = createScheduler({ domain: options.domain, maxWait: Infinity });
    this.#startWorkload();
  }

  look(): Snapshot {
    return this.#snapshot(this.#describe(this.#stholes), this.#describe(this.#bqhist));
  }

  /** Runs one query on each histogram. The user's own jumps both queues. */
  step(own?: Box): Snapshot {
    if (own) this.#inOrder.unshift(this.#submit(own, 0));
    const first = this.#inOrder.shift() as Query;
    const chosen = this.#scheduler.next() as ScheduledQuery<Query>;
    const stholes = this.#run(this.#stholes, first);
    const bqhist = this.#run(this.#bqhist, chosen.item);
    this.#scheduler.complete(chosen, this.#exact.count(chosen.box));
    this.#scheduled.delete(chosen);
    this.#steps++;
    this.#fill();
    return this.#snapshot(stholes, bqhist);
  }

  /** Moves the workload to another region, and drops the queries that wait. */
  shift(): Snapshot {
    for (const query of this.#scheduled) this.#scheduler.cancel(query);
    this.#scheduled.clear();
    this.#inOrder.length = 0;
    this.#workload.shift();
    this.#startWorkload();
    return this.look();
  }

  #startWorkload(): void {
    this.#testCounts = this.#workload.testQueries.map((box) => this.#exact.count(box));
    this.#fill();
  }

  #fill(): void {
    while (this.#inOrder.length < QUEUE_LENGTH) {
      this.#inOrder.push(this.#submit(this.#workload.next()));
    }
  }

  #submit(box: Box, maxWait?: number): Query {
    const query = { serial: ++this.#arrivals, box };
    this.#scheduled.add(this.#scheduler.submit(box, query, { maxWait }));
    return query;
  }

  #run(histogram: STHoles, query: Query): Learner {
    const before = histogram.buckets();
    const estimate = histogram.count(query.box);
    const result = this.#exact.select(query.box);
    histogram.learn(query.box, result);
    const learner = this.#describe(histogram);
    return {
      ...learner,
      ran: { ...query, estimate, count: result[0].length },
      drilled: without(learner.buckets, before),
      merged: without(before, learner.buckets),
    };
  }

  #describe(histogram: STHoles): Learner {
    const [estimates, even] = [histogram, this.#untrained].map((each) =>
      this.#workload.testQueries.map((box) => each.count(box)),
    );
    const error = accuracyOf(estimates, this.#testCounts, even).normalisedError ?? 0;
    const [bytes, buckets] = [histogram.toBytes(), histogram.buckets()];
    return { bytes, buckets, drilled: [], merged: [], error };
  }

  #snapshot(stholes: Learner, bqhist: Learner): Snapshot {
    const queue = Array.from(this.#scheduled, ({ item, hotness }) => ({ ...item, hotness }));
    queue.sort((a, b) => b.hotness - a.hotness);
    return { steps: this.#steps, learners: [stholes, bqhist], queue };
  }
}

/** The buckets whose boxes are not among the others'. */
function without(buckets: readonly Bucket[], others: readonly Bucket[]): Bucket[] {
  const keyOf = ({ min, max }: Bucket): string => [min, max].join();
  const known = new Set(others.map(keyOf));
  return buckets.filter((bucket) => !known.has(keyOf(bucket)));
}
