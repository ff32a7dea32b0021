import { expect, test } from 'vitest';
import { seeded, withDigits } from '../../bench/inputs.ts';
import { AT_ONCE, firstToFinish } from '../../src/engine/budget.ts';
import { LimitError } from '../../src/engine/errors.ts';
import { checkGreedy } from '../../src/index.ts';
import { range } from '../support/oracle.ts';

/** A contender that needs so many steps in one turn. */
const needing = (steps, declared = {}) => ({ share: 1, run: (_, budget) => budget.spend(steps), ...declared });
const winner = (contenders) => firstToFinish(contenders, null).name;
const beyondLimits = {
  share: 1,
  run() {
    throw new LimitError('Too large.');
  },
};

test('the contender that needs least for its share wins', () => {
  expect(winner({ slow: needing(1e6), quick: needing(1e5) })).toBe('quick');
  expect(winner({ quick: needing(1e5, { share: () => 1 / 64 }), slow: needing(1e6) })).toBe('slow');
});

test('a head start comes before the first round', () => {
  expect(winner({ first: needing(1), second: needing(1e6, { headStart: () => 1e6 }) })).toBe('second');
  expect(winner({ first: needing(1), second: needing(1e6, { headStart: () => 1e5 }) })).toBe('first');
});

test('a contender takes no part if it does not apply, or has no share', () => {
  const unfit = needing(0, { share: AT_ONCE, applies: () => false });
  const unshared = needing(0, { share: 0, headStart: () => 1 });
  expect(winner({ unfit, unshared, last: needing(1e6) })).toBe('last');
  expect(winner({ first: needing(0), sure: needing(1e9, { share: AT_ONCE }) })).toBe('sure');
});

test('a contender that passes a limit drops out, and the last one gives the reason', () => {
  expect(winner({ beyondLimits, other: needing(1e6) })).toBe('other');
  expect(() => winner({ beyondLimits, again: beyondLimits })).toThrow('Too large.');
});

test('a contender that can pause is started once', () => {
  let starts = 0;
  function start() {
    starts++;
    return (budget) => budget.spend(1e6);
  }
  firstToFinish({ only: { share: 1, start } }, null);
  expect(starts).toBe(1);
});

const powers = (count) => range(1, count).map((i) => 2n ** BigInt(i));
function scattered(count, digitsOf) {
  const draw = seeded(count);
  return range(1, count).map((i) => withDigits(draw, digitsOf(i)));
}

test.each([
  ['small coins', 'table', [6, 9, 20, 43]],
  ['random coins', 'relations', scattered(8, () => 12)],
  ['random coins of very different sizes', 'relations', scattered(12, (i) => 3 + i)],
  ['many random coins', 'sweep', scattered(100, () => 8)],
  ['two huge coins beside small ones', 'lattice', [6n, 9n, 20n, 10n ** 15n + 37n, 10n ** 30n + 57n]],
  ['3 and a hundred powers of 2', 'lattice', [3n, ...powers(100)]],
  ['five squares', 'slicing', range(0, 4).map((i) => (10n ** 15n + BigInt(i)) ** 2n)],
])('%s go to the method %s', (_, method, coins) => {
  expect(checkGreedy(coins).method).toBe(method);
});
