import { program } from '@rangecast/config/tsup';

export default program([
  'src/start.ts',
  'src/bench.ts',
  'src/build-once.ts',
  'src/build-table-once.ts',
  'src/papers/main.ts',
]);
