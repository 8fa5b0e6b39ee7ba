import type { Box } from '@rangecast/core';
import { CATALOGUE, type MethodName } from '@rangecast/methods/internal';
import type { Saved } from '../data/saved.js';

/** Holds no text of the user's but the file's name, which `savedAs` has made plain. */
export function loadingCode({ fileName, histogram }: Saved, { min, max }: Box): string {
  // The page makes no combined histogram. One method's loader is far smaller than `load`.
  const { title, package: from } = CATALOGUE[histogram.kind as MethodName];
  return [
    `import { load${title} } from '${from}';`,
    '',
    `const file = await fetch('${fileName}');`,
    `const histogram = load${title}(await file.arrayBuffer());`,
    `const box = { min: [${Array.from(min).join(', ')}], max: [${Array.from(max).join(', ')}] };`,
    'console.log(histogram.count(box));',
  ].join('\n');
}
