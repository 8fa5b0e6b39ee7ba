import { CATALOGUE } from '@rangecast/methods/internal';
import { asUsage, UsageError } from '../failure.js';
import { refuseStrayFlags } from '../flags.js';
import { builtHistogram } from '../histogram-description.js';
import type { Built } from '../output-file.js';
import { readCorners } from '../source/corners.js';
import { withProgress } from '../terminal.js';
import { BUILDERS, type BuildFlags } from './flags.js';

const { shapes: method } = CATALOGUE;

/** Checks the flags at once, and gives the work of reading the shapes and summarising them. */
export function planShapes(source: string, flags: BuildFlags): () => Promise<Built> {
  const { bytes, wrap } = flags;
  if (flags.buckets !== undefined) throw new UsageError('shapes takes --bytes, not --buckets.');
  if (flags.names) throw new UsageError('shapes stores no names; leave out --names.');
  refuseStrayFlags(method, BUILDERS, flags);
  // A trial on no rows refuses what no data could meet.
  asUsage(() => method.build([[], [], [], []], { bytes }));
  return async () => {
    const { columns, firstSkippedLine = null } = await readCorners(source, flags);
    const shapes = await withProgress('Building', (onProgress) =>
      method.build(columns, { bytes, wrap, onProgress }),
    );
    return builtHistogram(shapes, { firstSkippedLine });
  };
}
