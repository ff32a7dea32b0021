import type { Generators } from '../generators.ts';
import { cheapestFirst, type Vector } from '../vectors.ts';

/** The smallest counterexample, as every method reports it. A greedy set has none: null. */
export interface Failure {
  readonly amount: bigint;
  readonly greedy: Vector;
  readonly minimal: Vector;
}

/** The greedy payment of an amount, or null for a gap. */
export type GreedyPayer = (amount: bigint) => Vector | null;

/** Greedy is optimal below the smallest counterexample, so its minimal payment is a greedy one and one more coin. */
export function failureAt(amount: bigint, generators: Generators, pay: GreedyPayer): Failure {
  const greedy = pay(amount);
  if (!greedy) throw new Error(`The counterexample ${amount} cannot be paid.`);
  const payments = generators.flatMap((coin, i) => {
    const rest = coin <= amount && pay(amount - coin);
    return rest ? [rest.with(i, rest[i] + 1n)] : [];
  });
  return { amount, greedy, minimal: payments.sort(cheapestFirst)[0] };
}

/** Theorem 1 with Schur's bound F < (s₁ − 1)(s_t − 1): no smallest counterexample is larger. */
export function failureBound(generators: Generators): bigint {
  return (generators[0] + 1n) * generators[generators.length - 1];
}
