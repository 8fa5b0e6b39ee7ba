import { isolated } from '@rangecast/config/vitest';

export default {
  // Or Vite warns of each of the validator's source maps, whose sources are not shipped.
  logLevel: 'error',
  test: {
    ...isolated.test,
    // The workflow validator imports JSON in a way that only a bundler follows.
    server: { deps: { inline: [/@actions\//] } },
  },
};
