/** What is asked of rows that may or may not pass: the likely share of them, none, or all. */
export type Mode = 'count' | 'low' | 'high';

/** Each bin's rows that pass a test. Most tests touch few bins, so it keeps track of which. */
export class Selection {
  readonly rows: Float64Array;
  /** No bin outside [from, to) has any. */
  from = 0;
  to = 0;

  constructor(bins: number) {
    this.rows = new Float64Array(bins);
  }

  clear(): void {
    for (let bin = this.from; bin < this.to; bin++) this.rows[bin] = 0;
    this.from = this.rows.length;
    this.to = 0;
  }

  add(bin: number, rows: number): void {
    if (rows === 0) return;
    this.rows[bin] += rows;
    if (bin < this.from) this.from = bin;
    if (bin >= this.to) this.to = bin + 1;
  }
}
