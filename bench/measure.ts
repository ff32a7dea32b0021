import { fork } from 'node:child_process';
import type { TASKS } from './tasks.ts';

const START_MS = 200;

type Tasks = typeof TASKS;

export interface Measurement<Result> {
  readonly result: Result;
  /** The first call in a new process, before the compiler has warmed up. */
  readonly firstMs: number;
  /** The whole process after the first call, Node included. */
  readonly peakMiB: number;
}

/** Null if the task was stopped at the limit. */
export function measureWithin<Name extends keyof Tasks>(
  limitMs: number,
  name: Name,
  ...args: Parameters<Tasks[Name]>
): Promise<Measurement<ReturnType<Tasks[Name]>> | null> {
  return new Promise((resolve, reject) => {
    const child = fork(new URL('child.js', import.meta.url), {
      serialization: 'advanced',
      timeout: limitMs + START_MS,
    });
    child
      .once('message', resolve)
      .once('close', () => (child.killed ? resolve(null) : reject(new Error(`The task ${name} failed.`))));
    child.send({ name, args });
  });
}

export async function measure<Name extends keyof Tasks>(
  name: Name,
  ...args: Parameters<Tasks[Name]>
): Promise<Measurement<ReturnType<Tasks[Name]>>> {
  const measured = await measureWithin(600_000, name, ...args);
  if (!measured) throw new Error(`The task ${name} took ten minutes.`);
  return measured;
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
