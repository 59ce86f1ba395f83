import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Generous, because end-to-end tests start git and Node many times. No test measures speed.
  test: { include: ['test/**/*.test.ts'], testTimeout: 180_000, hookTimeout: 300_000 },
});
