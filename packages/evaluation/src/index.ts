export * from './scoring/index.js';
export * from './papers/index.js';
export * from './baselines/index.js';
export * from './tables/index.js';
export * from './shapes/index.js';
