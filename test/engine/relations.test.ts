import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deltaSetByTable } from '../../src/engine/semigroup/delta.ts';
import { dot } from '../../src/engine/vectors.ts';
import { LimitError, semigroup } from '../../src/index.ts';
import { deltaSet, gcd, isMinimalPresentation, minimalGenerators, numbers, range } from '../support/oracle.ts';
import { coprimeSets } from '../support/sets.ts';

const inNumbers = (trades) => trades.map((trade) => trade.map(numbers));

test('a presentation joins all the payments of each amount, and has no trade to spare', () => {
  fc.assert(
    fc.property(coprimeSets({ min: 3, max: 20, minLength: 2, maxLength: 5 }), (coins) => {
      expect(isMinimalPresentation(minimalGenerators(coins), inNumbers(semigroup(coins).presentation()))).toBe(true);
    }),
    { numRuns: 60 },
  );
});

test('a gluing that is too large for a table has the trades of its base, and one more', () => {
  const [base, factor, element] = [[4n, 11n, 14n, 17n], 10n ** 12n + 39n, 10n ** 15n];
  const coins = [...base.map((coin) => factor * coin), element];
  const trades = semigroup(coins).presentation();
  const amounts = [22n, 25n, 28n, 28n, 31n, 34n, element].map((amount) => factor * amount);
  for (const side of [0, 1]) expect(trades.map((trade) => dot(trade[side], coins))).toEqual(amounts);
  expect(
    isMinimalPresentation(
      numbers(base),
      inNumbers(trades.slice(0, -1).map((trade) => trade.map((x) => x.slice(0, -1)))),
    ),
  ).toBe(true);
});

test('the delta set, from the lengths of every amount', () => {
  const sets = fc.oneof(
    coprimeSets({ min: 3, max: 40, minLength: 2, maxLength: 5 }),
    coprimeSets({ min: 25, max: 45, minLength: 3, maxLength: 4 }),
  );
  fc.assert(
    fc.property(sets, (coins) => {
      expect(numbers(semigroup(coins).deltaSet())).toEqual(deltaSet(minimalGenerators(coins)));
    }),
    { numRuns: 80, examples: [[[11, 53, 73, 87]], [[15, 19, 20, 42]]] },
  );
});

test('for three generators, the table and the algorithm of Euclid agree', () => {
  const number = (max) => fc.noBias(fc.integer({ min: 2, max }));
  // A symmetric triple has two coins with a common factor, and a third that they pay once it is divided out.
  const symmetric = fc
    .tuple(number(20), number(20), number(20), fc.nat(30), fc.nat(30))
    .map(([factor, p, q, i, j]) => [factor * p, factor * q, Math.max(1, i * p + j * q)]);
  fc.assert(
    fc.property(fc.oneof(symmetric, fc.tuple(number(400), number(400), number(400))), (coins) => {
      fc.pre(gcd(...coins) === 1);
      const s = semigroup(coins);
      expect(s.deltaSet()).toEqual(deltaSetByTable(s.minimalGenerators()));
    }),
    { numRuns: 500 },
  );
});

test('the natural numbers have no trade and no delta set', () => {
  expect([semigroup([1, 5]).presentation(), semigroup([1, 5]).deltaSet()]).toEqual([[], []]);
});

test('long generators have a delta set if their differences are in small ratios', () => {
  const [huge, step] = [10n ** 400n, 10n ** 50n + 1n];
  expect(semigroup([huge, huge + step, huge + 30n * step, huge + 777n * step]).deltaSet()).toEqual([step]);
  expect(semigroup([23n, 23n + huge, 23n + 7n * huge, 23n + 50n * huge]).deltaSet()).toEqual([huge]);
});

test.each([
  ['deltaSet', [6, 9, 10 ** 9 + 1, 10 ** 9 + 3], /too far apart/],
  ['deltaSet', [1000003, 2000003, 3000017, 3700001], /too far apart/],
  ['deltaSet', [1000000, 1000001, 1000002, 1999995], /too far apart/],
  ['deltaSet', [6, 9, 1000000000001], /memory/],
  ['presentation', range(1000, 1499), /memory/],
])('%s is refused where it is out of reach', (name, coins, cause) => {
  expect(semigroup(coins)[name]).toThrow(LimitError);
  expect(semigroup(coins)[name]).toThrow(cause);
});
