import { configDefaults, defineConfig } from 'vitest/config';

/** These replace a module or a global, which other files must not see. */
const WITH_MOCKS = ['test/batch/in-order.test.ts', 'test/web/jobs.test.ts'];

export default defineConfig({
  test: {
    maxWorkers: '100%',
    chaiConfig: { truncateThreshold: 200 },
    globalSetup: ['test/support/prepare.ts'],
    setupFiles: ['test/support/seed.ts'],
    // A guard against hangs on a busy machine. No test measures time.
    testTimeout: 120_000,
    projects: [
      {
        extends: true,
        // Loading the source again for each file would take a third of the run.
        test: {
          name: 'shared',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [...configDefaults.exclude, ...WITH_MOCKS],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'isolated', include: WITH_MOCKS } },
    ],
  },
});
