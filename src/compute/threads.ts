import { Piscina } from 'piscina';
import { THREAD_FLAGS } from './thread-flags.ts';

export interface ThreadOptions {
  /** The module that each thread loads at once. A lane may have it run another. */
  readonly file: string;
  readonly count: number;
  /** What a task may use. */
  readonly memoryMiB: number;
  /** Lets the operating system prefer other threads, on Linux. */
  readonly lowPriority?: boolean;
}

/** A thread's heap also holds its code. */
const CODE_MIB = 12;

/** Worker threads with a capped heap. One that ends is replaced. */
export function startThreads(
  { file, count, memoryMiB, lowPriority }: ThreadOptions,
  onError: (error: unknown) => void,
): Piscina {
  const pool = new Piscina({
    filename: file,
    minThreads: count,
    maxThreads: count,
    niceIncrement: lowPriority && process.platform === 'linux' ? 15 : 0,
    resourceLimits: {
      maxOldGenerationSizeMb: CODE_MIB + memoryMiB,
      maxYoungGenerationSizeMb: Math.min(16, memoryMiB / 4),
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
