import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed-properties.ts'],
    // Generous, so that a slow machine never fails a test: speed is the benchmark's business.
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
