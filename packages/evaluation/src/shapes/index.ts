export { cornerSpace, type CornerSpace } from './corner-space.js';
