import { describe, test } from 'vitest';
import { CONTRACT } from './contract.js';
import { SEED } from './random.js';
import type { Estimator, Subject } from './subject.js';
import { within } from './trials.js';

export { reseal } from './envelope.js';
export { literal, whereObjects, whereTexts } from './filters.js';
export { below, pick, SEED, seeded, times } from './random.js';
export { assertRefused, assertTyped } from './refusal.js';
export type { Subject } from './subject.js';

/** Declares the tests that hold `subject` to the contract. `CONTRACT_SEED` picks other data. */
export function describeContract<E extends Estimator>(name: string, subject: Subject<E>): void {
  describe.each(Object.entries(CONTRACT))(`${name}: %s`, (_, checks) => {
    for (const check of checks) {
      const skipReason = check.needs && subject.lacks?.[check.needs];
      const run = (): void => within(`CONTRACT_SEED=${SEED}`, () => check.run(subject));
      if (skipReason) test.skip(`${check.name} (does not apply: ${skipReason})`, run);
      else test(check.name, run);
    }
  });
}
