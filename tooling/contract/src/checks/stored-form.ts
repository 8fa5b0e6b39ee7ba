import assert from 'node:assert/strict';
import {
  CHECKSUM_BYTES,
  HEADER_BYTES,
  LATEST_VERSION,
  MAGIC_BYTES,
  reseal,
  VERSION_AT,
} from '../envelope.js';
import { assertInRange, assertSameAnswers } from '../rules.js';
import { edgeCaseQueries } from '../queries.js';
import { below, pick, times, type Random } from '../random.js';
import { assertRefused, assertTyped } from '../refusal.js';
import type { Check, Estimator, Subject } from '../subject.js';
import { clustered, type Table } from '../tables.js';
import { forAllDimensions, forAllSettings, forAllTrials, startTrial, within } from '../trials.js';

const UNREADABLE = [
  'NOT_A_HISTOGRAM',
  'BYTES_TRUNCATED',
  'BYTES_CORRUPT',
  'BYTES_TOO_NEW',
  'WRONG_KIND',
];

/** Every estimator fits in this many bytes; under it, a builder may refuse. */
const AMPLE_BYTES = 2048;
const MUTANTS_PER_FILE = 150;

/** Small files, since checks that visit every byte take time quadratic in the size. */
function forAllSmallFiles(
  subject: Subject,
  check: (bytes: Uint8Array, random: Random) => void,
): void {
  forAllDimensions(subject, (dimensions, random) => {
    const { columns } = clustered(random, dimensions, 80);
    check(subject.build(columns, subject.budgets[0]).toBytes(), random);
  });
}

/** Bytes that make lengths, counts and floats extreme: zero, the largest, infinite and NaN. */
const EXTREME_BYTES = [0x00, 0x01, 0x7f, 0x80, 0xf0, 0xff];

/** One random edit of the body, under a valid length and checksum. */
function mutate(bytes: Uint8Array, random: Random): { edit: string; mutant: Uint8Array } {
  const content = bytes.subarray(0, -CHECKSUM_BYTES);
  // The fields that shape the rest come first, so edits favour the start.
  const at = HEADER_BYTES + Math.floor(random() ** 2 * (content.length - HEADER_BYTES));
  const run = 1 + below(random, 8);
  const [removed, inserted] = pick<[number, number[]]>(random, [
    [1, [content[at] ^ (1 << below(random, 8))]],
    [1, [below(random, 256)]],
    [1, [pick(random, EXTREME_BYTES)]],
    [run, times(run, () => below(random, 256))],
    [run, Array<number>(run).fill(pick(random, EXTREME_BYTES))],
    [0, times(run, () => below(random, 256))],
    [pick(random, [run, content.length - at]), []],
  ]);
  const [before, after] = [content.subarray(0, at), content.subarray(at + removed)];
  const checksum = bytes.subarray(-CHECKSUM_BYTES);
  return {
    edit: `${removed} bytes at ${at} replaced by [${inserted.join(', ')}]`,
    mutant: reseal(Buffer.concat([before, Buffer.from(inserted), after, checksum])),
  };
}

function assertValidOrRefused(
  subject: Subject,
  bytes: Uint8Array,
  table: Table,
  random: Random,
): void {
  let estimator: Estimator;
  try {
    estimator = subject.load(bytes);
  } catch (error) {
    assertTyped(error, [...UNREADABLE, 'LIMIT_EXCEEDED'], 'loading');
    return;
  }
  // The edit may have changed the number of columns.
  const columns = times(estimator.dimensions, (d) => table.columns[d % table.columns.length]);
  assertInRange(estimator, edgeCaseQueries(random, { columns }, 12));
}

export const storedForm: Check[] = [
  {
    name: 'a budget in bytes covers the whole file',
    needs: 'bytesBudget',
    run: (subject) =>
      forAllTrials(subject, ({ table, random }) => {
        const bytes = Math.round(32 * 256 ** random());
        const names = table.columns.map((_, d) => `${'é'.repeat(below(random, 10))}${d}`);
        let size: number;
        try {
          const options = { bytes, names, weights: table.weights };
          size = subject.build(table.columns, options).toBytes().length;
        } catch (error) {
          if (bytes >= AMPLE_BYTES) throw error;
          assertTyped(error, ['BUDGET_TOO_SMALL'], `a budget of ${bytes} bytes`);
          return;
        }
        assert(size <= bytes, `a budget of ${bytes} bytes gives ${size}`);
      }),
  },
  {
    name: 'the bytes carry their length and their CRC-32',
    run: (subject) =>
      forAllSmallFiles(subject, (bytes) => assert.deepEqual([...bytes], [...reseal(bytes)])),
  },
  {
    name: 'bytes load from an odd offset in a larger buffer',
    run: (subject) =>
      forAllDimensions(subject, (dimensions, random) => {
        const table = clustered(random, dimensions, 200);
        const { estimator, queries } = startTrial(subject, table, {}, random);
        const padded = Buffer.from([0xff, ...estimator.toBytes(), 0xff]);
        assertSameAnswers(subject.load(padded.subarray(1, -1)), estimator, queries);
      }),
  },
  {
    name: 'every truncation is refused',
    run: (subject) =>
      forAllSmallFiles(subject, (bytes) => {
        for (let length = 0; length < bytes.length; length++) {
          const codes = ['BYTES_TRUNCATED', ...(length < MAGIC_BYTES ? ['NOT_A_HISTOGRAM'] : [])];
          const input = `a cut at ${length} of ${bytes.length} bytes`;
          assertRefused(() => subject.load(bytes.subarray(0, length)), codes, input);
        }
      }),
  },
  {
    name: 'damage to any byte is refused',
    run: (subject) =>
      forAllSmallFiles(subject, (bytes, random) => {
        bytes.forEach((byte, at) => {
          const damaged = bytes.with(at, byte ^ (1 + below(random, 255)));
          const inHeader = at < MAGIC_BYTES ? ['NOT_A_HISTOGRAM'] : UNREADABLE;
          const codes = at < HEADER_BYTES ? inHeader : ['BYTES_CORRUPT'];
          assertRefused(() => subject.load(damaged), codes, `byte ${at} set to ${damaged[at]}`);
        });
      }),
  },
  {
    name: 'a newer format version is refused as too new',
    run: (subject) =>
      forAllSmallFiles(subject, (bytes) => {
        for (const version of [LATEST_VERSION + 1, 255]) {
          const newer = reseal(bytes.with(VERSION_AT, version));
          assertRefused(() => subject.load(newer), ['BYTES_TOO_NEW'], `version ${version}`);
        }
      }),
  },
  {
    name: 'altered bytes with a valid checksum are refused, or obey rule 1',
    run: (subject) =>
      forAllSettings(subject, (dimensions, budget, random) => {
        for (const scale of ['doubles', 'decimals', 'fewWholeNumbers'] as const) {
          const table = clustered(random, dimensions, 80, scale);
          const bytes = subject.build(table.columns, budget).toBytes();
          for (let attempt = 0; attempt < MUTANTS_PER_FILE; attempt++) {
            const { edit, mutant } = mutate(bytes, random);
            within(`${scale}, ${edit}`, () => assertValidOrRefused(subject, mutant, table, random));
          }
        }
      }),
  },
];
