import { required } from '../../compute/known.ts';
import { badInput, isRefusal, LimitError, quote, resultOrRefusal } from '../../engine/errors.ts';
import { sharedOptions } from '../../input/options.ts';
import { readValues } from '../../input/values.ts';
import { listed, t, translated } from '../../language/translate.ts';
import { addressOf, type Typed } from '../../questions/address.ts';
import { type Answer, answer, type FrontEnd, questionNamed, type Refused, refused } from '../../questions/answer.ts';
import type { Question } from '../../questions/question.ts';
import { canBeRead } from '../../replies/asked.ts';
import { didYouMean } from '../../replies/common.ts';
import { abridged, fitWebPage } from '../../replies/fit.ts';
import { type Next, present } from '../../replies/view.ts';
import type { Interim, Link, PageAnswer } from '../protocol.ts';
import { interruptAtCheckpoint } from './checkpoint.ts';

/** The asker has a Stop button, so only the extras of an answer have a time limit. */
const PAGE: Omit<FrontEnd, 'questions'> = {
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

const linksTo = (next: readonly Next[]): Link[] =>
  next
    .filter(({ asked }) => canBeRead(asked))
    .map(({ label, asked }) => ({ label, address: addressOf(asked.name, asked.values) }));

function withLinks(found: Answer, { name, texts }: Typed): PageAnswer {
  const view = fitWebPage(found.view);
  const turns = present(view.turns).map(({ from }) => from);
  const here = Number(texts.from || 1);
  const addressAt = (from?: number): string | undefined => (from ? addressOf(name, { ...texts, from }) : undefined);
  const pages = {
    previous: addressAt(turns.find((from) => from < here)),
    next: addressAt(turns.find((from) => from > here)),
  };
  return { view, links: linksTo(present(view.next)), pages: turns.length > 0 ? pages : undefined };
}

/** A message quotes an option by its name, which the page does not show. A word that the visitor typed stays as it is. */
function withTitles(message: string, { options }: Question, { texts }: Typed): string {
  const typed = Object.values(texts).join('\n');
  return Object.entries(options).reduce(
    (text, [name, { title }]) =>
      title && !typed.includes(name) ? text.replaceAll(quote(name), `**${translated(title)}**`) : text,
    message,
  );
}

function refusal({ error, suggestions }: Refused, message = error.message): PageAnswer {
  const title = error instanceof LimitError ? t`That is out of reach` : t`The question needs a change`;
  const paragraphs = [message, suggestions.length > 0 && didYouMean(suggestions.length)];
  return { view: { tone: 'unknown', title, paragraphs }, links: linksTo(suggestions), isRefusal: true };
}

/** Only an address can name a question or an option that does not exist, so these refusals keep the options' names. */
function questionAt({ name, texts }: Typed, questions: readonly Question[]): Question {
  const question = questionNamed(name, questions);
  const names = Object.keys(sharedOptions(question.options));
  const strange = Object.keys(texts).find((option) => !names.includes(option));
  if (strange !== undefined)
    throw badInput`unknown-option: This question has no option ${quote(strange)}. It has ${listed(names.map(quote))}.`;
  return question;
}

function checkedAnswer(question: Question, typed: Typed, page: FrontEnd): PageAnswer | Refused {
  const { name, texts } = typed;
  const options = sharedOptions(question.options);
  const missing = Object.keys(options).filter((option) => options[option].required && !texts[option]?.trim());
  if (missing.length > 0) {
    const boxes = listed(missing.map((option) => `“${translated(options[option].title ?? option)}”`));
    // One box may hold the whole question.
    const { error, suggestions } = refused(badInput`missing-option: Fill in ${boxes}`, { name, values: texts }, page);
    return { view: { tone: 'plain', title: error.message }, links: linksTo(suggestions), isRefusal: true };
  }

  const found = answer({ name, values: readValues(options, texts) }, page);
  if ('error' in found) return found;
  const exploration = resultOrRefusal(() =>
    required(interruptAtCheckpoint(EXPLORATION_MS, () => question.explore?.(found.report))),
  );
  return {
    ...withLinks(found, typed),
    words: abridged(found.words).view,
    exploration: isRefusal(exploration) ? null : exploration,
  };
}

/** The answer to an address. What is known on the way goes to `tell`. */
export function answerTo(questions: readonly Question[], typed: Typed, tell: (interim: Interim) => void): PageAnswer {
  const question = resultOrRefusal(() => questionAt(typed, questions));
  if (isRefusal(question)) return refusal({ error: question, suggestions: [] });
  const onProgress = (soFar: Answer): void =>
    tell({ soFar: withLinks(soFar, typed), progress: question.progress?.(soFar.report) });
  const outcome = resultOrRefusal(() => checkedAnswer(question, typed, { ...PAGE, questions, onProgress }));
  const found = isRefusal(outcome) ? { error: outcome, suggestions: [] } : outcome;
  return 'error' in found ? refusal(found, withTitles(found.error.message, question, typed)) : found;
}
