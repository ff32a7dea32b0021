import { median } from './report.ts';
import { TASKS } from './tasks.ts';

const REPEAT_FOR_MS = 500;

process.once('message', ({ name, args }: { name: keyof typeof TASKS; args: unknown[] }) => {
  const task = TASKS[name] as (...args: unknown[]) => unknown;
  function timed(): { result: unknown; ms: number } {
    const start = performance.now();
    return { result: task(...args), ms: performance.now() - start };
  }
  const first = timed();
  const peakMiB = process.resourceUsage().maxRSS / 1024;
  const times = [first.ms];
  for (let spent = first.ms; spent < REPEAT_FOR_MS && times.length < 500; spent += times[times.length - 1])
    times.push(timed().ms);
  process.send?.({ result: first.result, firstMs: first.ms, ms: median(times), peakMiB }, () => process.exit());
});
