import { LIMITS } from '../engine/limits.ts';

/** How the process shares out its memory. Sizes are in MiB. */
export interface MemoryPlan {
  /** A lane with no threads shares those of the quick lane. */
  readonly threads: Readonly<Record<'quick' | 'slow' | 'puzzles' | 'pictures', number>>;
  /** What the engine may use for one question. */
  readonly questionMiB: number;
  readonly cacheMiB: number;
  /** The size of the whole process at which slow questions are ended. */
  readonly ceilingMiB: number;
}

export const LEAST_MIB = 256;
/** With less, memory is saved at the cost of speed: threads share work, and the collector runs often. */
export const TIGHT_BELOW_MIB = 768;
const MIB_PER_WORKER = 512;
/** The share of the memory at which a slow question is ended. Starting a thread in its place takes the rest. */
const CEILING = 0.93;
const WATCH_MS = 10;

/** Resident sizes as measured under small questions: the main thread with all libraries, and each further thread. */
const BUSY_MIB = { tight: { main: 180, thread: 14 }, roomy: { main: 200, thread: 36 } } as const;

export function planMemory(givenMiB: number, wantedWorkers: number): MemoryPlan {
  const totalMiB = Math.max(givenMiB, LEAST_MIB);
  const isTight = totalMiB < TIGHT_BELOW_MIB;
  const slow = Math.max(1, Math.min(wantedWorkers, Math.floor(totalMiB / MIB_PER_WORKER)));
  const threads = isTight
    ? { quick: 1, slow, puzzles: 0, pictures: 0 }
    : { quick: slow + 1, slow, puzzles: 1, pictures: Math.ceil(slow / 2) };
  const cacheMiB = Math.min(16, Math.floor(totalMiB / 128));
  const { main, thread } = BUSY_MIB[isTight ? 'tight' : 'roomy'];
  const takenMiB = main + thread * Object.values(threads).reduce((a, b) => a + b) + cacheMiB;
  // A slow question has time to fill both its heap and its tables.
  const share = Math.floor((totalMiB - takenMiB) / (threads.quick + 2 * slow));
  return { threads, questionMiB: Math.min(share, LIMITS.memoryMiB), cacheMiB, ceilingMiB: CEILING * totalMiB };
}

const residentMiB = (): number => process.memoryUsage.rss() / 2 ** 20;

/**
 * The engine only estimates what it needs, so this is the last guard. It calls back when the process is past its
 * ceiling, and has grown by more than a share since now. Returns an interval for the caller to clear.
 */
export function watchMemory(shareMiB: number, ceilingMiB: number, onPassed: () => void): NodeJS.Timeout {
  const mostMiB = Math.max(ceilingMiB, residentMiB() + shareMiB);
  return setInterval(() => residentMiB() > mostMiB && onPassed(), WATCH_MS);
}
