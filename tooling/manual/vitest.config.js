export { isolated as default } from '@rangecast/config/vitest';
