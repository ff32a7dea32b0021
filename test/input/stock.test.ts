import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseWithTarget } from '../../src/input/readers/amount.ts';
import { parseGenerators, printAmount, printGenerators } from '../../src/input/readers/set.ts';
import { parseStock, printStock } from '../../src/input/readers/stock.ts';
import { smallSets } from '../support/sets.ts';

const read = (coins, stock, target) =>
  parseStock(stock, coins, target ? parseWithTarget(coins, target) : parseGenerators(coins)).named;
const counts = (...args) =>
  read(...args)
    .map((count) => count ?? '-')
    .join(' ');

const CENTS = '1¢ 5¢ 10¢ 25¢';
test.each([
  ...[
    '9×1¢, 0×5¢',
    '9x1¢ 0x5¢',
    '9 X 1c; 0 X 5c',
    '1¢×9, 5¢×0',
    '1¢: 9, 5¢: none',
    '1 = 9, 5 = 0',
    '9*1,0*5',
    '9 of 1¢ and no 5¢',
    'nine pennies, no nickels',
    'I have 9 pennies but no nickels.',
    'pennies: 9\nnickels: 0',
    '- 9 pennies\n- 0 nickels',
    '{1: 9, 5: 0}',
    '{"1": 9, "5": 0}',
    '[[1, 9], [5, 0]]',
    '(1, 9), (5, 0)',
    '1¢ (9), 5¢ (0)',
    '1 x9, 5 x0',
    '9 1s, no 5s',
    "9 1's + 0 5's",
    'nine ones, no fives',
    '9 one-cent coins, out of nickels',
    '9×$0.01, 0×$0.05',
    '9, 0, ∞, unlimited',
    'stock = {1 => 9, 5 => 0}',
    '4×1¢, 5×1¢, 0×5¢',
    '9 pennies, 0 nickels, the rest unlimited',
    '９×１¢、０×５¢',
    '9 1¢ coins 0 5¢ coins',
    '9 pennies, no nickels, plenty of dimes',
    '1¢ - 9, 5¢ - 0',
    '1 ->9 | 5 -> 0',
  ].map((stock) => [CENTS, stock, '9 0 - -']),
  [CENTS, '2 of each, no nickels', '2 0 2 2'],
  [CENTS, '3 quarters and a dime, nothing else', '0 0 1 3'],
  [CENTS, 'quarter, quarter, dime, 1¢', '1 - 1 2'],
  [CENTS, 'a dozen dimes, twenty-five pennies, 1 penny', '26 - 12 -'],
  [CENTS, 'unlimited', '- - - -'],
  [CENTS, 'no pennies or nickels', '0 0 - -'],
  [CENTS, 'without using dimes', '- - 0 -'],
  [CENTS, "I don't have any nickels", '- 0 - -'],
  [CENTS, 'but not nickels or quarters', '- 0 - 0'],
  [CENTS, 'never use pennies', '0 - - -'],
  [CENTS, 'everything except nickels', '- 0 - -'],
  [CENTS, 'no more than 3 dimes, a couple of quarters', '- - 3 2'],
  ['5 10', '[{denomination: 5, coins: 10}, {denomination: 10, coins: 5}]', '10 5'],
  ['5 10', '[{count: 5, value: 10}, {count: 10, value: 5}]', '10 5'],
  [CENTS, 'only quarters and dimes', '0 0 - -'],
  ...[
    '20,3\n50,10',
    '20,3 50,10',
    '20;3\r\n50;10\r\n',
    '20\t3\n50\t10',
    '| 20 | 3 |\n| 50 | 10 |',
    'coin,count\n20,3\n50,10',
    '3,20\n10,50',
    '[[20, 50], [3, 10]]',
    'coins = [20, 50]; counts = [3, 10]',
    'int limits[2] = {3, 10};',
    '3 and 10 chips',
    '{20, 20, 20, 50 (x10)}',
    '[{"value": 20, "count": 3}, {"value": 50, "count": 10}]',
  ].map((stock) => ['20 50', stock, '3 10']),
  ['5 10 20', '5,10\n10,20', '10 20 -'],
  ['5 10 20', 'count,coin\n5,10\n10,20', '- 5 10'],
  ['1 2 5', '1,20\n2,100\n5,250', '20 100 250'],
  ['0.5 1.25', '0,5;4\n1,25;2', '4 2'],
  ['20 50', 'no 20', '0 -'],
  ['45 25 10', '2 pairs of 45s, a pair of 25s', '- 2 4'],
  ['45 25 10', 'pair of 45 lb plates', '- - 2'],
  ['45 25 10', 'one pair each of 45 and 10', '2 - 2'],
  ['3 zorps, 7 zorps', '2×3 zorps, 1 of 7', '2 1'],
  ['25 10 5 1', '[4, 3, 0, 9]', '9 0 3 4'],
  ['1 2 5', '1, 1, 1', '1 1 1'],
  ['20 50', '[3, 10]', '3 10'],
  ['20 50', '3×20, 10×50', '3 10'],
  ['20 50', '20×3, 50×10', '3 10'],
  ['20 50', '3 20 10 50', '3 10'],
  ['20 50', '20 20 20 50 50', '3 2'],
  ['20 50', '3 twenties and ten fifties', '3 10'],
  ['20 50', '1,000×20, 2k×50', '1000 2000'],
  ['$20 $50', '2 $20 bills, 3 $50 notes', '2 3'],
  ['$20 $50', '2 $20 3 $50', '2 3'],
  ['$20 $50', 'two twenty-dollar bills', '2 -'],
  ['20€ 50€', '3×20 € 2×50 €', '3 2'],
  ['Rs 100, Rs 500, Rs 2000', '3 × Rs 500, 2 x Rs. 2,000', '- 3 2'],
  ['5 10 20', '5×10', '- 5 -'],
  ['5 10 20', '5: 10', '10 - -'],
  ['5 10 20', '10×5, 20×5', '- 5 5'],
  ['5 10 20', '10×5, 20×3', '- 5 3'],
  ['1.25kg 2.5kg 20kg', '4 x 20kg, 2x1.25', '2 - 4'],
  ['1.25kg 2.5kg 20kg', '20kgx4, 2×1,25 kg, 2,5 kg x 6', '2 6 4'],
  ['2.5 45', '2 45 lb plates, 4×2½', '4 2'],
  ['usd', '2×$1, 3 quarters, 9×1', '9 - - 3 - 2'],
  ['gbp', '3×£2, 4×20p, two 50ps, a penny', '1 - - - 4 2 - 3'],
  ['1 5 25 100', '2×$1, 3×25¢', '- - 3 2'],
  ['1 5 20 100', '2×$1, 3×$20', '2 - 3 -'],
  ['0.05 0.25 1', '3 quarters, 2×1', '- 3 2'],
  ['25¢ $1', '3×25, 2×1', '3 2'],
  ['3 2^64+1', '10^30×3, 2×2^64+1', `${10n ** 30n} 2`],
])('of %s, %j is %s', (coins, stock, expected) => {
  expect(counts(coins, stock)).toBe(expected);
});

test("a preset's plain numbers stay cents once the target has a currency", () => {
  expect(counts('usd', '9×1, 2×100, 3×0.25', '$4.20')).toBe('9 - - 3 - 2');
});

test.each([
  ['3 red 20s, 2 blue 50s', ['red', 'blue']],
  ['three 20-cent Blue Heron stamps and two 50-cent Old Mill stamps', ['Blue Heron', 'Old Mill']],
  ['3 notas de 20\n2 notas de 50', ['notas', 'notas']],
  ['coin;howMany\n20;3\n50;2', ['howMany']],
  ['spent = {20: 3, 50: 2} // so far', ['spent', 'so far']],
  ['I have 3 coins of 20 and 2 of 50 left', []],
])('the stock %j passes over %j, and names them', (stock, unused) => {
  expect(parseStock(stock, '20 50', parseGenerators('20 50'))).toEqual({ named: [3n, 2n], unused });
});

test.each([
  ['20 50', '3×30', /names `30`, which is not one of the coins/],
  ['10 20 50', '3×20, 10×7', /names `7`/],
  ['20 50', '3×20, 50', /`50` lacks a count or a coin/],
  ['20 50', '3×20×50', /lacks a count or a coin/],
  ['20 50', '-3×20', /`-` in the stock/],
  ['20 50', '2.5×20', /`2.5` is not a count/],
  ['20 50', '3 red chips, 4 blue chips', /`3` lacks a count or a coin/],
  ['usd', '3 quarters from 1999', /lacks a count or a coin/],
  ['usd', 'not 5 dimes', /lacks a count or a coin/],
  ['usd', 'dimes are not limited', /`limited` in the stock/],
  ['usd', 'half of 10 dimes', /`half` in the stock/],
  ['usd', 'a few dimes', /`few` cannot be read/],
  ['usd', 'more than 3 dimes', /`more` cannot be read/],
  ['euro', 'keine 3 x 1 Cent', /`keine` cannot be read/],
  ['usd', 'quarters and dimes', /lacks a count/],
  ['20 50', '3, 4, 5', /2 coins, but the stock lists 3/],
  ['20 50', '20, 50', /ambiguous.*`20×20 50×50`.*`1×20 1×50`/],
  ['20 50', '3 20', /ambiguous/],
  ['20 50', ' ', /empty/],
  ['1 1000', '3×1.000', /ambiguous/],
  ['1¢ $1', '3×1', /ambiguous.*`\$1.00`.*`1¢`/],
  ['$20 $50', '3×€20', /two currencies/],
  ['$20 $50', '$20 $50 3', /count/],
])('of %s, %j is refused', (coins, stock, cause) => {
  expect(() => read(coins, stock)).toThrow(cause);
});

test('a coin that is not named is told from one that is called unlimited', () => {
  expect(read(CENTS, '9 pennies, plenty of dimes')).toEqual([9n, undefined, null, undefined]);
  expect(read(CENTS, '9 pennies, the rest unlimited')).toEqual([9n, null, null, null]);
});

test.each([
  ['20 50', '20, 50', ['20×20 50×50', '1×20 1×50']],
  ['usd', 'at least one of each', []],
  ['euro', 'drei 1-Cent, zwei 2-Cent', []],
  ['1¢ $1', '3×1', ['3×$1.00', '3×1¢']],
])('of %s, %j offers its readings', (coins, text, suggestions) => {
  expect(() => read(coins, text)).toThrow(expect.objectContaining({ text, suggestions }));
});

test('a stock reads back from a button as it was', () => {
  const spellings = [
    String,
    (coin) => `${coin}¢`,
    (coin) => `$${coin / 20}`,
    (coin) => `${coin / 8}e0kg`,
    (coin) => `${coin} CHF`,
    (coin) => (coin % 2 ? `${coin}p` : `£${coin}`),
  ];
  fc.assert(
    fc.property(
      smallSets({ max: 12 }),
      fc.constantFrom(...spellings),
      fc.array(fc.oneof(fc.bigInt(0n, 12n), fc.constantFrom(null, undefined)), { minLength: 6 }),
      (coins, spell, limits) => {
        const set = parseWithTarget(coins.map(spell).join(', '), spell(coins[0]));
        const stock = limits.slice(0, coins.length);
        fc.pre(stock.some((count) => count !== undefined));
        expect(read(printGenerators(set), printStock(set, stock), printAmount(set, set.target))).toEqual(stock);
      },
    ),
  );
});

test('any text gives a stock or names its fault', () => {
  const pieces = fc.constantFrom(
    ...'1 5 25 0 2.5 × x : , ( ) [ ] ¢ $ kg of no a each dimes tens ∞ ∀ ⊙ s ^ - + . e k twenty ties'.split(' '),
    ' ',
  );
  fc.assert(
    fc.property(fc.array(pieces), (parts) => {
      try {
        expect(read(CENTS, parts.join('')).every((count) => (count ?? 0n) >= 0n)).toBe(true);
      } catch (error) {
        expect(error.name).toMatch(/InputError|LimitError/);
      }
    }),
    { numRuns: 3000 },
  );
});
