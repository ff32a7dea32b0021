import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkGreedy, semigroup } from '../../src/index.ts';
import { hardSet } from '../support/hardness.ts';
import { counterexample, gcd, isPayable, numbers, range, subsets } from '../support/oracle.ts';
import { coprimeSets } from '../support/sets.ts';
import { vectors } from '../support/vectors.ts';

test('the construction gives the sets of hard.jsonl', () => {
  for (const { shape, generators } of vectors('hard')) {
    const typed = shape.match(/\d+/g).map(Number);
    expect(hardSet(typed.slice(0, -1), typed.at(-1)).map(String)).toEqual(generators);
  }
});

test('by brute force, the set is greedy exactly when the parts can pay the amount', () => {
  const smallParts = [1, 2, 3].flatMap((size) => [...subsets(range(1, 5), size)]).filter((one) => gcd(...one) === 1);
  for (const parts of smallParts) {
    for (const amount of range(1, 4)) {
      const failure = counterexample(numbers(hardSet(parts, amount)));
      expect(!failure, `${parts} and ${amount}`).toBe(isPayable(parts, amount));
    }
  }
});

test('the engine agrees on larger ones, whose coins are the minimal generators of a semigroup', () => {
  const seen = new Set();
  const parts = coprimeSets({ min: 4, max: 30, minLength: 2, maxLength: 4 });
  const property = fc.property(parts, fc.noBias(fc.integer({ min: 1, max: 60 })), (parts, amount) => {
    const coins = hardSet(parts, amount);
    expect(checkGreedy(coins).greedy).toBe(isPayable(parts, amount));
    expect(semigroup(coins).minimalGenerators()).toEqual(coins);
    seen.add(isPayable(parts, amount));
  });
  fc.assert(property, { numRuns: 40 });
  expect(seen.size).toBe(2);
});
