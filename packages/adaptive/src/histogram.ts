import { RangecastError, type Box, type Bucket, type Bytes } from '@rangecast/core';
import {
  COUNT,
  invalidOption,
  listBuckets,
  locate,
  MAX_ROWS,
  seal,
  unseal,
  type Summary,
} from '@rangecast/core/internal';
import { finiteRegionOf, regionOf } from './boxes.js';
import { FeedbackHistogram } from './feedback-histogram.js';
import { addWithin, scaleTo } from './learning/batch.js';
import { drill } from './learning/drill.js';
import { readResult } from './learning/result.js';
import { findCandidates } from './learning/candidates.js';
import { countRows } from './learning/count-rows.js';
import { listWithBarycentres } from './parametric/barycentre.js';
import { bestKernel, recordErrors } from './parametric/choice.js';
import { counterOf, estimateByKernel, type Counter } from './parametric/density.js';
import type { Feedback, ResultOptions, ResultRows, STHoles } from './stholes.js';
import {
  MAX_BUCKETS,
  methodBits,
  readState,
  treeBits,
  writeState,
  type Settings,
  type State,
} from './stored-state.js';
import { mergeToBudget } from './tree/budget.js';
import type { Hole } from './tree/hole.js';

export class HoleHistogram extends FeedbackHistogram implements STHoles {
  readonly kind: Settings['kind'];
  private readonly settings: Settings;
  private errors: readonly number[];
  private root: Hole | undefined;
  /** Counts the changes to the tree's shape, which an open feedback's candidate holes rest on. */
  private version = 0;
  /** The tree laid out for `count`, from the first query after a change. */
  private counter: Counter | undefined;

  constructor({ columns, skippedRows }: Omit<Summary, 'rows'>, { settings, errors, root }: State) {
    super(columns, skippedRows);
    this.kind = settings.kind;
    this.settings = settings;
    this.errors = errors;
    this.root = root;
  }

  get rows(): number {
    return this.root?.total ?? 0;
  }

  buckets(): Bucket[] {
    const { root, axes } = this;
    if (!root) return [];
    // Every file of format version 1 has the added density, and lists its buckets as it always has.
    if (this.settings.density === 'added') return listBuckets([root], axes);
    return listWithBarycentres(root, axes);
  }

  toBytes(): Bytes {
    return this.sealWith(this.root);
  }

  learn(box: Box, rows: ResultRows, options?: ResultOptions): void {
    const feedback = this.beginFeedback(box);
    feedback.add(rows, options);
    feedback.commit();
  }

  beginFeedback(box: Box): Feedback {
    const query = regionOf(box, this.axes);
    const candidates = query && findCandidates(this.root, query, this.isSnapped);
    const { version } = this;
    const seen = { rows: 0, skippedRows: 0, isCommitted: false };
    const checkFresh = (): void => {
      if (!seen.isCommitted && version === this.version) return;
      const cause = seen.isCommitted
        ? 'is already committed'
        : 'began before the histogram last learnt';
      throw new RangecastError('STALE_FEEDBACK', `The feedback ${cause}; begin another.`);
    };
    return {
      add: (result, options = {}) => {
        checkFresh();
        const chunk = readResult(result, options, this, query);
        checkRoom(MAX_ROWS - seen.rows - seen.skippedRows, chunk.rows + chunk.skippedRows);
        if (candidates) countRows(candidates, chunk, this.axes, this.settings.density === 'tilted');
        seen.rows += chunk.rows;
        seen.skippedRows += chunk.skippedRows;
      },
      commit: () => {
        checkFresh();
        seen.isCommitted = true;
        if (!candidates) return;
        if (this.root && this.settings.kernel === 'auto') {
          const estimates = estimateByKernel(this.root, query, this.settings);
          this.errors = recordErrors(this.errors, estimates, seen.rows);
        }
        // Queries overlap, so all that a result proves is that the table has this many.
        this.skippedRows = Math.max(this.skippedRows, seen.skippedRows);
        this.setRoot(drill(this.root, candidates));
      },
    };
  }

  addRows(count: number, within?: Box): void {
    const least = within === undefined ? 0 - this.rows : 0;
    if (!Number.isInteger(count) || count < least) {
      throw invalidOption('The count', count, `a whole number of rows, ${least} or more`);
    }
    checkRoom(MAX_ROWS - this.rows - this.skippedRows, count);
    const region = within === undefined ? undefined : finiteRegionOf('box', within, this.axes);
    if (count === 0) return;
    if (region) {
      this.setRoot(addWithin(this.root, region, count));
      return;
    }
    if (!this.root)
      throw invalidOption('within', within, 'a box, as the histogram has no domain yet');
    scaleTo(this.root, this.rows + count);
    this.setRoot(this.root);
  }

  /** The bytes that it takes with no bucket. */
  overhead(): number {
    return this.sealWith(undefined).length;
  }

  /** Takes a changed tree, and brings it within the budget. */
  private setRoot(root: Hole | undefined): void {
    this.root = root;
    this.counter = undefined;
    this.version++;
    if (!root) return;
    if (root.total > MAX_ROWS - this.skippedRows) scaleTo(root, MAX_ROWS - this.skippedRows);
    const { unit, size } = this.settings.budget;
    const room = unit === 'bytes' ? 8 * (size - this.overhead()) : 0;
    const fits = (): boolean =>
      unit === 'buckets'
        ? root.size <= size
        : root.size <= MAX_BUCKETS &&
          treeBits(root, this.axes) + methodBits(this.settings, this.dimensions, root.occupied) <=
            room;
    mergeToBudget(root, fits, this.settings);
  }

  /** Holes are snapped to save bits, which only a budget in bytes rewards. */
  private get isSnapped(): boolean {
    return this.settings.budget.unit === 'bytes';
  }

  private sealWith(root: Hole | undefined): Bytes {
    const { settings, errors } = this;
    return seal(this.kind, this, (writer) => writeState(writer, { settings, errors, root }, this));
  }

  protected measure(box: Box): void {
    if (!locate(box, this.axes, this.range) || !this.root) {
      this.answer[COUNT] = 0;
      return;
    }
    this.counter ??= counterOf(this.root, bestKernel(this.errors), this.settings);
    this.counter(this.range, this.answer);
  }
}

function checkRoom(room: number, rows: number): void {
  if (rows <= room) return;
  throw new RangecastError(
    'LIMIT_EXCEEDED',
    `${rows} more rows would pass 2^53, where counts stop being exact; scale them down.`,
  );
}

/**
 * Opens what an STHoles histogram's `toBytes` wrote. It goes on learning.
 *
 * @throws `RangecastError` if the bytes are cut short, damaged, of another kind or from a later
 * release.
 */
export function loadSTHoles(bytes: Uint8Array | ArrayBuffer): STHoles {
  return load(bytes, 'stholes');
}

/**
 * Opens what a BQHist histogram's `toBytes` wrote. It goes on learning.
 *
 * @throws `RangecastError`, as {@link loadSTHoles} does.
 */
export function loadBQHist(bytes: Uint8Array | ArrayBuffer): STHoles {
  return load(bytes, 'bqhist');
}

function load(bytes: Uint8Array | ArrayBuffer, kind: Settings['kind']): STHoles {
  return unseal(
    bytes,
    kind,
    (reader, summary) => new HoleHistogram(summary, readState(reader, kind, summary)),
  );
}
