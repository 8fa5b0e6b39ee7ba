import type { Box } from '@rangecast/core';
import { Axis, locate } from '@rangecast/core/internal';
import { roundingOptions } from '../table.js';
import type { Engine } from './engine.js';
import { narrowEnds, narrowValue, widenBox, widenFloats } from './float32.js';
import { reduce } from './reduce/reduce.js';
import { describeGroups, isInside, isKept, KEY, listValues, readGroups } from './sql.js';
import type { DatabaseTable } from './table.js';

/** Measures an engine's table, and gives it the methods that are the same for every engine. */
export async function measureTable(given: Engine): Promise<DatabaseTable> {
  const engine = widenFloats(given);
  const { columns, from } = engine;
  const kept = isKept(engine);
  // One query for both sorts of row, so that the two counts are of one moment.
  const summary = describeGroups(engine, `CASE WHEN ${kept} THEN 1 ELSE 0 END`);
  const doubted = columns
    .flatMap(({ isRounded, isInexact }) => [isRounded, isInexact])
    .filter((doubt) => doubt !== undefined);
  const doubts = doubted.map((doubt) => `max(CASE WHEN ${doubt} THEN 1 ELSE 0 END)`);
  const results = await engine.query(
    () => `SELECT ${[...doubts, summary].join(', ')} FROM ${from} GROUP BY ${KEY}`,
  );
  const found = new Set<string | undefined>(doubted.filter((_, i) => results[i].includes(1)));
  const groups = readGroups(results.slice(doubts.length));
  const whole = groups.find(({ key }) => key === 1);
  const skippedRows = groups.reduce((sum, { key, rows }) => sum + (key === 1 ? 0 : rows), 0);

  const axes = columns.map(() => new Axis(0));
  /** Runs a query over the rows in a box, unless no finite point can be in it. */
  const ask = async (results: string, box: Box): Promise<Float64Array[] | undefined> => {
    // Only for its check of the box.
    locate(box, axes, new Float64Array(2 * axes.length));
    // A copy, because an engine may write its SQL after the caller has reused the box.
    const { min, max } = widenBox(engine, box);
    if (min.some((low, d) => low > max[d] || low === Infinity || max[d] === -Infinity)) return;
    return engine.query(
      (bind) =>
        `SELECT ${results} FROM ${from} WHERE ${kept} AND ${isInside(engine, { min, max }, bind)}`,
    );
  };

  return {
    names: columns.map(({ name }) => name),
    kinds: columns.map(({ kind }) => kind),
    rows: whole?.rows ?? 0,
    skippedRows,
    domain: whole && narrowEnds(engine, { min: [...whole.min], max: [...whole.max] }),
    async reduce(options = {}) {
      const cells = await reduce(engine, whole, skippedRows, options);
      return {
        ...cells,
        approximate: cells.approximate || columns.some(({ isInexact }) => found.has(isInexact)),
        ...roundingOptions(
          columns.map((column) => ({ ...column, isRounded: found.has(column.isRounded) })),
        ),
      };
    },
    count: async (box) => (await ask('count(*)', box))?.[0].at(0) ?? 0,
    select: async (box) =>
      (await ask(listValues(engine), box))?.map((values, d) =>
        values.map((value) => narrowValue(columns[d], value)),
      ) ?? columns.map(() => new Float64Array()),
    close: () => engine.close(),
  };
}
