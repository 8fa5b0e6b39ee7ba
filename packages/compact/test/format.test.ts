import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { reseal } from '@rangecast/contract';
import { Axis, BitReader } from '@rangecast/core/internal';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { beginDecoding, flag, uniform } from '../src/format/decoder.js';
import { Encoder } from '../src/format/encoder.js';
import { Context, importanceOf, keptContext } from '../src/format/grammar.js';
import { readTree } from '../src/format/read-tree.js';
import { buildCompact, loadCompact } from '../src/index.js';
import { clusters, randomFrom, tableOf } from './tables.js';

test('the load entry is at most 6.5 KB, minified and gzipped', () => {
  const entryPoints = [join(import.meta.dirname, '../src/load.ts')];
  const { outputFiles } = buildSync({
    entryPoints,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(6656);
});

test('the range coder reads back what it wrote, in hardly more than its entropy', () => {
  const random = randomFrom(1);
  const fields = Array.from({ length: 5000 }, () => {
    const choices = Math.ceil(2 ** (53 * random() ** 3));
    return { choices, value: Math.floor(choices * random()), flag: random() < 0.02 };
  });
  const encoder = new Encoder();
  for (const { choices, value, flag } of fields) {
    encoder.uniform(choices, value);
    encoder.flag(7, flag);
  }
  beginDecoding(new BitReader(Uint8Array.from(encoder.bytes)));
  expect(
    fields.map(({ choices }) => ({
      choices,
      value: uniform(choices),
      flag: flag(7) === 1,
    })),
  ).toEqual(fields);
  const entropy = fields.reduce((bits, { choices }) => bits + Math.log2(choices) + 0.1415, 0);
  expect(8 * encoder.bytes.length).toBeLessThan(1.005 * entropy);
});

/** Starts a move in a cell of one row, whose three columns have their whole size. */
function writeMove(encoder, column, isTrim) {
  encoder.flag(Context.IsLeaf + importanceOf(1, 1), false);
  encoder.symbol(Context.Column, 2, column);
  encoder.flag(Context.IsTrim + 1, isTrim);
}

function writeExactCut(encoder, at) {
  writeMove(encoder, 0, false);
  encoder.flag(Context.IsExact + 1, true);
  encoder.float(8, at);
  // The row is below it.
  encoder.uniform(1, 0);
  encoder.uniform(2, 1);
}

test.each([
  ['it has too many nodes', 1e6, () => undefined],
  ['its count of nodes is wrong', 9, (to) => to.flag(Context.IsLeaf + importanceOf(1, 1), true)],
  ['a cut is on no column', 9, (to) => writeMove(to, 3, true)],
  ['a split is outside its cell', 9, (to) => writeExactCut(to, 2)],
  [
    'a trim keeps all or nothing',
    9,
    (to) => {
      writeMove(to, 0, true);
      to.symbol(keptContext(1), 3, 0);
    },
  ],
  [
    'its tree is too deep',
    9,
    (to) => {
      for (let depth = 0; depth <= 1000; depth++) writeExactCut(to, 0.9 ** (depth + 1));
    },
  ],
])('a damaged tree is refused because %s', (fault, nodes, write) => {
  const encoder = new Encoder();
  encoder.uniform(2 ** 26, nodes);
  write(encoder);
  beginDecoding(new BitReader(Uint8Array.from([...encoder.bytes, 0, 0, 0, 0])));
  const axes = Array(3).fill(new Axis(0));
  expect(() => readTree(axes, [0, 1, 0, 1, 0, 1], 1)).toThrow(fault);
});

/** Damages the body, and puts the length and the checksum right. */
function damage(original, random) {
  const below = (limit) => Math.floor(limit * random());
  const randomBytes = (length) => new Uint8Array(length).map(() => below(256));
  const body = original.subarray(10, -4);
  // Damage near the end is the most likely to load.
  const at = random() < 0.5 ? below(body.length) : Math.max(body.length - 1 - below(8), 0);
  const edits = [
    () => [1, [body[at] ^ (1 << below(8))]],
    () => [1, randomBytes(1)],
    () => [Infinity, randomBytes(body.length - at)],
    () => [Infinity, new Uint8Array(below(3000)).fill(255 * below(2))],
    () => [below(3), randomBytes(below(3))],
  ];
  const [removed, inserted] = edits[below(edits.length)]();
  const [before, after] = [original.subarray(0, 10 + at), body.subarray(at + removed)];
  return reseal(Buffer.concat([before, Buffer.from(inserted), after, Buffer.alloc(4)]));
}

function isValid(histogram, random) {
  const { dimensions, rows } = histogram;
  const leaves = histogram.buckets();
  const side = (limit) => Array(dimensions).fill(limit);
  const corners = leaves.flatMap(({ min, max }) => [min, max]);
  const corner = () => corners[Math.floor(corners.length * random())] ?? side(0);
  const boxes = [0, 1, 2].map(() => ({ min: corner(), max: corner().map((it) => it + random()) }));
  return (
    histogram.count({ min: side(-Infinity), max: side(Infinity) }) === rows &&
    leaves.reduce((sum, { count }) => sum + count, 0) === rows &&
    leaves.length <= 16 * histogram.toBytes().length &&
    boxes.every((box) => {
      const { low, high } = histogram.bounds(box) ?? { low: 0, high: rows };
      return (
        0 <= low && low <= histogram.count(box) && histogram.count(box) <= high && high <= rows
      );
    })
  );
}

test('damaged bytes with a true checksum load as a valid histogram, or get a typed error', () => {
  const random = randomFrom(1);
  const originals = [
    buildCompact(clusters(random, 2, 2000), { bytes: 120 }),
    buildCompact(clusters(random, 16, 500), { bytes: 256 }),
    buildCompact(
      tableOf(9000, () => [Math.floor(9 * random()), random() ** 3]),
      { bytes: 300 },
    ),
    buildCompact(
      tableOf(300, (_, i) => [i % 2 ? 0 : random(), i ? random() : 1e300]),
      { bytes: 400 },
    ),
    buildCompact(
      [
        [1, 2, 2 ** 60],
        [3, 4, 5],
      ],
      { weights: [2 ** 52, 1, 2 ** 40] },
    ),
    buildCompact([[], []]),
  ].map((histogram) => histogram.toBytes());

  const outcomes = { valid: 0, BYTES_CORRUPT: 0 };
  for (let i = 0; i < 30_000; i++) {
    const bytes = damage(originals[i % originals.length], random);
    let outcome;
    try {
      outcome = isValid(loadCompact(bytes), random) ? 'valid' : 'invalid';
    } catch (error) {
      outcome = error.code ?? String(error);
    }
    if (!(outcome in outcomes)) expect.fail(`${outcome}: ${Buffer.from(bytes).toString('hex')}`);
    outcomes[outcome]++;
  }
  expect(outcomes.valid).toBeGreaterThan(500);
  expect(outcomes.BYTES_CORRUPT).toBeGreaterThan(10_000);
});
