// The keys of Hive folders, such as `year=2024`, read by the same rules as in memory.
import { matches, type Choice } from '../../names.js';
import type { Partitions } from '../../node/partitions.js';
import type { Column } from '../../table.js';
import type { EngineColumn } from '../engine.js';

/** The key that a choice names, with a value for each file. A file's `own` column wins a name. */
export function findKey(
  partitions: Partitions,
  choice: Choice,
  own: readonly string[],
): Column | undefined {
  const key = matches({ cells: partitions.names }, choice).at(0);
  if (key === undefined || matches({ cells: own }, choice).length > 0) return undefined;
  return partitions.columnOf(partitions.names[key], {});
}

/** A key as SQL. `fileIndex` counts from 0 among the files that `values` are for. */
export function keyColumn(
  { name, kind, values, isRounded }: Column,
  fileIndex: string,
): EngineColumn {
  const value = `CAST('[${values.join()}]' AS DOUBLE[])[CAST(${fileIndex} AS BIGINT) + 1]`;
  return {
    name,
    kind,
    value,
    isPresent: `isfinite(${value})`,
    ...(isRounded && { isRounded: 'true' }),
  };
}
