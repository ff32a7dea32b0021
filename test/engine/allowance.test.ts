import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { resultOrRefusal } from '../../src/engine/errors.ts';
import { allow, LIMITS } from '../../src/engine/limits.ts';
import { costTable } from '../../src/engine/tables/costs.ts';
import { bestCoins, checkGreedy, LimitError } from '../../src/index.ts';
import { counterexample } from '../support/oracle.ts';
import { smallSets } from '../support/sets.ts';

function allowOnly(memoryMiB, collect = () => {}) {
  allow({ memoryMiB, collect });
  onTestFinished(() => allow({ memoryMiB: LIMITS.memoryMiB, collect() {} }));
}

test('with too little memory for a table, a verdict is still right or is refused', () => {
  allowOnly(0.002);
  let answered = 0;
  fc.assert(
    fc.property(smallSets({ min: 30, max: 300, minLength: 3, maxLength: 4 }), (coins) => {
      const verdict = resultOrRefusal(() => checkGreedy(coins));
      if (verdict instanceof LimitError) return;
      answered++;
      expect(verdict.counterexample && Number(verdict.counterexample.amount)).toBe(
        counterexample(coins)?.amount ?? null,
      );
    }),
    { numRuns: 40 },
  );
  expect(answered).toBeGreaterThan(20);
  expect(() => checkGreedy([300, 701, 1000], { method: 'table' })).toThrow('more than 0.002 MiB');
});

test('the search for the best coins makes do with a weaker bound, until its tables do not fit', () => {
  const best = bestCoins({ size: 3, upTo: 99 });
  allowOnly(0.004);
  expect(bestCoins({ size: 3, upTo: 99 })).toEqual(best);
  allowOnly(0.002);
  expect(() => bestCoins({ size: 3, upTo: 99 })).toThrow(LimitError);
});

test('dead tables are collected before they outgrow the allowance', () => {
  const collect = vi.fn();
  allowOnly(1, collect);
  for (let i = 0; i < 30; i++) costTable([1], 30_000, 'fewest');
  expect(collect.mock.calls.length).toBeGreaterThanOrEqual(9);
  expect(collect.mock.calls.length).toBeLessThanOrEqual(10);
});
