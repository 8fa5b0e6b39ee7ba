// Everything slow runs here, so that the page stays smooth and a job can be stopped at any time.
import { expose } from 'comlink';
import { build } from './build.js';
import { compare } from './compare.js';
import { list, read, readShapes } from './read.js';
import { Scanner } from './scanner.js';
import { ShapeTruth } from './shape-truth.js';
import { summarise } from './summarise.js';
import { Training } from './training.js';
import { Truth } from './truth.js';

const tasks = {
  list,
  read,
  readShapes,
  build,
  compare,
  summarise,
  Scanner,
  Training,
  Truth,
  ShapeTruth,
};

export type Tasks = typeof tasks;

expose(tasks);
