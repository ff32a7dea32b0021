import { Piscina } from 'piscina';
import { LIMITS } from '../engine/limits.ts';
import type { Notice, Task } from './protocol.ts';
import { THREAD_FLAGS } from './thread-flags.ts';

export interface LaneOptions {
  readonly file: string;
  readonly threads: number;
  /** How many tasks may wait for a thread. */
  readonly queue: number;
  /** The time that a task is told it has, counted from when a thread starts on it. */
  readonly limitMs: number;
  /** A thread that has not stopped by itself this long after the limit is ended and replaced. */
  readonly graceMs: number;
  /** Lets the operating system prefer other threads, on Linux. */
  readonly lowPriority?: boolean;
  readonly heapMiB?: number;
}

export type StopCause = 'time' | 'memory' | 'crash' | 'shutdown';

export type LaneOutcome<Result> =
  | { readonly status: 'done'; readonly result: Result }
  | { readonly status: 'stopped'; readonly cause: StopCause; readonly interim: unknown; readonly error?: unknown }
  | { readonly status: 'full' };

/** A pool of worker threads with a bounded queue, a deadline and a memory cap. */
export class Lane<Result> {
  readonly #options: LaneOptions;
  readonly #pool: Piscina;
  readonly #running = new Map<number, { hear(notice: Notice): void; stop(cause: StopCause): void }>();
  #nextId = 0;
  #closed = false;

  constructor(options: LaneOptions, onError: (error: unknown) => void) {
    this.#options = options;
    this.#pool = new Piscina({
      filename: options.file,
      minThreads: options.threads,
      maxThreads: options.threads,
      niceIncrement: options.lowPriority && process.platform === 'linux' ? 15 : 0,
      resourceLimits: { maxOldGenerationSizeMb: options.heapMiB ?? LIMITS.memoryMiB, maxYoungGenerationSizeMb: 16 },
      recordTiming: false,
      // A thread that sleeps in Atomics.wait never runs the finalisers that free native memory.
      atomics: 'disabled',
      // Workers need no settings, and so never see the token.
      env: {},
      execArgv: THREAD_FLAGS,
    });
    this.#pool.on('message', (notice: Notice) => this.#running.get(notice.id)?.hear(notice));
    this.#pool.on('error', onError);
  }

  /** The tasks that are running or waiting. */
  get load(): number {
    return this.#running.size;
  }

  get hasIdleThread(): boolean {
    return this.load < this.#options.threads;
  }

  async run(work: unknown, onInterim: (interim: unknown) => void = () => {}): Promise<LaneOutcome<Result>> {
    const { threads, queue, limitMs, graceMs } = this.#options;
    if (this.#closed) return { status: 'stopped', cause: 'shutdown', interim: undefined };
    if (this.load >= threads + queue) return { status: 'full' };
    const task: Task = { id: this.#nextId++, work, limitMs };
    const abort = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    let interim: unknown;
    this.#running.set(task.id, {
      stop: (cause) => abort.abort(cause),
      hear(notice): void {
        timer ??= setTimeout(() => abort.abort('time'), limitMs + graceMs);
        if (notice.interim === undefined) return;
        interim = notice.interim;
        onInterim(interim);
      },
    });
    try {
      return { status: 'done', result: await this.#pool.run(task, { signal: abort.signal }) };
    } catch (error) {
      if (abort.signal.aborted) return { status: 'stopped', cause: abort.signal.reason, interim };
      const outOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
      return { status: 'stopped', cause: outOfMemory ? 'memory' : 'crash', interim, error };
    } finally {
      clearTimeout(timer);
      this.#running.delete(task.id);
    }
  }

  /** Stops every task, which then reports what it had. */
  async close(): Promise<void> {
    this.#closed = true;
    for (const task of [...this.#running.values()].reverse()) task.stop('shutdown');
    await this.#pool.destroy();
  }
}
