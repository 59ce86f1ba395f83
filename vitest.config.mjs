import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // By default vitest leaves a core free, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    // Generous, because end-to-end tests start git and Node many times. No test measures speed.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
