import { QUESTIONS } from '../commands/questions.ts';
import { NodeClock } from '../src/compute/interrupt.ts';
import type { Question } from '../src/questions/question.ts';
import { fitScreen } from '../src/replies/fit.ts';
import { Detail } from '../src/replies/format.ts';
import { toText } from '../src/replies/text.ts';
import { CHAT_LIMIT_MS } from './report.ts';

export interface Reply {
  readonly isComplete: boolean;
  readonly text: string;
}

/** All that the bot does for a question, apart from drawing its picture and sending it. */
export function reply(name: string, values: Record<string, string>): Reply {
  const { read, job, view } = QUESTIONS.find((question) => question.name === name) as Question;
  const clock = new NodeClock(CHAT_LIMIT_MS);
  const report = job(read(values, 'chat'), clock);
  fitScreen((detail) => view(report, detail));
  return { isComplete: clock.complete, text: toText(view(report, new Detail())) };
}
