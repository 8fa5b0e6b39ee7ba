// Writes the sample files for a reader of the docs. It runs from the root.
import { mkdirSync, readdirSync } from 'node:fs';
import { writeSamples } from './files.js';

const FOLDER = 'samples';

mkdirSync(FOLDER, { recursive: true });
writeSamples(FOLDER);
console.log(`${FOLDER}/ has ${readdirSync(FOLDER).join(', ')}.`);
