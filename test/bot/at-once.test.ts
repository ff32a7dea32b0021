import { expect, test, vi } from 'vitest';
import { QUESTIONS } from '../../commands/questions.ts';
import { replying } from '../../src/bot/reply.ts';
import { known, OUT_OF_TIME } from '../../src/compute/known.ts';

const question = { name: 'check', texts: { generators: '5 8 9' } };
const neverStopping = () => vi.fn((_, work) => known(work()));
const pagesOf = (asked, interrupt = neverStopping()) =>
  replying(QUESTIONS, interrupt).job(asked, 600_000, undefined).pages;

test('an answer that comes at once takes one timeout, and has its other pages only when they are asked for', () => {
  const interrupt = neverStopping();
  expect(Object.keys(pagesOf(question, interrupt))).toEqual(['first']);
  expect(interrupt).toHaveBeenCalledOnce();
  expect(Object.keys(pagesOf({ ...question, needsAllPages: true }))).toEqual(['first', 'details', 'words']);
});

test('a slower answer has the same pages, all of them at first', () => {
  const slower = pagesOf(question, neverStopping().mockReturnValueOnce(OUT_OF_TIME));
  expect(slower).toEqual(pagesOf({ ...question, needsAllPages: true }));
});
