import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressOf, readAddress } from '../../src/questions/address.ts';
import { Detail } from '../../src/replies/format.ts';
import { toText } from '../../src/replies/text.ts';
import { PAGE_QUESTIONS } from '../../src/site/questions.ts';
import { answerTo } from '../../src/site/worker/answer.ts';
import { codeSpans, read } from '../support/docs.ts';
import { sum, tables } from '../support/oracle.ts';
import { answerTo as answerOf } from '../support/questions.ts';

const ask = (address, tell = () => {}) => answerTo(PAGE_QUESTIONS, readAddress(address), tell);
const textAt = (address) => toText(ask(address).view);

const drawn = ({ coins }) =>
  coins.flatMap(({ label, times = 1, isRest }) => (isRest ? [] : Array(+times).fill(+label)));

test.each(PAGE_QUESTIONS)('the example of $name is answered, and so is each question that it links to', (question) => {
  const { view, links } = ask(addressOf(question.name, question.help.example));
  for (const { tone, title } of [view, ...links.map(({ address }) => ask(address).view)])
    expect(`${tone} ${title}`).not.toMatch(/^unknown|Fill in/);
});

test('each bar of a chart has the payments of the definitions, and steps that end in the greedy one', () => {
  const sets = fc.uniqueArray(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(sets, (unsorted) => {
      const coins = unsorted.toSorted((a, b) => a - b);
      const { view, exploration } = ask(`#check?generators=${coins.join('%20')}`);
      const { labels } = view.illustration.picture;
      expect(exploration.amounts.map(({ label }) => label)).toEqual(labels);
      const expected = tables(coins, Number(labels.at(-1)));
      const largestFirst = (payment) => payment.flatMap((count, i) => Array(count).fill(coins[i])).reverse();
      for (const { label, comparison, choices } of exploration.amounts) {
        const amount = Number(label);
        expect(comparison.sentence.includes('cannot pay')).toBe(!expected.greedy[amount]);
        if (!expected.greedy[amount] || amount === 0) continue;
        const [greedy, minimal] = comparison.coins.picture.rows.map(drawn);
        expect(greedy).toEqual(largestFirst(expected.greedy[amount]));
        expect([sum(minimal), minimal.length]).toEqual([amount, sum(expected.minimal[amount])]);
        expect(comparison.sentence.includes('but')).toBe(minimal.length < greedy.length);
        const rows = choices.map((choice) => choice.coins.picture.rows[0]);
        for (const row of rows) {
          const [taken, left] = [drawn(row), Number.parseInt(row.coins.find(({ isRest }) => isRest)?.label ?? 0, 10)];
          expect([taken, left]).toEqual([greedy.slice(0, taken.length), amount - sum(taken)]);
        }
        expect(drawn(rows.at(-1))).toEqual(greedy);
      }
    }),
    { numRuns: 25 },
  );
});

test('the steps say why a coin is passed over, and sum up a long run', () => {
  const sentences = (query) => ask(`#represent?${query}`).exploration.amounts[0].choices.map((one) => one.sentence);
  expect(sentences('generators=20,50&target=110&stock=3×20,1×50').slice(0, 2)).toEqual([
    'A coin of 50 leaves 60, which can be paid from the stock, so greedy takes it.',
    'A coin of 50 would fit, but there is none left in the stock.',
  ]);
  expect(sentences('generators=3,7&target=9')[0]).toMatch(/^A coin of 7 would leave 2, which cannot be paid/);
  expect(sentences('generators=5&target=500').slice(2)).toEqual([
    'In the same way, greedy takes 97 more coins of 5. That leaves 5.',
    'A coin of 5 pays all that is left, so greedy takes it and is done.',
  ]);
});

test.each([
  ['#nothing', 'no question called nothing'],
  ['#check?generators=3&file=x', 'no option file. It has generators.'],
  ['#check?generators=3&__proto__=x', 'no option __proto__'],
  ['#transform?generators=3', 'Fill in “Operation” and “By”'],
  ['#design?size=2.5&up-to=9', 'Kinds of coin must be a whole number from 1 to 30'],
  ['#represent?generators=1,3,4%20stock:%202x3&target=6', 'typed inside Coins.'],
  ['#transform?generators=3,5&operation=shift&by=by', /^(?!.*\bBy\b)/s],
  ['#semigroup?generators=4,6&element=3', 'common factor'],
  ['#census-genus?max=3', 'genus 0 to 3'],
])('%s is told: %s', (address, words) => {
  expect(textAt(address)).toMatch(words);
});

test('a link has no limit on its length but that of the reader', () => {
  const { links } = ask(addressOf('check', { generators: '10^39+7, 3*10^39+11, 7*10^39+1' }));
  expect(links.map(({ label }) => label)).toEqual(['Why?', 'Show steps', 'Repair', 'Semigroup']);
  expect(textAt(links[1].address)).toContain('Steps by division');
  expect(ask(addressOf('transform', { generators: '1..9', operation: 'shift', by: '10^900' })).links).toEqual([]);
});

test('each page of a list leads to its neighbours, and has the chart and the file', () => {
  const pages = [ask('#ways?generators=usd&target=100')];
  while (pages.at(-1).pages.next) pages.push(ask(pages.at(-1).pages.next));
  expect(pages.map(({ view }) => toText(view).match(/numbers (\d+)/)?.[1]).join()).toBe(',41,81,121,161,201,241,281');
  for (const [
    i,
    {
      view,
      pages: { previous },
    },
  ] of pages.entries()) {
    expect([view.files, view.illustration]).toEqual([pages[0].view.files, pages[0].view.illustration]);
    expect(previous && ask(previous).view).toEqual(pages[i - 1]?.view);
  }
  expect(pages[0].view.files[0].name).toBe('ways.csv');
});

test('every question and every box has a title, and boxes of one title are one option', () => {
  const options = PAGE_QUESTIONS.flatMap((question) =>
    Object.entries(question.options).map(([name, option]) => ({ name: `${question.name} ${name}`, option })),
  );
  expect(options.filter(({ option }) => !option.title).map(({ name }) => name)).toEqual(['ways from']);
  expect(new Set(options.map(({ option }) => option.title)).size).toBe(
    new Set(options.map(({ option }) => option)).size,
  );
  expect(new Set(PAGE_QUESTIONS.flatMap(({ title }) => title ?? [])).size).toBe(PAGE_QUESTIONS.length);
});

test.each([
  ['#check?generators=5,8,9', /first fails at 24/],
  ['#semigroup?generators=5,8,9', /first fails at 24/],
  ['#represent?generators=5,8,9&target=11', /cannot be paid.*No combination/s],
  ['#represent?generators=5,8&target=10&stock=1×5', /cannot be paid.*Would more coins help/s],
  ['#reach?generators=5,8,9&stock=1×5', /is 28\. In all, 13 amounts/],
])('%s tells its verdict before it starts on the extras', (address, verdict) => {
  const told = [];
  ask(address, ({ soFar }) => told.push(toText(soFar.view)));
  expect(told.at(-1)).toMatch(verdict);
});

test('the addresses in the docs are answered', () => {
  const addresses = codeSpans(read('docs/web-page.md')).filter((span) => /^#(?!daily|practice)\w/.test(span));
  const titles = ['is not greedy', 'Paying 99', 'A proof', 'genus 0 to 15'].map((words) =>
    expect.stringContaining(words),
  );
  expect(addresses.map((address) => ask(address).view.title)).toEqual(titles);
});

test('a whole question in one box is offered with its coins and its target apart', () => {
  const { view, links } = ask(addressOf('represent', { generators: 'x + 4y + 9z = 50' }));
  expect([view.title, links.map(({ label }) => label)]).toEqual(['Fill in “Amount”', ['Pay 50 with {1, 4, 9}']]);
  expect(textAt(links[0].address)).toMatch(/^🪙 Paying 50 with \{1, 4, 9\}/);
});

test.each(['squares', 'cubes', '2n, 2n+2, 2n+6', '1, n, n+2'])(
  'the table for %s has the formulas of the text',
  (generators) => {
    const { table, fields } = ask(addressOf('prove', { generators })).view;
    const written = answerOf('prove', { generators })
      .view(new Detail())
      .fields.filter((field) => / n = \d+$/.test(field?.name));
    expect([table.rows.length, fields.some(({ name }) => / n = /.test(name))]).toEqual([
      Math.min(40, written.length),
      false,
    ]);
    for (const [i, [name, failure, frobenius, genus]] of table.rows.entries()) {
      expect(written[i].name).toBe(name.replace(/^(.*), n ≥/, 'For $1, from n =').replace(/^n ≥/, 'From n ='));
      const sentences = [failure === 'It never fails' ? 'It is greedy.' : `Greedy first fails at ${failure}.`];
      if (frobenius?.startsWith('None'))
        sentences.push('The coins have a common factor, so there is no Frobenius number.');
      else if (frobenius) sentences.push(`The Frobenius number is ${frobenius}.`, `The genus is ${genus}.`);
      expect(written[i].value).toBe(sentences.join('\n'));
    }
  },
);
