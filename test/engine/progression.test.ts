import { expect, test } from 'vitest';
import { Budget } from '../../src/engine/budget.ts';
import { frobeniusAndGenus } from '../../src/engine/lattice/staircase/boxes.ts';
import { greedyByRules } from '../../src/engine/payments/rewriting.ts';
import { payInProgression } from '../../src/engine/progression.ts';
import { checkGreedy, represent, semigroup } from '../../src/index.ts';
import { counterexample, gaps, gcd, isPayable, numbers, range, tables } from '../support/oracle.ts';
import { staircaseOf } from '../support/sets.ts';

test('every small progression agrees with the oracle', () => {
  const shapes = range(1, 11).flatMap((a) =>
    range(1, 4).flatMap((d) => range(1, 5).map((k) => range(0, k).map((i) => a + i * d))),
  );
  for (const coins of shapes.filter((shape) => gcd(...shape) === 1)) {
    expect([checkGreedy(coins, { method: 'progression' }).counterexample, counterexample(coins)]).toEqual([null, null]);
    expect(range(0, 120).map((k) => numbers(payInProgression(coins.map(BigInt), BigInt(k))))).toEqual(
      tables(coins, 120).minimal,
    );
    const [s, missing] = [semigroup(coins), gaps(coins)];
    expect(numbers([s.frobenius(), s.genus()])).toEqual([missing.at(-1) ?? -1, missing.length]);
    expect(numbers(s.pseudoFrobenius())).toEqual(
      [-1, ...missing].filter((gap) => coins.every((coin) => isPayable(coins, gap + coin))),
    );
  }
});

test('a long one agrees with the lattice', () => {
  const coins = range(0, 6).map((i) => 10n ** 29n + 7n + 3n * BigInt(i));
  const { frobenius, genus } = frobeniusAndGenus(staircaseOf(coins).measure);
  expect([semigroup(coins).frobenius(), semigroup(coins).genus()]).toEqual([frobenius, genus]);
  expect(checkGreedy(coins, { method: 'lattice' }).greedy).toBe(true);
  for (const amount of [frobenius, frobenius + 1n, frobenius / 2n, 7n ** 99n])
    expect(represent(coins, amount).minimal).toEqual(greedyByRules(staircaseOf(coins), amount, new Budget()));
});

test('200 consecutive numbers of 900 digits', () => {
  expect(checkGreedy(range(0, 199).map((i) => 10n ** 899n + BigInt(i)))).toMatchObject({
    greedy: true,
    method: 'progression',
  });
});
