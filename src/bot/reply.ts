// What a worker does for chat. It reads, works and fits, so that no text can hold up the bot's event loop.

import type { Extent } from '../compute/compute.ts';
import { interruptInNode } from '../compute/interrupt.ts';
import type { WorkerJob } from '../compute/job.ts';
import { known, valueIfKnown } from '../compute/known.ts';
import type { Interrupt } from '../compute/scheduler.ts';
import { isRefusal, resultOrRefusal } from '../engine/errors.ts';
import { type Options, sharedOptions, type Values } from '../input/options.ts';
import { printGenerators } from '../input/readers/set.ts';
import { readValues } from '../input/values.ts';
import { toJson } from '../json.ts';
import { t } from '../language/translate.ts';
import { addressOf, type Typed } from '../questions/address.ts';
import { type Answer, answer, type FrontEnd, questionNamed, type Refused } from '../questions/answer.ts';
import { type Limits, type Question, type Shown, setIn } from '../questions/question.ts';
import { fitDetails, type Page, pageView, type Render } from '../replies/fit.ts';
import { type Asked, type Button, present, type View } from '../replies/view.ts';
import { PRIVATE } from './command.ts';
import { askButton, controlsOf, standIn, TURN_MARKS } from './controls.ts';

export interface ChatQuestion extends Typed {
  /** Where Next and Previous have led in a list. Nobody typed this, so Edit does not show it. */
  readonly place?: number;
  readonly needsAllPages?: boolean;
}

export interface Answered extends Extent {
  /** The question as the buttons hold it. */
  readonly typed: Typed;
  /** Only the first screen is made while work goes on, and for an answer so quick that it can be worked out again. */
  readonly pages: { readonly first: View; readonly details?: View; readonly words?: View };
  readonly shown: readonly Shown[];
  /** The end of its address on the web page. */
  readonly address: string;
}

/** A question that may have been meant. */
export interface Suggestion {
  readonly label: string;
  readonly typed: Typed;
  readonly isPrivate: boolean;
}

export interface Unanswered extends Extent {
  readonly cause: string;
  readonly suggestions: readonly Suggestion[];
}

export type Reply = Answered | Unanswered;

/** Longer lists would make the attached answer too large. */
const CHAT_LIMITS: Omit<Limits, 'timeMs'> = { patienceMs: 2000, longestList: 20_000, attachesFiles: true };

/** A whole message is too long for a button, but the set in it often asks just the same. */
function restated({ question, report }: Answer, { name, texts }: Typed, limits: Limits): Typed {
  const set = question.inMenu && setIn(report);
  if (!set) return { name, texts };
  const shorter = { [Object.keys(texts)[0]]: printGenerators(set) };
  const isSame = toJson(setIn(resultOrRefusal(() => question.read(shorter, limits)))) === toJson(set);
  return { name, texts: isSame ? shorter : texts };
}

function pagesOf(found: Answer, question: ChatQuestion, questions: readonly Question[]): Answered['pages'] {
  const { place, needsAllPages, ...typed } = question;
  const { button, editAndDelete, postscript } = controlsOf(typed);
  const controls = [...editAndDelete, button('words', t`What do these words mean?`)];
  let files: View['files'];
  const render: Render = (detail) => {
    const { turns, next, ...view } = found.view(detail);
    const mark = TURN_MARKS[detail.isBrief ? 'first' : 'details'];
    const buttons = [
      ...present(turns).map(({ label, from }) => button(`${mark}${from}`, label)),
      ...present(next).map((one) => askButton(one, questionNamed(one.asked.name, questions).options)),
    ];
    // Both pages share the same files, so that each is sent to the bot only once.
    files ??= view.files;
    return { ...view, files, buttons, controls };
  };
  const buttonTo = (page: Page, label: string): Button => button(place ? `${TURN_MARKS[page]}${place}` : page, label);
  const first = pageView('first', render, buttonTo, postscript);
  if (!needsAllPages) return { first };
  return { first, details: pageView('details', render, buttonTo, postscript), words: fitDetails(found.words) };
}

/** Every way to give the same values comes to the same texts, so that the cache knows the question again. */
export function typedAs({ name, options }: Question, values: Values<Options>): Typed {
  const textOf = (option: string): string => (values[option] === false ? '' : String(values[option] ?? ''));
  return {
    name,
    texts: Object.fromEntries(Object.keys(sharedOptions(options)).map((option) => [option, textOf(option)])),
  };
}

function unanswered({ error, suggestions: offered }: Refused, questions: readonly Question[]): Unanswered {
  const suggestions = offered.map(({ label, asked: { name, values } }) => ({
    label,
    typed: typedAs(questionNamed(name, questions), values),
    isPrivate: values.private === true,
  }));
  // A heavy text can take longer to read than the quick lane allows.
  const isSettled = error.code !== 'out-of-time';
  return { cause: error.message, suggestions, isSettled, isComplete: isSettled };
}

const AT_ONCE_MS = 10;

/** Each of Node's timeouts starts a thread, which costs more than a small answer. So this tries all parts under one. */
function answerAtOnce(asked: Asked, chat: FrontEnd): Answer | Refused | undefined {
  const untimed: FrontEnd = { ...chat, interrupt: (_, work) => known(work()) };
  return valueIfKnown(chat.interrupt(AT_ONCE_MS, () => answer(asked, untimed)));
}

export function replying(
  questions: readonly Question[],
  interrupt: Interrupt = interruptInNode,
): WorkerJob<ChatQuestion, Reply> {
  function job(question: ChatQuestion, timeMs: number, tell?: (interim: Reply) => void): Reply {
    const { name, texts, place } = question;
    const chat: FrontEnd = { ...CHAT_LIMITS, timeMs, questions, ownOptions: { private: PRIVATE }, interrupt };
    const { options, inMenu, shows } = questionNamed(name, questions);
    const values = resultOrRefusal(() => readValues(sharedOptions(options), place ? { ...texts, from: place } : texts));
    if (isRefusal(values)) return unanswered({ error: values, suggestions: [] }, questions);

    const atOnce = tell ? undefined : answerAtOnce({ name, values }, chat);
    const needsAllPages = question.needsAllPages || !atOnce;
    const replyWith = (found: Answer, isFinal: boolean): Answered => {
      const { report, scheduler } = found;
      const typed = restated(found, question, chat);
      const set = setIn(report);
      // The web page has no messages to look through, so it checks the set that was found.
      const menuSet = inMenu && set;
      return {
        typed,
        pages: isFinal
          ? pagesOf(found, { ...typed, place, needsAllPages }, questions)
          : { first: standIn(found.view, typed) },
        shown: present([set && { generators: set.generators }, ...(shows?.(report) ?? [])]),
        address: menuSet ? addressOf('check', { generators: printGenerators(menuSet) }) : addressOf(name, values),
        isComplete: scheduler.isComplete,
        isSettled: scheduler.isSettled,
      };
    };
    const onProgress = tell && ((soFar: Answer): void => tell(replyWith(soFar, false)));
    const found = atOnce ?? answer({ name, values }, { ...chat, onProgress });
    return 'error' in found ? unanswered(found, questions) : replyWith(found, true);
  }
  return { name: 'reply to a question', job };
}
