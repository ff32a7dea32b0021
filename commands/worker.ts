import { replying } from '../src/bot/reply.ts';
import { workerFor } from '../src/compute/job.ts';
import { catchRefusal } from '../src/compute/protocol.ts';
import { JUDGING, MAKING, POSING } from '../src/puzzles/jobs.ts';
import { questionNamed } from '../src/questions/answer.ts';
import { QUESTIONS } from './questions.ts';

export default workerFor([replying(QUESTIONS), MAKING, POSING, JUDGING]);

/** What a thread of the terminal program does with a chunk of a scan. */
export function ofChunk({ name, task, chunk }: { name: string; task: never; chunk: never }): unknown {
  return catchRefusal(() => questionNamed(name, QUESTIONS).rows?.ofChunk?.(task, chunk));
}
