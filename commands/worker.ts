import { replying } from '../src/bot/reply.ts';
import { workerFor } from '../src/compute/job.ts';
import { catchRefusal } from '../src/compute/protocol.ts';
import { inLanguage } from '../src/language/in-node.ts';
import type { Language } from '../src/language/translate.ts';
import { JUDGING, MAKING, POSING } from '../src/puzzles/jobs.ts';
import { questionNamed } from '../src/questions/answer.ts';
import { QUESTIONS } from './questions.ts';

export default workerFor([replying(QUESTIONS), MAKING, POSING, JUDGING]);

/** What a thread of the terminal program does with a chunk of a scan. */
export function ofChunk({
  name,
  task,
  chunk,
  language,
}: {
  name: string;
  task: never;
  chunk: never;
  language: Language;
}): unknown {
  return inLanguage(language, () => catchRefusal(() => questionNamed(name, QUESTIONS).rows?.ofChunk?.(task, chunk)));
}
