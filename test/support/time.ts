import { onTestFinished, vi } from 'vitest';

/** Moves the date, which then runs on. Timers are left alone. */
export function travel(ms) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + ms, shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
}
