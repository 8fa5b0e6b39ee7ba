import type { Columns } from '@rangecast/geometry';
import { METHODS, type Builder } from '@rangecast/methods/internal';
import KDBush from 'kdbush';
import { ingest } from './peers/digest.js';

/** A peer: an exact index. It is 2-D, so it takes the first two columns. */
function indexWithKdbush([x, y]: Columns): KDBush {
  const index = new KDBush(x.length);
  for (let row = 0; row < x.length; row++) index.add(x[row], y[row]);
  return index.finish();
}

/** Each of our builders, at its default size. */
const OURS = Object.fromEntries(
  METHODS.flatMap((method) => (method.input === 'columns' ? [[method.name, method.build]] : [])),
) as Record<Builder['name'], Builder['build']>;

/** What the benchmarks build, by name, so that a child process can build the same. */
export const BUILDERS = {
  ...OURS,
  kdbush: indexWithKdbush,
  /** For the memory that a process takes with only its input. */
  nothing: (columns: Columns) => columns,
  tdigest: ([values]: Columns) => ingest(values),
};

export type BuilderName = keyof typeof BUILDERS;
