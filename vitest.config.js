import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Many tests start processes and proof checkers. No test is a measure of speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
