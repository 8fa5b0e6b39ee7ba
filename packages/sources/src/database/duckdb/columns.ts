import type { Choice } from '../../names.js';
import type { EngineColumn } from '../engine.js';
import { chooseColumns, quoteName } from '../names.js';
import { unusableColumn } from '../server.js';
import type { Session } from './session.js';

function columnOf(name: string, type: string): EngineColumn {
  const column = quoteName(name);
  const double = `CAST(${column} AS DOUBLE)`;
  const isPresent = `isfinite(${column})`;
  if (/^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|DECIMAL\(\d+,0\))$/.test(type)) {
    return { name, kind: 'integer', value: double, isPresent: `${column} IS NOT NULL` };
  }
  if (/^(FLOAT|DOUBLE|DECIMAL\(\d+,\d+\))$/.test(type)) {
    return { name, kind: 'number', value: double, isPresent };
  }
  if (/^(DATE|TIMESTAMP(_S|_MS|_NS| WITH TIME ZONE)?)$/.test(type)) {
    const value = `CAST(epoch_ms(${column}) AS DOUBLE)`;
    return { name, kind: type === 'DATE' ? 'date' : 'timestamp', value, isPresent };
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
