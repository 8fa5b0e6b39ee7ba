import { decompose, type Decomposition, type Filter, type Test } from '@rangecast/filter/internal';

/** The share of rows that pass a filter if its columns are independent, given each test's share. */
export function assumeIndependence(filter: Filter, shareOf: (test: Test) => number): number {
  const share = (node: Decomposition): number => {
    if (!('parts' in node)) return shareOf(node);
    const shares = node.parts.map(share);
    if (node.type === 'sum')
      return Math.min(
        shares.reduce((sum, each) => sum + each, 0),
        1,
      );
    return node.type === 'and'
      ? shares.reduce((all, each) => all * each, 1)
      : shares.reduce((any, each) => any + each * (1 - any), 0);
  };
  return share(decompose(filter));
}
