import type { RateLimiterRes } from 'rate-limiter-flexible';
import type { z } from 'zod';
import type { Outcome } from '../compute/compute.ts';
import { LimitError } from '../engine/errors.ts';
import { COIN_PRESETS, type Preset } from '../input/presets.ts';
import type { InputOf, JobName, ReportOf } from '../jobs/jobs.ts';
import { fitView } from '../views/fit.ts';
import type { Detail } from '../views/format.ts';
import { interimView, STILL_WORKING, STOP_REASONS, stoppedView, withReason } from '../views/unfinished.ts';
import type { View } from '../views/view.ts';
import { type Command, type Request, readOptions } from './command.ts';
import { suggestPresets } from './options.ts';
import { notePeek } from './puzzles/peek.ts';

export const QUESTION_RATE = { points: 20, duration: 30 } as const;

export interface QuestionCommand<Options, Name extends JobName> {
  readonly definition: Command['definition'];
  readonly schema: z.ZodType<Options>;
  readonly job: Name;
  /** Runs on the event loop, so it only parses. */
  read(options: Options): InputOf<Name>;
  view(report: ReportOf<Name>, detail: Detail): View;
  readonly presets?: readonly Preset[];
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
export function question<Options, Name extends JobName>(spec: QuestionCommand<Options, Name>): Command {
  const { definition, schema, job, read, view, presets = COIN_PRESETS } = spec;
  return {
    definition,
    suggest: (typed) => suggestPresets(presets, typed),
    async run(request): Promise<void> {
      const { responder, services, user } = request;
      responder.isPrivate = request.options.private === true;
      await spendQuestion(request);
      const input = read(readOptions(schema, request));
      const warning = 'set' in input && (await notePeek(request, input.set.generators));
      const outcome = await services.compute.ask({ job, input }, user, (interim) =>
        responder.showProgress(() =>
          fitView((detail) => interimView(view(withReason(interim, STILL_WORKING), detail))),
        ),
      );
      services.metrics.questions.inc({
        outcome: outcome.status !== 'answered' ? outcome.cause : outcome.complete ? 'answered' : 'time',
      });
      await responder.show(outcomeView(outcome, view));
      if (warning) await responder.tell(warning);
    },
  };
}
