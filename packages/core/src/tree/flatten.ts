import { share } from '../axis.js';
import { hull, volumeShare, type Region } from '../region.js';
import type { NestedBucket } from './bucket-tree.js';

// A node's fields. Its start and end on each column follow them.
/** The offset of the node after its descendants. */
export const SKIP = 0;
/** Its rows, with its descendants'. */
export const TOTAL = 1;
/** Its own rows. */
export const OWN = 2;
/** The rows that its parent's density puts in its box, where the parent has none. */
export const DEBIT = 3;
/** The rows that its own density puts in its whole box, less the debit. */
export const WEIGHT = 4;
export const SIDES = 5;

/**
 * Under this share of its box, a bucket's own region is lost in rounding, and its rows are spread
 * over the whole box instead. The value is arbitrary; it keeps ten digits of each count.
 */
const LEAST_OWN_SHARE = 1e-6;

/** A bucket, or a group of siblings that a query can accept or reject at once. */
interface Node extends Region {
  readonly total: number;
  readonly own: number;
  readonly debit: number;
  readonly weight: number;
  readonly children: readonly Node[];
}

/**
 * Lays a forest out in preorder for `measureTree`.
 *
 * Spreading a bucket's rows over its own region is the same as spreading them, at that density,
 * over its whole box and taking back what lands in each hole. That turns the estimate into one
 * sum over plain boxes, whatever their nesting.
 */
export function flatten(roots: readonly NestedBucket[]): Float64Array {
  const fields: number[] = [];
  const write = (node: Node): void => {
    const at = fields.length;
    fields.push(0, node.total, node.own, node.debit, node.weight);
    node.start.forEach((start, d) => fields.push(start, node.end[d]));
    node.children.forEach(write);
    fields[at + SKIP] = fields.length;
  };
  group(roots.map((root) => toNode(root, 0))).forEach(write);
  return Float64Array.from(fields);
}

function toNode(bucket: NestedBucket, debit: number): Node {
  const shares = bucket.children.map((child) => volumeShare(child, bucket));
  const ownShare = shares.reduce((rest, hole) => rest - hole, 1);
  const hasRoom = ownShare >= LEAST_OWN_SHARE;
  const filled = hasRoom ? bucket.count / ownShare : bucket.count;
  const children = bucket.children.map((child, i) =>
    toNode(child, hasRoom ? filled * shares[i] : 0),
  );
  for (const overlay of bucket.overlays ?? []) children.push(toNode(overlay, 0));
  return {
    start: bucket.start,
    end: bucket.end,
    total: children.reduce((sum, child) => sum + child.total, bucket.count),
    own: bucket.count,
    debit,
    weight: filled - debit,
    children: group(children),
  };
}

/** Siblings that are too many to try one by one go into groups, by halving them twice. */
function group(siblings: Node[]): Node[] {
  if (siblings.length <= 4) return siblings;
  return halve(siblings)
    .flatMap(halve)
    .map((members) => {
      if (members.length === 1) return members[0];
      const total = members.reduce((sum, member) => sum + member.total, 0);
      const debit = members.reduce((sum, member) => sum + member.debit, 0);
      return { ...hull(members), total, own: 0, debit, weight: 0, children: group(members) };
    });
}

/** Cuts at the median of whichever column leaves the two halves' margins (sums of sides) least. */
function halve(nodes: Node[]): Node[][] {
  const whole = hull(nodes);
  const cuts = whole.start.map((_, d) => {
    const sorted = nodes.toSorted((a, b) => a.start[d] - b.start[d]);
    const halves = [sorted.slice(0, nodes.length >> 1), sorted.slice(nodes.length >> 1)];
    return { halves, cost: halves.reduce((sum, half) => sum + margin(hull(half), whole), 0) };
  });
  return cuts.reduce((best, cut) => (cut.cost < best.cost ? cut : best)).halves;
}

function margin({ start, end }: Region, whole: Region): number {
  return start.reduce((sum, from, d) => sum + share(from, end[d], whole.start[d], whole.end[d]), 0);
}
