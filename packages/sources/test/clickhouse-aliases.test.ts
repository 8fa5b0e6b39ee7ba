import { expect, it } from 'vitest';
import { aliasRepeats } from '../src/database/clickhouse-aliases.js';

it('writes a repeated expression once, and the same query comes back from the aliases', () => {
  const cell = String.raw`toFloat64("a name with ) and \" in it")`;
  const part = `floor((${cell} - length('( and \\'')) / 2)`;
  const sql = `SELECT ${part}, min(${cell}), max(${part}) FROM t WHERE isFinite(${cell})`;
  const { body, definitions } = aliasRepeats(sql);
  expect([body, ...definitions].join().split('a name with')).toHaveLength(2);
  const restored = definitions.reduceRight((text, definition) => {
    const [expression, alias] = definition.split(' AS ');
    return text.replaceAll(alias, expression);
  }, body);
  expect(restored).toBe(sql);
});
