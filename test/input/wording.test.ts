import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  findGenerators,
  formatAmount,
  InputError,
  parseGenerators,
  parseWithTarget,
  printGenerators,
} from '../../src/index.ts';
import { gcd, numbers } from '../support/oracle.ts';
import { smallSets } from '../support/sets.ts';
import { vectors } from '../support/vectors.ts';

const scaled = (values) => numbers(values).map((value) => value / gcd(...numbers(values)));

test.each(vectors('asked').filter(({ via }) => via !== 'file'))(
  'as asked in public: $text',
  ({ via, text, target, amount, sets, orTell }) => {
    let read = null;
    try {
      read = via === 'message' ? findGenerators(text) : target ? parseWithTarget(text, target) : parseGenerators(text);
    } catch (error) {
      return expect([orTell, error.name]).toEqual([true, 'InputError']);
    }
    if (orTell && read.ignored?.length > 0) return;
    expect(scaled([...read.generators, ...(target ? [read.target] : [])])).toEqual(
      scaled([...sets[0], ...(target ? [amount] : [])]),
    );
  },
);

test.each([
  ['1, 5 и 10 рублей', [1, 5, 10]],
  ['1 złoty, 2 złote, 5 złotych', [1, 2, 5]],
  ['50 øre, 1 kr', [50, 100]],
  ['50p, ₹1', [50, 100]],
  ['1c, 2c, R1, R2', [1, 2, 100, 200]],
  ['Rs. 10, Rs.20', [10, 20]],
  ['1,50 €, 2,50 €', [150, 250]],
  ['$100, $2,500', [100, 2500]],
  ['₹10, ₹1,25,000', [10, 125_000]],
  ['penny (1¢), nickel (5¢)', [1, 5]],
  ['dimes, half dollars and dollars', [10, 50, 100]],
  ['a = 3, b = 7', [3, 7]],
  ['let c: [u32; 3] = [1, 5, 10];', [1, 5, 10]],
  ['x <- c(1, 5, 10)', [1, 5, 10]],
  ['1.5k, 2M', [1500, 2_000_000]],
  ['1, 2½, 5', [10, 25, 50]],
  ['1. 25 2. 10 3. 1', [1, 10, 25]],
  ['١، ٥، ١٠', [1, 5, 10]],
  ['1千と5千', [1000, 5000]],
])('reads %s, and what it prints', (text, generators) => {
  const set = parseGenerators(text);
  expect([numbers(set.generators), set.ignored]).toEqual([generators, undefined]);
  for (const printed of [printGenerators(set), printGenerators(set).replaceAll(', ', ' ')])
    expect(parseGenerators(printed).generators, printed).toEqual(set.generators);
});

test.each([
  ['500·400·100', /`500, 400, 100`.*`\(500\)\*400\*100`/],
  ['25-10-5', /a list/],
  ['1,5, 2,5', /`1.5, 2.5`.*`1, 5, 2, 5`/],
  ['1, 2, 5k', /ambiguous/],
  ['₹1,25,500', /`125500`.*`1, 25, 500`/],
  ['5, 10, 20, 50, 1 euro', /no unit/],
  ['1 USD, 2 CAD', /two currencies/],
  ['100 fils, 1 dinar', /two/],
  ['3 quarters, 2 dimes', /two units/],
  ['1, 2, 4 etc', /`etc`/],
  ['1 5 10 amount 30', /`amount`/],
  ['1, 5, 1O', /`O`/],
  ['range(1, 10)', /`range`/],
])('refuses %s', (text, cause) => {
  expect(() => parseGenerators(text)).toThrow(InputError);
  expect(() => parseGenerators(text)).toThrow(cause);
});

test.each([
  ['usd', '4.20', '$4.20'],
  ['20gr, 50gr', '2zł', '2.00zł'],
  ['20, 50', '130 euros', '€130'],
])('%s with the target %s', (coins, typed, shown) => {
  const { target, unit } = parseWithTarget(coins, typed);
  expect(formatAmount(target, unit)).toBe(shown);
});

test('a target that could be cents or dollars is refused with two ways to write it', () => {
  expect(() => parseWithTarget('1¢ 5¢', '4.20')).toThrow('`$4.20` or `420¢`');
  expect(() => parseWithTarget('1 5 10 25', '$4')).toThrow(/the coins have none/);
});

test.each([
  ['With 1, 3 and 4, 6 needs 3 coins', [1, 3, 4], ['6', '3']],
  ['we use 1, 3 and four', [1, 3], ['four']],
  ['ATM has $20 and $50 bills, I want $60', [20, 50], ['60']],
  ['coinChange([1,2,5], 11)', [1, 2, 5], ['11']],
  ['동전은 10원, 50원, 100원입니다', [10, 50, 100], []],
])('in %s', (message, generators, ignored) => {
  const found = findGenerators(message);
  expect([numbers(found.generators), found.ignored]).toEqual([generators, ignored]);
});

test('in any prose, each number is taken or named', () => {
  const glue = fc.constantFrom(
    ', ',
    ' and ',
    ' or ',
    ' ',
    '. ',
    '\n',
    ' coins, ',
    ' cents and ',
    ' for ',
    ' (',
    ') ',
    ' maybe ',
    ': ',
    ' = ',
    '} {',
    '; ',
    ' (about ',
    '\n- ',
    ' oder ',
    '] [',
  );
  fc.assert(
    fc.property(smallSets({ min: 11, max: 99, minLength: 2 }), fc.infiniteStream(glue), (values, glues) => {
      const message = values.map((value) => glues.next().value + value).join('') + glues.next().value;
      let found = null;
      try {
        found = findGenerators(message);
      } catch (error) {
        return void expect(error.name, error.stack).toBe('InputError');
      }
      expect([...numbers(found.generators), ...found.ignored.map(Number)].sort(), message).toEqual(values);
    }),
    { numRuns: 3000 },
  );
});
