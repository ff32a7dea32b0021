// The one way from a question to its answer. Chat and the web page take it in a worker, and the terminal directly.

import { type Job, Scheduler, type Timing } from '../compute/scheduler.ts';
import { badInput, InputError, isRefusal, type LimitError, quote, resultOrRefusal } from '../engine/errors.ts';
import type { Render } from '../replies/fit.ts';
import { Format } from '../replies/format.ts';
import type { Asked, Next } from '../replies/view.ts';
import { besideAnswer, insteadOfRefused, type Offering } from './meant.ts';
import { type Question, setIn } from './question.ts';
import { withReading } from './reading.ts';
import { termsView } from './terms.ts';

export interface FrontEnd extends Offering, Timing {
  /** Hears what is known while the work goes on. */
  onProgress?(soFar: Answer): void;
}

export interface Answer {
  readonly question: Question;
  readonly report: unknown;
  /** What may have been meant instead. The view has them as its first next questions. */
  readonly offers: readonly Next[];
  /** The view, and the meanings of its words, at any level of detail. */
  readonly view: Render;
  readonly words: Render;
  /** It tells how far the work has got. */
  readonly scheduler: Scheduler;
}

export interface Refused {
  readonly error: InputError | LimitError;
  /** The questions that may have been meant. */
  readonly suggestions: readonly Next[];
}

export function questionNamed(name: string, questions: readonly Question[]): Question {
  const question = questions.find((one) => one.name === name);
  if (!question) throw badInput`unknown-question: There is no question called ${quote(name)}. Choose one above.`;
  return question;
}

/** The option whose text was refused, if the refusal tells. */
function refusedOption({ text }: InputError, { name, values }: Asked, frontEnd: FrontEnd): string | undefined {
  const candidates = Object.keys(values).filter((option) => text !== undefined && values[option] === text);
  // Two options may have the same text. A space at the end of one changes no reading, and shows in the refusal.
  const marked = `${text} `;
  const { read } = questionNamed(name, frontEnd.questions);
  const isRefused = (option: string): boolean => {
    const again = resultOrRefusal(() => read({ ...values, [option]: marked }, frontEnd));
    return again instanceof InputError && again.text === marked;
  };
  return candidates.length > 1 ? candidates.find(isRefused) : candidates[0];
}

const MOST_SUGGESTIONS = 3;

export function refused(error: InputError | LimitError, asked: Asked, frontEnd: FrontEnd): Refused {
  if (!(error instanceof InputError)) return { error, suggestions: [] };
  const option = refusedOption(error, asked, frontEnd);
  const texts = error.suggestions.flatMap((text) =>
    option ? { label: text, asked: { ...asked, values: { ...asked.values, [option]: text } } } : [],
  );
  const others = insteadOfRefused(questionNamed(asked.name, frontEnd.questions), asked, error, frontEnd);
  return { error, suggestions: [...others, ...texts].slice(0, MOST_SUGGESTIONS) };
}

/** Reads a question and runs its job. The values must have the types that their options declare. */
export function answer(asked: Asked, frontEnd: FrontEnd): Answer | Refused {
  const question = questionNamed(asked.name, frontEnd.questions);
  const job: Job<Answer> = (scheduler) => {
    const input = question.read(asked.values, frontEnd);
    const offers = besideAnswer(question, asked, setIn(input), frontEnd);
    const reportSoFar = question.job(input, scheduler);
    return () => {
      const report = reportSoFar();
      const view: Render = (detail) =>
        withReading(question.view(report, new Format(detail, setIn(report))), setIn(input), offers, detail);
      const words: Render = (detail) => termsView(question.terms(report, new Format(detail, setIn(report))));
      return { question, report, offers, view, words, scheduler };
    };
  };
  const outcome = resultOrRefusal(() => new Scheduler(frontEnd).run(job, frontEnd.onProgress));
  return isRefusal(outcome) ? refused(outcome, asked, frontEnd) : outcome;
}
