import { parentPort } from 'node:worker_threads';
import { isRefusal } from '../engine/errors.ts';
import { type JobResult, type Question, runJob } from '../jobs/jobs.ts';
import { Clock } from './clock.ts';
import type { Notice, Task } from './protocol.ts';

export default function work({ id, work: question, limitMs }: Task): JobResult {
  const tell = (notice: Notice): void => parentPort?.postMessage(notice);
  tell({ id });
  const clock = new Clock<unknown>(limitMs, (interim) => tell({ id, interim }));
  try {
    const report = runJob(question as Question, clock);
    return { report, complete: clock.complete, settled: clock.settled };
  } catch (error) {
    // An error loses its class between threads.
    if (isRefusal(error)) return { refusal: error.message };
    throw error;
  }
}
