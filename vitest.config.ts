import { defineConfig } from 'vitest/config';

// The limits only catch a hang: no test measures speed.
const patience = { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 30_000, interval: 25 } } };

// Left out of `npm test`, so that it stays short.
const LONG = [
  'test/bot/{answering,clients,controls,delivery,ending,fairness,faults,fair-play,hosts,ids,languages}.test.ts',
  'test/bot/{match,meant,plain,puzzles,schedule,search,solutions,spoilers,ways}.test.ts',
  'test/cli/{questions,scans,suggestions}.test.ts',
  'test/docs/commands.test.ts',
  'test/engine/{design,runs,scans,staircase}.test.ts',
  'test/input/{left-out,unused}.test.ts',
  'test/proofs/{command,induction,prove,verify}.test.ts',
  'test/puzzles/{kinds,puzzles}.test.ts',
  'test/replies/limits.test.ts',
  'test/soak/slice.test.ts',
];
const setupFiles = ['test/support/seed.ts'];

export default defineConfig({
  test: {
    // Most of the time goes in waiting for deadlines, so more workers than cores pay off.
    maxWorkers: 4,
    projects: [
      {
        test: {
          ...patience,
          name: 'main',
          // Loading the engine afresh for each file would take a quarter longer. A test must undo what it sets globally.
          isolate: false,
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser/**', 'test/hosting/**', ...LONG],
          setupFiles,
        },
      },
      { test: { ...patience, name: 'long', include: LONG, setupFiles } },
      { test: { ...patience, name: 'hosting', include: ['test/hosting/*.test.ts'] } },
      { test: { ...patience, name: 'browser', include: ['test/browser/*.test.ts'] } },
    ],
  },
});
