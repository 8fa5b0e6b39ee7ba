interface Named {
  readonly name: string;
}

/** The position of the column with this name, or else with it in another letter case; or -1. */
export function findColumn(columns: readonly Named[], name: string): number {
  const exact = columns.findIndex((column) => column.name === name);
  const isAlike = (column: Named): boolean => column.name.toLowerCase() === name.toLowerCase();
  return exact >= 0 || columns.filter(isAlike).length > 1 ? exact : columns.findIndex(isAlike);
}
