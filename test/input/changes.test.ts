import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findGenerators, parseGenerators, parseWithTarget } from '../../src/index.ts';
import { numbers } from '../support/oracle.ts';
import { smallSets } from '../support/sets.ts';

const USD = [1, 5, 10, 25, 50, 100];
const EURO = [1, 2, 5, 10, 20, 50, 100, 200];
const changed = (coins, removed, added = []) =>
  [...coins.filter((coin) => !removed.includes(coin)), ...added].sort((a, b) => a - b);

test.each([
  ['US coins', USD],
  ['Are British coins greedy?', EURO],
  ['old British coins', [1, 2, 6, 12, 24, 48, 60, 120, 480]],
  ['usd without nickels', changed(USD, [5])],
  ['U.S. coins but no nickels or half dollars', changed(USD, [5, 50])],
  ['What if we remove the nickel from American coins?', changed(USD, [5])],
  ['euro without 1 and 2 cent', changed(EURO, [1, 2])],
  ['euro without 0.01, 0.02 and 2.00', changed(EURO, [1, 2, 200])],
  ['British coins without pennies, plus £2.50', changed(EURO, [1], [250])],
  ['gbp with a 25p coin', changed(EURO, [], [25])],
  ['usd and a 20 cent coin', changed(USD, [], [20])],
  ['Is usd greedy with a $2 coin?', changed(USD, [], [200])],
  ['usd with 18 instead of 10', changed(USD, [10], [18])],
  ['1, 5, 10, 25 (no 5)', [1, 10, 25]],
  ['1, 5, 10, 25 but not 5', [1, 10, 25]],
  ['{1, 5, 10, 25} \\ {5} ∪ {12}', [1, 10, 12, 25]],
  ['0.01, 0.05, 0.10 without nickels', [1, 10]],
  ['$1, $5, $10 plus 2', [1, 2, 5, 10]],
  ['{1, 5, 10, 25} - {5, 10}', [1, 25]],
  ['US coins but the dime', changed(USD, [10])],
  ['usd with an extra 12 cent coin', changed(USD, [], [12])],
  ['1..9 except 3..7', [1, 2, 8, 9]],
])('%s', (text, generators) => {
  for (const set of [parseGenerators(text), findGenerators(text)])
    expect([numbers(set.generators), set.unused]).toEqual([generators, undefined]);
});

test.each([
  ['euro without 3 and 4 cent', EURO, 'without 3 and 4 cent'],
  ['usd with the nickel removed', USD, 'the nickel removed'],
  ['usd with 3 coins', USD, 'with 3 coins'],
  ['euro coins and notes', EURO, 'notes'],
  ['1, 5, 25 plus $2', [1, 5, 25], 'plus $2'],
  ['25¢, $1 plus 2', [25, 100], 'plus 2'],
  ['1, 5, 10, 25 is greedy but not 1, 10, 25', [1, 5, 10, 25], 'but not 1, 10, 25'],
  ['Pay 30 and 40 with 1, 5, 10', [1, 5, 10], 'Pay 30 and 40 with'],
])('%s is no change, and the reading says so', (text, generators, unused) => {
  const set = parseGenerators(text);
  expect([numbers(set.generators), set.unused]).toEqual([generators, [unused]]);
});

test.each([
  ['without nickels and dimes', 'nothing-to-change'],
  ['1, 3 without 1, 3', 'nothing-left'],
  ['tell us about it', 'no-set'],
])('%s is refused', (text, code) => {
  expect(() => parseGenerators(text)).toThrow(expect.objectContaining({ code }));
});

test('a changed preset keeps its currency', () => {
  expect(parseWithTarget('usd without nickels', '$0.30')).toMatchObject({ target: 30n, unit: { main: '$' } });
});

test('coins are taken away and added in either order', () => {
  fc.assert(
    fc.property(smallSets({ max: 99, minLength: 4 }), fc.boolean(), (typed, isRemovalFirst) => {
      const [added, ...coins] = numbers(typed);
      const removed = coins.filter((_, i) => i % 2 === 1);
      const changes = [`without ${removed.join(' or ')}`, `plus ${added}`];
      const text = [coins.join(', '), ...(isRemovalFirst ? changes : changes.toReversed())].join(' ');
      expect(numbers(parseGenerators(text).generators)).toEqual(changed(coins, removed, [added]));
    }),
  );
});
