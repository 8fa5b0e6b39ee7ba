// The child process of `peakMemory`: builds once and prints its peak resident size in bytes.
import { BUILDERS, type BuilderName } from './builders.js';
import { SYNTHETIC, type SyntheticName } from './data/synthetic.js';
import { peakResidentBytes } from './measure/memory.js';

const [builder, input, rows] = process.argv.slice(2);
BUILDERS[builder as BuilderName](SYNTHETIC[input as SyntheticName](Number(rows)));
console.log(String(peakResidentBytes()));
