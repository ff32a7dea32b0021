// The first seeds of the soak compare each of these methods with brute force.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BitRows } from '../../src/engine/bit-rows.ts';
import { Budget, within } from '../../src/engine/budget.ts';
import { binsByListing, binsByPartialFractions, binsByTable } from '../../src/engine/counting/by-length.ts';
import { Listing } from '../../src/engine/counting/listing.ts';
import { countByMeeting } from '../../src/engine/counting/ways.ts';
import { overpaymentByRests, overpaymentByTables } from '../../src/engine/payments/exchange.ts';
import { gapsOf } from '../../src/engine/reach/reach.ts';
import { ANY_NUMBER } from '../../src/engine/stock.ts';
import { dot } from '../../src/engine/vectors.ts';
import { countPayments, exchange, InputError, LimitError, payments, reach } from '../../src/index.ts';
import { bestExchange, gcd, numbers, payableAmounts, range, subsets } from '../support/oracle.ts';
import { inDigits, vectors } from '../support/vectors.ts';

const USD = [1, 5, 10, 25, 50, 100];
const exactly = (count) => ({ coins: { min: count, max: count } });
const each = (coins, count) => coins.map((coin) => [coin, count]);
const POWERS = range(0, 63).map((power) => 2n ** BigInt(power));

const ANSWERS = {
  ways: (coins, target, options) => ({
    ways: countPayments(coins, target, options),
    firstFive: [...payments(coins, target, options)].slice(0, 5),
  }),
  reach: (coins, _, options) => reach(coins, options),
  exchange: (coins, target, options) => exchange(coins, target, options) ?? { paid: null, change: null },
};

test('the vectors', () => {
  const rows = vectors('ways');
  expect(rows.length).toBeGreaterThan(90);
  for (const { ask, generators, target, stock, coins, source, ...wanted } of rows)
    expect(inDigits(ANSWERS[ask](generators.map(BigInt), target, { stock, coins }))).toEqual(inDigits(wanted));
});

test('the first payments of a huge amount need none of the others', () => {
  const twenties = 5n * 10n ** 28n;
  const [first, second, third] = payments([6, 9, 20], 10n ** 30n);
  // Three 20s are 60, which is also 1×6 + 6×9 and 4×6 + 4×9.
  expect([first, second, third]).toEqual([
    [0n, 0n, twenties],
    [1n, 6n, twenties - 3n],
    [4n, 4n, twenties - 3n],
  ]);
});

test('the listing leaps over lengths that have no payment', () => {
  // Breaking the large coin makes 10^10 + 7 coins, and every length before that passes the test of divisibility.
  const [first, second] = payments([1n, 10n ** 10n, 10n ** 20n + 7n], 10n ** 20n + 7n);
  expect([first, second]).toEqual([
    [0n, 0n, 1n],
    [7n, 10n ** 10n, 0n],
  ]);
});

test('a leap never passes a payment, however far apart they lie', () => {
  // With none of the 1s, m + 1 coins of m can only be swapped for m coins of m + 1.
  for (const m of range(2, 400).map(BigInt)) {
    const listing = new Listing({ coins: [1n, m, m + 1n], stock: [0n], amount: 3n * m * (m + 1n) });
    expect([...listing.greediestFirst()].map((payment) => payment[2])).toEqual([3n * m, 2n * m, m, 0n]);
  }
});

test('the gaps of every small set with one limited coin', () => {
  for (const coins of [...subsets(range(2, 10), 3)].filter((set) => gcd(...set) === 1)) {
    for (const limited of coins) {
      const limits = coins.map((coin) => (coin === limited ? 1 : null));
      const payable = new Set(payableAmounts(coins, limits, 130));
      const missing = range(1, 130).filter((amount) => !payable.has(amount));
      const stock = limits.map((limit) => limit && 1n);
      const gaps = gapsOf({ coins: coins.map(BigInt), stock, range: ANY_NUMBER });
      const expected = missing.at(-1) > 120 ? null : [missing.at(-1), missing.length];
      expect(numbers(gaps && [gaps.largest, gaps.count()]), `${coins} with one ${limited}`).toEqual(expected);
    }
  }
});

test('the gaps of every small pair of coins, with at least so many of them', () => {
  for (const coins of [...subsets(range(1, 6), 2)].filter((set) => gcd(...set) === 1)) {
    for (const min of [2, 5, 10, 17]) {
      const payable = new Set(payableAmounts(coins, [null, null], 150, { min }));
      const missing = range(1, 150).filter((amount) => !payable.has(amount));
      const gaps = gapsOf({ coins: coins.map(BigInt), stock: [], range: { min: BigInt(min), max: null } });
      expect(numbers(gaps && [gaps.largest, gaps.count()]), `${min} of ${coins}`).toEqual([
        missing.at(-1),
        missing.length,
      ]);
    }
  }
});

test('rows of bits behave as sets of numbers, across the ends of words', () => {
  const row = fc.nat(2);
  const move = fc.tuple(row, row, fc.oneof(fc.nat(140), fc.constantFrom(0, 1, 31, 32, 33, 64, 'clear')));
  fc.assert(
    fc.property(
      fc.constantFrom(1, 31, 32, 33, 64, 130),
      fc.array(move, { maxLength: 30, size: 'max' }),
      (length, moves) => {
        const rows = new BitRows(3, length, 'The test');
        const sets = [[0], [0], []];
        for (const one of [0, 1]) rows.setFirstBit(one);
        for (const [to, from, shift] of moves) {
          if (shift === 'clear') rows.clear(to);
          else rows.addShifted(to, from, shift);
          sets[to] =
            shift === 'clear'
              ? []
              : range(0, length - 1).filter((k) => sets[to].includes(k) || sets[from].includes(k - shift));
        }
        const bitsOf = (one) => [...rows.runs(one)].flatMap(([first, last]) => range(Number(first), Number(last)));
        expect([0, 1, 2].map(bitsOf)).toEqual(sets);
      },
    ),
  );
});

test('a great many coins cost no more with a least number than without', () => {
  expect(reach([1, 2], exactly(10 ** 6))).toEqual({ count: 1_000_001n, largest: 2_000_000n, firstMissing: 1n });
  // Exactly L coins pay L pennies, and whatever at most L of the coins' differences from a penny add to that.
  const differences = USD.slice(1).map((coin) => coin - 1);
  expect(reach(USD, exactly(3000)).count).toBe(reach(differences, { coins: { max: 3000 } }).count + 1n);
  const stock = [[1, 0]];
  expect(reach(USD, { ...exactly(3000), stock }).count).toBe(reach([1, 2, 5, 10, 20], exactly(3000)).count);
  const big = 10n ** 400n;
  expect(reach([big, big + 1n], { coins: { min: 9, max: 9 } }).count).toBe(10n);
});

test('the subsets of 36 large coins are counted, which are too many to go through', () => {
  // Each coin has a twin that is 1 larger. A payment takes one of each pair, and the larger in nine of them.
  const smaller = range(1, 18).map((i) => 10n ** 9n * 3n ** BigInt(i) + 10n ** 30n);
  const coins = smaller.flatMap((coin) => [coin, coin + 1n]);
  const amount = smaller.reduce((a, b) => a + b) + 9n;
  expect(countByMeeting({ coins, stock: coins.map(() => 1n), amount }, new Budget(1e6))).toBe(48_620n);
});

test('the tables look past an exchange that overpays little but takes more coins', () => {
  // Ten 1s pay 10 with no change, but 2×20 less 2×15 takes only four coins.
  const [coins, stock] = [[1n, 15n, 20n], []];
  for (const amount of range(5, 15)) {
    const { change } = bestExchange(numbers(coins), stock, amount);
    const overpaid = overpaymentByTables({ coins, stock, amount: BigInt(amount) }, new Budget());
    expect(overpaid).toBe(dot(change.map(BigInt), coins));
  }
});

test('each method by tables has inputs on which its rivals need over twice the steps', () => {
  function beats(method, rival, input) {
    const budget = new Budget(1e6);
    method(input, budget);
    return within(2 * (1e6 - budget.left), (twice) => [rival(input, twice)]) === null;
  }
  const close = { coins: range(1, 12).map((i) => BigInt(900 + 8 * i + (i % 3))), stock: [], amount: 10_450n };
  expect(beats(overpaymentByTables, overpaymentByRests, close)).toBe(true);
  const coins = range(1, 30).map(BigInt);
  const bins = { coins, stock: coins.map(() => 1n), amount: 200n, edges: range(0, 30).map(BigInt) };
  for (const rival of [binsByPartialFractions, binsByListing]) expect(beats(binsByTable, rival, bins)).toBe(true);
});

test('the listing gives up a branch that cannot work, without going through it', () => {
  // One 1 and one 3 cannot make the last digit 5, which no bound shows before the tens are chosen.
  const coins = [1, 3, ...range(1, 20).map((tens) => 10 * tens)].map(BigInt);
  const listing = new Listing({ coins, stock: [1n, 1n], amount: 2005n }, new Budget(1e6));
  expect([...listing.greediestFirst()]).toEqual([]);
});

test('counts by the number of coins agree with known numbers, and add up', () => {
  // The partitions of 100 into 10 parts, and those into 10 distinct parts, which match those of 55 into 10 parts.
  const parts = range(1, 100);
  expect(countPayments(parts, 100, exactly(10))).toBe(2977866n);
  expect(countPayments(parts, 100, { ...exactly(10), stock: each(parts, 1) })).toBe(
    countPayments(parts, 55, exactly(10)),
  );
  const [amount, middle] = [10n ** 30n, 10n ** 29n];
  const halves = [{ max: middle }, { min: middle + 1n }].map((coins) => countPayments(USD, amount, { coins }));
  expect(halves.every((half) => half > 0n)).toBe(true);
  expect(halves[0] + halves[1]).toBe(countPayments(USD, amount));
});

test('a purse may be far too large for a table', () => {
  const all = 2n ** 64n - 1n;
  expect(reach(POWERS, { stock: each(POWERS, 1) })).toEqual({ count: all, largest: all, firstMissing: all + 1n });
  expect(reach([1, 10n ** 30n, 10n ** 30n + 1n], { stock: [[1, 5]] }).firstMissing).toBe(6n);
  expect(() => reach(USD, { coins: { max: 10 ** 12 } })).toThrow(LimitError);
});

test('change is exact with huge coins and amounts', () => {
  const [big, many] = [10n ** 30n, 10n ** 15n];
  expect(exchange([big, big + 1n], many)).toEqual({ paid: [0n, many], change: [many, 0n] });
  expect(exchange(USD, 100n * big - 1n)).toEqual({ paid: [0n, 0n, 0n, 0n, 0n, big], change: [1n, 0n, 0n, 0n, 0n, 0n] });
  const { paid, change } = exchange(POWERS, 2n ** 60n - 2n ** 20n);
  expect([paid, change].map((counts) => POWERS.filter((_, i) => counts[i]))).toEqual([[2n ** 60n], [2n ** 20n]]);
});

test.each([
  [5, 'an object with `min`, `max` or both'],
  [{ exactly: 5 }, 'an object with `min`, `max` or both'],
  [{ max: -1 }, 'cannot be negative'],
  [{ min: 2.5 }, 'a whole number'],
  [{ min: 5, max: 3 }, 'at least 5 and at most 3'],
])('%j is no number of coins', (coins, cause) => {
  const calls = [
    () => payments(USD, 9, { coins }),
    () => countPayments(USD, 9, { coins }),
    () => reach(USD, { coins }),
  ];
  for (const call of calls) expect(call).toThrow(InputError);
  expect(calls[0]).toThrow(cause);
});
