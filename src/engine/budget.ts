import { LimitError } from './errors.ts';

/** Made once, because capturing a stack costs more than many a method. */
const EXHAUSTED = new Error('The budget is spent.');

/** Counts work, not time, so that the choice of method is the same on every machine. A step is about 1 µs. */
export class Budget {
  #left: number;

  constructor(steps: number = Number.POSITIVE_INFINITY) {
    this.#left = steps;
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0) throw EXHAUSTED;
  }
}

/** A way to an answer, and its share of the work. */
export type Contender<T> = readonly [share: number, run: (budget: Budget) => T];

const FIRST_ROUND = 5000;
const GROWTH = 4;

/**
 * Gives the contenders ever larger budgets in turn, until one finishes. Nobody can tell beforehand which method
 * suits a set, and this wastes only a constant factor. One that passes a limit drops out.
 */
export function firstToFinish<T>(contenders: readonly Contender<T>[]): T {
  const running = new Set(contenders);
  for (let steps = FIRST_ROUND; ; steps *= GROWTH) {
    for (const contender of running) {
      const [share, run] = contender;
      try {
        return run(new Budget(share * steps));
      } catch (error) {
        if (error === EXHAUSTED) continue;
        if (!(error instanceof LimitError) || running.size === 1) throw error;
        running.delete(contender);
      }
    }
  }
}
