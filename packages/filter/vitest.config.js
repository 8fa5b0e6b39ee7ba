export { default } from '@rangecast/config/vitest';
