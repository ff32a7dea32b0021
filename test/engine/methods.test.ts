import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkGreedy, METHODS, represent } from '../../src/index.ts';
import { counterexample, gcd, numbers, range, subsets, sum, tables } from '../support/oracle.ts';
import { bigSets, smallSets } from '../support/sets.ts';

function found(coins, method) {
  const { counterexample: failure, greedy } = checkGreedy(coins, { method });
  expect(greedy).toBe(failure === null);
  return (
    failure && { amount: Number(failure.amount), greedy: numbers(failure.greedy), minimal: numbers(failure.minimal) }
  );
}

const APPLIES = {
  pair: (coins) => coins.length <= 2,
  triple: (coins) => coins.length === 3,
  multiples: (coins) => coins.length === 3,
  pearson: (coins) => coins[0] === gcd(...coins),
};

// Progressions and close generators are too rare among these sets, and have tests of their own.
describe.each(['auto', ...METHODS.filter((method) => method !== 'progression' && method !== 'close')])(
  '%s agrees with the oracle',
  (method) => {
    const applies = APPLIES[method] ?? (() => true);

    test('on every set of up to four numbers to 13', () => {
      const sets = [1, 2, 3, 4].flatMap((size) => [...subsets(range(1, 13), size)]).filter(applies);
      expect(sets.length).toBeGreaterThan(50);
      for (const coins of sets) expect(found(coins, method), String(coins)).toEqual(counterexample(coins));
    });

    test('on random sets', () => {
      fc.assert(
        fc.property(
          smallSets({ max: 60, maxLength: 7 }).filter(applies),
          (coins) => void expect(found(coins, method)).toEqual(counterexample(coins)),
        ),
      );
    });
  },
);

test('the witness generator is one', () => {
  fc.assert(
    fc.property(smallSets({ minLength: 3 }), (coins) => {
      const failure = checkGreedy(coins).counterexample;
      fc.pre(failure !== null);
      const { greedy } = tables(coins, Number(failure.amount));
      expect(sum(greedy[failure.amount])).toBeGreaterThan(sum(greedy[failure.amount - failure.witnessGenerator]) + 1);
    }),
  );
});

describe('around 2^53', () => {
  const EDGE = 2n ** 53n;
  function agree(coins, methods) {
    const [first, ...others] = methods.map((method) => checkGreedy(coins, { method }).counterexample);
    for (const other of others) expect(other).toEqual(first);
    if (first) expect(represent(coins, first.amount)).toMatchObject({ greedy: first.greedy, minimal: first.minimal });
  }
  const runs = { numRuns: 25 };

  test.each([
    ['members near it', EDGE - 500n, EDGE + 500n],
    ['members on both sides', EDGE / 2n, 2n * EDGE],
    ['products near it', 2n ** 25n, 2n ** 28n],
    ['members at the edge of the quick walk', 2n ** 15n, 2n ** 19n],
  ])('three generators: %s', (_, min, max) => {
    fc.assert(
      fc.property(bigSets(min, max, 3, 3), (coins) => agree(coins, ['auto', 'triple', 'lattice', 'slicing'])),
      runs,
    );
  });

  test('four and five generators', () => {
    fc.assert(
      fc.property(bigSets(EDGE / 2n, 2n * EDGE, 4, 5), (coins) => agree(coins, ['auto', 'lattice', 'slicing'])),
      runs,
    );
  });

  test('six generators', () => {
    fc.assert(
      fc.property(bigSets(EDGE / 2n, 2n * EDGE, 6, 6), (coins) => agree(coins, ['lattice', 'relations'])),
      { numRuns: 8 },
    );
  });

  test('with a coin of 1', () => {
    fc.assert(
      fc.property(bigSets(EDGE / 4n, 2n * EDGE, 2, 4), (coins) =>
        agree([1n, ...coins], ['pearson', 'lattice', 'slicing']),
      ),
      runs,
    );
  });

  test('a common factor that carries a small set past it', () => {
    for (const method of ['table', 'paper', 'sweep']) {
      expect(
        checkGreedy(
          [3n, 7n, 10n].map((coin) => coin * (EDGE + 1n)),
          { method },
        ).counterexample.amount,
      ).toBe(28n * (EDGE + 1n));
    }
  });
});

test.each([
  ['four squares', (n) => range(0, 3).map((i) => (n + BigInt(i)) ** 2n)],
  ['five consecutive', (n) => range(0, 4).map((i) => n + BigInt(i))],
  ['a shifted set', (n) => [0n, 3n, 7n, 10n].map((step) => n + step)],
])('%s: the choice for huge members agrees with the table where that still works', (_, family) => {
  for (const n of [97n, 98n, 99n, 100n, 301n]) {
    expect(checkGreedy(family(n), { method: 'slicing' }).counterexample).toEqual(
      checkGreedy(family(n), { method: 'table' }).counterexample,
    );
  }
  const huge = family(10n ** 29n + 7n);
  const failure = checkGreedy(huge).counterexample;
  expect(failure).toEqual(checkGreedy(huge, { method: 'slicing' }).counterexample);
});

describe('the door', () => {
  test('sorts, and drops repeats', () => {
    expect(checkGreedy([10, 3n, 7, 3]).generators).toEqual([3n, 7n, 10n]);
  });

  test.each([[[]], [[0, 3]], [[-3, 5]], [[1.5, 2]], [[2 ** 53, 3]], [['3']], [[Number.NaN]], ['3 7']])(
    'refuses %j',
    (coins) => {
      expect(() => checkGreedy(coins)).toThrow(expect.objectContaining({ name: 'InputError' }));
    },
  );

  test('names a limit, and never allocates past it', () => {
    const limit = expect.objectContaining({ name: 'LimitError' });
    expect(() => checkGreedy(range(1, 501))).toThrow(limit);
    expect(() => checkGreedy([3n, 10n ** 1000n])).toThrow(limit);
    for (const method of ['table', 'paper'])
      expect(() => checkGreedy([10 ** 12, 10 ** 12 + 1, 10 ** 12 + 7], { method })).toThrow(limit);
  });

  test('refuses a method that does not exist or does not apply', () => {
    for (const method of ['quick', 'pair', 'triple', 'pearson', 'progression'])
      expect(() => checkGreedy([3, 7, 10, 11], { method })).toThrow(/method/);
  });
});
