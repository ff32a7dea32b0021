import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../src/engine/budget.ts';
import { countByFloors, countByHalving } from '../../src/engine/counting/denumerant.ts';
import { countByExcess, countByListing, countByMeeting, countByTable } from '../../src/engine/counting/ways.ts';
import { greedyBySlicing, minimalBySlicing } from '../../src/engine/lattice/integer-program/payments.ts';
import { greedyDepthFirst, minimalDepthFirst } from '../../src/engine/payments/choose.ts';
import { neighboursBySlicing, neighboursByTable, neighboursOfGap } from '../../src/engine/payments/neighbours.ts';
import { payByTable } from '../../src/engine/payments/till.ts';
import { countPayments, represent } from '../../src/index.ts';
import { cheapest, gcd, numbers, payments, paymentsWithin, range } from '../support/oracle.ts';
import { smallSets } from '../support/sets.ts';
import { vectors } from '../support/vectors.ts';

const tills = (least = 0) =>
  smallSets({ max: 30, minLength: least + 1, maxLength: 5 }).chain((coins) =>
    fc.record({
      coins: fc.constant(coins),
      limits: fc.tuple(...coins.map(() => fc.option(fc.noBias(fc.integer({ min: least, max: 7 })), { freq: 4 }))),
      amount: fc.noBias(fc.integer({ min: least, max: 90 })),
    }),
  );
const big = (values) => values.map((value) => (value === null ? null : BigInt(value)));
const pairs = (coins, limits) => coins.flatMap((coin, i) => (limits[i] === null ? [] : [[coin, limits[i]]]));

test('the vectors', () => {
  for (const { generators, target, stock, greedyVector, minimalVector, ways } of vectors('stock')) {
    const { greedy, minimal } = represent(generators, target, { stock });
    expect([numbers(greedy), numbers(minimal)]).toEqual([greedyVector, minimalVector]);
    expect(countPayments(generators, target, { stock })).toBe(BigInt(ways));
  }
});

test('payments and their number agree with brute force', () => {
  fc.assert(
    fc.property(tills(), ({ coins, limits, amount }) => {
      const all = paymentsWithin(coins, limits, amount);
      const stock = new Map(pairs(coins, limits));
      const { classical, greedy, minimal } = represent(coins, amount, { stock });
      expect([numbers(greedy), numbers(minimal)]).toEqual([all[0] ?? null, cheapest(all)]);
      expect(countPayments(coins, amount, { stock })).toBe(BigInt(all.length));

      const taken = coins.map(() => 0);
      let left = amount;
      for (const i of [...coins.keys()].reverse())
        for (; left >= coins[i] && taken[i] !== limits[i]; left -= coins[i]) taken[i]++;
      expect(numbers(classical)).toEqual(left === 0 ? taken : null);
    }),
    { numRuns: 600 },
  );
});

test('so does each method by itself', () => {
  fc.assert(
    fc.property(tills(1), (given) => {
      fc.pre(gcd(...given.coins) === 1);
      const all = paymentsWithin(given.coins, given.limits, given.amount);
      const [coins, stock, amount] = [big(given.coins), big(given.limits), BigInt(given.amount)];
      const [till, budget] = [{ coins, stock, amount, places: [] }, new Budget()];
      for (const count of [countByTable, countByExcess, countByMeeting, countByListing])
        expect(count(till, budget)).toBe(BigInt(all.length));
      const greedy = [
        payByTable(till, 'greedy', budget),
        greedyDepthFirst(coins, amount, budget, stock),
        greedyBySlicing(coins, amount, budget, stock),
      ];
      for (const payment of greedy) expect(numbers(payment)).toEqual(all[0] ?? null);
      const minimal = [
        payByTable(till, 'minimal', budget),
        greedy[0] && minimalDepthFirst(coins, amount, greedy[0], budget, stock),
        minimalBySlicing(coins, amount, budget, stock),
      ];
      for (const payment of minimal) expect(numbers(payment)).toEqual(cheapest(all));
    }),
    { numRuns: 400 },
  );
});

test('the nearest amounts are those of brute force', () => {
  fc.assert(
    fc.property(tills(), ({ coins, limits, amount }) => {
      const pays = (other) => paymentsWithin(coins, limits, other).length > 0;
      fc.pre(!pays(amount));
      const [below, above] = big([range(0, amount).findLast(pays), range(amount, amount + 30).find(pays) ?? null]);
      const [generators, stock, gap] = [big(coins), big(limits), BigInt(amount)];
      expect(neighboursOfGap(generators, gap, stock)).toEqual({ below, above });
      if (limits.includes(0)) return;
      expect(neighboursByTable(generators, stock, gap, new Budget())).toEqual({ below, above });
      expect(neighboursBySlicing(generators, gap, generators.at(-1), new Budget(), stock)).toEqual({ below, above });
    }),
    { numRuns: 300 },
  );
});

test('two or three coins are counted by formula, at any size', () => {
  const few = smallSets({ max: 40, minLength: 2, maxLength: 3 });
  fc.assert(
    fc.property(few, fc.noBias(fc.nat(200)), fc.bigInt(1n, 10n ** 25n), (coins, small, huge) => {
      expect(countByFloors(big(coins), BigInt(small))).toBe(BigInt([...payments(coins, small)].length));
      expect(countByFloors(big(coins), huge)).toBe(countByHalving(big(coins), huge));
    }),
    { numRuns: 400 },
  );
  // Ehrhart: for coprime coins and their product p, the amount p has (p + a + b + c) / 2 + 1 payments.
  const [a, b, c] = [7n ** 300n, 3n ** 600n, 10n ** 300n];
  expect(countPayments([a, b, c], a * b * c)).toBe((a * b * c + a + b + c) / 2n + 1n);
});

test('huge amounts are exact', () => {
  const n = 10n ** 30n;
  const stock = [
    [1, 9],
    [5, 0],
    [25, n],
  ];
  expect(represent([1, 5, 10, 25], 25n * n + 5n, { stock })).toMatchObject({
    greedy: [5n, 0n, 0n, n],
    minimal: [0n, 0n, 3n, n - 1n],
  });
  // Each count of the 2 from 0 to n leaves one way, and the other limit removes the first.
  expect(
    countPayments([1, 2], 4n * n, {
      stock: [
        [2, n],
        [1, 4n * n - 1n],
      ],
    }),
  ).toBe(n);
  // The nearest integer to (n + 3)² / 12 counts the partitions into parts of at most 3.
  expect(countPayments([1, 2, 3], n)).toBe(((n + 3n) ** 2n + 6n) / 12n);
});

test('a coin named twice has both its counts, and a bad stock is named', () => {
  expect(
    represent([5], 15, {
      stock: [
        [5, 1],
        [5n, 2n],
      ],
    }).greedy,
  ).toEqual([3n]);
  expect(() => represent([5], 15, { stock: [[7, 1]] })).toThrow(/names 7, which is not one of the coins/);
  expect(() => countPayments([5], 15, { stock: [[5, -1]] })).toThrow(/count in the stock/);
  for (const stock of [{ 5: 1 }, [5, 1], '5', null])
    expect(() => represent([5], 15, { stock })).toThrow(/pairs, or a Map/);
});
