import shared from '@rangecast/config/vitest';

export default {
  ...shared,
  test: {
    ...shared.test,
    setupFiles: ['test/setup.ts'],
    // A zone with an offset, so that a slip into local time shows. DuckDB reads it when first loaded.
    env: { TZ: 'Asia/Kathmandu' },
  },
};
