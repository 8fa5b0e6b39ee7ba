// What the estimators build on. It is not for users, and changes in any release.
export { askedColumns } from './boxes/with-filters.js';
export { casesOf } from './decompose/cases.js';
export { decompose } from './decompose/decompose.js';
export { testsByColumn } from './decompose/restrict.js';
export { join } from './junction.js';
export { noSuchColumn } from './nearest.js';
export type * from './normal-form.js';
export { conditionsOf } from './normalize/conditions.js';
export { createNormalizer } from './normalize/normalize.js';
export { compareCodePoints } from './normalize/text.js';
export { certainRanges, passes, possibleRanges, treatsValuesAlike } from './test.js';
export { rangeTest, textTest } from './test.js';
