import { expect, test } from 'vitest';
import { dot } from '../../src/engine/vectors.ts';
import { checkGreedy, prefixPattern, represent, semigroup, swaps, waste } from '../../src/index.ts';
import { inDigits, vectors } from '../support/vectors.ts';

const cost = (payment) => payment?.reduce((a, b) => a + b, 0n) ?? null;

/** Each gives the answers that a row of its kind may ask for, by the row's own keys. */
const ANSWERS = {
  check(coins, { method }) {
    const { greedy, counterexample } = checkGreedy(coins, { method });
    return {
      greedy,
      amount: counterexample?.amount,
      greedyVector: counterexample?.greedy,
      minimalVector: counterexample?.minimal,
    };
  },
  represent(coins, { target }) {
    const { classical, greedy, minimal } = represent(coins, BigInt(target));
    const costs = { greedyCost: cost(greedy), minimalCost: cost(minimal), representable: greedy !== null };
    return { classicalVector: classical, greedyVector: greedy, minimalVector: minimal, ...costs };
  },
  semigroup(coins) {
    const s = semigroup(coins);
    const presentationAmounts = () => s.presentation().map(([payment]) => dot(payment, s.minimalGenerators()));
    return { ...s, elasticity: () => s.elasticity().join('/'), presentationAmounts };
  },
  element: (coins, row) =>
    Object.fromEntries(Object.keys(row).map((key) => [key, () => semigroup(coins)[key](BigInt(row.target))])),
  swaps: (coins) => ({
    swaps: swaps(coins)
      .map(({ amount, from, to }) => [amount, from, to])
      .sort((a, b) => Number(a[0] - b[0]) || (String(a[1]) < String(b[1]) ? -1 : 1)),
  }),
  waste,
  pattern: (coins) => ({ pattern: prefixPattern(coins) }),
  quotient: (coins, { by }) => ({ result: semigroup(coins).quotient(BigInt(by)).minimalGenerators() }),
  duplicate: (coins, { by, ideal }) => ({ result: semigroup(coins).duplicate(BigInt(by), ideal).minimalGenerators() }),
};

test.each(['small', 'large', 'invariants', 'relations', 'complete', 'hard', 'reasons'])('%s.jsonl', (name) => {
  const rows = vectors(name);
  expect(rows.length).toBeGreaterThan(10);
  for (const row of rows) {
    const { ask, generators, shape, source, method, confirmedBy4ti2, target, by, ideal, ...wanted } = row;
    const answers = ANSWERS[ask](generators.map(BigInt), row);
    const got = Object.keys(wanted).map((key) => [
      key,
      typeof answers[key] === 'function' ? answers[key]() : answers[key],
    ]);
    expect(inDigits(Object.fromEntries(got)), `${ask} ${shape ?? generators}`).toEqual(inDigits(wanted));
  }
});
