import { lastPassing } from './arithmetic.ts';
import type { Generators } from './generators.ts';
import { mostOf, type Stock, UNLIMITED } from './stock.ts';
import { type Vector, zeros } from './vectors.ts';

export type Membership = (amount: bigint) => boolean;

/** A row of the paper's Table 1: with `count` of this generator taken, may one more be? */
export interface SubtractionStep {
  readonly index: number;
  readonly target: bigint;
  readonly generator: bigint;
  readonly count: bigint;
  readonly rest: bigint;
  readonly taken: boolean;
}

/** A row of the paper's Table 2. */
export interface DivisionStep {
  readonly index: number;
  readonly target: bigint;
  readonly generator: bigint;
  readonly quotient: bigint;
  readonly remainder: bigint;
}

/** Algorithm 1: the largest coin that fits, again and again. It is stuck if something is left. */
export function classicalGreedy(
  generators: Generators,
  target: bigint,
  stock: Stock = UNLIMITED,
): { payment: Vector; left: bigint } {
  const payment = generators.map(() => 0n);
  let left = target;
  for (let i = generators.length - 1; i >= 0; i--) {
    if (left < generators[i]) continue;
    payment[i] = mostOf(generators[i], stock[i], left);
    left -= payment[i] * generators[i];
  }
  return { payment, left };
}

/** Algorithm 3, for a payable target. A payable rest stays payable when a coin is put back, so bisection finds q. */
export function* divisionSteps(generators: Generators, target: bigint, payable: Membership): Generator<DivisionStep> {
  for (let index = generators.length - 1; index >= 0 && target > 0n; index--) {
    const generator = generators[index];
    const quotient = lastPassing(0n, target / generator, (q) => payable(target - q * generator));
    const remainder = target - quotient * generator;
    yield { index, target, generator, quotient, remainder };
    target = remainder;
  }
}

/** The payment that those steps come to. */
export function greedyByDivision(generators: Generators, target: bigint, payable: Membership): Vector {
  const payment = zeros(generators.length);
  for (const { index, quotient } of divisionSteps(generators, target, payable)) payment[index] = quotient;
  return payment;
}

/** The rows of Algorithm 3, read off its result instead of asking for membership. */
export function divisionTable(generators: Generators, target: bigint, greedy: Vector): DivisionStep[] {
  const rows: DivisionStep[] = [];
  for (let index = generators.length - 1; target > 0n; index--) {
    const generator = generators[index];
    const quotient = greedy[index];
    const remainder = target - quotient * generator;
    rows.push({ index, target, generator, quotient, remainder });
    target = remainder;
  }
  return rows;
}

/** Stands for that many rows in which the same generator is taken again. */
export interface RepeatedSteps {
  readonly repeated: bigint;
}

/** The rows of Algorithm 2, read off its result. As in the paper, the middle of a run past `longestRun` is left out. */
export function subtractionTable(
  generators: Generators,
  target: bigint,
  greedy: Vector,
  longestRun: bigint,
): (SubtractionStep | RepeatedSteps)[] {
  return divisionTable(generators, target, greedy).flatMap(
    ({ index, target: start, generator, quotient, remainder }) => {
      const row = (count: bigint): SubtractionStep => {
        const before = start - count * generator;
        return { index, target: before, generator, count, rest: before - generator, taken: count < quotient };
      };
      const run =
        quotient > longestRun && quotient > 4n
          ? [row(0n), row(1n), { repeated: quotient - 3n }, row(quotient - 1n)]
          : Array.from({ length: Number(quotient) }, (_, count) => row(BigInt(count)));
      return remainder > 0n ? [...run, row(quotient)] : run;
    },
  );
}
