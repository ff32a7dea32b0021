import { fork } from 'node:child_process';
import type { TASKS } from './tasks.ts';

type Tasks = typeof TASKS;

export interface Measurement<Result> {
  readonly result: Result;
  /** The first call in a new process, before the compiler has warmed up. */
  readonly firstMs: number;
  /** The median of the calls that fit in half a second. */
  readonly ms: number;
  /** The whole process after the first call, Node included. */
  readonly peakMiB: number;
}

export function measure<Name extends keyof Tasks>(
  name: Name,
  ...args: Parameters<Tasks[Name]>
): Promise<Measurement<ReturnType<Tasks[Name]>>> {
  return new Promise((resolve, reject) => {
    const child = fork(new URL('child.js', import.meta.url), { serialization: 'advanced' });
    child.once('message', resolve).once('close', () => reject(new Error(`The task ${name} failed.`)));
    child.send({ name, args });
  });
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
