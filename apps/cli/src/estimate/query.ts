// What `--where` and the lines of `--queries` ask.
import { RangecastError, type TableColumnInfo } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import { parseWhere, type Where } from '@rangecast/filter';
import { createNormalizer } from '@rangecast/filter/internal';
import type { Loaded } from '@rangecast/methods';
import { parseDate, type Line } from '@rangecast/sources/node';
import { cornerOf, parseQuery, readAll, toBox, type Refuse } from '../queries.js';
import { isTemporal } from '../wording.js';
import { answerBox, answerFilter, type Answer } from './answer.js';
import { parseExactly } from './exact-json.js';

type Query = Record<string, unknown>;

const SHAPE = 'write one {"where":"price < 10"} or {"min":[..],"max":[..]}';

/** A line's number is put in front later, as it is for the filter's own errors. */
const refuse: Refuse = (cause) => new RangecastError('INVALID_QUERY', `${cause}.`);

/** SQL text as a filter. Its dates may be in any form that a source's may. */
export function parseCondition(sql: string, columns: readonly TableColumnInfo[]): Where {
  return parseWhere(sql, { columns, parseDate });
}

/** Whether no row of any table could pass, as with `x between 9 and 1`. */
export function isContradiction(where: Where, columns: readonly TableColumnInfo[]): boolean {
  const filter = createNormalizer(columns)(where);
  return filter.type === 'or' && filter.parts.length === 0;
}

/** A column that is open on both sides is not tested, so its empty cells pass. */
function boxAsFilter(query: Query, columns: readonly TableColumnInfo[]): Where {
  const [min, max] = (['min', 'max'] as const).map((side) =>
    cornerOf(query, side, columns, refuse).map((value, d) =>
      typeof value === 'string' && isTemporal(columns[d].kind)
        ? (parseDate(value) ?? value)
        : (value ?? undefined),
    ),
  );
  const tests = columns.flatMap(({ name }, d) =>
    min[d] === undefined && max[d] === undefined ? [] : [[name, { gte: min[d], lte: max[d] }]],
  );
  return Object.fromEntries(tests) as Where;
}

function filterIn({ where }: Query, columns: readonly TableColumnInfo[]): Where {
  if (typeof where === 'string') return parseCondition(where, columns);
  if (typeof where === 'object' && where !== null && !Array.isArray(where)) return where as Where;
  if (where === undefined) throw refuse(`there is no "where", and no "min" array; ${SHAPE}`);
  throw refuse(`"where" is ${describe(where)}; write SQL text or an object`);
}

/** To ignore these would pass a count off as their answer. A spline gives its own sum unasked. */
function refuseAggregates(saved: Loaded, { sum, groupBy }: Query): void {
  const hasSum = saved.kind === 'spline' && sum === saved.columns[0].name;
  if (sum !== undefined && !hasSum) {
    throw refuse('"sum" is answered only by a spline of that column; build one, or leave it out');
  }
  if (groupBy !== undefined) {
    throw refuse('"groupBy" cannot be answered; ask with a "where" for each group');
  }
}

function isBox(query: Query): boolean {
  return 'min' in query || 'max' in query;
}

/** The filter of a line that is known to hold a JSON object. */
function filterOn(text: string, columns: readonly TableColumnInfo[]): Where {
  const query = parseExactly(text) as Query;
  if (!isBox(query)) return filterIn(query, columns);
  if ('where' in query) throw refuse('there is both a "where" and a box; keep one');
  return boxAsFilter(query, columns);
}

function onLine<Result>(line: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangecastError)) throw error;
    throw new RangecastError(error.code, `Line ${line}: ${error.message}`);
  }
}

/** The answer to a line of a query file. A histogram's box may have any other keys. */
export function answerLine(saved: Loaded, { text, line }: Line): Answer {
  return onLine(line, () => {
    const query = parseQuery(text, refuse, SHAPE);
    if (isBox(query) && saved.kind !== 'table') {
      return answerBox(saved, toBox(query, saved.columns, refuse));
    }
    refuseAggregates(saved, query);
    return answerFilter(saved, filterOn(text, saved.columns));
  });
}

/** The filters in a query file, each checked against the columns. */
export function readAllFilters(
  path: string,
  columns: readonly TableColumnInfo[],
): Promise<Where[]> {
  const check = createNormalizer(columns);
  return readAll(path, ({ text, line }) =>
    onLine(line, () => {
      parseQuery(text, refuse, SHAPE);
      const where = filterOn(text, columns);
      check(where);
      return where;
    }),
  );
}
