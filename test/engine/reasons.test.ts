import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget, within } from '../../src/engine/budget.ts';
import { swapsOf } from '../../src/engine/payments/swaps.ts';
import { wasteOf } from '../../src/engine/verdicts/waste.ts';
import { InputError, LimitError, parseGenerators, prefixPattern, represent, swaps, waste } from '../../src/index.ts';
import { allSwaps, patternOfPrefixes, wasteByTables } from '../support/oracle.ts';
import { smallSets } from '../support/sets.ts';
import { inDigits } from '../support/vectors.ts';

const withoutOne = smallSets({ max: 24, minLength: 1, maxLength: 6 });
const withOne = withoutOne.map((coins) => [...new Set([1, ...coins])]);
const sets = fc
  .tuple(fc.oneof(withoutOne, withOne), fc.integer({ min: 1, max: 3 }))
  .map(([coins, factor]) => coins.map((coin) => factor * coin));

test.each([
  ['the pattern of the prefixes', prefixPattern, patternOfPrefixes],
  ['the swaps', swaps, allSwaps],
  ['the waste', waste, wasteByTables],
  ['the waste of a set that may be greedy, by its table alone', (coins) => wasteOf(coins.map(BigInt)), wasteByTables],
])('%s, with and without a 1 or a common factor', (_, method, oracle) => {
  fc.assert(
    fc.property(sets, (coins) => {
      expect(inDigits(method(coins))).toEqual(inDigits(oracle(coins)));
    }),
    { numRuns: 300 },
  );
});

test('a prefix may be greedy again, and the one-point test is no guide after a failure', () => {
  expect(prefixPattern([1, 2, 5, 6, 10, 20])).toBe('+++-++');
  expect(prefixPattern([1, 3, 4, 5, 100, 200])).toBe('++----');
  expect(prefixPattern([1, 4, 6, 8, 99])).toBe('++---');
});

test('with a 1, the swaps of many coins are found without a lattice', () => {
  const { generators } = parseGenerators('fib(i) for i = 2..60');
  // Two of one coin make a swap, and so do two neighbours. The largest coin is never taken.
  expect(within(100_000, (budget) => swapsOf(generators, budget))).toHaveLength(58 + 57);
});

test('each swap of three long coins leads to the greedy payment', () => {
  const { generators } = parseGenerators('10^299+7, 3^628, 7^354');
  const found = swaps(generators);
  expect(found).toHaveLength(3);
  for (const { amount, to } of found) expect(represent(generators, amount).greedy).toEqual(to);
});

test('the waste of a greedy set needs no table, and that of another is refused before any work', () => {
  expect(waste([1n, 10n ** 50n, 10n ** 60n])).toEqual({ share: [0n, 1n], most: 0n, amount: null });
  expect(() => waste([1n, 3n * 10n ** 50n + 1n, 4n * 10n ** 50n])).toThrow(LimitError);
  expect(() => wasteOf([1n, 600_000n, 1_000_000n], new Budget(1000))).toThrow('budget');
});

test.each([swaps, waste, prefixPattern])('%o refuses what is no set', (method) => {
  for (const bad of [[], [0, 2], '1, 2', [1.5]]) expect(() => method(bad)).toThrow(InputError);
});
