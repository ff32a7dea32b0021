import type { Clock } from './schedule.ts';

const INTERVAL_MS = 1500;

/** A function to call often, which publishes a report now and then. */
export function progressEvery<Report>(clock: Clock<Report>, report: () => Report): () => void {
  let latest = performance.now();
  return () => {
    if (performance.now() - latest < INTERVAL_MS) return;
    latest = performance.now();
    clock.publish(report());
  };
}
