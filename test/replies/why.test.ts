import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as engine from '../../src/engine/payments/swaps.ts';
import { Detail } from '../../src/replies/format.ts';
import { toText } from '../../src/replies/text.ts';
import { present } from '../../src/replies/view.ts';
import { allSwaps, counterexample, gcd, payments, range, sum, tables, wasteByTables } from '../support/oracle.ts';
import { answerTo } from '../support/questions.ts';
import { smallSets } from '../support/sets.ts';

const viewOf = (generators, frontEnd) => answerTo('why', { generators }, frontEnd).view(new Detail());
const textOf = (generators, frontEnd) => toText(viewOf(generators, frontEnd));
const numbersIn = (text, pattern) =>
  text
    .match(pattern)
    ?.slice(1)
    .map((digits) => Number(digits.replaceAll(',', '')));
const vectorOf = (coins, side) => coins.map((coin) => Number(side.match(new RegExp(`(\\d+)×${coin}\\b`))?.[1] ?? 0));
const worth = (coins, payment) => sum(payment.map((count, i) => count * coins[i]));

const sets = fc
  .tuple(smallSets({ max: 22, minLength: 2, maxLength: 4 }), fc.boolean(), fc.integer({ min: 1, max: 2 }))
  .map(([coins, hasOne, factor]) => [...new Set(hasOne ? [1, ...coins] : coins)].map((coin) => factor * coin));

/** What a reader finds who tries every payment below an amount, with nothing but the swaps as they are printed. */
function readSwaps(coins, text, below) {
  const swaps = (text.match(/^.* → .*$/gm) ?? []).map((line) => line.split('→').map((side) => vectorOf(coins, side)));
  const allowsSwap = (payment) => swaps.some(([from]) => from.every((count, i) => count <= payment[i]));
  const endings = range(0, below).flatMap((amount) => [...payments(coins, amount)].filter((one) => !allowsSwap(one)));
  return { swaps, endings };
}

test('each figure in the proof for a greedy set is what a reader would find', () => {
  const seen = new Set();
  fc.assert(
    fc.property(sets, (coins) => {
      fc.pre(!counterexample(coins));
      const text = textOf(coins.join(' '));
      const top = coins.at(-1);
      const { swaps, endings } = readSwaps(coins, text, (coins[0] / gcd(...coins) + 1) * top);
      expect(swaps).toEqual(allSwaps(coins).map(({ from, to }) => [from, to]));
      const worthsBelow = (coin) =>
        endings
          .filter((one) => one.every((count, i) => count === 0 || coins[i] < coin))
          .map((one) => worth(coins, one));
      const limits = [...text.matchAll(/below (\d+) (?:then add up )?to at most (\d+)|Below (\d+): .* = (\d+)/g)];
      for (const [coin, most] of limits.map((match) => match.slice(1).filter(Boolean).map(Number)))
        expect(Math.max(...worthsBelow(coin))).toBe(most);
      if (limits.length > 0) return void seen.add('limits');

      const worths = worthsBelow(top);
      expect(numbersIn(text, /one of (\d+) payments/)).toEqual([new Set(worths.map((one) => one % top)).size]);
      expect(numbersIn(text, /leave (\d+) different/)).toEqual([worths.length]);
      const choices = numbersIn(text, /= (\d+) choices/);
      seen.add(choices ? 'tile' : 'list');
      if (choices) expect(choices[0] - (numbersIn(text, /rules out (\d+)/)?.[0] ?? 0)).toBe(worths.length);
      else expect(text).toContain(`They are worth ${worths.join(', ')}.`);
    }),
    { numRuns: 120 },
  );
  expect([...seen].sort()).toEqual(['limits', 'list', 'tile']);
});

test('each figure for a set that is not greedy is what brute force finds', () => {
  fc.assert(
    fc.property(sets, (coins) => {
      const failure = counterexample(coins);
      fc.pre(failure !== null);
      const text = textOf(coins.join(' '));
      const { share, most, amount } = wasteByTables(coins);
      const sides = text.match(/prefers (.*) to (.*)\. That swap/).slice(1);
      expect(sides.map((side) => vectorOf(coins, side))).toEqual([failure.greedy, failure.minimal]);
      expect(numbersIn(text, /on (\d+) of every (\d+).*more than (\d+)/)).toEqual([...share, most]);
      expect(numbersIn(text, most > 1 ? /that many at (\d+)/ : /first fails at (\d+)/)).toEqual([amount]);
      const { greedy, minimal } = tables(coins, failure.amount + 2 * coins.at(-1));
      for (const later of numbersIn(text, /again at (\d+), (\d+)/))
        expect(sum(greedy[later])).toBeGreaterThan(sum(minimal[later]));
    }),
    { numRuns: 60 },
  );
});

test('the tile has one cell for each remainder, and a first reply has room for it alone', () => {
  const { view } = answerTo('why', { generators: '3 7 11' });
  const [whole, brief] = [new Detail(), new Detail(16, true)].map((detail) => view(detail).illustration.picture);
  const labels = whole.tile.cells.filter(({ paint }) => paint === 'greedy').map(({ label }) => Number(label));
  expect(labels).toEqual([0, 3, 6, 9, 1, 4, 7, 10, 2, 5, 8]);
  expect([whole.swaps.length, brief.swaps.length, brief.tile]).toEqual([3, 0, whole.tile]);
});

test('swaps are drawn coin by coin where there is room, and in piles otherwise', () => {
  const { heading, swaps, tile } = viewOf('1¢ 10¢ 20¢').illustration.picture;
  expect([heading, tile]).toEqual(['Swapping with {1¢, 10¢, 20¢}', undefined]);
  expect(swaps.map(({ from, to }) => [from, to])).toEqual([
    [[{ label: '1¢', times: '10' }], [{ label: '10¢' }]],
    [[{ label: '10¢' }, { label: '10¢' }], [{ label: '20¢' }]],
  ]);
  expect(viewOf('1 10^9').illustration).toBeNull();
});

test('many swaps come with a CSV of all of them, and a few do not', () => {
  const coins = range(1, 12);
  const [{ name, text }] = present(viewOf('1..12').files);
  const rows = parse(text, { columns: true, bom: true }).map(({ amount, from, to }) => ({
    amount: Number(amount),
    from: vectorOf(coins, from),
    to: vectorOf(coins, to),
  }));
  expect([name, rows]).toEqual(['swaps.csv', allSwaps(coins)]);
  expect(present(viewOf('gbp').files)).toEqual([]);
});

test.each([
  ['100..200', /evenly spaced.*\nThere is no list of swaps here.*--csv/s],
  ['1..200', /Pearson's theorem/],
  ['2^i for i = 0..40', /past the limits of the separate checker/],
  ['1, 3*10^9+1, 4*10^9', /That swap adds 2000000001 coins.*how badly it fails is not known.*memory/s],
  ['7', /only one payment/],
])('past a limit, %s gets a reason or is told what is not known', (generators, sentence) => {
  expect(textOf(generators)).toMatch(sentence);
});

test('a table of remainders that would take too long is refused in chat', () => {
  const generators = '1, 3, 4, 10^7+1..10^7+20';
  expect(textOf(generators, { timeMs: 60_000 })).toContain('A table of the remainders would take too long');
});

test('swaps that the checker refuses are not shown', () => {
  const { swapsOf } = engine;
  const faulty = vi.spyOn(engine, 'swapsOf').mockImplementation((coins) => swapsOf(coins).slice(0, -1));
  const text = textOf('1 5 10 25');
  faulty.mockRestore();
  expect([text.includes('→'), text]).toEqual([false, expect.stringContaining('The checker refused')]);
});
