// Written as arrays, the lists in one query can pass `max_query_size`, the more so once they are
// rewritten for the shards with a space after each comma. A list has few distinct numbers, though,
// so it goes as those, and as text with a digit or two for each element's place among them.

/** Digits run from `0` to `[`, which is the last character before one that needs escaping. */
const ZERO = 48;
const BASE = 44;

/** The SQL for the element of a list at `index`, counted from 1. */
export function lookup(list: readonly number[], index: string): string {
  const distinct = [...new Set(list)];
  const placeOf = new Map(distinct.map((value, place) => [value, place]));
  const places = list.map((value) => placeOf.get(value) ?? 0);
  const terms = ['1'];
  for (let unit = 1; unit < distinct.length; unit *= BASE) {
    const digits = places.map((at) => String.fromCharCode(ZERO + (Math.floor(at / unit) % BASE)));
    const code = `reinterpretAsUInt8(substring('${digits.join('')}', toUInt32(${index}), 1))`;
    terms.push(`${unit} * (${code} - ${ZERO})`);
  }
  return `[${distinct.join(',')}][toUInt32(${terms.join(' + ')})]`;
}
