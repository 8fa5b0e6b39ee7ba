import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createScheduler } from '../src/index.js';

const span = (min, max) => ({ min: [min], max: [max] });
const domain = span(0, 100);
const refusal = (code) => expect.objectContaining({ name: 'RangecastError', code });

function submitAll(scheduler, queries) {
  return Object.entries(queries).map(([name, box]) => scheduler.submit(box, name));
}

/** Runs all that waits, and gives the items in the order that they ran. */
function drain(scheduler, counts = {}) {
  const order = [];
  for (let query; (query = scheduler.next());) {
    order.push(query.item);
    scheduler.complete(query, counts[query.item] ?? 0);
  }
  return order;
}

describe('the discount', () => {
  const queries = { first: span(0, 20), again: span(0, 20), elsewhere: span(50, 60) };
  const orderWith = (options) => {
    const scheduler = createScheduler({ shortlist: 1, ...options });
    submitAll(scheduler, queries);
    return drain(scheduler);
  };

  test.each([{ domain }, {}])(
    'puts back a query that repeats one that has run, with %o',
    (options) => {
      // The repeat is four times as hot as the other, so they are level at a discount of 3.
      expect(orderWith(options)).toEqual(['first', 'elsewhere', 'again']);
      expect(orderWith({ ...options, discount: 2.9 })).toEqual(['first', 'again', 'elsewhere']);
    },
  );

  test('counts a running query against those that come later, until it is cancelled', () => {
    const nextAfter = (end) => {
      const scheduler = createScheduler({ domain, shortlist: 1 });
      scheduler.submit(queries.first, 'first');
      const running = scheduler.next();
      submitAll(scheduler, { again: queries.again, elsewhere: queries.elsewhere });
      end(scheduler, running);
      return scheduler.next().item;
    };
    expect(nextAfter(() => undefined)).toBe('elsewhere');
    expect(nextAfter((scheduler, running) => scheduler.cancel(running))).toBe('again');
  });
});

describe('hotness', () => {
  test('the hottest query runs first, and equals run as they came', () => {
    const scheduler = createScheduler({ domain, shortlist: 1, discount: 0 });
    const queries = submitAll(scheduler, {
      cold: span(0, 25 / 4),
      twin: span(25 / 4, 25 / 2),
      wide: span(80, 100),
      left: span(40, 55),
      right: span(41, 57),
    });
    expect(queries.map((query) => Math.round(query.hotness * 1e4))).toEqual([
      625, 625, 2000, 2900, 3000,
    ]);
    expect(drain(scheduler)).toEqual(['right', 'left', 'wide', 'cold', 'twin']);
  });

  test('a completed query adds to hotness until `history` others have completed', () => {
    const scheduler = createScheduler({ domain, history: 2 });
    const seen = [span(0, 50), span(50, 60), span(60, 70)].map((box) => {
      scheduler.submit(box, 'past');
      drain(scheduler);
      const probe = scheduler.submit(span(0, 25), 'probe');
      scheduler.cancel(probe);
      return probe.hotness;
    });
    expect(seen).toEqual([0.5, 0.5, 0.25]);
  });

  test('a cancelled query leaves no hotness, whether it waited or ran', () => {
    const scheduler = createScheduler({ domain });
    const [running, waiting, kept] = submitAll(scheduler, {
      a: span(0, 75),
      b: span(0, 50),
      c: span(0, 25),
    });
    expect(scheduler.next()).toBe(running);
    expect([running, waiting, waiting].map((query) => scheduler.cancel(query))).toEqual([
      true,
      true,
      false,
    ]);
    expect(kept.hotness).toBe(0.25);
    expect(drain(scheduler)).toEqual(['c']);
  });

  test.each([1e-300, 1, 1.7e308])('it is a share of the domain, in 16 columns of ±%d', (scale) => {
    const cube = (min, max) => ({ min: Array(16).fill(min), max: Array(16).fill(max) });
    const scheduler = createScheduler({ domain: cube(-scale, scale) });
    const [open, corner] = submitAll(scheduler, {
      open: cube(-Infinity, Infinity),
      corner: cube(0, scale),
    });
    expect([open.hotness, corner.hotness]).toEqual([1 + 2 ** -16, 2 ** -15]);
  });

  test('a constant column takes nothing from a query that touches it', () => {
    const scheduler = createScheduler({ domain: { min: [0, 7], max: [100, 7] } });
    const queries = submitAll(scheduler, {
      on: { min: [0, 7], max: [50, 9] },
      off: { min: [0, 8], max: [50, 9] },
    });
    expect(queries.map((query) => query.hotness)).toEqual([0.5, 0]);
  });

  test('with no domain, queries that came before it grew are measured like the rest', () => {
    const scheduler = createScheduler({ shortlist: 1 });
    const [first, ...rest] = submitAll(scheduler, {
      first: span(1e12, 1e12 + 10),
      inner: span(1e12, 1e12 + 5),
      far: span(2e12, 2e12 + 30),
    });
    expect(rest.map((query) => (query.hotness / first.hotness).toFixed(6))).toEqual([
      '0.666667',
      '2.000000',
    ]);
    scheduler.submit(span(3e12, Infinity), 'open');
    expect(drain(scheduler)).toEqual(['open', 'far', 'first', 'inner']);
  });
});

describe('gap', () => {
  /** Two regions of one size, each with a quarter that has been counted. */
  function afterQuarters(shortlist, counts) {
    const scheduler = createScheduler({ domain, shortlist });
    submitAll(scheduler, { west: span(0, 40), east: span(60, 100) });
    submitAll(scheduler, { westQuarter: span(0, 10), eastQuarter: span(60, 70) });
    drain(scheduler, counts);
    return scheduler;
  }

  // The papers' three cases. The east has more rows, and the hotter query, but the lesser gap.
  test.each([
    ['both quarters are dense', 900, 5000],
    ['both are sparse', 200, 100],
    ['one is dense and one sparse', 500, 1000],
  ])(
    'the parent that is densest against the grandparent wins when %s',
    (_, westQuarter, eastQuarter) => {
      const counts = { west: 1000, east: 10_000, westQuarter, eastQuarter };
      const orders = [1, 2].map((shortlist) => {
        const scheduler = afterQuarters(shortlist, counts);
        submitAll(scheduler, { inEast: span(60, 68), inWest: span(0, 4) });
        return drain(scheduler);
      });
      expect(orders).toEqual([
        ['inEast', 'inWest'],
        ['inWest', 'inEast'],
      ]);
    },
  );

  test('a gap passes down through a query that is still running', () => {
    const scheduler = afterQuarters(2, {
      west: 1000,
      east: 1000,
      westQuarter: 900,
      eastQuarter: 500,
    });
    submitAll(scheduler, { inEast: span(60, 68), child: span(0, 4), grandchild: span(0, 2) });
    expect([1, 2, 3].map(() => scheduler.next().item)).toEqual(['child', 'grandchild', 'inEast']);
  });

  test('a query with two parents has the greater of their gaps', () => {
    const scheduler = afterQuarters(2, {
      west: 1000,
      east: 1000,
      westQuarter: 10,
      eastQuarter: 500,
    });
    scheduler.submit(span(5, 15), 'dense');
    drain(scheduler, { dense: 950 });
    submitAll(scheduler, { inEast: span(60, 69), inBoth: span(6, 8) });
    expect(drain(scheduler)).toEqual(['inBoth', 'inEast']);
  });

  test('a query under the root is set against the others that have completed', () => {
    const scheduler = createScheduler({ domain, shortlist: 2 });
    submitAll(scheduler, { east: span(50, 100), west: span(0, 40) });
    drain(scheduler, { east: 100, west: 1000 });
    submitAll(scheduler, { inEast: span(60, 90), inWest: span(0, 4) });
    expect(drain(scheduler)).toEqual(['inWest', 'inEast']);
  });
});

describe('deadlines', () => {
  function turnOfColdQuery(options, own) {
    let now = 0;
    const scheduler = createScheduler({ domain, clock: () => now, ...options });
    scheduler.submit(span(99, 100), 'cold', own);
    for (; now < 100; now++) {
      scheduler.submit(span(0, 50), 'hot');
      const query = scheduler.next();
      if (query.item === 'cold') return now;
      scheduler.complete(query, 1);
    }
    return 'never';
  }

  test('a stream of hot queries starves a cold one only until its deadline', () => {
    expect(turnOfColdQuery({ maxWait: Infinity })).toBe('never');
    expect(turnOfColdQuery({ maxWait: 30 })).toBe(30);
    expect(turnOfColdQuery({ maxWait: 30 }, { maxWait: 7 })).toBe(7);
  });

  test('the earliest deadline goes first, even from under a query that waits', () => {
    let now = 0;
    const scheduler = createScheduler({ domain, clock: () => now });
    scheduler.submit(span(0, 90), 'outer');
    scheduler.submit(span(0, 50), 'middle', { maxWait: 9 });
    scheduler.submit(span(0, 10), 'inner', { maxWait: 5 });
    now = 10;
    expect(drain(scheduler)).toEqual(['inner', 'middle', 'outer']);
  });
});

describe('the buffer', () => {
  test('it refuses a query past its capacity, and has room once one starts', () => {
    const scheduler = createScheduler({ domain, capacity: 2 });
    submitAll(scheduler, { a: span(0, 9), b: span(10, 15) });
    expect([scheduler.size, scheduler.isFull]).toEqual([2, true]);
    expect(() => scheduler.submit(span(20, 21), 'refused')).toThrow(refusal('BUFFER_FULL'));
    scheduler.next();
    scheduler.submit(span(20, 21), 'c');
    expect(drain(scheduler)).toEqual(['b', 'c']);
  });

  test('it keeps its own copy of a box', () => {
    const scheduler = createScheduler({ domain });
    const box = span(0, 10);
    scheduler.submit(box, 'a');
    box.max[0] = 90;
    expect(scheduler.next().box).toEqual(span(0, 10));
  });

  test('every query that is not cancelled runs exactly once, whatever its shape', () => {
    const limit = fc.constantFrom(
      -Infinity,
      -1.7e308,
      -5,
      0,
      5e-324,
      30,
      60,
      100,
      1.7e308,
      Infinity,
    );
    const corner = fc.tuple(limit, limit);
    const step = fc.record({
      act: fc.constantFrom('submit', 'submit', 'submit', 'next', 'complete', 'cancel'),
      box: fc.record({ min: corner, max: corner }),
      at: fc.nat(),
    });
    const options = fc.record({
      domain: fc.constantFrom(
        undefined,
        { min: [0, 0], max: [100, 100] },
        { min: [0, 30], max: [100, 30] },
      ),
      history: fc.nat(5),
      shortlist: fc.integer({ min: 1, max: 5 }),
    });
    const property = fc.property(
      options,
      fc.array(step, { maxLength: 150, size: 'max' }),
      (given, steps) => {
        const scheduler = createScheduler(given);
        const [submitted, running, left] = [[], [], []];
        for (const { act, box, at } of steps) {
          if (act === 'submit') submitted.push(scheduler.submit(box, submitted.length));
          else if (act === 'next' && scheduler.size > 0) running.push(scheduler.next());
          else if (act === 'complete' && running.length > 0) {
            const [query] = running.splice(at % running.length, 1);
            scheduler.complete(query, at % 3 && at);
            left.push(query.item);
          } else if (act === 'cancel') {
            const query = submitted[at % submitted.length];
            if (!running.includes(query) && scheduler.cancel(query)) left.push(query.item);
          }
        }
        left.push(...running.map((query) => query.item), ...drain(scheduler));
        expect(left.sort((a, b) => a - b)).toEqual(submitted.map((query) => query.item));
        expect(submitted.filter(({ hotness }) => !(hotness >= 0 && hotness <= 150))).toEqual([]);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});

describe('refusals', () => {
  test.each([
    [{ capacity: 0 }, 'INVALID_OPTION'],
    [{ capacity: 10_001 }, 'LIMIT_EXCEEDED'],
    [{ history: -1 }, 'INVALID_OPTION'],
    [{ shortlist: 1.5 }, 'INVALID_OPTION'],
    [{ discount: -1 }, 'INVALID_OPTION'],
    [{ maxWait: NaN }, 'INVALID_OPTION'],
    [{ clock: 5 }, 'INVALID_OPTION'],
    [{ clock: () => new Date() }, 'INVALID_OPTION'],
    [{ domain: span(0, Infinity) }, 'INVALID_OPTION'],
    [{ domain: span(1, 0) }, 'INVALID_OPTION'],
    [{ domain: null }, 'INVALID_OPTION'],
    [{ size: 5 }, 'INVALID_OPTION'],
  ])('the options %o', (options, code) => {
    expect(() => createScheduler(options)).toThrow(refusal(code));
  });

  test.each([
    [null, {}, 'INVALID_QUERY'],
    [span(NaN, 1), {}, 'INVALID_QUERY'],
    [span(0, '1'), {}, 'INVALID_QUERY'],
    [{ min: [0, 0], max: [1, 1] }, {}, 'DIMENSION_MISMATCH'],
    [span(0, 1), { maxWait: -1 }, 'INVALID_OPTION'],
  ])('the query %o with %o', (box, options, code) => {
    const scheduler = createScheduler();
    scheduler.submit(span(0, 1), 'good');
    expect(() => scheduler.submit(box, 'bad', options)).toThrow(refusal(code));
    expect(drain(scheduler)).toEqual(['good']);
  });

  test('a query completes only while it runs, and only with a count', () => {
    const scheduler = createScheduler({ domain });
    const query = scheduler.submit(span(0, 1), 'a');
    expect(() => scheduler.complete(query, 1)).toThrow(refusal('STALE_FEEDBACK'));
    scheduler.next();
    for (const count of [-1, NaN, 1e308, '3', undefined]) {
      expect(() => scheduler.complete(query, count)).toThrow(refusal('INVALID_FEEDBACK'));
    }
    scheduler.complete(query, 1);
    expect(() => scheduler.complete(query, 1)).toThrow(refusal('STALE_FEEDBACK'));
  });
});
