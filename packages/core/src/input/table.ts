import type { Axis } from '../axis.js';
import type { BuildOptions, Value } from '../estimator.js';
import { roundingOf } from '../rounding.js';
import type { Summary } from '../summary.js';
import { bytesForSkipped, straysAllowed } from './allowance.js';
import { checkKind, checkLabels, inferKind } from './column-info.js';
import { fitAxisWithStrays } from './fit-strays.js';
import { checkType, type Budget } from './options.js';
import { checkShape, readRows, type Arity } from './rows.js';
import { readSkippedOption, summariseSkipped } from './skipped.js';

/** Checked input. Its arrays are copies, which a builder may reorder. */
export interface Table extends Summary {
  readonly axes: readonly Axis[];
  /** For each column, the position of each point that is kept. */
  readonly positions: Float64Array[];
  /** Each point's rows, all above 0; `undefined` if each is one row. */
  readonly weights: Float64Array | undefined;
}

/** Checks a builder's input, drops the rows with a missing value, and turns values to positions. */
export function readTable(
  input: readonly ArrayLike<Value>[],
  options: BuildOptions & Budget,
  arity: Arity,
): Table {
  checkShape(input, arity);
  checkType('onProgress', options.onProgress, 'function');
  const { approximate } = options;
  checkType('approximate', approximate, 'boolean');
  const names = checkLabels(options, input.length);
  const { values, weights, rows, skippedRows, skipped, hasDates } = readRows(
    input,
    options.weights,
    names,
  );

  const columns = names.map((name, d) => {
    const declared = options.kinds?.[d];
    if (declared) checkKind(values[d], declared, name);
    const kind = declared ?? inferKind(values[d], hasDates[d]);
    const given = { isRounded: options.rounded?.[d], isFloat32: options.float32?.[d] };
    return { name, kind, ...roundingOf([given]) };
  });
  const skippedBuckets = summariseSkipped(
    options.skippedBuckets === undefined
      ? skipped
      : readSkippedOption(options.skippedBuckets, names.length, skippedRows),
    bytesForSkipped(names, skippedRows / (rows + skippedRows), options.bytes),
  );
  const axes = values.map((column) =>
    fitAxisWithStrays(column, straysAllowed(names, options.bytes)),
  );
  values.forEach((column, d) => toPositions(column, axes[d]));
  return {
    columns,
    rows,
    skippedRows,
    skippedBuckets,
    approximate,
    axes,
    positions: values,
    weights,
  };
}

export function toPositions(values: Float64Array, axis: Axis): void {
  if (axis.size === Infinity) return;
  for (let i = 0; i < values.length; i++) values[i] = axis.position(values[i]);
}
