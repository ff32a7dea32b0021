import { expect, test } from 'vitest';
import { check } from '../../commands/check.ts';
import { represent } from '../../commands/represent.ts';
import { checkGreedy } from '../../src/index.ts';
import { fitDetails, fitScreen } from '../../src/replies/fit.ts';
import { Detail } from '../../src/replies/format.ts';
import { toText } from '../../src/replies/text.ts';
import { present } from '../../src/replies/view.ts';
import { answerTo } from '../support/questions.ts';

const COINS = [10n ** 39n + 7n, 3n * 10n ** 39n + 11n, 7n * 10n ** 39n + 1n];
const { amount } = checkGreedy(COINS).counterexample;

const renderOf = ({ name }, values) => answerTo(name, values).view;
const timesIn = (view, number) => toText(view).split(new RegExp(`\\b${number}\\b`)).length - 1;

test('long coins go by their names, and any other long number is written once', () => {
  const render = renderOf(check, { generators: COINS.join(' ') });
  const [first, details] = [fitScreen(render), fitDetails(render)];
  expect(toText(first)).toMatch(new RegExp(`^❌ \\{s₁, s₂, s₃\\} is not greedy\nIt first fails at ${amount}\\.`));
  expect(toText(first)).toMatch(/5×s₃ \+ 37×s₁[\s\S]*makes 7200…0264/);
  expect([...COINS, amount].map((number) => timesIn(details, number))).toEqual([1, 1, 1, 1]);
  expect([toText(details), present(details.files)]).toEqual([expect.stringContaining(`s₂ = ${COINS[1]}`), []]);
  expect(toText(render(new Detail()))).not.toMatch(/s₁|…/);
});

test('coins of a thousand digits leave room for the witness', () => {
  const view = fitScreen(renderOf(check, { generators: '10^999+7, 7^1183, 3^2095' }));
  expect(toText(view)).toMatch(/fails at \d{4}…\d{4} \(1499 digits\)[\s\S]*Witness/);
  expect(view.files[0].text).toMatch(/fails at \d{1499}\./);
});

test('a short coin keeps its digits, and a name keeps the place and the unit of its coin', () => {
  const text = toText(fitDetails(renderOf(check, { generators: '$1, $5, $12345678901234567890' })));
  expect(text).toMatch(/\{\$1, \$5, s₃\}[\s\S]*s₃ = \$12345678901234567890/);
});

test('a table of long numbers keeps its columns, and the file has them whole', () => {
  const view = fitDetails(renderOf(represent, { generators: '1 3 4', target: '10^30+2', steps: 'division' }));
  const rows = view.fields.at(-1).value.split('```')[1].trim().split('\n').slice(1);
  expect([rows[0], new Set(rows.map(({ length }) => length)).size]).toEqual([expect.stringContaining('…'), 1]);
  expect(view.files[0].text).toMatch(new RegExp(`${10n ** 30n + 2n} +4 +${10n ** 30n / 4n} +2`));
});
