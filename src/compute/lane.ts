import { Piscina } from 'piscina';
import { watchMemory } from './memory.ts';
import { type Notice, type StopCause, type Task, THREAD_FLAGS } from './protocol.ts';

export interface ThreadOptions {
  /** The module that each thread loads at once. A lane may have it run another. */
  readonly file: string;
  readonly count: number;
  /** What a task may use. */
  readonly memoryMiB: number;
  /** Lets the operating system prefer other threads, on Linux. */
  readonly lowPriority?: boolean;
  /** A large young generation speeds up long work. For short work it only costs memory. */
  readonly isForLongWork?: boolean;
}

/** A thread's heap also holds its code. */
const CODE_MIB = 12;

/** Worker threads with a capped heap. One that ends is replaced. */
export function startThreads(
  { file, count, memoryMiB, lowPriority, isForLongWork }: ThreadOptions,
  onError: (error: unknown) => void,
): Piscina {
  const pool = new Piscina({
    filename: file,
    minThreads: count,
    maxThreads: count,
    niceIncrement: lowPriority && process.platform === 'linux' ? 15 : 0,
    resourceLimits: {
      maxOldGenerationSizeMb: CODE_MIB + memoryMiB,
      maxYoungGenerationSizeMb: Math.min(isForLongWork ? 16 : 6, memoryMiB / 4),
    },
    recordTiming: false,
    // A thread that sleeps in Atomics.wait never runs the finalisers that free native memory.
    atomics: 'disabled',
    // Workers need no settings, and so never see the token.
    env: {},
    execArgv: THREAD_FLAGS,
  });
  pool.on('error', onError);
  return pool;
}

export interface LaneOptions {
  readonly file: string;
  /** How many tasks may wait for a thread. */
  readonly queue: number;
  /** The time that a task is told it has, counted from when a thread starts on it. */
  readonly limitMs: number;
  /** A thread that has not stopped by itself this long after the limit is ended and replaced. */
  readonly graceMs: number;
  /** The memory that a task is told it has. */
  readonly memoryMiB: number;
  /** Once the whole process is this large, a task that has taken more than `memoryMiB` is ended. */
  readonly ceilingMiB?: number;
  readonly onError: (error: unknown) => void;
}

export type Outcome<Report> =
  | { readonly status: 'answered'; readonly report: Report }
  /** The thread was ended. `report` is the last that it sent on its way. */
  | { readonly status: 'stopped'; readonly cause: StopCause; readonly report?: Report }
  | { readonly status: 'refused'; readonly cause: 'full' | 'one at a time'; readonly retryMs: number };

/** Lanes may share threads, so a task's id is unique among all of them. */
let nextId = 0;

/** One kind of work on some threads, with a bounded queue and a deadline. */
export class Lane {
  readonly #options: LaneOptions;
  readonly #pool: Piscina;
  readonly #running = new Map<number, { hear(notice: Notice): void; stop(cause: StopCause): void }>();
  #closed = false;

  constructor(pool: Piscina, options: LaneOptions) {
    this.#options = options;
    this.#pool = pool;
    pool.on('message', (notice: Notice) => this.#running.get(notice.id)?.hear(notice));
  }

  /** The tasks that are running or waiting. */
  get load(): number {
    return this.#running.size;
  }

  get hasIdleThread(): boolean {
    return this.load < this.#pool.maxThreads;
  }

  get isFull(): boolean {
    return this.load >= this.#pool.maxThreads + this.#options.queue;
  }

  async run<Report>(work: unknown, onInterim: (interim: Report) => void = () => {}): Promise<Outcome<Report>> {
    const { file, limitMs, graceMs, memoryMiB, ceilingMiB, onError } = this.#options;
    if (this.#closed) return { status: 'stopped', cause: 'shutdown' };
    if (this.isFull) return { status: 'refused', cause: 'full', retryMs: limitMs };
    const task: Task = { id: nextId++, work, limitMs, memoryMiB };
    const abort = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    let watch: NodeJS.Timeout | undefined;
    let report: Report | undefined;
    this.#running.set(task.id, {
      stop: (cause) => abort.abort(cause),
      hear(notice): void {
        timer ??= setTimeout(() => abort.abort('time'), limitMs + graceMs);
        if (ceilingMiB) watch ??= watchMemory(memoryMiB, ceilingMiB, () => abort.abort('memory'));
        if (notice.interim === undefined) return;
        report = notice.interim as Report;
        onInterim(report);
      },
    });
    try {
      return { status: 'answered', report: await this.#pool.run(task, { filename: file, signal: abort.signal }) };
    } catch (error) {
      if (abort.signal.aborted) return { status: 'stopped', cause: abort.signal.reason, report };
      onError(error);
      const outOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
      return { status: 'stopped', cause: outOfMemory ? 'memory' : 'crash', report };
    } finally {
      clearTimeout(timer);
      clearInterval(watch);
      this.#running.delete(task.id);
    }
  }

  /** Stops every task, which then reports what it had. */
  close(): void {
    this.#closed = true;
    for (const task of [...this.#running.values()].reverse()) task.stop('shutdown');
  }
}
