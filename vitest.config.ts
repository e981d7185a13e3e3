import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
    // Loading the source again for each file would take a third of the run.
    isolate: false,
    chaiConfig: { truncateThreshold: 200 },
    setupFiles: ['test/support/seed.ts'],
    // A guard against hangs on a busy machine. No test measures time.
    testTimeout: 120_000,
  },
});
