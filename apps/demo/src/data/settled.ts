import type { Settings } from '../worker/read.js';

/** The options that each file was last opened with, so that another view need not ask for them. */
export const SETTLED = new WeakMap<File, Settings>();
