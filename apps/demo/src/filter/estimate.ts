import type { Estimate, FacetedTableSummary } from '@rangecast/table/facets';
import { isList, type Facet } from './facets.js';
import { choose, whereOf, type Selection } from './selection.js';

/** The numbers of a panel. */
export interface Counts<Count> {
  /** The rows that pass the whole filter. */
  readonly total: Count;
  /** For each facet's values or bins, the rows that pass the filter on the other columns. */
  readonly facets: readonly (readonly Count[])[];
}

export function estimate(
  summary: FacetedTableSummary,
  facets: readonly Facet[],
  selection: Selection,
): Counts<Estimate> {
  const where = whereOf(selection);
  const lists = summary.facets(where, { columns: facets.filter(isList).map(({ name }) => name) });
  return {
    total: { count: summary.count(where), ...summary.bounds(where) },
    facets: facets.map((facet) => {
      const { name } = facet;
      if (!isList(facet)) {
        return summary.histogram(name, whereOf(choose(selection, name)), { edges: facet.edges });
      }
      const groups = new Map(lists[name].groups.map((group) => [group.value, group]));
      return facet.values.map((value) => groups.get(value) ?? { count: 0, low: 0, high: 0 });
    }),
  };
}
