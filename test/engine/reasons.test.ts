import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstFailingPrefix } from '../../src/engine/verdicts/check.ts';
import { checkGreedy } from '../../src/index.ts';
import { failingPrefixOf } from '../support/oracle.ts';
import { smallSets } from '../support/sets.ts';

const prefixOf = (coins) => firstFailingPrefix(checkGreedy(coins))?.generators.map(Number) ?? null;

test('the first prefix that is not greedy, with and without a 1', () => {
  const sets = smallSets({ max: 24, minLength: 1, maxLength: 6 });
  const withOne = sets.map((coins) => [...new Set([1, ...coins])]);
  fc.assert(
    fc.property(fc.oneof(sets, withOne), fc.integer({ min: 1, max: 3 }), (lowest, factor) => {
      const coins = lowest.map((coin) => factor * coin);
      expect(prefixOf(coins)).toEqual(failingPrefixOf(coins));
    }),
    { numRuns: 300 },
  );
});

test('a greedy set need not be totally greedy', () => {
  expect([checkGreedy([1, 2, 5, 6, 10]).greedy, prefixOf([1, 2, 5, 6, 10])]).toEqual([true, [1, 2, 5, 6]]);
});
