import { expect, test } from 'vitest';
import {
  findGenerators,
  formatAmount,
  InputError,
  parseGenerators,
  parseWithTarget,
  printGenerators,
} from '../../src/index.ts';
import { numbers } from '../support/oracle.ts';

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
  ['1 Thousand, 5 LAKH, 1 Millón', [1000, 500_000, 1_000_000]],
  ['500k, 1m', [500_000, 1_000_000]],
  ['₹500, ₹1L, ₹2 Cr', [500, 100_000, 20_000_000]],
  ['1m, 2m', [1, 2]],
  ['7, 2 dozen', [7, 24]],
  ['one, three and four', [1, 3, 4]],
  ['one hundred and two hundred', [100, 200]],
  ['fives, tens and twenties', [5, 10, 20]],
  ['1,000, 2,500', [1000, 2500]],
  ['1\\,000, 2\\,500', [1000, 2500]],
  ['5.–, 10.–', [5, 10]],
  ['20/10/5 kg', [5, 10, 20]],
  ['Rs.10/Rs.20', [10, 20]],
  ['3 pts / 5 pts', [3, 5]],
  ['1 | 3 | 4', [1, 3, 4]],
  ['$1, $5..7', [1, 5, 6, 7]],
  ['1 kg and 5..7 kg', [1, 5, 6, 7]],
  ['5 € 10 € 20 €', [5, 10, 20]],
  ['Rs 100 Rs 500', [100, 500]],
  ['50 euro cents, 2 euros', [50, 200]],
  ['5 Swiss francs, 50 centimes', [50, 500]],
  ['1 penny, 2 pence', [1, 2]],
  ['penny, 2p, 5p', [1, 2, 5]],
  ['1s, 5s and 10s', [1, 5, 10]],
  ['a=3 b=7 c=10', [3, 7, 10]],
  ['s1 = 3, s_{2} = 7', [3, 7]],
  ['[(1, "bit"), (4, "groat")]', [1, 4]],
  ['std::array<long, 3> coins = {1L, 5L, 10UL};', [1, 5, 10]],
  ['vec![1, 5, 10]', [1, 5, 10]],
  ['NumericalSemigroup(7)', [7]],
  ['gaps(3, 5)', [3, 5]],
  ['[1, // penny\n 5 /* nickel */, 10]', [1, 5, 10]],
  ['prime(10), lucas(5)', [11, 29]],
  ['Are the coins 1, 3 and 4 greedy?', [1, 3, 4]],
])('reads %s, and what it prints', (text, generators) => {
  const set = parseGenerators(text);
  expect([numbers(set.generators), set.ignored]).toEqual([generators, undefined]);
  for (const printed of [printGenerators(set), printGenerators(set).replaceAll(', ', ' ')])
    expect(parseGenerators(printed).generators, printed).toEqual(set.generators);
});

test.each([
  ['500·400·100', /`500, 400, 100`.*`\(500\)\*400\*100`/],
  ['25-10-5', /a list/],
  ['1,5, 2,5', /a decimal, `1.5`.*`1, 5`/],
  ['1, 2, 5k', /ambiguous/],
  ['₹1,25,500', /`125500`.*`1, 25, 500`/],
  ['5, 10, 20, 50, 1 euro', /no unit/],
  ['1 USD, 2 CAD', /two currencies/],
  ['100 fils, 1 dinar', /two/],
  ['3 apples, 5 pears', /`apples` and `pears` count different things/],
  ['3, n/a, 7', /`n\/a` is not a number, and/],
  ['3, #DIV/0!', /`#DIV\/0!` is not a number/],
  ['1 kg, 2 lb', /two units/],
  ['500, 1 mil', /`mil` in `1 mil`/],
  ['5, 1 zillion', /`zillion` changes a number/],
  ['[1. 2. 5.]', /`.` neither joins nor parts/],
  ['3, 7, n', /`n` is not a number.*family/],
  ['so n+1, 3, 7', /`n` is not a number/],
  ['is 3, 7, 2^k greedy', /`k` is not a number/],
  ['sqrt(16)', /no set/],
  ['f(10), f(12)', /no set/],
  ['prime(99999), 7', /no set/],
  ['{1, 3, 4}, {1, 5, 7}', /not one list/],
  ['1.000.000, 5', /dots for thousands/],
  ['1, 2, 4 etc', /`etc`/],
  ['1 5 10 amount 30', /`amount`/],
  ['1, 5, 1O', /`O`/],
])('refuses %s', (text, cause) => {
  expect(() => parseGenerators(text)).toThrow(InputError);
  expect(() => parseGenerators(text)).toThrow(cause);
});

test.each([
  ['usd', '4.20', '$4.20'],
  ['20gr, 50gr', '2zł', '2.00zł'],
  ['20, 50', '130 euros', '€130'],
  ['usd', 'two dollars and fifty cents', '$2.50'],
  ['usd', 'half a dollar', '50¢'],
  ['1, 5', 'One Hundred And Five', '105'],
  ['1, 5', 'half a million', '500000'],
  ['45, 25 pounds', '135 lbs', '135lb'],
  ['45 and 25 pound plates', '135', '135lb'],
  ['5 and 10 pound notes', '135', '£135'],
  ['3 zorps, 7 zorps', '10 zorps', '10 zorps'],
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
  ['we use 1, 3 and four', [1, 3, 4], []],
  ['Take this one, 5, 7, 9', [5, 7, 9], ['one']],
  ['Which one is greedy? Try 5, 7, 9', [5, 7, 9], []],
  ['I have one or two doubts on 5, 7', [5, 7], ['one', 'two']],
  ['Using five and eight cent stamps, make 28 cents.', [5, 8], ['28']],
  ['5 and 11 cents, 39 cannot be paid', [5, 11], ['39']],
  ['Is 1, 3, 4 or 1, 5, 10 better?', [1, 3, 4], ['1', '5', '10']],
  ['dp = [0, 1, 2, 1] for coins 1, 3, 4', [1, 3, 4], ['0', '1', '2', '1']],
  ['Unlike 1, 2, 5, 10, the set {3, 7} has gaps', [3, 7], ['1', '2', '5', '10']],
  ['My coins are 1, 3, 4... is that greedy?', [1, 3, 4], []],
  ['3\n1 5 7', [1, 5, 7], ['3']],
  ['Coins:\n1\n5\n7\nPay 10', [1, 5, 7], ['10']],
  ['Penny = 1\nNickel = 5\nAmount = 30', [1, 5], ['30']],
  ['coins: 1, 3, 4, price: 7', [1, 3, 4], ['7']],
  ['size: 3, coins: 1, 5, 7', [1, 5, 7], ['3']],
  ['Scores: touchdown (7), field goal (3), safety (2)', [2, 3, 7], []],
  ['copper — 1\nsilver — 7', [1, 7], []],
  ['3 points - penalty\n5 points - try', [3, 5], []],
  ['• a penalty is worth 3 points\n• a try is worth 5 points', [3, 5], []],
  ['- I have 3 coins\n- my target is 20\nTry 1, 4', [1, 4], ['3', '20']],
  ['I have 2 $20 bills and 3 $50 bills.', [20, 50], ['2', '3']],
  ['I have two 20s, three 50s and a 5.', [5, 20, 50], ['two', 'three']],
  ['I have 4×20, 2×15 and 6×5.', [5, 15, 20], ['4', '2', '6']],
  ['Is 2×3, 3×5 greedy?', [6, 15], []],
  ['Plates: 4*20kg, 2*10kg', [10, 20], ['4', '2']],
  ["I've got 3 20p, 2 50p and 4 5p coins", [5, 20, 50], ['3', '2', '4']],
  ['Plates: 20 x4, 10kg x 2', [10, 20], ['4', '2']],
  ['2 pairs of 45s and 10 of 25 lb', [25, 45], ['2', '10']],
  ['The ATM has 10 notes of 50 and 5 coins of 20.', [20, 50], ['10', '5']],
  ['(2) 45 lb, (4) 10 lb', [10, 45], ['2', '4']],
  ['The red one (worth 3) and the blue (worth 7)', [3, 7], []],
  ['usd, and why the nickel', [1, 5, 10, 25, 50, 100], ['nickel']],
  ['Pay a dollar with 3, 7', [3, 7], ['a dollar']],
  ['5 mil, 10 mil', [5, 10], ['mil', 'mil']],
  ['Touchdown = 6 points, field goal = 3 points', [3, 6], []],
  ['a = 3, b = 7, goal = 30', [3, 7], ['30']],
  ['Rods of 3 m and 5 m cost $2', [3, 5], ['2']],
  ['{1: 9, 5: 2}', [1, 5], ['9', '2']],
  ['3 quarters, 2 dimes', [10, 25], ['3', '2']],
  ['25 (about 30), 10', [10, 25], ['30']],
  ['1, 3, 4 // 5 would do', [1, 3, 4], ['5']],
  ['The 1st coin of c2 is in 1, 3, 4', [1, 3, 4], ['1', '2']],
  ['Half of a million is paid with 1, 3, 4', [1, 3, 4], ['Half', 'a million']],
  ['What about euro coins for 30?', [1, 2, 5, 10, 20, 50, 100, 200], ['30']],
  ['ATM has $20 and $50 bills, I want $60', [20, 50], ['60']],
  ['coinChange([1,2,5], 11)', [1, 2, 5], ['11']],
  ['동전은 10원, 50원, 100원입니다', [10, 50, 100], []],
])('in %s', (message, generators, ignored) => {
  const found = findGenerators(message);
  expect([numbers(found.generators), found.ignored]).toEqual([generators, ignored]);
});
