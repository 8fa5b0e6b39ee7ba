import shared from '@rangecast/config/vitest';

export default {
  ...shared,
  test: {
    ...shared.test,
    setupFiles: ['test/setup.ts'],
    unstubEnvs: true,
  },
};
