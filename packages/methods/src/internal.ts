// What the command line, the demo and the benchmarks build on. It is not for users, and changes in
// any release: the command depends on one exact version of this package.
export { CATALOGUE, METHODS } from './catalogue.js';
export { loadHistogram } from './load.js';
export * from './method.js';
export * from './query-source.js';
export * from './train.js';
