/** Of `rows` rows, `a` pass one filter and `b` another. This limits those that pass their junction. */
type Limit = (a: number, b: number, rows: number) => number;

const addUp: Limit = (a, b, rows) => Math.min(a + b, rows);

/**
 * Fréchet's inequalities: the fewest and the most rows that pass a junction, however its parts are
 * related. Subtracting first keeps them exact up to 2^53 rows.
 */
export const FRECHET: Record<'low' | 'high', Record<'and' | 'or' | 'sum', Limit>> = {
  low: {
    and: (a, b, rows) => Math.max(a - (rows - b), 0),
    or: (a, b) => Math.max(a, b),
    sum: addUp,
  },
  high: { and: (a, b) => Math.min(a, b), or: addUp, sum: addUp },
};
