import fc from 'fast-check';
import { expect, test } from 'vitest';
import { QUESTIONS } from '../../commands/questions.ts';
import { viewMessage } from '../../src/bot/message.ts';
import { askedValues } from '../../src/bot/presses.ts';
import { MESSAGE } from '../../src/playground/discord/limits.ts';
import { fitDetails } from '../../src/replies/fit.ts';
import { drawPicture } from '../../src/replies/pictures/draw.ts';
import { toText } from '../../src/replies/text.ts';
import { present } from '../../src/replies/view.ts';
import { OPTIONS, replyTo } from '../support/questions.ts';

test.each(QUESTIONS.filter(({ inMenu }) => !inMenu))('no reply to $name breaks a limit', (question) => {
  fc.assert(
    fc.property(fc.record(OPTIONS[question.name]), fc.constantFrom('first', 'details'), (values, page) => {
      const view = replyTo(question, values, page);
      fc.pre(view !== null);
      const longNumbers = toText(view).match(/\d{16,}/g) ?? [];
      expect(longNumbers).toEqual([...new Set(longNumbers)]);
      const message = viewMessage(view, view.illustration ? drawPicture(view.illustration.picture) : null);
      const attachments = message.files.map(({ name, description }) => ({ filename: name, description }));
      expect(MESSAGE.safeParse({ ...message, attachments }).error).toBeUndefined();
      expect(message.files.every(({ attachment }) => attachment.length <= 10 * 2 ** 20)).toBe(true);
      expect(view.title).not.toMatch(/too long to show/);
      if ((page === 'first' ? /digits\)/ : /digits\)|more …|too long/).test(JSON.stringify(message.embeds)))
        expect(present(view.files).map(({ name }) => name)).toContain('answer.txt');
      for (const { id } of present(view.buttons).filter((button) => button.id.startsWith('ask:'))) {
        const [, name, ...texts] = id.split(':');
        const next = QUESTIONS.find((one) => one.name === name);
        expect(() => next.read(askedValues(next.options, texts), {})).not.toThrow();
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
  const view = fitDetails(() => ({ tone: 'plain', title: 'Long', paragraphs: ['x'.repeat(5000)] }));
  expect(view.title).toMatch(/too long/);
  expect(present(view.files)[0].text).toContain('x'.repeat(5000));
});

test("a file past the interaction's size limit is left out, with a word", () => {
  const message = viewMessage(
    { tone: 'plain', title: 'Long', files: [{ name: 'a.csv', text: 'x'.repeat(11) }] },
    null,
    10,
  );
  expect([message.files, message.content]).toEqual([[], expect.stringMatching(/a\.csv.*left out/)]);
});
