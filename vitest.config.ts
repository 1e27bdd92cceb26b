import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vite',
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    setupFiles: ['test/support/seed-properties.ts'],
    // mathjs is a thousand small modules, which every test file would load one by one.
    deps: { optimizer: { ssr: { enabled: true, include: ['mathjs'] } } },
    // Generous, so that a slow machine never fails a test: speed is the benchmark's business.
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
