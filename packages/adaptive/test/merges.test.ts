import { describe, expect, test } from 'vitest';
import { drill } from '../src/learning/drill.js';
import { findCandidates } from '../src/learning/candidates.js';
import { countRows } from '../src/learning/count-rows.js';
import { closestMerge } from '../src/tree/by-gap.js';
import { cheapestMerge } from '../src/tree/by-penalty.js';
import { Hole } from '../src/tree/hole.js';
import { applyMerge } from '../src/tree/merge.js';
import { boxNearRow, clusters, randomFrom, rowsIn, square } from './tables.js';

const hole = (start, end, count, ...children) => new Hole({ start, end }, count, children);
const shape = ({ start, end, count, children }) => [start, end, count, ...children.map(shape)];
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

// The plain twin works on volumes, from the boxes and counts alone, and remembers nothing.
const volume = ({ start, end }) => start.reduce((product, from, d) => product * (end[d] - from), 1);
const ownVolume = (bucket) => volume(bucket) - sum(bucket.children.map(volume));
const meets = (a, b) => a.start.every((from, d) => from < b.end[d] && b.start[d] < a.end[d]);
const holds = (a, b) => a.start.every((from, d) => from <= b.start[d] && b.end[d] <= a.end[d]);
const around = (a, b) => ({
  start: a.start.map((from, d) => Math.min(from, b.start[d])),
  end: a.end.map((to, d) => Math.max(to, b.end[d])),
});

function plainPenalty({ parent, child, sibling }) {
  const parts = [child, sibling ?? parent].map((bucket) => [bucket.count, ownVolume(bucket)]);
  if (sibling) {
    let box = around(child, sibling);
    const isCut = (other) => meets(other, box) && !holds(box, other);
    while (parent.children.some(isCut)) box = around(box, parent.children.find(isCut));
    const taken = ownVolume({ ...box, children: parent.children.filter((it) => meets(it, box)) });
    parts.push([(parent.count * taken) / ownVolume(parent) || 0, taken]);
  }
  const density = sum(parts.map(([rows]) => rows)) / sum(parts.map(([, size]) => size));
  return sum(parts.map(([rows, size]) => Math.abs(rows - density * size)));
}

function allMerges(root) {
  return root
    .list()
    .flatMap((parent) =>
      parent.children.flatMap((child, i) => [
        { parent, child },
        ...parent.children.slice(i + 1).map((sibling) => ({ parent, child, sibling })),
      ]),
    );
}

/** Proposition 2 of the 2007 paper, in any number of columns. */
function plainBarycentre(bucket, d) {
  const density = (it) => it.count / ownVolume(it) || 0;
  const terms = bucket.list().map((it) => {
    const step = density(it) - (it === bucket ? 0 : density(it.parent));
    return step * volume(it) * (it.start[d] + it.end[d]);
  });
  return sum(terms) / (2 * sum(bucket.list().map(({ count }) => count)));
}

/** Learns from 120 queries, and calls `choose` for each merge. */
function learnWith(dimensions, choose) {
  const random = randomFrom(dimensions);
  const columns = clusters(random, dimensions, 1500);
  const { min, max } = square(dimensions, -30, 130);
  let root = hole(min, max, 1500);
  for (let i = 0; i < 120; i++) {
    const box = boxNearRow(random, columns);
    const candidates = findCandidates(root, { start: box.min, end: box.max });
    countRows(candidates, { positions: rowsIn(columns, box) }, []);
    root = drill(root, candidates);
    while (root.list().length > 25) applyMerge(choose(root));
  }
}

describe.each([1, 2, 3])('in %i columns', (dimensions) => {
  test('the fast choice costs no more than any merge that a plain one weighs', () => {
    let ofSiblings = 0;
    learnWith(dimensions, (root) => {
      const chosen = cheapestMerge(root.list());
      const least = Math.min(...allMerges(root).map(plainPenalty));
      expect(plainPenalty(chosen)).toBeCloseTo(least, 5);
      if (chosen.sibling) ofSiblings++;
      return chosen;
    });
    expect(ofSiblings).toBeGreaterThan(5);
  });

  test('barycentres that are kept up agree with Proposition 2 afresh', () => {
    let checked = 0;
    learnWith(dimensions, (root) => {
      for (const bucket of root.list()) {
        // The proposition needs every density to be defined.
        if (bucket.total === 0 || bucket.list().some((it) => it.ownShare < 1e-6)) continue;
        const d = checked++ % dimensions;
        const across = (bucket.end[d] - bucket.start[d]) * (bucket.moments[d] / bucket.total);
        expect(bucket.start[d] + across).toBeCloseTo(plainBarycentre(bucket, d), 5);
      }
      return cheapestMerge(root.list());
    });
    expect(checked).toBeGreaterThan(500);
  });
});

describe('a merge', () => {
  test('of a child gives its rows and its children to the parent', () => {
    const child = hole([0], [6], 5, hole([1], [2], 3));
    const parent = hole([0], [10], 7, child);
    applyMerge({ parent, child });
    expect(shape(parent)).toEqual([[0], [10], 12, [[1], [2], 3]]);
  });

  test("of siblings grows to cut no other, and takes its share of the parent's rows", () => {
    const [child, sibling] = [hole([0, 0], [2, 2], 10), hole([4, 0], [6, 2], 20)];
    const parent = hole([0, 0], [10, 10], 180, child, sibling, hole([2, 1], [3, 3], 7));
    applyMerge({ parent, child, sibling });
    // The box of 18 has 10 in holes. The other 8 are of the parent's 90, at 2 rows each.
    expect(shape(parent)).toEqual([
      [0, 0],
      [10, 10],
      164,
      [[0, 0], [6, 3], 46, [[2, 1], [3, 3], 7]],
    ]);
  });

  test("of siblings whose box is the parent's folds both into it", () => {
    const [child, sibling] = [hole([0], [2], 10), hole([8], [10], 20)];
    const parent = hole([0], [10], 6, child, sibling);
    applyMerge({ parent, child, sibling });
    expect(shape(parent)).toEqual([[0], [10], 36]);
  });

  test('by gap takes the density ratio nearest to 1, from above or below', () => {
    const children = [hole([0], [1], 1), hole([2], [3], 30), hole([4], [5], 8), hole([6], [7], 13)];
    const root = hole([0], [10], 60, ...children);
    expect(closestMerge(root.list()).child).toBe(children[2]);
    children[3].count = 12;
    expect(closestMerge(root.list()).child).toBe(children[3]);
  });
});
