export default {
  // Relative, so that the site works under any path.
  base: './',
  worker: { format: 'es' },
  build: { target: 'es2022' },
};
