// These tests need Chromium, so `npm test` leaves them out. .ci/in-browser runs them.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/web/browser/*.browser.ts'],
    maxWorkers: 1,
    // Guards against hangs on a busy machine. No test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
