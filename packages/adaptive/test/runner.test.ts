import { getEventListeners } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  createBQHist,
  createMaxEnt,
  createRunner,
  createSTHoles,
  RefusedResultError,
} from '../src/index.js';

const values = Array.from({ length: 500 }, (_, i) => (i / 50) ** 2);
const span = (min, max) => ({ min: [min], max: [max] });
const scan = ({ min, max }) => [values.filter((value) => min[0] <= value && value <= max[0])];
const uniform = () => createSTHoles({ domain: span(0, 100), rows: values.length });
const refusal = (code) => ({ name: 'RangecastError', code });

/** A runner that notes where each query starts, and answers at once. */
function recording(options = {}, histogram = uniform()) {
  const started = [];
  const execute = async (box) => (started.push(box.min[0]), scan(box));
  return {
    histogram,
    started,
    runner: createRunner(histogram, { execute, shortlist: 1, ...options }),
  };
}

/** A runner whose queries end when the test says. */
function manual(options = {}) {
  const calls = [];
  const execute = (box, context) =>
    new Promise((resolve, fail) =>
      calls.push({ box, ...context, fail, finish: () => resolve(scan(box)) }),
    );
  return { calls, ...recording({ execute, ...options }) };
}

// Each is wider, and so hotter, than the one before.
const widening = [span(0, 1), span(10, 12), span(20, 23), span(30, 34), span(40, 45)];

describe('outcomes', () => {
  test('a caller gets the result, its count, and the estimate from before it was learnt', async () => {
    const histogram = uniform();
    const box = span(0, 24.5);
    const before = histogram.count(box);
    const runner = createRunner(histogram, {
      execute: async (box, { estimate }) => ({ told: estimate, columns: scan(box) }),
      rowsOf: (result) => result.columns,
    });
    const result = { told: before, columns: scan(box) };
    expect(await runner.submit(box)).toEqual({ result, estimate: before, count: 248 });
    expect(before).toBeCloseTo(122.5);
    expect(histogram.count(box)).toBeCloseTo(248);
  });

  test('the histogram ends as if it had been taught by hand in the same order', async () => {
    const { runner, histogram } = recording();
    await Promise.all(widening.map((box) => runner.submit(box)));
    const byHand = uniform();
    for (const box of widening.toReversed()) byHand.learn(box, scan(box));
    expect(histogram.toBytes()).toEqual(byHand.toBytes());
  });

  test('a box may be reused while its query waits', async () => {
    const { runner } = recording();
    const box = span(0, 1);
    const outcome = runner.submit(box);
    box.max[0] = 100;
    expect((await outcome).count).toBe(51);
  });
});

describe('order', () => {
  test.each([
    [{}, [40, 30, 20, 10, 0]],
    [{ order: 'arrival' }, [0, 10, 20, 30, 40]],
    [{ capacity: 2 }, [10, 20, 30, 40, 0]],
    [{ domain: span(0, 25) }, [20, 10, 0, 30, 40]],
  ])('queries of one tick are scheduled together, with %o', async (options, order) => {
    const { runner, started } = recording(options);
    for (const box of widening) runner.submit(box);
    await runner.idle();
    expect(started).toEqual(order);
  });

  test('an empty histogram with no domain still gets the hottest first', async () => {
    const { runner, started, histogram } = recording({}, createBQHist({ dimensions: 1 }));
    const outcomes = await Promise.all(widening.map((box) => runner.submit(box)));
    expect(started).toEqual([40, 30, 20, 10, 0]);
    expect(outcomes[4].estimate).toBe(0);
    expect(histogram.rows).toBeGreaterThan(0);
  });

  test('a loop that awaits ready() fills the buffer before anything starts, and no more', async () => {
    const { runner, started } = recording({ capacity: 3 });
    const waiting = [];
    async function* source() {
      yield* widening;
    }
    for await (const box of source()) {
      await runner.ready();
      runner.submit(box);
      waiting.push(waiting.length + 1 - started.length);
    }
    await runner.idle();
    expect(waiting).toEqual([1, 2, 3, 3, 3]);
    expect(started).toEqual([20, 30, 40, 10, 0]);
  });

  test('time spent outside the buffer counts towards a deadline', async () => {
    let now = 0;
    const { runner, started } = recording({ capacity: 2, clock: () => now });
    for (const box of [widening[4], widening[3]]) runner.submit(box);
    runner.submit(widening[0], { maxWait: 5 });
    now = 5;
    await runner.idle();
    expect(started).toEqual([40, 0, 30]);
  });

  test('no more than `concurrency` run at once, and ready() and idle() wait their turn', async () => {
    const { runner, calls } = manual({ concurrency: 2, capacity: 2 });
    await Promise.all([runner.ready(), runner.idle()]);
    for (const box of widening) runner.submit(box);
    const events = [];
    runner.ready().then(() => events.push('ready'));
    runner.idle().then(() => events.push('idle'));
    for (let i = 0; i <= 5; i++) {
      await tick();
      events.push(calls.length - i);
      calls[i]?.finish();
    }
    expect(events).toEqual([2, 2, 'ready', 2, 2, 1, 'idle', 0]);
  });
});

describe('failures', () => {
  const failure = new Error('no connection');
  const raise = () => {
    throw failure;
  };

  test.each([raise, async () => raise()])(
    'a failed query teaches nothing (%#)',
    async (execute) => {
      const { runner, histogram } = recording({ execute });
      await expect(runner.submit(span(0, 9))).rejects.toBe(failure);
      expect(histogram.toBytes()).toEqual(uniform().toBytes());
    },
  );

  test('a query aborted before it starts never runs, in the buffer or outside it', async () => {
    const { runner, started } = recording({ capacity: 2 });
    const controller = new AbortController();
    const signals = [AbortSignal.abort(failure), controller.signal, undefined, controller.signal];
    const outcomes = widening.map((box, i) =>
      runner.submit(box, { signal: signals[i] }).catch((error) => error),
    );
    controller.abort(failure);
    expect((await Promise.all(outcomes)).map((outcome) => outcome === failure)).toEqual([
      true,
      true,
      false,
      true,
      false,
    ]);
    expect(started).toEqual([40, 20]);
  });

  test('a query aborted in flight rejects at once, keeps its slot, and teaches nothing', async () => {
    const { runner, histogram, calls } = manual();
    const controller = new AbortController();
    const aborted = runner.submit(span(0, 50), { signal: controller.signal });
    runner.submit(span(60, 61));
    await tick();
    controller.abort(failure);
    await expect(aborted).rejects.toBe(failure);
    await tick();
    expect(calls).toHaveLength(1);
    expect(calls[0].signal).toBe(controller.signal);
    calls[0].finish();
    await tick();
    expect(calls).toHaveLength(2);
    expect(histogram.toBytes()).toEqual(uniform().toBytes());
  });

  test('a shared signal gets one listener, and loses it at the end', async () => {
    const { runner } = recording();
    const { signal } = new AbortController();
    for (const box of widening) runner.submit(box, { signal });
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    await runner.idle();
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });

  test.each([
    ['a row outside the box', [[5, 99]], undefined, 'INVALID_FEEDBACK'],
    ['a column too many', [[5], [5]], undefined, 'DIMENSION_MISMATCH'],
    ['a rowsOf that throws', { rows: [5] }, raise, 'INVALID_FEEDBACK'],
  ])('a result refused for %s comes back on the error', async (_, result, rowsOf, code) => {
    const { runner, histogram } = recording({ execute: async () => result, rowsOf });
    const error = await runner.submit(span(0, 9)).catch((error) => error);
    expect(error).toBeInstanceOf(RefusedResultError);
    expect(error).toMatchObject({ ...refusal(code), cause: expect.any(Error) });
    expect(error.result).toBe(result);
    expect(histogram.toBytes()).toEqual(uniform().toBytes());
  });

  test.each([
    [undefined, {}, 'INVALID_QUERY'],
    [span(NaN, 1), {}, 'INVALID_QUERY'],
    [{ min: [0, 0], max: [1, 1] }, {}, 'DIMENSION_MISMATCH'],
    [span(0, 1), { signal: new AbortController() }, 'INVALID_OPTION'],
    [span(0, 1), { maxWait: '5' }, 'INVALID_OPTION'],
  ])('a bad submission rejects only its own promise (%#)', async (box, options, code) => {
    const { runner, started } = recording();
    const good = runner.submit(span(3, 4));
    await expect(runner.submit(box, options)).rejects.toMatchObject(refusal(code));
    await good;
    expect(started).toEqual([3]);
  });

  test.each([
    [{ execute: undefined }, 'INVALID_OPTION'],
    [{ rowsOf: 'rows' }, 'INVALID_OPTION'],
    [{ concurrency: 0 }, 'INVALID_OPTION'],
    [{ order: 'random' }, 'INVALID_OPTION'],
    [{ buffer: 5 }, 'INVALID_OPTION'],
    [{ domain: { min: [0, 0], max: [1, 1] } }, 'DIMENSION_MISMATCH'],
  ])('the options %o are refused', (options, code) => {
    expect(() => recording(options)).toThrow(expect.objectContaining(refusal(code)));
  });

  test.each([{ count: () => 0 }, createMaxEnt({ domain: span(0, 100) })])(
    'an estimator that cannot learn from rows is refused (%#)',
    (histogram) => {
      expect(() => recording({}, histogram)).toThrow(/one that learns from rows/);
    },
  );
});

test('amid failures and aborts, each query of any shape runs once and gets its own answer', async () => {
  const limit = fc.constantFrom(-Infinity, -20, 0, 4, 25, 60, 100, 150, Infinity);
  const query = fc.record({
    box: fc.tuple(limit, limit).map(([min, max]) => span(min, max)),
    fate: fc.constantFrom('succeeds', 'succeeds', 'fails', 'is aborted'),
    pause: fc.nat(3),
  });
  const options = fc.record({
    capacity: fc.integer({ min: 1, max: 8 }),
    concurrency: fc.integer({ min: 1, max: 4 }),
    order: fc.constantFrom('hottest', 'arrival'),
  });
  const queries = fc.array(query, { maxLength: 40, size: 'max' });
  const property = fc.asyncProperty(
    options,
    queries,
    fc.boolean(),
    async (given, list, isEmpty) => {
      const jobs = list.map((job) => ({ ...job, runs: 0, controller: new AbortController() }));
      const execute = async (box, { signal }) => {
        const job = jobs.find(({ controller }) => controller.signal === signal);
        job.runs++;
        for (let i = 0; i < job.pause; i++) await tick();
        if (job.fate === 'is aborted') job.controller.abort(job.fate);
        if (job.fate === 'fails') throw job.fate;
        return scan(box);
      };
      const { runner } = recording(
        { ...given, execute },
        isEmpty ? createBQHist({ dimensions: 1 }) : uniform(),
      );
      for (const job of jobs) {
        runner.submit(job.box, { signal: job.controller.signal }).then(
          ({ count }) => (job.answer = count),
          (reason) => (job.answer = reason),
        );
        if (job.pause === 0) await tick();
      }
      await runner.idle();
      expect(jobs.map(({ runs, answer }) => [runs, answer])).toEqual(
        jobs.map(({ box, fate }) => [1, fate === 'succeeds' ? scan(box)[0].length : fate]),
      );
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 100 });
});
