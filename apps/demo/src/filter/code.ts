// The filter as a program. Names and values are the user's text, and only ever appear quoted.
import type { Where } from '@rangecast/filter';

/** What could end a string or a page's script, or hide from the reader of the code. */
const UNSAFE = /['\\<\p{C}\p{Zl}\p{Zp}]/gu;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function filterCode(fileName: string, where: Where): string {
  const conditions = Object.entries(where).map((entry) => `  ${property(entry)},`);
  return [
    `import { loadTable } from '@rangecast/table/facets';`,
    '',
    `const file = await fetch(${quote(encodeURIComponent(fileName))});`,
    'const summary = loadTable(await file.arrayBuffer());',
    conditions.length > 0 ? ['const where = {', ...conditions, '};'] : 'const where = {};',
    'console.log(summary.count(where));',
    'console.log(summary.bounds(where));',
  ]
    .flat()
    .join('\n');
}

function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (value instanceof Date) {
    return `new Date('${value.toISOString().replace('T00:00:00.000Z', '')}')`;
  }
  return `{ ${Object.entries(value).map(property).join(', ')} }`;
}

function property([key, value]: [string, unknown]): string {
  // Written plainly or in quotes, this key would set the object's prototype.
  if (key === '__proto__') return `[${quote(key)}]: ${literal(value)}`;
  return `${IDENTIFIER.test(key) ? key : quote(key)}: ${literal(value)}`;
}

function quote(text: string): string {
  const escape = (character: string): string =>
    `'\\`.includes(character)
      ? `\\${character}`
      : `\\u{${character.codePointAt(0)?.toString(16) ?? ''}}`;
  return `'${text.replace(UNSAFE, escape)}'`;
}
