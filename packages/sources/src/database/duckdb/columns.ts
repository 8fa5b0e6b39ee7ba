import { RangecastError } from '@rangecast/core';
import { describe } from '@rangecast/core/internal';
import type { Choice } from '../../names.js';
import { unusableColumn, type EngineColumn } from '../engine.js';
import { chooseColumns, quoteName } from '../names.js';
import type { Session } from './session.js';

/** A timestamp as milliseconds, rounded down. `epoch_ms` would round up before 1970. */
export function millisecondsOf(timestamp: string, unit: 'us' | 'ns' = 'us'): string {
  const ticks = `epoch_${unit}(${timestamp})`;
  const perMillisecond = unit === 'us' ? 1000 : 1_000_000;
  return `CAST(${ticks} // ${perMillisecond} - CAST(${ticks} % ${perMillisecond} < 0 AS BIGINT) AS DOUBLE)`;
}

function columnOf(name: string, type: string): EngineColumn {
  const column = quoteName(name);
  const double = `CAST(${column} AS DOUBLE)`;
  const isPresent = `(isfinite(${column}) IS TRUE)`;
  if (/^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|DECIMAL\(\d+,0\))$/.test(type)) {
    return { name, kind: 'integer', value: double, isPresent: `${column} IS NOT NULL` };
  }
  if (/^(FLOAT|DOUBLE|DECIMAL\(\d+,\d+\))$/.test(type)) {
    return { name, kind: 'number', value: double, isPresent };
  }
  if (type === 'DATE') {
    return { name, kind: 'date', value: `CAST(epoch_ms(${column}) AS DOUBLE)`, isPresent };
  }
  if (/^TIMESTAMP(_S|_MS|_NS| WITH TIME ZONE)?$/.test(type)) {
    const value = millisecondsOf(column, type === 'TIMESTAMP_NS' ? 'ns' : 'us');
    return { name, kind: 'timestamp', value, isPresent };
  }
  if (type === 'VARCHAR') {
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      `Column ${describe(name)} is text, which DuckDB is not left to interpret; cast it in a view, or read a Parquet file with readColumns.`,
    );
  }
  throw unusableColumn(name, type.replace(/\(.*/s, ''));
}

/** The chosen columns of whatever follows FROM. */
export async function findColumns(
  session: Session,
  from: string,
  choices: readonly Choice[],
): Promise<EngineColumn[]> {
  const result = await session.run(`DESCRIBE SELECT * FROM ${from}`);
  const [names, types] = (await result.getColumns()) as string[][];
  return chooseColumns(names, choices).map((i) => columnOf(names[i], types[i]));
}
