import { intersects, type Box } from '@rangecast/geometry';
import { GrowingDomain } from './domain.js';
import { QueryNode } from './query-node.js';

/**
 * The queries that wait, run, or ran lately, by containment. A node is linked to a parent exactly
 * when the parent holds it and no third node lies between them.
 */
export class QueryTree {
  readonly nodes = new Set<QueryNode>();
  /**
   * The waiting queries that lie just under the root or a started query. A query is no hotter than
   * one that holds it, so the hottest of all is among them.
   */
  readonly candidates = new Set<QueryNode>();

  private domain: Box;
  private readonly growth: GrowingDomain | undefined;
  private arrivals = 0;

  constructor(domain?: Box) {
    this.domain = domain ?? { min: [], max: [] };
    this.growth = domain ? undefined : new GrowingDomain();
  }

  insert(box: Box): QueryNode {
    const grown = this.growth?.include(box);
    if (grown) this.remeasure(grown);

    const node = new QueryNode(box, this.arrivals++);
    node.measure(this.domain);
    const above: QueryNode[] = [];
    const below: QueryNode[] = [];
    for (const other of this.nodes) {
      if (!intersects(box, other.box)) continue;
      node.addOverlap(other, 1);
      other.addOverlap(node, 1);
      if (other.holds(node)) above.push(other);
      else if (node.holds(other)) below.push(other);
    }
    this.nodes.add(node);

    for (const parent of nearest(above, 'parents')) link(parent, node);
    for (const child of nearest(below, 'children')) {
      for (const parent of child.parents) if (node.parents.has(parent)) unlink(parent, child);
      link(node, child);
      this.review(child);
    }
    this.review(node);
    return node;
  }

  /** Marks a query as started, which makes candidates of its children. */
  start(node: QueryNode): void {
    node.isWaiting = false;
    this.candidates.delete(node);
    for (const other of this.nodes) other.addRepeat(node, 1);
    for (const child of node.children) this.review(child);
  }

  /** Deletes a query from every place that it has. Its children move up. */
  delete(node: QueryNode): void {
    this.nodes.delete(node);
    this.candidates.delete(node);
    for (const other of this.nodes) other.addOverlap(node, -1);

    const parents = [...node.parents];
    for (const parent of parents) unlink(parent, node);
    for (const child of node.children) {
      unlink(node, child);
      const others = [...child.parents];
      for (const parent of parents) {
        if (!others.some((other) => parent.holds(other))) link(parent, child);
      }
      this.review(child);
    }
  }

  private review(node: QueryNode): void {
    if (node.isWaiting && isUncovered(node)) this.candidates.add(node);
    else this.candidates.delete(node);
  }

  private remeasure(domain: Box): void {
    this.domain = domain;
    for (const node of this.nodes) node.measure(domain);
    for (const node of this.nodes) {
      for (const other of this.nodes) if (other !== node) node.addOverlap(other, 1);
    }
  }
}

/** Of all the nodes on one side of a query, those that no other leads to by going further `away`. */
function nearest(side: readonly QueryNode[], away: 'parents' | 'children'): Set<QueryNode> {
  const left = new Set(side);
  for (const node of side) for (const further of node[away]) left.delete(further);
  return left;
}

function isUncovered({ parents }: QueryNode): boolean {
  for (const parent of parents) if (!parent.isWaiting) return true;
  return parents.size === 0;
}

function link(parent: QueryNode, child: QueryNode): void {
  parent.children.add(child);
  child.parents.add(parent);
}

function unlink(parent: QueryNode, child: QueryNode): void {
  parent.children.delete(child);
  child.parents.delete(parent);
}
