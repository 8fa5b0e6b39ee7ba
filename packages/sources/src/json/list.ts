// The columns of rows that are objects: the keys of the first rows, and a point's coordinates.
import type { Unit } from '../cells/column.js';
import { trim, type Content } from '../cells/text.js';
import { AXES, axisNamed, nameOfAxis, pointsOf } from '../geometry.js';
import { fold, matches } from '../names.js';
import type { ListOptions } from '../options.js';
import { contentOf, isMostlyValues, type SourceColumn } from '../source-column.js';
import { scanJsonDocument } from './document.js';
import { scanJsonLines } from './lines.js';
import { flatten, type Row } from './nested.js';
import { isObject, looksLikeFeature, rowOf, type RowSink } from './objects.js';
import { plainValue } from './rewrite.js';

export const SAMPLE_ROWS = 200;

/** What the first rows have in one column. */
interface ColumnSample {
  readonly name: string;
  readonly contents: Content[];
}

function coordinateContent(geometry: unknown, axis: number): Content {
  if (!isObject(geometry)) return 'missing';
  const points = pointsOf(geometry);
  return points ? contentOf(plainValue(points.at(0)?.[axis])) : 'text';
}

/** Gives keys the meanings that `ObjectReader` does, and leaves out any that no choice reaches. */
class ObjectSample implements RowSink {
  length = 0;
  private readonly byKey = new Map<string, ColumnSample>();
  /** The folded keys of earlier rows. Another spelling of one is the same column. */
  private readonly folded = new Set<string>();
  /** Set by the first feature: each coordinate, under a name that no property of it has. */
  private axes: (ColumnSample | undefined)[] | undefined;

  constructor(
    private readonly options: ListOptions,
    private readonly unit: Unit,
  ) {}

  get isFull(): boolean {
    return this.length >= SAMPLE_ROWS && this.folded.size + (this.axes?.length ?? 0) > 0;
  }

  push(value: unknown, at: number): void {
    if (this.isFull) return;
    this.length++;
    const row = rowOf(value, this.unit, at, this.options);
    if (!row) return;
    if (looksLikeFeature(row)) this.pushFeature(row);
    else this.pushKeys(row);
  }

  finish(): SourceColumn[] {
    const axes = (this.axes ?? []).filter(
      (sampled, axis): sampled is ColumnSample =>
        sampled !== undefined && (axis < 2 || sampled.contents.includes('value')),
    );
    return [...axes, ...this.byKey.values()].map(({ name, contents }) => ({
      name,
      choice: name,
      isNumeric: isMostlyValues(contents),
    }));
  }

  private pushFeature({ geometry, properties }: Row): void {
    if (isObject(properties)) this.pushKeys(properties);
    this.axes ??= AXES.map((_, axis) => {
      const name = nameOfAxis(axis, this.folded);
      return name === undefined ? undefined : { name, contents: [] };
    });
    this.axes.forEach((sampled, axis) => sampled?.contents.push(coordinateContent(geometry, axis)));
  }

  private pushKeys(nested: Row): void {
    const row = flatten(nested);
    const cells = Object.keys(row);
    const fresh = cells.filter((key) => !this.byKey.has(key) && !this.folded.has(fold(key)));
    for (const key of fresh) {
      this.folded.add(fold(key));
      const name = trim(key);
      const meansAxis = this.axes !== undefined && axisNamed(name) >= 0;
      if (name === '' || meansAxis || matches({ cells }, name).length > 1) continue;
      this.byKey.set(key, { name, contents: [] });
    }
    for (const key of cells) this.byKey.get(key)?.contents.push(contentOf(plainValue(row[key])));
  }
}

export function listObjects(rows: readonly unknown[], options: ListOptions): SourceColumn[] {
  const sample = new ObjectSample(options, 'Row');
  for (let row = 0; row < rows.length && !sample.isFull; row++) sample.push(rows[row], row + 1);
  return sample.finish();
}

export async function listJsonLines(
  texts: AsyncIterable<string>,
  options: ListOptions,
): Promise<SourceColumn[]> {
  const sample = new ObjectSample(options, 'Line');
  await scanJsonLines(texts, options, sample);
  return sample.finish();
}

/** Of several arrays, the first that fills a sample is listed, or else the longest. */
export async function listJsonDocument(
  texts: AsyncIterable<string>,
  options: ListOptions,
): Promise<SourceColumn[]> {
  const arrays = await scanJsonDocument(texts, options, () => new ObjectSample(options, 'Row'));
  const longest = [...arrays.values()].sort((a, b) => b.length - a.length).at(0);
  return longest?.finish() ?? [];
}
