// What the estimators build on. It is not for users, and changes in any release.
export type * from './normal-form.js';
