import { expect, test } from 'vitest';
import { reach } from '../../commands/reach.ts';
import { ways } from '../../commands/ways.ts';
import { Detail } from '../../src/replies/format.ts';
import { payableAmounts, payments, range, sum } from '../support/oracle.ts';
import { answerTo } from '../support/questions.ts';

const pictureOf = ({ name }, values) => answerTo(name, values).view(new Detail()).illustration.picture;

const lengthsOf = (coins, amount) => [...payments(coins, amount)].map(sum);
const countIn = (lengths, first, last) => lengths.filter((length) => first <= length && length <= last).length;

test('the chart has a bar for each number of coins, with greedy and the asked ones marked', () => {
  const { bars, greedy, asked } = pictureOf(ways, { generators: '1 7 10 23', target: '60', coins: '8..12' });
  const lengths = lengthsOf([1, 7, 10, 23], 60);
  expect(bars.map(({ height }) => height)).toEqual(range(4, 60).map((length) => countIn(lengths, length, length)));
  expect([greedy, asked]).toEqual([7 - 4, [8 - 4, 12 - 4]]);
  expect(bars.slice(2, 5).map(({ paint }) => paint)).toEqual(['beatsGreedy', 'greedy', 'otherPayments']);
});

test('lengths that no payment can have get no bar, and many lengths share one', () => {
  // Each 5 saves four coins, so the lengths are 20, 24, and so on.
  const sparse = pictureOf(ways, { generators: '1 5', target: '100', coins: '21..29' });
  expect([sparse.bars.length, sparse.asked]).toEqual([21, [1, 2]]);
  const grouped = pictureOf(ways, { generators: '1 2 5', target: '250' });
  const lengths = lengthsOf([1, 2, 5], 250);
  expect(grouped.axes.x).toBe('Coins used, in groups of 3');
  expect(grouped.bars.map(({ height }) => height)).toEqual(
    range(0, 66).map((bar) => countIn(lengths, 50 + 3 * bar, 52 + 3 * bar)),
  );
});

test.each([
  [{ generators: '6 9 20' }, [6, 9, 20], [], {}, 50],
  [{ generators: '1 4 9', coins: 'at most 3' }, [1, 4, 9], [], { max: 3 }, 30],
  [{ generators: '3 10', stock: '1×3' }, [3, 10], [1], {}, 100],
  [{ generators: '4 10', coins: '2..3' }, [4, 10], [], { min: 2, max: 3 }, 40],
])('the grid of %j marks just the amounts that can be paid', (values, coins, limits, lengths, last) => {
  const { cells } = pictureOf(reach, values);
  const light = cells.flatMap(({ label, paint }) => (paint === 'plain' ? Number(label) : []));
  expect([cells.at(-1).label, light]).toEqual([String(last), payableAmounts(coins, limits, last, lengths)]);
});
