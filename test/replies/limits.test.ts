import fc from 'fast-check';
import { expect, test } from 'vitest';
import { QUESTIONS } from '../../commands/questions.ts';
import { viewMessage } from '../../src/bot/message.ts';
import { Clock } from '../../src/compute/clock.ts';
import { parseGenerators } from '../../src/index.ts';
import { parseFormulas } from '../../src/input/readers/family.ts';
import { MESSAGE } from '../../src/playground/discord/limits.ts';
import { readAskButton } from '../../src/replies/buttons.ts';
import { fitView } from '../../src/replies/fit.ts';
import { drawPicture } from '../../src/replies/pictures/draw.ts';
import { present } from '../../src/replies/view.ts';

const number = fc.oneof(
  { weight: 3, arbitrary: fc.integer({ min: 1, max: 60 }).map(String) },
  fc.integer({ min: 1, max: 10 ** 7 }).map(String),
  fc
    .tuple(fc.integer({ min: 2, max: 9 }), fc.constantFrom(20, 70, 300, 990), fc.nat(99))
    .map(([base, power, offset]) => `${base}^${power}+${offset}`),
);
const list = fc.oneof(
  { weight: 3, arbitrary: fc.array(number, { minLength: 1, maxLength: 5 }) },
  fc.array(number, { minLength: 60, maxLength: 200, size: 'max' }),
  number.map((first) => [`${first}..${first}+199`]),
  fc.integer({ min: 2, max: 199 }).map((count) => Array.from({ length: count }, (_, i) => `7^${5 * i}+${i % 2}`)),
);
const money = fc
  .array(fc.integer({ min: 1, max: 99_999 }), { minLength: 1, maxLength: 150, size: 'max' })
  .map((cents) => cents.map((cent) => `$${cent / 100}`));
const sets = fc.oneof({ weight: 5, arbitrary: list }, money).map((items) => items.join(', '));

const formulas = fc.oneof(
  fc.constantFrom('squares', 'sexy-primes', 'n/2, n+1, 7'),
  list.map((items) => items.map((item) => `${item}+n`).join(', ')),
);

const OPTIONS = {
  check: { generators: sets },
  repair: { generators: sets },
  represent: {
    generators: sets,
    target: number,
    steps: fc.constantFrom(undefined, 'subtraction', 'division'),
    stock: fc.constantFrom(undefined, undefined, '2 of each', '10^900 of each'),
  },
  design: {
    size: fc.integer({ min: 1, max: 30 }),
    'up-to': fc.oneof(fc.integer({ min: 1, max: 120 }).map(String), fc.constantFrom('$4.99', '100000')),
    pay: fc.constantFrom('minimal', 'greedy'),
    keep: fc.option(sets, { nil: undefined, freq: 2 }),
  },
  semigroup: { generators: sets, element: fc.option(number, { nil: undefined }) },
  transform: { generators: sets, operation: fc.constantFrom('shift', 'quotient', 'duplicate'), by: number },
  family: { generators: formulas, from: number, to: fc.tuple(number, number).map((terms) => terms.join('+')) },
  prove: {
    generators: fc.oneof(
      formulas,
      number.map((size) => `n, ${size}*n`),
    ),
    from: fc.option(number, { nil: undefined }),
  },
  'census sets': { size: fc.integer({ min: 1, max: 6 }), min: fc.constant(1), max: fc.integer({ min: 20, max: 2000 }) },
  'census genus': { max: fc.integer({ min: 1, max: 100 }) },
};

function reportFor(question, values) {
  try {
    // So short a limit also brings out the replies in which parts are not known.
    return question.job(question.read(values, 'chat'), new Clock(40));
  } catch (error) {
    if (!['InputError', 'LimitError'].includes(error.name)) throw error;
    return fc.pre(false);
  }
}

test.each(QUESTIONS.filter(({ inMenu }) => !inMenu))('no reply to $name breaks a limit', (question) => {
  fc.assert(
    fc.property(fc.record(OPTIONS[question.name]), (values) => {
      const report = reportFor(question, values);
      const view = fitView((detail) => question.view(report, detail));
      const message = viewMessage(view, view.illustration ? drawPicture(view.illustration.picture) : null);
      const attachments = message.files.map(({ name, description }) => ({ filename: name, description }));
      expect(MESSAGE.safeParse({ ...message, attachments }).error).toBeUndefined();
      expect(message.files.every(({ attachment }) => attachment.length <= 10 * 2 ** 20)).toBe(true);
      expect(view.title).not.toMatch(/too long to show/);
      if (/digits\)|more …/.test(JSON.stringify(message.embeds)))
        expect(present(view.files).map(({ name }) => name)).toContain('answer.txt');
      for (const { id } of present(view.buttons).filter((button) => button.id.startsWith('ask:'))) {
        const {
          command,
          values: [generators],
        } = readAskButton(id);
        expect(() =>
          (['family', 'prove'].includes(command) ? parseFormulas : parseGenerators)(generators),
        ).not.toThrow();
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 50) },
  );
});

test('the limits that these are held to can fail', () => {
  const message = viewMessage({ tone: 'plain', title: 'x'.repeat(257) }, null);
  expect(MESSAGE.safeParse(message).success).toBe(false);
});

test('a view that can never fit becomes a file', () => {
  const view = fitView(() => ({ tone: 'plain', title: 'Long', paragraphs: ['x'.repeat(5000)] }));
  expect(view.title).toMatch(/too long/);
  expect(present(view.files)[0].text).toContain('x'.repeat(5000));
});

test("a file past the interaction's size limit is left out, with a word", () => {
  const message = viewMessage(
    { tone: 'plain', title: 'Long', files: [{ name: 'a.csv', text: 'x'.repeat(11) }] },
    null,
    10,
  );
  expect([message.files, message.content]).toEqual([[], expect.stringMatching(/a\.csv.*too large/)]);
});
