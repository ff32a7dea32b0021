import { parentPort } from 'node:worker_threads';
import { allow } from '../engine/limits.ts';
import { inLanguage } from '../language/in-node.ts';
import type { Language } from '../language/translate.ts';
import { collect } from './heap.ts';
import { catchRefusal, type Notice, type Task } from './protocol.ts';

/** What a worker thread can be asked to do. Its input and its report are plain data, to cross threads. */
export interface WorkerJob<Input = unknown, Report = unknown> {
  readonly name: string;
  job(input: Input, timeMs: number, tell: ((interim: Report) => void) | undefined): Report;
}

/** A job by its name, and its input. */
export interface Order {
  readonly name: string;
  readonly input: unknown;
  readonly language: Language;
  readonly wantsProgress?: boolean;
}

/** What a worker thread runs. A task with no order only has the thread load its code. */
export function workerFor(jobs: readonly WorkerJob[]): (task: Task<Order | null>) => unknown {
  return ({ id, work: order, limitMs, memoryMiB }) => {
    const tell = (interim?: unknown): void => parentPort?.postMessage({ id, interim } satisfies Notice);
    tell();
    if (!order) return null;
    allow({ memoryMiB, collect });
    const { job } = jobs.find(({ name }) => name === order.name) as WorkerJob;
    return inLanguage(order.language, () =>
      catchRefusal(() => job(order.input, limitMs, order.wantsProgress ? tell : undefined)),
    );
  };
}
