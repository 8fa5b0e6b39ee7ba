/** To sort, hash or merge a value takes about as long as this many steps. */
export const SORTING_STEPS = 8;

/** A count of steps, each a visit to a test, a range or a value, that puts an end to long work. */
export class Budget {
  constructor(private left: number) {}

  /** Takes the steps, and says whether there were that many. Once it says no, it always does. */
  spend(steps: number): boolean {
    this.left -= steps;
    return this.left >= 0;
  }
}
