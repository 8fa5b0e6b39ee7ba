import { contains, intersection, isEmpty, type Box } from '@rangecast/geometry';
import { coveredShare } from './domain.js';

/** An overlap is counted in whole parts of the query whose hotness it adds to. */
const PARTS = 2 ** 36;

/** A query in the tree. It is one node however many parents it has, where the paper has copies. */
export class QueryNode {
  readonly box: Box;
  /** Its place in the order of arrival. */
  readonly serial: number;
  /** The deepest queries that hold it. With none, it lies under the root, which is the domain. */
  readonly parents = new Set<QueryNode>();
  readonly children = new Set<QueryNode>();
  isWaiting = true;
  /** Its share of the domain. */
  volume = 0;
  /** The rows that it returned. */
  count: number | undefined;
  /** Once it has started: its density over that of its surroundings, inherited until it is known. */
  gap = 1;

  private readonly isEmpty: boolean;
  /** Its part of the domain, unless that has no volume. */
  private region: Box | undefined;
  /**
   * The sum of its overlaps, in parts. Whole numbers under 2^53 add and subtract exactly, so a
   * deletion takes back just what the insertion gave, and the sum never drifts.
   */
  private coverage = 0;
  /** The sum of its likenesses to the queries that have started, in parts too. */
  private repetition = 0;

  constructor(box: Box, serial: number) {
    this.box = box;
    this.serial = serial;
    this.isEmpty = isEmpty(box);
  }

  /** The paper's Σ s·n over an overlay of all queries, which is the sum of its overlaps with them. */
  get hotness(): number {
    return this.volume * (this.coverage / PARTS);
  }

  /** Its hotness, less for each started query that has already taught what it would. */
  priority(discount: number): number {
    return this.hotness / (1 + discount * (this.repetition / PARTS));
  }

  /** Finds its volume, and starts its hotness from that alone. */
  measure(domain: Box): void {
    this.volume = coveredShare(domain, this.box);
    this.region = this.volume > 0 ? intersection(domain, this.box) : undefined;
    this.coverage = PARTS;
    this.repetition = 0;
  }

  /** Adds its overlap with `other` to its hotness, or takes it back. */
  addOverlap(other: QueryNode, sign: 1 | -1): void {
    if (this.region === undefined) return;
    this.coverage += sign * Math.round(PARTS * coveredShare(this.region, other.box));
    if (!other.isWaiting) this.addRepeat(other, sign);
  }

  /**
   * Adds its likeness to a started query, or takes it back. That is their overlap as a share of the
   * larger, since a query says little of one far smaller or larger than itself.
   */
  addRepeat(started: QueryNode, sign: 1 | -1): void {
    if (!this.isWaiting || this.region === undefined || started.region === undefined) return;
    const [larger, smaller] =
      this.volume > started.volume ? [this.region, started.region] : [started.region, this.region];
    this.repetition += sign * Math.round(PARTS * coveredShare(larger, smaller));
  }

  /** Whether `other` belongs below it. Of equal boxes the earlier is above, so there is no cycle. */
  holds(other: QueryNode): boolean {
    if (other.isEmpty || !contains(this.box, other.box)) return false;
    return this.serial < other.serial || !contains(other.box, this.box);
  }
}
