// A browser cannot interrupt a script and let it go on. So the build puts a call of `checkpoint` in each loop of the
// mathematics, and the same jobs run here as in Node. Those files then import this one, so it must import no file that has a loop.

import { type Known, known, OUT_OF_TIME } from '../../compute/known.ts';

/** Reading the time takes far longer than one turn of a tight loop. */
const TURNS_PER_LOOK = 1024;
const OVERDUE: Error = new Error('The deadline has passed.');

let turnsLeft = TURNS_PER_LOOK;
let deadline = Number.POSITIVE_INFINITY;

function lookAtTheTime(): void {
  turnsLeft = TURNS_PER_LOOK;
  if (performance.now() > deadline) throw OVERDUE;
}

export function checkpoint(): void {
  if (--turnsLeft === 0) lookAtTheTime();
}

export function interruptAtCheckpoint<T>(ms: number, work: () => T): Known<T> {
  deadline = performance.now() + ms;
  try {
    return known(work());
  } catch (error) {
    if (error === OVERDUE) return OUT_OF_TIME;
    throw error;
  } finally {
    deadline = Number.POSITIVE_INFINITY;
  }
}
