import { defineConfig } from 'vitest/config';

// The limits only catch a hang: no test measures speed.
const patience = { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 30_000, interval: 25 } } };

export default defineConfig({
  test: {
    // Most of the time goes in waiting for deadlines, so more workers than cores pay off.
    maxWorkers: 4,
    projects: [
      {
        test: {
          ...patience,
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser/**', 'test/hosting/**'],
          setupFiles: ['test/support/seed.ts'],
        },
      },
      { test: { ...patience, name: 'hosting', include: ['test/hosting/*.test.ts'] } },
      { test: { ...patience, name: 'browser', include: ['test/browser/*.test.ts'] } },
    ],
  },
});
