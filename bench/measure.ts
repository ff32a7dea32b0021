import { fork } from 'node:child_process';
import { median } from './report.ts';
import { TASKS } from './tasks.ts';

const START_MS = 200;

type Tasks = typeof TASKS;
type ResultOf<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

export interface Measurement<Result> {
  readonly result: Result;
  /** The first call in a new process, before the compiler has warmed up. */
  readonly firstMs: number;
  /** That process from its start to its end: starting Node, loading the library and the first call. */
  readonly wholeMs: number;
  /** The whole process after the first call, Node included. */
  readonly peakMiB: number;
}

/** Null if the task was stopped at the limit. */
export function measureWithin<Name extends keyof Tasks>(
  limitMs: number,
  name: Name,
  ...args: Parameters<Tasks[Name]>
): Promise<Measurement<ResultOf<Name>> | null> {
  return new Promise((resolve, reject) => {
    const start = performance.now();
    const child = fork(new URL('child.js', import.meta.url), {
      serialization: 'advanced',
      timeout: limitMs + START_MS,
    });
    let reply: Omit<Measurement<ResultOf<Name>>, 'wholeMs'> | undefined;
    child.once('message', (message: typeof reply) => {
      reply = message;
    });
    child.once('close', () => {
      if (reply) resolve({ ...reply, wholeMs: performance.now() - start });
      else if (child.killed) resolve(null);
      else reject(new Error(`The task ${name} failed.`));
    });
    child.send({ name, args });
  });
}

export async function measure<Name extends keyof Tasks>(
  name: Name,
  ...args: Parameters<Tasks[Name]>
): Promise<Measurement<ResultOf<Name>>> {
  const measured = await measureWithin(600_000, name, ...args);
  if (!measured) throw new Error(`The task ${name} took ten minutes.`);
  return measured;
}

const WARM_MS = 1000;
const MOST_WARM_CALLS = 20;

/**
 * The time of a task in this process, which like a running bot has answered other questions before. The task is called
 * up to twenty times, or for a second. The earlier half of the calls only warm up, and this is the median of the rest.
 */
export function warmMs<Name extends keyof Tasks>(name: Name, ...args: Parameters<Tasks[Name]>): number {
  const task = TASKS[name] as (...args: unknown[]) => unknown;
  const times: number[] = [];
  for (const end = performance.now() + WARM_MS; times.length < MOST_WARM_CALLS && performance.now() < end; ) {
    const start = performance.now();
    task(...args);
    times.push(performance.now() - start);
  }
  return median(times.slice(times.length >> 1));
}

/** One after another, so that they do not compete for the cores. */
export async function measureEach<Input, Result>(
  inputs: readonly Input[],
  one: (input: Input) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const input of inputs) results.push(await one(input));
  return results;
}
