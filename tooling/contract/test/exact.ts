// An estimator that keeps every row, and so is right by construction.
import { crc32 } from 'node:zlib';
import { reseal } from '../src/envelope.js';
import { scan } from '../src/tables.js';

const HEADER = [...Buffer.from('TOYS'), 1, 0, 0, 0, 0, 0];

function refuseUnless(condition, code) {
  if (!condition) throw Object.assign(new Error(`Refused: ${code}.`), { code });
}

const isRowCount = (value) => Number.isInteger(value) && value >= 0;

function estimatorOf(columns, weights, skippedRows) {
  const rows = weights.reduce((a, b) => a + b, 0);
  const count = (box) => {
    refuseUnless(box.min.length === columns.length, 'DIMENSION_MISMATCH');
    refuseUnless(![...box.min, ...box.max].some(Number.isNaN), 'INVALID_QUERY');
    return scan({ columns, weights }, box);
  };
  return {
    columns,
    dimensions: columns.length,
    rows,
    skippedRows,
    count,
    selectivity: (box) => count(box) / (rows + skippedRows || 1),
    bounds: (box) => ({ low: count(box), high: count(box) }),
    toBytes() {
      const body = new Float64Array([columns.length, skippedRows].concat(weights, ...columns));
      return reseal(
        Buffer.concat([Buffer.from(HEADER), Buffer.from(body.buffer), Buffer.alloc(4)]),
      );
    },
  };
}

function build(input, options) {
  const { length } = input[0];
  const isTable = length >= 0 && input.every((column) => column.length === length);
  refuseUnless(isTable, 'INVALID_COLUMNS');
  const weights = Array.from(options.weights ?? Array(length).fill(1));
  refuseUnless(weights.length === length && weights.every(isRowCount), 'INVALID_WEIGHTS');
  const columns = input.map((column) => Array.from(column, (value) => Number(value ?? NaN)));
  const isKept = (_, row) => columns.every((column) => Number.isFinite(column[row]));
  const kept = weights.filter(isKept);
  return estimatorOf(
    columns.map((column) => column.filter(isKept)),
    kept,
    length - kept.length,
  );
}

function load(input) {
  const bytes = Buffer.from(input);
  refuseUnless(bytes.toString('latin1', 0, 4) === 'TOYS', 'NOT_A_HISTOGRAM');
  refuseUnless(bytes.length >= 10 && bytes.length >= bytes.readUInt32LE(6), 'BYTES_TRUNCATED');
  refuseUnless(bytes[4] <= 1, 'BYTES_TOO_NEW');
  const intact = crc32(bytes.subarray(0, -4)) === bytes.readUInt32LE(bytes.length - 4);
  refuseUnless(intact && (bytes.length - 14) % 8 === 0, 'BYTES_CORRUPT');

  const body = new Float64Array(Uint8Array.from(bytes.subarray(10, -4)).buffer);
  const [dimensions, skippedRows, ...values] = body;
  const length = values.length / (dimensions + 1);
  const counts = [dimensions - 1, skippedRows, length, ...values.slice(0, length)];
  const isValid = dimensions <= 16 && counts.every(isRowCount) && values.every(Number.isFinite);
  refuseUnless(isValid, 'BYTES_CORRUPT');
  const [weights, ...columns] = Array.from({ length: dimensions + 1 }, (_, index) =>
    values.slice(index * length, (index + 1) * length),
  );
  return estimatorOf(columns, weights, skippedRows);
}

export const exact = {
  dimensions: [1, 16],
  budgets: [{ buckets: 1 }],
  guaranteesBounds: true,
  learning: 'static',
  lacks: { bytesBudget: 'it keeps every row' },
  build,
  load,
};

const withoutBounds = (estimator) => ({ ...estimator, bounds: () => undefined });

function rowsWhere(columns, box, inside) {
  const isInside = (row) => columns.every((c, d) => c[row] >= box.min[d] && c[row] <= box.max[d]);
  return columns.map((column) => column.filter((_, row) => isInside(row) === inside));
}

/** Learns by replacing what it has in the query's box with the query's result. */
export const exactLearner = {
  dimensions: [2],
  budgets: exact.budgets,
  guaranteesBounds: false,
  lacks: { ...exact.lacks, weights: 'a result has one point for each row' },
  build: (columns, options) => withoutBounds(build(columns, options)),
  load: (bytes) => withoutBounds(load(bytes)),
  learning: {
    learn(estimator, query, columns) {
      const result = rowsWhere(columns, query, true);
      const rest = rowsWhere(estimator.columns, query, false);
      const known = rest.map((column, d) => column.concat(result[d]));
      return exactLearner.build(known, {});
    },
  },
};
