import { divideByGcd, type Generators } from '../engine/generators.ts';
import { cost, dot, type Vector } from '../engine/vectors.ts';
import type { Shown } from '../questions/question.ts';
import { present } from '../replies/view.ts';
import { coinCount, type Puzzle } from './puzzle.ts';

/** Whether a reply gives this puzzle's answer away. */
export type Spoiler = (puzzle: Puzzle) => boolean;

/** A payment is an answer if it pays the amount at stake in the puzzle's coins, with fewer of them than greedy. */
function asAnswer(payment: Vector, generators: Generators): Spoiler {
  const amount = dot(payment, generators);
  const count = cost(payment);
  return ({ coins, solution }) =>
    solution !== null &&
    amount === BigInt(solution.amount) &&
    count < coinCount(solution.greedy) &&
    generators.every((coin, i) => payment[i] === 0n || coins.includes(Number(coin)));
}

function spoilerWith(generators: Generators, { hasVerdict, judgesPrefixes, counterexample, payments }: Shown): Spoiler {
  const isFailure = counterexample && asAnswer(counterexample, generators);
  const others = present(payments).map((payment) => asAnswer(payment, generators));
  return (puzzle) => {
    const { kind, coins } = puzzle;
    if (isFailure?.(puzzle)) return true;
    // A payment alone does not say that greedy fails at its amount, so it only answers `beat`.
    if (kind === 'beat') return others.some((isAnswer) => isAnswer(puzzle));
    if (kind !== 'vote') return false;
    if (judgesPrefixes) return String(divideByGcd(generators.slice(0, coins.length)).coprime) === String(coins);
    return hasVerdict === true && coins.length === generators.length && String(generators) === String(coins);
  };
}

/** Each set counts as it was typed and in lowest terms, so 0.10, 0.70 and 1.00 are the coins 1, 7 and 10. */
export function spoilerOf(shown: readonly Shown[]): Spoiler {
  const spoilers = shown.flatMap((one) =>
    [one.generators, divideByGcd(one.generators).coprime].map((generators) => spoilerWith(generators, one)),
  );
  return (puzzle) => spoilers.some((spoils) => spoils(puzzle));
}
