// What `--where` and the lines of `--queries` ask.
import type { TableColumnInfo } from '@rangecast/core';
import { describe, wraps } from '@rangecast/core/internal';
import { parseWhere, type Where } from '@rangecast/filter';
import { askedColumns, createNormalizer } from '@rangecast/filter/internal';
import type { Loaded } from '@rangecast/methods';
import { parseDate } from '@rangecast/sources/node';
import { cornerOf, invalidQuery as refuse, parseQuery, ReversedBoxes, toBox } from '../queries.js';
import { readQueryFile } from '../query-file.js';
import { isOfShapes } from '../saved-file.js';
import { isTemporal } from '../wording.js';
import { wantedBy, whyNot, type Wanted } from './aggregates.js';
import { answerBoxes, answerFilter, type Answer } from './answer.js';
import { parseExactly } from './exact-json.js';
import { splitView, upright, type Corners } from './map-view.js';
import { asksMore, ONLY_BOXES } from './shapes.js';

type Query = Record<string, unknown>;

const SHAPE = 'write one {"where":"price < 10"} or {"min":[..],"max":[..]}';

/** The columns that a filter is checked against. */
export function columnsToAsk(saved: Loaded): readonly TableColumnInfo[] {
  return saved.kind === 'table' ? saved.columns : askedColumns(saved);
}

/** SQL text as a filter. Its dates may be in any form that a source's may. */
export function parseCondition(sql: string, columns: readonly TableColumnInfo[]): Where {
  return parseWhere(sql, { columns, parseDate });
}

/** Whether no row of any table could pass, as with `x between 9 and 1`. */
export function isContradiction(where: Where, columns: readonly TableColumnInfo[]): boolean {
  const filter = createNormalizer(columns)(where);
  return filter.type === 'or' && filter.parts.length === 0;
}

/** A box's corners, with dates as milliseconds and `undefined` for an open side. */
function cornersOf(query: Query, columns: readonly TableColumnInfo[]): Corners {
  const [min, max] = (['min', 'max'] as const).map((side) =>
    cornerOf(query, side, columns, refuse).map((value, d) =>
      typeof value === 'string' && isTemporal(columns[d].kind)
        ? (parseDate(value) ?? value)
        : (value ?? undefined),
    ),
  );
  return { min, max };
}

/** A column that is open on both sides is not tested, so its empty cells pass. */
function boxAsFilter({ min, max }: Corners, columns: readonly TableColumnInfo[]): Where {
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

function isBox(query: Query): boolean {
  return 'min' in query || 'max' in query;
}

/** The boxes that a query's corners stand for. */
type BoxesOf = (corners: Corners) => Corners[];

/** The filter of a query that is known to be a JSON object. */
function filterOn(text: string, columns: readonly TableColumnInfo[], boxesOf: BoxesOf): Where {
  const query = parseExactly(text) as Query;
  if (!isBox(query)) return filterIn(query, columns);
  if ('where' in query) throw refuse('there is both a "where" and a box; keep one');
  const parts = boxesOf(cornersOf(query, columns)).map((box) => boxAsFilter(box, columns));
  return parts.length === 1 ? parts[0] : { OR: parts };
}

/** A histogram's box may have any other keys. */
function answerQuery(saved: Loaded, text: string, flags: Wanted, boxesOf: BoxesOf): Answer {
  const query = parseQuery(text, refuse, SHAPE);
  if (isOfShapes(saved) && (!isBox(query) || asksMore(query))) throw refuse(ONLY_BOXES);
  if (isBox(query) && saved.kind !== 'table') {
    const { columns } = saved;
    const boxes = boxesOf(cornersOf(query, columns)).map((box) => toBox(box, columns, refuse));
    return answerBoxes(saved, boxes);
  }
  const wanted = wantedBy(query, flags);
  const fault = whyNot(saved, wanted);
  if (fault) throw refuse(fault);
  return answerFilter(saved, filterOn(text, columnsToAsk(saved), boxesOf), wanted);
}

/**
 * The answers to a query file. `flags` serve the lines that name no column of their own. With the
 * position of a `longitude`, its boxes are map views.
 */
export async function answerFile(
  saved: Loaded,
  path: string,
  flags: Wanted,
  longitude?: number,
): Promise<Answer[]> {
  const isWrapped = saved.kind !== 'table' && wraps(saved);
  const reversed = new ReversedBoxes(saved.columns, isWrapped);
  const boxesOf = (corners: Corners, place: string): Corners[] => {
    if (longitude === undefined) {
      reversed.check(corners, place);
      return [corners];
    }
    // A shape may meet both halves of a view.
    return isWrapped ? [upright(corners, longitude)] : splitView(corners, longitude);
  };
  const answers = await readQueryFile(
    path,
    ({ text, place }) => answerQuery(saved, text, flags, (corners) => boxesOf(corners, place)),
    'Estimating',
  );
  reversed.warn(
    path,
    isOfShapes(saved) ? 'give --wrap' : 'name the column of longitudes with --wrap',
  );
  return answers;
}

/** The filters in a query file, each checked against the columns. */
export function readAllFilters(
  path: string,
  columns: readonly TableColumnInfo[],
): Promise<Where[]> {
  const check = createNormalizer(columns);
  return readQueryFile(path, ({ text }) => {
    parseQuery(text, refuse, SHAPE);
    const where = filterOn(text, columns, (corners) => [corners]);
    check(where);
    return where;
  });
}
