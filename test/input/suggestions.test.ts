import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resultOrRefusal } from '../../src/engine/errors.ts';
import { findGenerators, parseGenerators, parseWithTarget } from '../../src/index.ts';
import { numbers } from '../support/oracle.ts';
import { smallSets } from '../support/sets.ts';

test.each([
  ['1, 5, 2,500', ['1, 5, 2500', '1, 5, 2, 500']],
  ['1.000, 2.500', ['1000, 2500', '1, 2.5']],
  ['1,5, 2,5', ['1.5, 2.5', '1, 5, 2, 5']],
  ['1, 2, 5k', ['1000, 2000, 5000', '1, 2, 5000']],
  ['500, 1m', ['500, 1 million', '500, 1']],
  ['500·400·100', ['500, 400, 100', '(500)*400*100']],
  ['10-14', ['10..14', '10, 14']],
  ['1 to 5, 20', ['1..5, 20', '1..5', '1, 5, 20']],
  ['10 to 14', ['10..14', '10, 14']],
  ['from 5 to 50 in steps of 5', ['5, 10, 15, ..., 50', '5..50', '5, 50']],
  ['0.5 to 2 in steps of 0.25', ['0.50, 0.75, 1.00, ..., 2', '0.5, 2, 0.25']],
  [
    '9007199254740993 to 9007199254749993 in steps of 1000',
    [
      '9007199254740993, 9007199254741993, 9007199254742993, ..., 9007199254749993',
      '9007199254740993, 9007199254749993, 1000',
    ],
  ],
  ['1, 5, 10, 15, ..., 25', ['1, 5, 10, 15, 20, 25']],
  ['0, 5, 10, ..., 50', ['5, 10, ..., 50']],
  ['25, -7, 10', ['25, 7, 10']],
  ['1/2, 1, 2', ['0.5, 1, 2', '1, 2']],
  ['20, 50, 100, 1 euro', ['20c, 50c, 100c, 1 euro', '20, 50, 100, 1']],
  ['{1, 3, 4}, {1, 5, 7}', ['1, 3, 4, 5, 7', '1, 3, 4', '1, 5, 7']],
  ['In 2020 a safety is 2 points but a goal is 3 points.', ['2 points, 3 points', '2020, 2 points, 3 points']],
  ['1,000,2,500', ['1000, 2, 500', '1000, 2500']],
  ['1, 50, £1, £2', ['1p, 50p, £1, £2', '£1, £50, £1, £2', '£1, £2']],
  ['1, ~~5~~, 10', ['1, 10']],
  ['words alone', []],
  ['n^2, (n+1)^2, (n+2)^2', []],
  ['1^2, 2^2, ..., 1600', []],
  ['1, 3, less, 4', []],
])('%s offers %j', (text, suggestions) => {
  expect(() => parseGenerators(text)).toThrow(expect.objectContaining({ name: 'InputError', text, suggestions }));
});

test.each([
  ['25¢ $1', '4', ['$4', '4¢']],
  ['1 5 10 25', '$4', ['400', '4']],
  ['6 9 20', '43 nuggets', ['43']],
  ['1 5', '1 000', ['1000']],
  ['1 5', '3,50', ['3.50']],
  ['1 5', '30 or 40', ['30', '40']],
  ['gbp', '$1', ['£1']],
  ['gbp', '50¢', ['50p']],
  ['usd', '3 quarters', []],
  ['usd', '1 dollar 5', []],
  ['usd', 'less than 50', []],
  ['usd', 'a third of a million', []],
])('beside %s, the amount %s offers %j', (coins, text, suggestions) => {
  expect(() => parseWithTarget(coins, text)).toThrow(expect.objectContaining({ text, suggestions }));
});

test.each([parseGenerators, findGenerators])('whatever stands between some numbers, %o reads or offers', (reader) => {
  const junk = fc.oneof(
    fc.constantFrom(', ', ' foo ', ' $', '€ ', ' kg ', ' (', '] ', ' - ', '/', '\n', ' = ', ' zorps ', ' x '),
    fc.string({ unit: 'grapheme', maxLength: 3 }).map((text) => ` ${text.replace(/[\p{N}+*^·…⋯.-]/gu, '')} `),
  );
  let refused = 0;
  fc.assert(
    fc.property(smallSets({ min: 2, max: 99, minLength: 2 }), fc.infiniteStream(junk), (coins, gaps) => {
      const text = coins.map((coin) => coin + gaps.next().value).join('');
      const error = resultOrRefusal(() => reader(text));
      if (error.name !== 'InputError') return;
      refused++;
      const sets = error.suggestions.map((suggestion) => String(numbers(reader(suggestion).generators)));
      expect([sets.length > 0, sets.length <= 3, new Set(sets).size], text).toEqual([true, true, sets.length]);
    }),
    { numRuns: 2000 },
  );
  expect(refused).toBeGreaterThan(500);
});

test('a reading that leaves numbers out has the others beside it', () => {
  const { generators, alternatives } = parseGenerators('Stamps of 3 and 5 cents make 8, 9, 10.');
  expect([generators, alternatives[0].generators].map(numbers)).toEqual([
    [3, 5],
    [8, 9, 10],
  ]);
});

test('a refusal names the words that its suggestions leave out', () => {
  expect(() => parseGenerators('squares of 1, 5, 2,500')).toThrow('The suggestions leave out `squares of`.');
  expect(() => parseGenerators('1, 5, 2,500 without 5')).toThrow('The suggestions leave out `without 5`.');
  expect(() => parseGenerators('Are 1, 5, 2,500 greedy?')).toThrow(/`2, 500`\.$/);
});

test('a refusal names the two currencies that differ', () => {
  expect(() => parseWithTarget('gbp', '$1')).toThrow('`£` and `$` are two currencies');
  expect(() => parseGenerators('50p, £1, €2')).toThrow('`p` and `€` are two currencies');
});
