import { parentPort } from 'node:worker_threads';
import { allow } from '../engine/limits.ts';
import { collect } from './heap.ts';
import { NodeClock } from './interrupt.ts';
import { catchRefusal, type Notice, type Refusal, type Task } from './protocol.ts';
import type { Job } from './schedule.ts';

/** A job by its name, and its input. */
export interface Order {
  readonly name: string;
  readonly input: unknown;
}

export type JobResult = { readonly report: unknown; readonly complete: boolean; readonly settled: boolean } | Refusal;

/** What a worker thread runs. A task with no order only has the thread load its code. */
export function workerFor(jobs: readonly Job[]): (task: Task<Order | null>) => JobResult {
  return ({ id, work: order, limitMs, memoryMiB }) => {
    const tell = (notice: Notice): void => parentPort?.postMessage(notice);
    tell({ id });
    allow({ memoryMiB, collect });
    const clock = new NodeClock<unknown>(limitMs, { publish: (interim) => tell({ id, interim }) });
    return catchRefusal(() => {
      const report = order && (jobs.find(({ name }) => name === order.name) as Job).job(order.input, clock);
      return { report, complete: clock.complete, settled: clock.settled };
    });
  };
}
