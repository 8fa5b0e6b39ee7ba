import type { Box, ColumnInfo } from '@rangecast/core';
import { CATALOGUE, type MethodName } from '@rangecast/methods/internal';
import type { Saved } from '../data/saved.js';
import { isTime } from '../ui/format.js';

function cornerCode(values: ArrayLike<number>, columns: readonly ColumnInfo[]): string {
  const limits = Array.from(values, (value, d) => {
    const time = isTime(columns[d].kind) && (new Date(value).toJSON() as string | null);
    return time ? `Date.parse('${time}')` : String(value);
  });
  return `[${limits.join(', ')}]`;
}

/** Holds no text of the user's but the file's name, which `savedAs` has made plain. */
export function loadingCode(
  { fileName, histogram }: Saved,
  { min, max }: Box,
  columns: readonly ColumnInfo[],
): string {
  // The page makes no combined histogram. One method's loader is far smaller than `load`.
  const { title, package: from } = CATALOGUE[histogram.kind as MethodName];
  return [
    `import { load${title} } from '${from}';`,
    '',
    `const file = await fetch('${fileName}');`,
    `const histogram = load${title}(await file.arrayBuffer());`,
    `const box = { min: ${cornerCode(min, columns)}, max: ${cornerCode(max, columns)} };`,
    'console.log(histogram.count(box));',
  ].join('\n');
}
