import { ceilDiv } from '../arithmetic.ts';
import { type Contender, firstToFinish, resumable, type Work } from '../budget.ts';
import { LimitError } from '../errors.ts';
import { divideByGcd, type Generators, largest } from '../generators.ts';
import { buildLattice } from '../lattice/relations.ts';
import { staircase } from '../lattice/staircase.ts';
import { areClose } from '../methods/close.ts';
import { byLattice } from '../methods/lattice.ts';
import { byPearson } from '../methods/pearson.ts';
import { isProgression, payInProgression } from '../progression.ts';
import { greedyByTable, residueTable, tableSteps } from '../residue-table.ts';
import { cost, padded, type Vector, zeros } from '../vectors.ts';
import { greedyDepthFirst, minimalDepthFirst } from './depth-first.ts';
import { minimalByPaths } from './residue-paths.ts';
import { greedyByRules } from './rewriting.ts';
import { greedyBySlicing, minimalBySlicing } from './slicing.ts';
import { classicalGreedy } from './steps.ts';

type Solver = (generators: Generators, amount: bigint) => Vector | null;

/** Leaves out the coins that exceed the amount, and divides the others by their gcd. */
function payWithUsable(generators: Generators, amount: bigint, solve: Solver): Vector | null {
  if (amount === 0n) return zeros(generators.length);
  const usable = generators.filter((coin) => coin <= amount);
  if (usable.length === 0) return null;
  const { divisor, coprime } = divideByGcd(usable);
  const payment = amount % divisor === 0n ? solve(coprime, amount / divisor) : null;
  return payment && padded(payment, generators.length);
}

const slicingShare = (generators: Generators): number => (generators.length <= 16 ? 1 : 1 / 8);

const rulesShare = (generators: Generators): number => (generators.length <= 10 ? 1 / 8 : 1 / 2);

/** Greedy's payment is minimal below the smallest counterexample. Past it, this contender drops out. */
function* belowFirstFailure(generators: Generators, amount: bigint, greedy: Vector): Work<Vector> {
  const failure = yield* byLattice(yield* buildLattice(generators));
  if (failure && failure.amount <= amount) throw new LimitError('The fewest coins cannot be found within the limits.');
  return greedy;
}

/** The payment that is largest when read from the largest coin down, or null for a gap. */
export function greedyPayment(generators: Generators, amount: bigint): Vector | null {
  return payWithUsable(generators, amount, (coins, k) => {
    const { payment, left } = classicalGreedy(coins, k);
    if (left === 0n) return payment;
    if (isProgression(coins)) return payInProgression(coins, k);
    const rules = resumable(staircase(coins));
    const byTable: Contender<Vector | null> = [
      1,
      (budget) => {
        budget.spend(tableSteps(coins));
        return greedyByTable(coins, residueTable(coins), k);
      },
    ];
    return firstToFinish([
      [1 / 16, (budget) => greedyDepthFirst(coins, k, budget)],
      byTable,
      [slicingShare(coins), (budget) => greedyBySlicing(coins, k, budget)],
      [rulesShare(coins), (budget) => greedyByRules(rules(budget), k, budget)],
    ]);
  });
}

/** Of the payments with the fewest coins, the greediest. `greedy` is the amount's greedy payment. */
export function minimalPayment(generators: Generators, amount: bigint, greedy: Vector): Vector {
  return payWithUsable(generators, amount, (coins, k) => {
    const known = greedy.slice(0, coins.length);
    if (coins.length <= 2 || isProgression(coins) || areClose(coins) || cost(known) === ceilDiv(k, largest(coins)))
      return known;
    if (coins[0] === 1n && k < (byPearson(coins)?.amount ?? k + 1n)) return known;
    return firstToFinish([
      [1 / 16, (budget) => minimalDepthFirst(coins, k, known, budget)],
      [1, (budget) => minimalByPaths(coins, k, budget)],
      [slicingShare(coins), (budget) => minimalBySlicing(coins, k, budget)],
      [rulesShare(coins), resumable(belowFirstFailure(coins, k, known))],
    ]);
  }) as Vector;
}

/** The least number of coins that pay a payable amount. */
export function fewestCoins(generators: Generators, amount: bigint): bigint {
  return cost(minimalPayment(generators, amount, greedyPayment(generators, amount) as Vector));
}
