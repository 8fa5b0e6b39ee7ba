// What the estimators build on. It is not for users, and changes in any release.
export { askedColumns } from './boxes/with-filters.js';
export {
  certainRanges,
  hasTies,
  passes,
  possibleRanges,
  rangeTest,
  textTest,
  treatsValuesAlike,
} from './column-test.js';
export { casesOf } from './decompose/cases.js';
export { decompose } from './decompose/decompose.js';
export { testsByColumn } from './decompose/restrict.js';
export { FRECHET } from './frechet.js';
export { hasTest, join } from './junction.js';
export { noSuchColumn } from './missing-column.js';
export type * from './normal-form.js';
export { conditionsOf } from './normalize/conditions.js';
export { createNormalizer } from './normalize/normalize.js';
export { compareCodePoints } from './normalize/text.js';
