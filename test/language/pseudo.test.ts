// In this pseudo-language a message has no words, only its values. So any word that is left has bypassed the catalogue.

import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { QUESTIONS } from '../../commands/questions.ts';
import { sourceMessages } from '../../scripts/messages.ts';
import { replying, typedAs } from '../../src/bot/reply.ts';
import { withCatalogue } from '../../src/language/in-node.ts';
import { makeSheet, sheetAsText } from '../../src/puzzles/exercises.ts';
import { kindOf } from '../../src/puzzles/kinds.ts';
import { drawPicture } from '../../src/replies/pictures/draw.ts';
import { descriptionOf, footerOf, present } from '../../src/replies/view.ts';
import { OPTIONS } from '../support/questions.ts';

const wordless = (values) => `⟦${values.filter((value) => value !== 'true' && value !== 'absent').join(' ')}⟧`;
const PSEUDO = { language: 'es', messages: Object.fromEntries(sourceMessages().map(({ id }) => [id, wordless])) };

/** What may be typed, names of files, formulas, and the lists and times that `Intl` writes in Spanish. */
const NOT_PROSE = /`[^`\n]*`|\w+\.(?:txt|csv)|\b(?:mod|fib|for|where|años?|días?|horas?|minutos?|segundos?)\b/g;

function wordsIn(texts, typed = '') {
  const words =
    present(texts)
      .join('\n')
      .replace(NOT_PROSE, '')
      .match(/\p{L}{2,}/gu) ?? [];
  return [...new Set(words)].filter((word) => !typed.includes(word));
}

const textsOf = (view) => [
  view.lead,
  view.title,
  descriptionOf(view),
  footerOf(view),
  ...present(view.fields).flatMap(({ name, value }) => [name, value]),
  view.illustration?.alt,
  ...present([...(view.buttons ?? []), ...(view.controls ?? [])]).map(({ label }) => label),
];

function writtenIn(pictures) {
  const fillText = vi.spyOn(Object.getPrototypeOf(createCanvas(1, 1).getContext('2d')), 'fillText');
  onTestFinished(() => fillText.mockRestore());
  for (const picture of pictures) drawPicture(picture);
  return fillText.mock.calls.map(([text]) => text);
}

test.each(QUESTIONS.filter(({ inMenu }) => !inMenu))('no word of $name bypasses the catalogue', (question) => {
  const drawn = fc.sample(fc.record(OPTIONS[question.name]), { numRuns: 12, seed: Number(process.env.SEED ?? 1) });
  for (const values of [question.help.example, ...drawn]) {
    const texts = withCatalogue(PSEUDO, () => {
      const reply = replying(QUESTIONS).job(
        { ...typedAs(question, values), needsAllPages: true },
        values === question.help.example ? 60_000 : 40,
      );
      if (reply.cause) return [reply.cause, ...reply.suggestions.map(({ label }) => label)];
      const pages = Object.values(reply.pages);
      const pictures = values === question.help.example ? pages.map(({ illustration }) => illustration?.picture) : [];
      return [...pages.flatMap(textsOf), ...writtenIn(present(pictures))];
    });
    expect(texts.join()).toContain('⟦');
    // A census shows the values of a property as a condition would spell them.
    expect(wordsIn(texts, `${JSON.stringify(values)} none`), JSON.stringify(values).slice(0, 200)).toEqual([]);
  }
});

test('no word of a puzzle bypasses the catalogue', () => {
  const texts = withCatalogue(PSEUDO, () => {
    const sheet = makeSheet({ count: 12, seed: 1, difficulty: 'easy' });
    const parts = sheet.puzzles.flatMap((puzzle) => {
      const { hint, form, picture, judge, bill, ballot } = kindOf(puzzle);
      const answer = ballot ? 'yes' : bill ? `${bill(puzzle).amount}×1` : '997';
      const drawing = picture?.(puzzle);
      return [
        hint?.(puzzle),
        ...Object.values(form?.(puzzle) ?? {}),
        judge(puzzle, answer).reason,
        drawing?.alt,
        ...writtenIn(present([drawing?.picture])),
      ];
    });
    return [sheetAsText(sheet), ...parts];
  });
  expect(wordsIn(texts, 'greedybot exercises --count --seed --difficulty easy')).toEqual([]);
});
