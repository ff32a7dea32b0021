import type { RateLimiterRes } from 'rate-limiter-flexible';
import { keyOf } from '../compute/cache.ts';
import type { Outcome } from '../compute/compute.ts';
import { isRefusal, overLimit, resultOrRefusal } from '../engine/errors.ts';
import { type Options, sharedOptions, type Values } from '../input/options.ts';
import { printGenerators } from '../input/readers/set.ts';
import { type Question, setIn, suggestedValues } from '../questions/question.ts';
import type { Shown } from '../questions/shown.ts';
import { termsView } from '../questions/terms.ts';
import { fitDetails, fitScreen, type Render } from '../replies/fit.ts';
import { interimView, STILL_WORKING, STOP_REASONS, stoppedView, withReason } from '../replies/unfinished.ts';
import { present, type View } from '../replies/view.ts';
import { type Command, PRIVATE, type Request } from './command.ts';
import { consentView, replyView } from './controls.ts';
import { linkTo } from './link.ts';
import { withWayOn } from './refusal.ts';

export const QUESTION_RATE = { points: 20, duration: 30 } as const;

/** Why a reply needs care. With `mustAsk`, it may not be shown until the asker has agreed to see it. */
export interface Caution {
  readonly mustAsk: boolean;
  readonly text: string;
}

/** Follows one question. It looks at each report before that is shown, and may make the reply private. */
export interface Guard {
  look(shown: readonly Shown[], hasAgreed: boolean): Promise<Caution | null>;
}

const tryAgain = (ms: number): string => `Try again in ${Math.max(1, Math.ceil(ms / 1000))} s.`;

async function spendQuestion({ user, services }: Request): Promise<void> {
  await services.questionRate.consume(user).catch(({ msBeforeNext }: RateLimiterRes) => {
    const refuse = overLimit('too-many-questions');
    throw refuse`That is more than ${QUESTION_RATE.points} questions in ${QUESTION_RATE.duration} s. ${tryAgain(msBeforeNext)}`;
  });
}

type Found = Exclude<Outcome<unknown>, { status: 'refused' }>;

function accepted(outcome: Outcome<unknown>): Found {
  if (outcome.status !== 'refused') return outcome;
  const cause =
    outcome.cause === 'full'
      ? 'The bot is busy: its queue is full.'
      : 'You have a slow question running, and may have one at a time.';
  throw overLimit('busy')`${cause} ${tryAgain(outcome.retryMs)}`;
}

function renderOf({ view }: Question, outcome: Found): Render {
  if (outcome.status === 'answered') return (detail) => view(outcome.report, detail);
  const { cause, report } = outcome;
  const told = cause === 'time' ? report : withReason(report, STOP_REASONS[cause]);
  return (detail) => stoppedView(STOP_REASONS[cause], told ? view(told, detail) : undefined);
}

function withFootnote(render: Render, note: string | undefined): Render {
  return (detail) => {
    const view = render(detail);
    return { ...view, footer: [...present(view.footer), note] };
  };
}

function wordsView(question: Question, outcome: Found): View {
  return fitDetails((detail) => termsView(outcome.report ? question.terms(outcome.report, detail) : {}));
}

/** A whole message is too long for a button, but the set in it often asks just the same. */
function restated(question: Question, values: Values<Options>, input: unknown): Values<Options> {
  const set = question.inMenu && setIn(input);
  if (!set) return values;
  const shorter = { [Object.keys(question.options)[0]]: printGenerators(set) };
  return keyOf(resultOrRefusal(() => question.read(shorter, 'chat'))) === keyOf(input) ? shorter : values;
}

/** A command that reads a question, has a worker answer it, and shows the report. */
export function chatQuestion(
  question: Question,
  all: readonly Question[],
  guardOver: (request: Request) => Guard,
): Command {
  const declared = { ...question, options: { ...sharedOptions(question.options), private: PRIVATE } };
  const read = (values: Values<Options>): unknown => resultOrRefusal(() => question.read(values, 'chat'));
  return {
    ...declared,
    mend: (values, choice) => suggestedValues(read(values), values, read)[choice]?.values ?? values,
    async run(request, values, page): Promise<void> {
      const { responder, services, user } = request;
      responder.isPrivate = values.private === true;
      await spendQuestion(request);
      const input = read(values);
      if (isRefusal(input)) throw withWayOn(input, question, values, suggestedValues(input, values, read));
      const { shows } = question;
      const guard = shows && guardOver(request);
      const look = async (report: unknown): Promise<Caution | null> =>
        guard && report ? guard.look(shows(report), page === 'agreed') : null;
      async function showInterim(interim: unknown): Promise<void> {
        const caution = await look(interim);
        const soFar: Render = (detail) => interimView(question.view(withReason(interim, STILL_WORKING), detail));
        if (page !== 'words' && !caution?.mustAsk) responder.showProgress(() => fitScreen(soFar));
        // What is known goes out now, and does not wait for the usual moment to defer.
        await responder.accept();
      }
      // Another page of a reply shows the same answer, even one that ran out of time.
      const shown = page && services.compute.lastPartial(question, input);
      const outcome = shown || (await services.compute.ask(question, input, user, showInterim));
      services.metrics.questions.inc({
        outcome: outcome.status !== 'answered' ? outcome.cause : outcome.complete ? 'answered' : 'time',
      });
      const found = accepted(outcome);
      const caution = await look(found.report);
      const asked = { command: declared, values: restated(question, values, input) };
      const render = withFootnote(renderOf(question, found), caution?.text);
      if (caution?.mustAsk) await responder.show(consentView(caution.text, asked));
      else if (page === 'words') await responder.show(wordsView(question, found));
      else {
        const view = replyView(page === 'details' ? page : 'first', render, asked, all);
        await responder.show({ ...view, link: linkTo(services.siteUrl, question, values, input) });
      }
    },
  };
}
