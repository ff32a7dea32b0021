import type { RateLimiterRes } from 'rate-limiter-flexible';
import type { Outcome } from '../compute/compute.ts';
import { isRefusal, LimitError, resultOrRefusal } from '../engine/errors.ts';
import type { Options, Values } from '../input/options.ts';
import { type Question, shownBy, suggestedValues } from '../questions/question.ts';
import type { Shown } from '../questions/shown.ts';
import { fitView } from '../replies/fit.ts';
import type { Detail } from '../replies/format.ts';
import { interimView, STILL_WORKING, STOP_REASONS, stoppedView, withReason } from '../replies/unfinished.ts';
import type { View } from '../replies/view.ts';
import { type Command, PRIVATE, type Request } from './command.ts';
import { withWayOn } from './refusal.ts';

export const QUESTION_RATE = { points: 20, duration: 30 } as const;

/** Follows one question. It looks at each report before that is shown, and may make the reply private. */
export interface Watch {
  look(shown: readonly Shown[]): Promise<void>;
  /** For the asker, after the reply. */
  readonly warning: string | null;
}

const tryAgain = (ms: number): string => `Try again in ${Math.max(1, Math.ceil(ms / 1000))} s.`;

async function spendQuestion({ user, services }: Request): Promise<void> {
  await services.questionRate.consume(user).catch(({ msBeforeNext }: RateLimiterRes) => {
    throw new LimitError(
      `That is more than ${QUESTION_RATE.points} questions in ${QUESTION_RATE.duration} s. ${tryAgain(msBeforeNext)}`,
    );
  });
}

function outcomeView<Report>(outcome: Outcome<Report>, view: (report: Report, detail: Detail) => View): View {
  if (outcome.status === 'answered') return fitView((detail) => view(outcome.report, detail));
  if (outcome.status === 'refused') {
    const cause =
      outcome.cause === 'full'
        ? 'The bot is busy: its queue is full.'
        : 'You have a slow question running, and may have one at a time.';
    throw new LimitError(`${cause} ${tryAgain(outcome.retryMs)}`);
  }
  const { cause, report } = outcome;
  return fitView((detail) =>
    stoppedView(cause, report && view(cause === 'time' ? report : withReason(report, STOP_REASONS[cause]), detail)),
  );
}

/** A command that reads a question, has a worker answer it, and shows the report. */
export function chatQuestion(question: Question, watchOver: (request: Request) => Watch): Command {
  const { view } = question;
  const options = Object.entries(question.options).filter(([, { terminalOnly }]) => !terminalOnly);
  const read = (values: Values<Options>): unknown => resultOrRefusal(() => question.read(values, 'chat'));
  return {
    ...question,
    options: { ...Object.fromEntries(options), private: PRIVATE },
    mend: (values, choice) => suggestedValues(read(values), values, read)[choice]?.values ?? values,
    async run(request, values): Promise<void> {
      const { responder, services, user } = request;
      responder.isPrivate = values.private === true;
      await spendQuestion(request);
      const input = read(values);
      if (isRefusal(input)) throw withWayOn(input, question, values, suggestedValues(input, values, read));
      const watch = watchOver(request);
      const look = (report: unknown): Promise<void> => watch.look(report ? shownBy(question, report) : []);
      const outcome = await services.compute.ask(question, input, user, async (interim) => {
        await look(interim);
        responder.showProgress(() =>
          fitView((detail) => interimView(view(withReason(interim, STILL_WORKING), detail))),
        );
        // What is known goes out now, and does not wait for the usual moment to defer.
        await responder.accept();
      });
      if (outcome.status !== 'refused') await look(outcome.report);
      services.metrics.questions.inc({
        outcome: outcome.status !== 'answered' ? outcome.cause : outcome.complete ? 'answered' : 'time',
      });
      await responder.show(outcomeView(outcome, view));
      if (watch.warning) await responder.tell(watch.warning);
    },
  };
}
