import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Detail } from '../../src/replies/format.ts';
import { toText } from '../../src/replies/text.ts';
import { present } from '../../src/replies/view.ts';
import { tableRows } from '../support/oracle.ts';
import { answerTo } from '../support/questions.ts';
import { smallSets } from '../support/sets.ts';
import { inDigits } from '../support/vectors.ts';

const ask = (generators, target, more) => answerTo('represent', { generators, target, steps: 'table', ...more });

test('the table is that of brute force, also for a gap and with a common factor', () => {
  const sets = smallSets({ max: 20, minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(sets, fc.integer({ min: 1, max: 3 }), fc.nat(90), (lowest, factor, target) => {
      const coins = lowest.map((coin) => factor * coin);
      const { question, report } = ask(coins.join(' '), String(target));
      expect(inDigits(question.result(report).steps)).toEqual(inDigits(tableRows(coins, target)));
    }),
  );
});

test('a short table marks the way back and where greedy differs, and needs no file', () => {
  const view = ask('1 3 4', '6').view(new Detail(16, true));
  expect(toText(view)).toContain('The way back is 6 → 3 → 0.');
  expect(
    toText(view)
      .match(/^ +(?:→|\d).*/gm)
      .map((line) => line.trim().replace(/ +/g, ' ')),
  ).toEqual(['→ 0 0 0', '1 1 1 1', '2 2 1 2', '→ 3 1 3 1', '4 1 4 1', '5 2 4 2', '→ 6 2 3 3 ✗']);
  expect(present(view.files)).toEqual([]);
});

test('a long table shows its ends, and its CSV has every row', () => {
  const view = ask('3 7 10', '500').view(new Detail(16, true));
  expect(toText(view)).toMatch(/→ +0 +0 +0\n +1 +–\n.*\n +⋮\n(?:.*\n)+ +→ +500 +50 +10 +50\n/);
  const rows = parse(view.files[0].text, { from: 2 });
  const cells = ({ amount, fewest, coin, greedy, isOnWayBack }) => [amount, fewest, coin, greedy, isOnWayBack];
  expect(rows).toEqual(tableRows([3, 7, 10], 500).map((row) => cells(row).map((cell) => String(cell ?? ''))));
});

test.each([
  ['10^30', {}, 'up to 100,000 rows'],
  ['6', { stock: '1×3' }, 'A table needs unlimited coins'],
])('for %s %j there is no table, and the payments are shown instead', (target, more, why) => {
  const text = toText(ask('1 3 4', target, more).view(new Detail(16, true)));
  expect([text, text]).toEqual([expect.stringContaining(why), expect.stringContaining('×4')]);
});

test.each([
  ['6 9 20', '43', {}, '42 = 4×9 + 1×6\n  44 = 1×20 + 2×9 + 1×6'],
  ['3 7 10', '1', {}, '0\n  3 = 1×3'],
  ['2 6 8', '13', {}, '12 = 2×6\n  14 = 1×8 + 1×6'],
  ['5 7', '40', { stock: '1×5, 2×7' }, '19 = 2×7 + 1×5, which is the whole stock'],
])('with %s, the neighbours of %s %j are paid with the fewest coins', (generators, target, more, lines) => {
  expect(toText(ask(generators, target, { steps: undefined, ...more }).view(new Detail()))).toContain(
    `paid\n  ${lines}\n`,
  );
});
