// The members of objects inside a row, as columns with names such as `location.lng`.
export type Row = Readonly<Record<string, unknown>>;

/** Deeper than any record is in practice. It also ends an object that holds itself. */
const MAX_DEPTH = 8;

/** A `Date`, a `Map` or an array is a cell, and has no columns inside it. */
export function isStruct(value: unknown): value is Row {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]';
}

/** Calls `visit` with each member, and then with those inside it if it returns true. */
export function visitMembers(
  row: Row,
  visit: (name: string, value: unknown, parent: string | undefined) => boolean,
  parent?: string,
  depth = 1,
): void {
  for (const key of Object.keys(row)) {
    const name = parent === undefined ? key : `${parent}.${key}`;
    const value = row[key];
    const goesOn = visit(name, value, parent) && depth < MAX_DEPTH;
    if (goesOn && isStruct(value)) visitMembers(value, visit, name, depth + 1);
  }
}

/** A row with its nested members beside its own, which win a name that both have. */
export function flatten(row: Row): Row {
  if (!Object.values(row).some(isStruct)) return row;
  const flat = Object.assign(Object.create(null) as Record<string, unknown>, row);
  visitMembers(row, (name, value) => {
    if (!(name in flat)) flat[name] = value;
    return true;
  });
  return flat;
}
