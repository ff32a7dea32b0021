// V8 trades memory for speed, and by the time that the settings are read it is too late to give it a size.

import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const LOOK_MS = 200;
const MOST_DEAD_BYTES = 4 * 2 ** 20;

let collector: (() => void) | undefined;

/** Collects this thread's garbage now. V8 gives its collector only to a context that is made after the flag is set. */
export function collect(): void {
  if (!collector) setFlagsFromString('--expose-gc');
  collector ??= runInNewContext('gc') as () => void;
  collector();
}

/** V8 would let some 60 MiB of sent pictures and files pile up, since they are not on its heap. */
function collectBuffersEarly(): void {
  let least = Number.POSITIVE_INFINITY;
  setInterval(() => {
    const bytes = getHeapStatistics().external_memory;
    least = Math.min(least, bytes);
    if (bytes - least < MOST_DEAD_BYTES) return;
    collect();
    least = Number.POSITIVE_INFINITY;
  }, LOOK_MS).unref();
}

/** From now on, no thread's young generation grows, and each old one stays close to what it holds. */
export function keepHeapsSmall(): void {
  const setFlags = (): void => setFlagsFromString('--semi-space-growth-factor=1 --heap-growing-percent=20');
  setFlags();
  // V8 resets the first of them whenever it makes a thread.
  process.on('worker', (worker) => worker.once('online', setFlags));
  collectBuffersEarly();
}
