import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/engine/limits.ts';
import { formatAmount, parseGenerators, parseWithTarget, printGenerators, represent } from '../../src/index.ts';
import { parseFormulas } from '../../src/input/readers/family.ts';
import { findGenerators } from '../../src/input/readers/set.ts';
import { numbers } from '../support/oracle.ts';
import { bigSets } from '../support/sets.ts';
import { vectors } from '../support/vectors.ts';

const WORDED_OTHERWISE = {
  '2500, or 2 and 500': /`2500`.*`2, 500`/,
  'thousands or decimals': /thousands.*decimal/,
  'negative, or a subtraction': /negative.*subtraction/,
  'a range is written 10..14': /range.*10\.\.14/,
};

const read = (text) => numbers(parseGenerators(text).generators);

test.each(vectors('typed').filter((row) => !row.refuse))('reads $text', ({ text, generators }) => {
  expect(parseGenerators(text).generators.map(String)).toEqual(generators);
});

test.each(vectors('typed').filter((row) => row.refuse))('refuses, naming: $refuse', ({ text, refuse }) => {
  expect(() => parseGenerators(text)).toThrow(
    expect.objectContaining({ name: expect.stringMatching(/^(Input|Limit)Error$/) }),
  );
  expect(() => parseGenerators(text)).toThrow(WORDED_OTHERWISE[refuse] ?? new RegExp(refuse, 'i'));
});

test.each([
  ['10², 11²', [100, 121]],
  ['2 ^ 3 + 1, 4', [4, 9]],
  ['1,000, 2,000,000', [1000, 2_000_000]],
  ['0,05; 0,10; 1', [5, 10, 100]],
  ['S := NumericalSemigroup(6,9,20);;', [6, 9, 20]],
  ['$\\langle 3, 7 \\rangle$', [3, 7]],
  ['50p £2', [50, 200]],
  ['USD', [1, 5, 10, 25, 50, 100]],
])('reads %s', (text, generators) => {
  expect(read(text)).toEqual(generators);
});

test.each([
  '1, 5, 2,500',
  '1.000, 2.500',
  '1 000, 2 000',
  '1;1 200;2 500',
  '$1 €2',
  '7/2',
  '10..3',
  'Range[10]',
  '3, 7, n',
  '1/0',
])('does not guess at %s', (text) => {
  expect(() => parseGenerators(text)).toThrow(expect.objectContaining({ name: 'InputError' }));
});

test.each([
  '9^9^9',
  '1..10^9',
  '1..200 '.repeat(800),
  '1e99999999',
  `${'('.repeat(60)}1${')'.repeat(60)}`,
  '1 '.repeat(3001),
  '10^999*10^999',
])('stops at a limit, case %#', (text) => {
  expect(() => parseGenerators(text)).toThrow(expect.objectContaining({ name: 'LimitError' }));
});

test('repeats are noted', () => {
  expect(parseGenerators('7 3 7 10 3 7')).toMatchObject({ generators: [3n, 7n, 10n], duplicates: [3n, 7n] });
});

test('cents and dollars scale together, and come back as they were typed', () => {
  const { generators, target, unit } = parseWithTarget('1¢ 5¢ 10¢ 25¢', '$4.2');
  expect(represent(generators, target).minimal).toEqual([0n, 0n, 2n, 16n]);
  expect([formatAmount(target, unit), formatAmount(25n, unit)]).toEqual(['$4.20', '25¢']);
  expect(parseWithTarget('1, 2.5', '7.25')).toMatchObject({ generators: [100n, 250n], target: 725n });
  expect(() => parseWithTarget('25¢ $1', '4')).toThrow(/ambiguous/);
});

const PIECES = [
  ...'0123456789 ,;.+-*/^()[]{}<>$€£¢pne_`"@\\\n⟨⟩，²',
  '..',
  '**',
  '000',
  ', ',
  ' and ',
  'kg',
  'usd',
  'fib(',
  'prime(',
  '999',
  '\u200b',
];
const typing = fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }).map((pieces) => pieces.join(''));
const anyText = fc.oneof(typing, typing, fc.string({ unit: 'binary' }));

function resultOf(parse) {
  try {
    return parse();
  } catch (error) {
    expect(['InputError', 'LimitError'], error.stack).toContain(error.name);
    // Outside its code spans a message holds nothing of the asker's, and inside them nothing can ping.
    expect(error.message).not.toMatch(/@|\n/);
    expect(error.message.split('`').length % 2).toBe(1);
    expect(error.message.length).toBeLessThan(500);
    if (error.name === 'InputError' && error.text !== undefined && error.suggestions.length === 0)
      expect(error.message, 'an example, or a way on').toMatch(
        /(?:such as|as in|like|write|written|may be [\w ,]*) ?`|Save it|Write/,
      );
    return null;
  }
}

test('any text gives a result or a named error, and a result reads back the same', () => {
  fc.assert(
    fc.property(anyText, anyText, (text, other) => {
      const set = resultOf(() => parseGenerators(text));
      if (set) expect(parseGenerators(printGenerators(set)).generators).toEqual(set.generators);
      resultOf(() => parseWithTarget(text, other));
      resultOf(() => parseFormulas(text).at(7n));
      resultOf(() => findGenerators(text));
    }),
    { numRuns: 5000 },
  );
});

test('a printed set reads back the same, in any unit', () => {
  const units = fc.constantFrom(
    { places: 0 },
    { places: 3 },
    { places: 2, main: '$' },
    { places: 2, main: '£', sub: 'p' },
    { places: 2, sub: '¢' },
    { places: 1, main: 'kg' },
  );
  const sets = fc.oneof(bigSets(1n, 5000n, 1, 8), bigSets(1n, 10n ** 40n, 1, 8));
  fc.assert(
    fc.property(
      sets,
      units,
      (generators, unit) =>
        void expect(parseGenerators(printGenerators({ generators, unit })).generators).toEqual(generators),
    ),
    { numRuns: 1000 },
  );
});

test.each([
  ['is {3, 7, 10} greedy? I tried 2 times', [3, 7, 10]],
  ['<@123456789> what about 1, 3 and 4?', [1, 3, 4]],
  ['At 9 we met. We have 1¢, 5¢, 10¢ and 25¢ coins', [1, 5, 10, 25]],
  ['see https://example.org/1/2/3 for `6 9 20`', [6, 9, 20]],
])('finds the set in: %s', (message, generators) => {
  expect(numbers(findGenerators(message).generators)).toEqual(generators);
});

test('a range may hold as many generators as a set, and no more', () => {
  expect(parseGenerators(`1..${LIMITS.generators}`).generators).toHaveLength(LIMITS.generators);
  expect(() => parseGenerators(`1..${LIMITS.generators + 1}`)).toThrow(/too many/);
});

test('the arithmetic of one text is limited, but allows a set of the most and the longest generators', () => {
  const longest = Array.from({ length: LIMITS.generators }, (_, i) => `10^999+${i}`);
  expect(parseGenerators(longest.join()).generators).toHaveLength(LIMITS.generators);
  for (const long of ['9^4000', '1e4000', 'fib(4700)'])
    expect(() => parseGenerators(`${long}-${long}+`.repeat(5990 / (2 * long.length + 2)).concat('1'))).toThrow(
      /too many long numbers/,
    );
});
