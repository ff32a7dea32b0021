// Work is counted in steps, and methods race each other on budgets of them.

import { translated } from '../language/translate.ts';
import { LimitError, overLimit } from './errors.ts';

/** Made once, because capturing a stack costs more than many a method. */
const EXHAUSTED: Error = new Error('The budget is spent.');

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
export type Attempt<T> = (budget: Budget) => T;

/** The result, or null if it takes more than these steps. */
export function within<T>(steps: number, run: Attempt<T>): T | null {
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
export function resumable<T>(work: Work<T>): Attempt<T> {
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
export function* retrying<T>(run: Attempt<T>, steps: number): Work<T> {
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
  if (!(steps <= MOST_STEPS)) throw overLimit`too-slow: ${translated(what)} would take too long.`;
}

/** One way to answer a kind of question. */
export type Contender<Question, Answer> = {
  /** Whether it can answer this question. If this is left out, it can answer any. */
  applies?(question: Question): boolean;
  /** How much it may work in each round, where 1 is an ordinary share. */
  readonly share: number | ((question: Question) => number);
  /** The steps that it gets before the first round. */
  headStart?(question: Question): number;
} & (Restarting<Question, Answer> | Pausing<Question, Answer>);

/** It begins afresh in each turn. */
interface Restarting<Question, Answer> {
  run(question: Question, budget: Budget): Answer;
}

/** It goes on from where its last turn ended. */
interface Pausing<Question, Answer> {
  start(question: Question): Attempt<Answer>;
}

/** The ways to answer a kind of question, by name, in the order of their turns. */
export type Contenders<Question, Answer> = Readonly<Record<string, Contender<Question, Answer>>>;

/** The share of a way that is quick wherever it applies. Those after it get no turn. */
export const AT_ONCE: number = Number.POSITIVE_INFINITY;

const FIRST_ROUND = 2000;
const GROWTH = 2;

export function started<Question, Answer>(contender: Contender<Question, Answer>, question: Question): Attempt<Answer> {
  return 'run' in contender ? (budget) => contender.run(question, budget) : contender.start(question);
}

/**
 * Gives the contenders that apply ever larger budgets in turn, until one finishes. Nobody can tell beforehand which
 * suits a set, and this wastes only a constant factor. One that passes a limit drops out.
 */
export function firstToFinish<Name extends string, Question, Answer>(
  contenders: Readonly<Record<Name, Contender<Question, Answer>>>,
  question: Question,
): { name: Name; answer: Answer } {
  const running = new Map<Name, Attempt<Answer> | null>();
  for (const name in contenders) {
    const { applies, share } = contenders[name];
    if (share === 0 || applies?.(question) === false) continue;
    if (share === AT_ONCE) return { name, answer: started(contenders[name], question)(new Budget()) };
    running.set(name, null);
  }
  // Round 0 is that of the head starts.
  for (let round = 0; ; round = Math.max(FIRST_ROUND, GROWTH * round)) {
    for (const name of running.keys()) {
      const { share, headStart } = contenders[name];
      const steps = round > 0 ? round * (typeof share === 'number' ? share : share(question)) : headStart?.(question);
      if (!steps) continue;
      try {
        const run = running.get(name) ?? started(contenders[name], question);
        running.set(name, run);
        return { name, answer: run(new Budget(steps)) };
      } catch (error) {
        if (error === EXHAUSTED) continue;
        if (!(error instanceof LimitError) || running.size === 1) throw error;
        running.delete(name);
      }
    }
  }
}

/** Computes a value when it is first asked for. A limit is remembered too. An interrupted computation leaves nothing behind. */
export function lazy<T>(compute: () => T): () => T {
  let cell: { value: T } | LimitError | undefined;
  return () => {
    try {
      cell ??= { value: compute() };
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      cell = error;
    }
    if (cell instanceof LimitError) throw cell;
    return cell.value;
  };
}
