import fc from 'fast-check';
import { expect, test } from 'vitest';
import { repair, semigroup, transform } from '../../src/index.ts';
import {
  counterexample,
  factorizationInvariants,
  gaps,
  isPayable,
  minimalGenerators,
  numbers,
  payments,
  range,
  sum,
} from '../support/oracle.ts';
import { coprimeSets, smallSets } from '../support/sets.ts';

const sets = coprimeSets({ min: 2, max: 22, minLength: 2, maxLength: 4 });

test('gaps and what follows from them', () => {
  fc.assert(
    fc.property(sets, (coins) => {
      const [s, missing] = [semigroup(coins), gaps(coins)];
      const frobenius = missing.at(-1);
      expect(numbers(s.gaps())).toEqual(missing);
      expect(numbers([s.frobenius(), s.genus()])).toEqual([frobenius, missing.length]);
      expect(numbers(s.minimalGenerators())).toEqual(minimalGenerators(coins));
      expect(numbers(s.pseudoFrobenius())).toEqual(
        missing.filter((gap) => coins.every((coin) => isPayable(coins, gap + coin))),
      );
      expect(s.symmetric()).toBe(missing.every((gap) => isPayable(coins, frobenius - gap)));
      expect(range(-2, frobenius + 2).filter((k) => !s.contains(k))).toEqual([-2, -1, ...missing]);
      const n = coins[0] + coins[1];
      expect(numbers(s.apery(n))).toEqual(
        range(0, n - 1).map((r) => range(0, frobenius + n).find((k) => k % n === r && isPayable(coins, k))),
      );
    }),
  );
});

test('Betti elements, catenary degree and tame degree, from every factorization', () => {
  fc.assert(
    fc.property(coprimeSets({ min: 3, max: 15, minLength: 2, maxLength: 4 }), (given) => {
      const s = semigroup(given);
      expect({ betti: numbers(s.betti()), catenary: Number(s.catenary()), tame: Number(s.tame()) }).toEqual(
        factorizationInvariants(minimalGenerators(given)),
      );
    }),
    { numRuns: 40 },
  );
});

test('the factorizations of an element', () => {
  fc.assert(
    fc.property(sets, fc.integer({ min: 0, max: 120 }), (coins, k) => {
      const [s, all] = [semigroup(coins), [...payments(minimalGenerators(coins), k)]];
      expect([...s.factorizations(k)].map(numbers)).toEqual(all);
      expect(Number(s.denumerant(k))).toBe(all.length);
      expect(numbers(s.lengths(k))).toEqual([...new Set(all.map(sum))].sort((a, b) => a - b));
    }),
  );
});

test('quotient and duplication', () => {
  fc.assert(
    fc.property(sets, fc.integer({ min: 1, max: 7 }), fc.constantFrom('whole', 'maximal'), (coins, d, ideal) => {
      const s = semigroup(coins);
      expect(numbers(s.quotient(d).gaps())).toEqual(
        gaps(coins)
          .filter((gap) => gap % d === 0)
          .map((gap) => gap / d),
      );
      const b = range(0, 999).filter((k) => k % 2 === 1 && isPayable(coins, k))[d];
      const member = (k) =>
        k % 2 === 0 ? isPayable(coins, k / 2) : isPayable(coins, (k - b) / 2) && (ideal === 'whole' || k !== b);
      expect(numbers(s.duplicate(b, ideal).gaps())).toEqual(
        range(1, 2 * gaps(coins).at(-1) + b).filter((k) => !member(k)),
      );
    }),
    { numRuns: 60 },
  );
});

test.each([
  [[6, 7, 9], 'quotient', 2, [3, 7, 8], 14],
  [[2, 5], 'duplicate', 9, [4, 9, 10], 18],
  [[6, 11, 12], 'shift', 1, [7, 12, 13], 48],
])('%j is greedy, and not after its %s', (coins, operation, by, result, amount) => {
  const { before, after } = transform(coins, operation, by);
  expect([before.greedy, numbers(after.generators), Number(after.counterexample.amount)]).toEqual([
    true,
    result,
    amount,
  ]);
  expect(counterexample(result).amount).toBe(amount);
});

test('the natural numbers, and a common factor', () => {
  expect([semigroup([1, 5]).frobenius(), semigroup([1, 5]).gaps()]).toEqual([-1n, []]);
  expect(() => semigroup([4, 6])).toThrow(/share a factor/);
});

test('a semigroup too large for a table has no negative element, and so finds its Betti elements', () => {
  const [base, factor, element] = [[34n, 92n, 114n, 119n, 138n, 307n], 400_000_020n, 306_000_307n];
  const glued = semigroup([...base.map((coin) => factor * coin), element]);
  expect([-1n, -element].map(glued.contains)).toEqual([false, false]);
  expect(glued.betti()).toEqual([...semigroup(base).betti(), element].map((amount) => factor * amount));
});

test('the staircase and the table give the same Frobenius number and genus', () => {
  const scale = 10n ** 12n + 39n;
  fc.assert(
    fc.property(coprimeSets({ min: 5, max: 60, minLength: 2, maxLength: 4 }), (coins) => {
      // Johnson's formulas, for ⟨d·S, m⟩ with m in S.
      const [s, m] = [semigroup(coins), BigInt(coins[0]) * 10n ** 12n];
      const glued = semigroup([...coins.map((coin) => BigInt(coin) * scale), m]);
      expect(glued.frobenius()).toBe(scale * s.frobenius() + (scale - 1n) * m);
      expect(glued.genus()).toBe(scale * s.genus() + ((scale - 1n) * (m - 1n)) / 2n);
    }),
    { numRuns: 40 },
  );
});

test('repair finds every single change', () => {
  const isGreedy = (coins) => counterexample(coins.toSorted((a, b) => a - b)) === null;
  fc.assert(
    fc.property(smallSets({ max: 16, minLength: 3, maxLength: 4 }), (coins) => {
      fc.pre(!isGreedy(coins));
      const { additions, removals, longestGreedyPrefix, exhaustive } = repair(coins);
      const change = (coin, others) => ({ coin: BigInt(coin), changesPayable: !isPayable(others, coin) });
      const without = (coin) => coins.filter((other) => other !== coin);
      const candidates = range(1, counterexample(coins).amount + 10).filter((coin) => !coins.includes(coin));
      expect(exhaustive).toBe(true);
      expect(additions).toEqual(
        candidates.filter((coin) => isGreedy([...coins, coin])).map((coin) => change(coin, coins)),
      );
      expect(removals).toEqual(
        coins.filter((coin) => isGreedy(without(coin))).map((coin) => change(coin, without(coin))),
      );
      expect(longestGreedyPrefix.length).toBe(
        range(1, coins.length).findLast((length) => isGreedy(coins.slice(0, length))),
      );
    }),
    { numRuns: 30 },
  );
});
