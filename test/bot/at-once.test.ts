import { beforeEach, expect, test, vi } from 'vitest';
import { QUESTIONS } from '../../commands/questions.ts';
import { replying } from '../../src/bot/reply.ts';
import { interruptInNode } from '../../src/compute/interrupt.ts';
import { known, OUT_OF_TIME } from '../../src/compute/known.ts';

vi.mock('../../src/compute/interrupt.ts');
beforeEach(() => {
  vi.mocked(interruptInNode)
    .mockReset()
    .mockImplementation((_, work) => known(work()));
});

const question = { name: 'check', texts: { generators: '5 8 9' } };
const pagesOf = (asked) => replying(QUESTIONS).job(asked, 600_000, undefined).pages;

test('an answer that comes at once takes one timeout, and has its other pages only when they are asked for', () => {
  expect(Object.keys(pagesOf(question))).toEqual(['first']);
  expect(interruptInNode).toHaveBeenCalledOnce();
  expect(Object.keys(pagesOf({ ...question, needsAllPages: true }))).toEqual(['first', 'details', 'words']);
});

test('a slower answer has the same pages, all of them at first', () => {
  const atOnce = pagesOf({ ...question, needsAllPages: true });
  vi.mocked(interruptInNode).mockReturnValueOnce(OUT_OF_TIME);
  expect(pagesOf(question)).toEqual(atOnce);
});
