import { valueIfKnown } from '../../compute/schedule.ts';
import { badInput, type InputError, isRefusal, LimitError, resultOrRefusal } from '../../engine/errors.ts';
import type { Options, Values } from '../../input/options.ts';
import { valueReader } from '../../input/values.ts';
import { addressOf, type Typed } from '../../questions/address.ts';
import { type Question, suggestedValues } from '../../questions/question.ts';
import { termsView } from '../../questions/terms.ts';
import { quote } from '../../quote.ts';
import { canBeRead } from '../../replies/asked.ts';
import { didYouMean } from '../../replies/common.ts';
import { abridged, fitWebPage } from '../../replies/fit.ts';
import { interimView, STILL_WORKING, stoppedView, withReason } from '../../replies/unfinished.ts';
import { present, type View } from '../../replies/view.ts';
import { type Answer, type Interim, type Link, YOU_STOPPED } from '../protocol.ts';
import { questionNamed } from '../questions.ts';
import { BrowserClock } from './interrupt.ts';

const listed = (names: readonly string[]): string => new Intl.ListFormat('en').format(names.map(quote));

function linksOf({ turns, next }: View, { name, texts }: Typed): Link[] {
  const toOtherParts = present(turns).map(({ label, from }) => ({
    label,
    address: addressOf(name, { ...texts, from }),
  }));
  const toOtherQuestions = present(next)
    .filter(({ asked }) => canBeRead(asked))
    .map(({ label, asked }) => ({ label, address: addressOf(asked.name, asked.values) }));
  return [...toOtherParts, ...toOtherQuestions];
}

function interimOf(question: Question, report: unknown): Interim {
  const viewWith = (reason: string): View => fitWebPage((detail) => question.view(withReason(report, reason), detail));
  return {
    soFar: interimView(viewWith(STILL_WORKING)),
    ifStopped: stoppedView(YOU_STOPPED, viewWith(YOU_STOPPED)),
    progress: question.progress?.(report),
  };
}

/** The asker has a Stop button, so only the extras of an answer have a time limit. */
function worked(question: Question, input: unknown, typed: Typed, tell: (interim: Interim) => void): Answer {
  const clock = new BrowserClock(Number.POSITIVE_INFINITY, { publish: (report) => tell(interimOf(question, report)) });
  const report = question.job(input, clock);
  const view = fitWebPage((detail) => question.view(report, detail));
  return {
    view,
    links: linksOf(view, typed),
    words: abridged((detail) => termsView(question.terms(report, detail))).view,
    exploration: valueIfKnown(clock.extra(() => question.explore?.(report))),
  };
}

function refused(error: InputError | LimitError, links: readonly Link[] = []): Answer {
  const title = error instanceof LimitError ? '⏳ That is out of reach' : '⚠️ The question needs a change';
  const paragraphs = [error.message, links.length > 0 && didYouMean(links.length)];
  return { view: { tone: 'unknown', title, paragraphs }, links };
}

function checkedAnswer(typed: Typed, tell: (interim: Interim) => void): Answer {
  const { name, texts } = typed;
  const question = questionNamed(name);
  if (!question) throw badInput('unknown-question')`There is no question called ${quote(name)}. Choose one above.`;
  const { options } = question;
  const strange = Object.keys(texts).find((option) => !Object.hasOwn(options, option));
  if (strange !== undefined) {
    const refuse = badInput('unknown-option');
    throw refuse`This question has no option ${quote(strange)}. It has ${listed(Object.keys(options))}.`;
  }
  const missing = Object.keys(options).filter((option) => options[option].required && !texts[option]?.trim());
  if (missing.length > 0) return { view: { tone: 'plain', title: `Fill in ${listed(missing)}` } };

  const read = (given: Values<Options>): unknown => question.read(given, 'chat');
  const values = valueReader(options)(texts);
  const input = resultOrRefusal(() => read(values));
  if (!isRefusal(input)) return worked(question, input, typed, tell);
  const suggested = suggestedValues(input, values, read);
  return refused(
    input,
    suggested.map((other) => ({ label: other.text, address: addressOf(name, other.values) })),
  );
}

/** Reads a question, runs its job and shows the report. What is known on the way goes to `tell`. */
export function answerTo(typed: Typed, tell: (interim: Interim) => void): Answer {
  const answer = resultOrRefusal(() => checkedAnswer(typed, tell));
  return isRefusal(answer) ? refused(answer) : answer;
}
