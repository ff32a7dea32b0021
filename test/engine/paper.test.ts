import { describe, expect, test } from 'vitest';
import { classicalGreedy, divisionSteps, divisionTable, subtractionTable } from '../../src/engine/greedy-steps.ts';
import { criticalRange } from '../../src/engine/verdicts/by-tables.ts';
import { checkGreedy, represent, semigroup } from '../../src/index.ts';
import { numbers, range, subtractionSteps, sum } from '../support/oracle.ts';

const S = [3n, 7n, 10n];
const payable = semigroup(S).contains;
const rangeOf = (coins) => numbers(criticalRange(coins.map(BigInt), semigroup(coins).frobenius()));

test('Algorithm 1 gets stuck on 28', () => {
  expect(classicalGreedy(S, 28n)).toEqual({ payment: [0n, 1n, 2n], left: 1n });
  expect(represent(S, 27).classical).toEqual([0n, 1n, 2n]);
});

test('Example 1 and Table 1', () => {
  expect(represent(S, 28)).toEqual({
    generators: S,
    target: 28n,
    classical: null,
    greedy: [6n, 0n, 1n],
    minimal: [0n, 4n, 0n],
  });
  const steps = [...subtractionSteps(S, 28n, payable)];
  expect(
    steps.map((row) => [row.index + 1, ...numbers([row.target, row.generator, row.count, row.rest]), row.taken]),
  ).toEqual([
    [3, 28, 10, 0, 18, true],
    [3, 18, 10, 1, 8, false],
    [2, 18, 7, 0, 11, false],
    ...range(0, 5).map((count) => [1, 18 - 3 * count, 3, count, 15 - 3 * count, true]),
  ]);
  expect(subtractionTable(S, 28n, [6n, 0n, 1n], 100n)).toEqual(steps);
});

test('Example 2 and Table 2', () => {
  const steps = [...divisionSteps(S, 28n, payable)];
  expect(
    steps.map((row) => [row.index + 1, ...numbers([row.target, row.generator, row.quotient, row.remainder])]),
  ).toEqual([
    [3, 28, 10, 1, 18],
    [2, 18, 7, 0, 18],
    [1, 18, 3, 6, 0],
  ]);
  expect(divisionTable(S, 28n, [6n, 0n, 1n])).toEqual(steps);
});

test('Example 3', () => {
  expect(represent([5, 8, 9], 24)).toMatchObject({ greedy: [3n, 0n, 1n], minimal: [0n, 3n, 0n] });
});

test('Example 4', () => {
  expect([semigroup(S).frobenius(), semigroup([3, 7, 11]).frobenius()]).toEqual([11n, 8n]);
  expect([rangeOf([3, 7, 10]), rangeOf([3, 7, 11])]).toEqual([
    [15, 28],
    [16, 26],
  ]);
});

describe.each(['auto', 'paper', 'multiples', 'table'])('by the method %s', (method) => {
  test('Example 5', () => {
    expect(checkGreedy(S, { method }).counterexample).toEqual({
      amount: 28n,
      greedy: [6n, 0n, 1n],
      minimal: [0n, 4n, 0n],
      witnessGenerator: 7n,
    });
    expect(represent(S, 21).greedy).toEqual([0n, 3n, 0n]);
    expect(checkGreedy([3, 7, 11], { method }).greedy).toBe(true);
  });

  test.each([7, 9, 21, 101])('the lower bound of Theorem 1 is tight for j = %i', (j) => {
    const { amount, greedy, minimal } = checkGreedy([2, j, 2 * j - 4], { method }).counterexample;
    expect([Number(amount), sum(numbers(greedy)), sum(numbers(minimal))]).toEqual([2 * j, 3, 2]);
    expect(rangeOf([2, j, 2 * j - 4])[0]).toBe(2 * j);
  });

  test.each([6, 8, 20, 100])('the upper bound of Theorem 1 is tight for j = %i', (j) => {
    const { amount, greedy, minimal } = checkGreedy([2, j, j + 1], { method }).counterexample;
    expect([Number(amount), sum(numbers(greedy)), sum(numbers(minimal))]).toEqual([3 * j, j / 2 + 1, 3]);
    expect(rangeOf([2, j, j + 1])).toEqual([j + 5, 3 * j]);
  });

  test('Theorem 3', () => {
    expect(range(1, 120).filter((n) => !checkGreedy([n, n + 1, n + 2], { method }).greedy)).toEqual([]);
  });
});

test('Theorem 3 and both tight families at 900 digits', () => {
  const n = 10n ** 900n;
  expect(checkGreedy([n, n + 1n, n + 2n]).greedy).toBe(true);
  expect(checkGreedy([2n, n, n + 1n]).counterexample.amount).toBe(3n * n);
  expect(checkGreedy([2n, n + 1n, 2n * n - 2n]).counterexample.amount).toBe(2n * n + 2n);
});
