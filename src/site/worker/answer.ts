import { required } from '../../compute/known.ts';
import { badInput, isRefusal, LimitError, quote, resultOrRefusal } from '../../engine/errors.ts';
import { readValues } from '../../input/values.ts';
import { addressOf, type Typed } from '../../questions/address.ts';
import { type Answer, answer, type FrontEnd, questionNamed, type Refused, refused } from '../../questions/answer.ts';
import { canBeRead } from '../../replies/asked.ts';
import { didYouMean } from '../../replies/common.ts';
import { abridged, fitWebPage } from '../../replies/fit.ts';
import { type Next, present } from '../../replies/view.ts';
import type { Interim, Link, PageAnswer } from '../protocol.ts';
import { PAGE_QUESTIONS } from '../questions.ts';
import { interruptAtCheckpoint } from './checkpoint.ts';

/** The asker has a Stop button, so only the extras of an answer have a time limit. */
const PAGE: FrontEnd = {
  questions: PAGE_QUESTIONS,
  timeMs: Number.POSITIVE_INFINITY,
  patienceMs: Number.POSITIVE_INFINITY,
  longestList: 20_000,
  attachesFiles: true,
  repeatsFiles: true,
  // A stopped question keeps its last report, so that must be recent.
  progressMs: 250,
  interrupt: interruptAtCheckpoint,
};
const EXPLORATION_MS = 1000;

const listed = (names: readonly string[]): string => new Intl.ListFormat('en').format(names.map(quote));

const linksTo = (next: readonly Next[]): Link[] =>
  next
    .filter(({ asked }) => canBeRead(asked))
    .map(({ label, asked }) => ({ label, address: addressOf(asked.name, asked.values) }));

function withLinks(found: Answer, { name, texts }: Typed): PageAnswer {
  const view = fitWebPage(found.view);
  const turns = present(view.turns).map(({ label, from }) => ({ label, asked: { name, values: { ...texts, from } } }));
  return { view, links: linksTo([...turns, ...present(view.next)]) };
}

function refusal({ error, suggestions }: Refused): PageAnswer {
  const title = error instanceof LimitError ? '⏳ That is out of reach' : '⚠️ The question needs a change';
  const paragraphs = [error.message, suggestions.length > 0 && didYouMean(suggestions.length)];
  return { view: { tone: 'unknown', title, paragraphs }, links: linksTo(suggestions) };
}

function checkedAnswer(typed: Typed, tell: (interim: Interim) => void): PageAnswer {
  const { name, texts } = typed;
  const { options, progress, explore } = questionNamed(name, PAGE_QUESTIONS);
  const names = Object.keys(options);
  const strange = Object.keys(texts).find((option) => !names.includes(option));
  if (strange !== undefined)
    throw badInput`unknown-option: This question has no option ${quote(strange)}. It has ${listed(names)}.`;
  const missing = names.filter((option) => options[option].required && !texts[option]?.trim());
  if (missing.length > 0) {
    // One box may hold the whole question.
    const { error, suggestions } = refused(
      badInput`missing-option: Fill in ${listed(missing)}`,
      { name, values: texts },
      PAGE,
    );
    return { view: { tone: 'plain', title: error.message }, links: linksTo(suggestions) };
  }

  const onProgress = (soFar: Answer): void =>
    tell({ soFar: withLinks(soFar, typed), progress: progress?.(soFar.report) });
  const found = answer({ name, values: readValues(options, texts) }, { ...PAGE, onProgress });
  if ('error' in found) return refusal(found);
  const exploration = resultOrRefusal(() =>
    required(interruptAtCheckpoint(EXPLORATION_MS, () => explore?.(found.report))),
  );
  return {
    ...withLinks(found, typed),
    words: abridged(found.words).view,
    exploration: isRefusal(exploration) ? null : exploration,
  };
}

/** The answer to an address. What is known on the way goes to `tell`. */
export function answerTo(typed: Typed, tell: (interim: Interim) => void): PageAnswer {
  const found = resultOrRefusal(() => checkedAnswer(typed, tell));
  return isRefusal(found) ? refusal({ error: found, suggestions: [] }) : found;
}
