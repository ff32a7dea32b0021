import { expect, test } from 'vitest';
import { pageOf } from '../../src/questions/ways/view.ts';
import { Detail, Format } from '../../src/replies/format.ts';
import { toText } from '../../src/replies/text.ts';
import { LAST_PLACE } from '../../src/replies/view.ts';
import { payableAmounts, range } from '../support/oracle.ts';
import { answerTo } from '../support/questions.ts';

const reportOf = (name, values, limits) => answerTo(name, values, limits).report;

/** The first reply and Details, each with the words for its picture. */
function textsOf(name, values) {
  const { view } = answerTo(name, values);
  return [true, false]
    .map((isBrief) => view(new Detail(40, isBrief)))
    .map((one) => toText(one) + one.illustration?.alt);
}

test.each([
  ['0.1 0.4 0.9', '0.1'],
  ['$1 $4 $9', '$1'],
  ['0.10 0.40 0.90', '0.01'],
])('a repair of %s says that it tried only the multiples of %s', (generators, step) => {
  for (const text of textsOf('repair', { generators })) {
    expect(text).toContain(`Every multiple of ${step} up to`);
    expect(text).not.toMatch(/Every coin|No single coin, added|Add one coin\s+No single coin/);
  }
});

test('a repair that finds nothing claims that only for the coins that it tried', () => {
  expect(textsOf('repair', { generators: '1 5 6 13 15' })[0]).toContain('No single coin, added or removed');
  expect(textsOf('repair', { generators: '0.1 0.5 0.6 1.3 1.5' })[0]).toMatch(/removing one coin.*multiple of 0\.1/);
});

test.each(['$5', '2.5', '9 kg', '0.99 kg'])('the best coins up to %s are not compared with US coins', (upTo) => {
  for (const text of textsOf('design', { size: 2, 'up-to': upTo })) {
    expect(text).not.toContain('US coins');
    expect(text).toContain('in steps of');
  }
});

test.each(['99', '99¢', '$0.99', '0.99'])('the best coins up to %s are compared with US coins', (upTo) => {
  expect(textsOf('design', { size: 2, 'up-to': upTo })[0]).toContain('against 4.70 with US coins');
});

test('one coin is never "1 coins"', () => {
  expect(textsOf('design', { size: 1, 'up-to': '1' })[1]).toContain('once takes 1 coin.');
  expect(() => reportOf('reach', { generators: '5', stock: '1, 2, 3' })).toThrow('There is 1 coin,');
});

test.each(['43', '60'])(
  'the line for GAP lists the factorizations of %s with a function that allows a gap',
  (element) => {
    expect(textsOf('semigroup', { generators: '6 9 20', element })[1]).toContain(
      `FactorizationsIntegerWRTList(${element}, MinimalGenerators(S));`,
    );
  },
);

test.each([
  ['that has no room for all its runs', { generators: '3 10', stock: '9 of each' }, [9, 9], { longestList: 20 }],
  ['whose gaps never end', { generators: '1 10', stock: '2×1' }, [2, null], {}],
])('a list of amounts %s is whole as far as it says', (_, values, limits, changes) => {
  const { runs, upTo } = reportOf('reach', values, changes).listed.value;
  const listed = runs.flatMap(([first, last]) => range(Number(first), Number(last)));
  const coins = values.generators.split(' ').map(Number);
  const payable = payableAmounts(coins, limits, Number(upTo) + 1);
  expect([...listed, Number(upTo) + 1]).toEqual(payable);
});

test('a list of payments offers Next as long as even one is left, and a button can name it', () => {
  // There are 41 ways to pay 80 with 1 and 2, and a page of Details holds 40.
  const report = reportOf('ways', { generators: '1 2', target: '80' });
  const nextOf = (changes) =>
    pageOf(new Format(new Detail(40), report.set), { ...report, ...changes }).turns.find(
      ({ label }) => label === 'Next',
    )?.from;
  expect([nextOf({}), nextOf({ count: { known: true, value: 40n } })]).toEqual([41, undefined]);
  const count = { known: true, value: 10n ** 9n };
  expect([40, 39].map((before) => nextOf({ count, from: LAST_PLACE - before }))).toEqual([LAST_PLACE, undefined]);
});
