import { Budget, EXHAUSTED, type Run } from './budget.ts';
import { LimitError } from './errors.ts';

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
  start(question: Question): Run<Answer>;
}

/** The ways to answer a kind of question, by name, in the order of their turns. */
export type Contenders<Question, Answer> = Readonly<Record<string, Contender<Question, Answer>>>;

/** The share of a way that is quick wherever it applies. Those after it get no turn. */
export const AT_ONCE: number = Number.POSITIVE_INFINITY;

const FIRST_ROUND = 2000;
const GROWTH = 2;

export function started<Question, Answer>(contender: Contender<Question, Answer>, question: Question): Run<Answer> {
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
  const running = new Map<Name, Run<Answer> | null>();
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
