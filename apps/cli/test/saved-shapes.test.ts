import { buildCompact, buildShapes } from '@rangecast/compact';
import { combine } from '@rangecast/core';
import { withFilters } from '@rangecast/filter';
import { describe, expect, test } from 'vitest';
import { run, told } from './in-process.js';
import { write } from './workspace.js';

const columnsOf = (boxes) => [0, 1, 2, 3].map((d) => boxes.map((box) => box[d]));

/** The first meets both halves of a view across the antimeridian. */
const corners = columnsOf([
  [-180, -90, 180, -60],
  [172, -70, 174, -68],
  [0, 0, 2, 2],
]);
const [flat, wrapped] = [false, true].map((wrap) => buildShapes(corners, { wrap }));
const files = {
  flat,
  wrapped,
  flats: combine([flat, flat]),
  wrappeds: combine([wrapped, wrapped]),
  metres: buildShapes(columnsOf([[5e5, 4e6, 6e5, 5e6]])),
  points: buildCompact([[1], [1]], { names: ['x', 'y'] }),
};
for (const [name, histogram] of Object.entries(files)) write(name, histogram.toBytes());

const ACROSS = { min: [170, -80], max: [-170, -50] };

function ask(file, query, ...flags) {
  write('views.jsonl', JSON.stringify(query));
  return run('estimate', file, '--queries', 'views.jsonl', ...flags);
}

describe('estimate', () => {
  test('counts the shapes that meet a box', async () => {
    expect(await ask('flat', { min: [1, -61], max: [null, 1] })).toMatch(/^\w+ 2 shapes \(66.7%\)/);
  });

  test.for([
    ['wrapped', 2, []],
    ['wrappeds', 4, []],
    ['flat', 2, ['--wrap']],
    ['flats', 4, ['--wrap', 'x']],
  ])('counts each shape of %s once across the antimeridian', async ([file, count, flags]) => {
    expect(JSON.parse(await ask(file, ACROSS, '--json', ...flags))).toMatchObject({
      count,
      high: count,
    });
    expect(told).toBe('');
  });

  test('warns of a box that is reversed, unless --wrap is given', async () => {
    expect(await ask('flat', ACROSS)).toContain('exactly 0 shapes');
    expect(told).toContain('antimeridian, give --wrap.');
    const upsideDown = { min: [170, -50], max: [-170, -80] };
    expect(await ask('wrapped', upsideDown)).toContain('exactly 0 shapes');
    expect(told).toContain('column "y", so the box is empty. Give the low end first.');
    expect(await ask('wrapped', upsideDown, '--wrap')).toContain(' 2 shapes');
  });

  test('wraps only longitudes', async () => {
    await expect(ask('flat', ACROSS, '--wrap', 'y')).rejects.toThrow('give --wrap alone');
    await expect(ask('metres', ACROSS, '--wrap')).rejects.toThrow('not in longitudes');
    await expect(ask('points', ACROSS, '--wrap')).rejects.toThrow('Name the column');
  });
});

test.for(['flat', 'wrappeds'])('nothing adds up the counts of %s', async (file) => {
  expect(() => withFilters(files[file])).toThrow('ask with one box');
  const lines = [{ where: 'x < 1 or y < 1' }, { ...ACROSS, where: 'y < 1' }, { sum: 'x' }];
  for (const line of lines) await expect(ask(file, line)).rejects.toThrow('Line 1: a summary of');
  for (const flags of [
    ['--where', 'x < 1'],
    ['--sum', 'x'],
    ['--group-by', 'x'],
  ]) {
    await expect(run('estimate', file, ...flags)).rejects.toThrow('answers only boxes');
  }
  await expect(
    run('learn', '--from', file, '--queries', 'views.jsonl', '-o', 'out'),
  ).rejects.toThrow('a learner counts points');
});

test('inspect describes shapes', async () => {
  expect(await run('inspect', 'wrapped')).toMatch(/^shapes +3$.*^centres +x.*^wraps +yes/ms);
  expect(JSON.parse(await run('inspect', 'flats', '--json'))).toMatchObject({
    method: 'combined',
    rows: 6,
    shapes: { wrap: false },
  });
});

test('merge adds up layers, and names the files that do not mix', async () => {
  const merge = (...names) => run('merge', ...names, '-o', 'merged');
  expect(await merge('wrapped', 'wrappeds')).toContain('9 shapes in');
  expect(await ask('merged', ACROSS)).toContain(' 6 shapes');
  await expect(merge('flats', 'wrapped')).rejects.toThrow(/wrapped wraps .*flats does not/);
  await expect(merge('points', 'flat')).rejects.toThrow(/flat counts shapes, .*points counts/);
});
