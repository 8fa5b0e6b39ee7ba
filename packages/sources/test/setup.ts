import { mkdirSync, rmSync } from 'node:fs';
import { afterAll } from 'vitest';
import { folder } from './files.js';

mkdirSync(folder);
afterAll(() => rmSync(folder, { recursive: true }));
