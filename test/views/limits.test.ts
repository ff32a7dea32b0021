import fc from 'fast-check';
import { expect, test } from 'vitest';
import { viewMessage } from '../../src/bot/message.ts';
import { Clock } from '../../src/compute/clock.ts';
import { parseGenerators, parseWithTarget } from '../../src/index.ts';
import { readFamilyRange } from '../../src/jobs/family.ts';
import { runJob } from '../../src/jobs/jobs.ts';
import { readSemigroup } from '../../src/jobs/semigroup.ts';
import { readTransform } from '../../src/jobs/transform.ts';
import { drawPicture } from '../../src/pictures/draw.ts';
import { MESSAGE } from '../../src/playground/discord/limits.ts';
import { readAskButton } from '../../src/views/buttons.ts';
import { censusView } from '../../src/views/census.ts';
import { checkView } from '../../src/views/check.ts';
import { familyView } from '../../src/views/family.ts';
import { fitView } from '../../src/views/fit.ts';
import { repairView } from '../../src/views/repair.ts';
import { representView } from '../../src/views/represent.ts';
import { semigroupView } from '../../src/views/semigroup.ts';
import { transformView } from '../../src/views/transform.ts';
import { present } from '../../src/views/view.ts';

const VIEWS = {
  check: checkView,
  represent: representView,
  repair: repairView,
  semigroup: semigroupView,
  transform: transformView,
  family: familyView,
  census: censusView,
};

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

const READERS = {
  check: sets.map((text) => () => ({ set: parseGenerators(text) })),
  repair: sets.map((text) => () => ({ set: parseGenerators(text) })),
  represent: fc
    .tuple(sets, number, fc.constantFrom(undefined, 'subtraction', 'division'))
    .map(([text, target, steps]) => () => ({ set: parseWithTarget(text, target), steps })),
  semigroup: fc.tuple(sets, fc.option(number, { nil: undefined })).map(
    ([text, element]) =>
      () =>
        readSemigroup(text, element, 20_000),
  ),
  transform: fc
    .tuple(sets, fc.constantFrom('shift', 'quotient', 'duplicate'), number)
    .map((options) => () => readTransform(...options)),
  family: fc
    .tuple(
      fc.oneof(
        fc.constantFrom('squares', 'sexy-primes', 'n/2, n+1, 7'),
        list.map((items) => items.map((item) => `${item}+n`).join(', ')),
      ),
      number,
      number,
    )
    .map(
      ([formulas, from, length]) =>
        () =>
          readFamilyRange(formulas, from, `${from}+${length}`),
    ),
  census: fc
    .tuple(fc.constantFrom('sets', 'genus'), fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 100 }))
    .map(
      ([of, size, max]) =>
        () =>
          of === 'sets' ? { of, size, min: 1, max: 20 * max } : { of, max },
    ),
};

function reportFor(job, read) {
  try {
    // So short a limit also brings out the replies in which parts are not known.
    return runJob({ job, input: read() }, new Clock(40));
  } catch (error) {
    if (!['InputError', 'LimitError'].includes(error.name)) throw error;
    return fc.pre(false);
  }
}

test.each(Object.keys(VIEWS))('no reply to /%s breaks a limit', (job) => {
  fc.assert(
    fc.property(READERS[job], (read) => {
      const report = reportFor(job, read);
      const view = fitView((detail) => VIEWS[job](report, detail));
      const message = viewMessage(view, view.illustration ? drawPicture(view.illustration.picture) : null);
      const attachments = message.files.map(({ name, description }) => ({ filename: name, description }));
      expect(MESSAGE.safeParse({ ...message, attachments }).error).toBeUndefined();
      expect(message.files.every(({ attachment }) => attachment.length <= 10 * 2 ** 20)).toBe(true);
      expect(view.title).not.toMatch(/too long to show/);
      if (/digits\)|more …/.test(JSON.stringify(message.embeds)))
        expect(present(view.files).map(({ name }) => name)).toContain('answer.txt');
      for (const { id } of present(view.buttons))
        expect(parseGenerators(readAskButton(id).options.generators).generators).not.toHaveLength(0);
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
