import { RangecastError, type Box } from '@rangecast/core';
import { checkOptionNames, describe, MAX_ROWS } from '@rangecast/core/internal';
import { readBox } from '../boxes.js';
import { checkMaxWait, readSettings, SCHEDULER_OPTIONS, type Settings } from './checks.js';
import { inheritedGap, measuredGap } from './gap.js';
import type { QueryNode } from './query-node.js';
import { QueryTree } from './query-tree.js';
import type { ScheduledQuery, Scheduler, SchedulerOptions, WaitOptions } from './scheduler.js';

/**
 * Makes a buffer that gives out first the queries whose results will teach a histogram most.
 *
 * The method is that of Luo, Zhou, Zhang, Shen and Li, "Selectivity Estimation by Batch-Query based
 * Histogram and Parametric Method", 2007.
 *
 * @example
 * ```js
 * import { createScheduler } from '@rangecast/adaptive';
 *
 * const scheduler = createScheduler({ domain: { min: [-180, -90], max: [180, 90] } });
 * scheduler.submit({ min: [-5, 42], max: [8, 51] }, 'France');
 * scheduler.submit({ min: [-10, 35], max: [30, 60] }, 'Europe');
 * const query = scheduler.next();
 * console.log(query.item); // Europe
 * scheduler.complete(query, 61_000); // the rows that it returned
 * ```
 */
export function createScheduler<Item>(options: SchedulerOptions = {}): Scheduler<Item> {
  checkOptionNames(options, SCHEDULER_OPTIONS);
  return new QueryScheduler(readSettings(options));
}

export class QueryScheduler<Item> implements Scheduler<Item> {
  private readonly settings: Settings;
  private readonly tree: QueryTree;
  private dimensions: number | undefined;
  /** The queries that wait or run. The tree knows no items, so history keeps none alive. */
  private readonly nodes = new Map<ScheduledQuery<Item>, QueryNode>();
  /** In order of arrival. */
  private readonly waiting = new Map<QueryNode, ScheduledQuery<Item>>();
  /** The completed queries that are still in the tree, oldest first. */
  private readonly history: QueryNode[] = [];

  constructor(settings: Settings) {
    this.settings = settings;
    this.tree = new QueryTree(settings.domain);
    this.dimensions = settings.domain?.min.length;
  }

  get size(): number {
    return this.waiting.size;
  }

  get isFull(): boolean {
    return this.size >= this.settings.capacity;
  }

  submit(box: Box, item: Item, options: WaitOptions = {}): ScheduledQuery<Item> {
    checkOptionNames(options, ['maxWait']);
    const { maxWait = this.settings.maxWait } = options;
    checkMaxWait(maxWait);
    const copy = readBox(box, this.dimensions);
    if (this.isFull) {
      throw new RangecastError(
        'BUFFER_FULL',
        `The buffer is at its capacity of ${this.size}; take the next query first, or raise capacity.`,
      );
    }
    return this.enter(copy, item, this.settings.clock() + maxWait);
  }

  /** Adds a query that has been checked, and for which there is room. */
  enter(box: Box, item: Item, deadline: number): ScheduledQuery<Item> {
    this.dimensions = box.min.length;
    // The tree has a copy of its own, which whoever runs the query cannot change.
    const node = this.tree.insert({
      min: Float64Array.from(box.min),
      max: Float64Array.from(box.max),
    });
    const query = new QueuedQuery(box, item, deadline, node);
    this.nodes.set(query, node);
    this.waiting.set(node, query);
    return query;
  }

  next(): ScheduledQuery<Item> | undefined {
    if (this.size === 0) return undefined;
    const node = this.mostOverdue() ?? this.greatestGap();
    const query = this.waiting.get(node);
    this.waiting.delete(node);
    node.gap = inheritedGap(node);
    this.tree.start(node);
    return query;
  }

  complete(query: ScheduledQuery<Item>, count: number): void {
    const node = this.nodes.get(query);
    if (node === undefined || node.isWaiting) {
      throw new RangecastError(
        'STALE_FEEDBACK',
        'The query is not running; complete only a query that next() gave, and only once.',
      );
    }
    if (!Number.isFinite(count) || count < 0 || count > MAX_ROWS) {
      throw new RangecastError(
        'INVALID_FEEDBACK',
        `The count is ${describe(count)}; pass the number of rows that the query returned.`,
      );
    }
    this.nodes.delete(query);
    node.gap = measuredGap(node, count, this.history) ?? node.gap;
    node.count = count;
    this.history.push(node);
    const oldest = this.history.length > this.settings.history ? this.history.shift() : undefined;
    if (oldest) this.tree.delete(oldest);
  }

  cancel(query: ScheduledQuery<Item>): boolean {
    const node = this.nodes.get(query);
    if (node === undefined) return false;
    this.nodes.delete(query);
    this.waiting.delete(node);
    this.tree.delete(node);
    return true;
  }

  /** The query whose deadline came first, if any has come. */
  private mostOverdue(): QueryNode | undefined {
    let first: QueryNode | undefined;
    let earliest = Infinity;
    this.waiting.forEach(({ deadline }, node) => {
      if (deadline < earliest) [first, earliest] = [node, deadline];
    });
    return earliest <= this.settings.clock() ? first : undefined;
  }

  /** The query on the shortlist with the greatest gap; of several such, the hottest. */
  private greatestGap(): QueryNode {
    const shortlist = hottest(this.tree.candidates, this.settings);
    const gaps = shortlist.map(inheritedGap);
    return shortlist[gaps.indexOf(Math.max(...gaps))];
  }
}

/** The hottest nodes after the discount, in order. Of two that are equal, the earlier comes first. */
function hottest(nodes: Iterable<QueryNode>, { shortlist, discount }: Settings): QueryNode[] {
  const precedes = (a: QueryNode, b: QueryNode): boolean =>
    (a.priority(discount) - b.priority(discount) || b.serial - a.serial) > 0;
  const top: QueryNode[] = [];
  for (const node of nodes) {
    let at = top.length;
    while (at > 0 && precedes(node, top[at - 1])) at--;
    if (at >= shortlist) continue;
    top.splice(at, 0, node);
    if (top.length > shortlist) top.pop();
  }
  return top;
}

class QueuedQuery<Item> implements ScheduledQuery<Item> {
  readonly box: Box;
  readonly item: Item;
  readonly deadline: number;
  readonly #node: QueryNode;

  constructor(box: Box, item: Item, deadline: number, node: QueryNode) {
    this.box = box;
    this.item = item;
    this.deadline = deadline;
    this.#node = node;
  }

  get hotness(): number {
    return this.#node.hotness;
  }
}
