import { LimitError } from './errors.ts';

/** Made once, because capturing a stack costs more than many a method. */
const EXHAUSTED = new Error('The budget is spent.');

/** Counts work, not time, so that the choice of method is the same on every machine. A step is about 1 µs. */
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

/** The result, or null if it takes more than these steps. */
export function within<T>(steps: number, run: (budget: Budget) => T): T | null {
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
export function resumable<T>(work: Work<T>): (budget: Budget) => T {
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
export function* retrying<T>(run: (budget: Budget) => T, steps: number): Work<T> {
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
  if (!(steps <= MOST_STEPS)) throw new LimitError(`${what} would take too long.`);
}

/** A way to an answer, its share of the work, and any steps that it gets on top in the first round. */
export type Contender<T> = readonly [share: number, run: (budget: Budget) => T, headStart?: number];

const FIRST_ROUND = 2000;
const GROWTH = 2;

/**
 * Gives the contenders ever larger budgets in turn, until one finishes. Nobody can tell beforehand which method
 * suits a set, and this wastes only a constant factor. One that passes a limit drops out.
 */
export function firstToFinish<T>(contenders: readonly Contender<T>[]): T {
  const running = new Set(contenders);
  for (let steps = FIRST_ROUND; ; steps *= GROWTH) {
    for (const contender of running) {
      const [share, run, headStart = 0] = contender;
      try {
        return run(new Budget(share * steps + (steps === FIRST_ROUND ? headStart : 0)));
      } catch (error) {
        if (error === EXHAUSTED) continue;
        if (!(error instanceof LimitError) || running.size === 1) throw error;
        running.delete(contender);
      }
    }
  }
}
