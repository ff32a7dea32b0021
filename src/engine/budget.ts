import { overLimit } from './errors.ts';

/** Made once, because capturing a stack costs more than many a method. */
export const EXHAUSTED: Error = new Error('The budget is spent.');

/** Counts work, not time, so that the choice of method does not depend on the machine's speed. A step is about 1 µs. */
export class Budget {
  #left: number;

  constructor(steps: number = Number.POSITIVE_INFINITY) {
    this.#left = steps;
  }

  get left(): number {
    return this.#left;
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0) throw EXHAUSTED;
  }
}

/** Tries for an answer within a budget. It may be called again with a larger one. */
export type Run<T> = (budget: Budget) => T;

/** The result, or null if it takes more than these steps. */
export function within<T>(steps: number, run: Run<T>): T | null {
  try {
    return run(new Budget(steps));
  } catch (error) {
    if (error !== EXHAUSTED) throw error;
    return null;
  }
}

/** Work that can pause. It yields the steps that it has taken since it last did. */
export type Work<T> = Generator<number, T, void>;

/** Spends each budget on going on from where the last ran out. */
export function resumable<T>(work: Work<T>): Run<T> {
  let state: IteratorResult<number, T> | undefined;
  let failure: unknown;
  let owed = 0;
  return (budget) => {
    while (!state?.done) {
      // What one budget could not cover is paid from the next.
      const due = owed;
      owed = Math.max(0, due - budget.left);
      budget.spend(due);
      if (failure) throw failure;
      try {
        state = work.next();
      } catch (error) {
        failure = error;
        throw error;
      }
      if (!state.done) owed = state.value;
    }
    return state.value;
  };
}

/** Work that cannot pause, tried afresh with ever more steps. */
export function* retrying<T>(run: Run<T>, steps: number): Work<T> {
  for (; ; steps *= 4) {
    try {
      const budget = new Budget(steps);
      const result = run(budget);
      yield steps - budget.left;
      return result;
    } catch (error) {
      if (error !== EXHAUSTED) throw error;
    }
    yield steps;
  }
}

/** About five minutes. */
const MOST_STEPS = 3e8;

/** Refuses at once work that is known beforehand to be hopeless. */
export function requireFeasible(steps: number, what: string): void {
  if (!(steps <= MOST_STEPS)) throw overLimit('too-slow')`${what} would take too long.`;
}
