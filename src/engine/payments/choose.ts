import { ceilDiv } from '../arithmetic.ts';
import { type Contender, firstToFinish, resumable, type Work } from '../budget.ts';
import { LimitError } from '../errors.ts';
import { type Generators, largest } from '../generators.ts';
import { classicalGreedy } from '../greedy-steps.ts';
import { buildLattice } from '../lattice/basis/relations.ts';
import { greedyBySlicing, minimalBySlicing } from '../lattice/integer-program/payments.ts';
import { staircase } from '../lattice/staircase/staircase.ts';
import { isProgression, payInProgression } from '../progression.ts';
import { type Stock, UNLIMITED } from '../stock.ts';
import { greedyByTable, residueTable, tableSteps } from '../tables/residues.ts';
import { cost, type Vector } from '../vectors.ts';
import { areClose } from '../verdicts/close.ts';
import { byLattice } from '../verdicts/lattice.ts';
import { byPearson } from '../verdicts/pearson.ts';
import { greedyDepthFirst, minimalDepthFirst } from './depth-first.ts';
import { minimalByPaths } from './residue-paths.ts';
import { greedyByRules } from './rewriting.ts';
import { isLimited, payFrom } from './till.ts';
import { greedyWithinLimits, minimalWithinLimits } from './within-stock.ts';

const slicingShare = (generators: Generators): number => (generators.length <= 16 ? 1 : 1 / 8);

const rulesShare = (generators: Generators): number => (generators.length <= 10 ? 1 / 8 : 1 / 2);

/** Greedy's payment is minimal below the smallest counterexample. Past it, this contender drops out. */
function* belowFirstFailure(generators: Generators, amount: bigint, greedy: Vector): Work<Vector> {
  const failure = yield* byLattice(yield* buildLattice(generators));
  if (failure && failure.amount <= amount) throw new LimitError('The fewest coins cannot be found within the limits.');
  return greedy;
}

/** The payment within the stock that is largest when read from the largest coin down, or null if there is none. */
export function greedyPayment(generators: Generators, amount: bigint, stock: Stock = UNLIMITED): Vector | null {
  return payFrom(generators, stock, amount, (till) => {
    const { coins, amount: k } = till;
    const { payment, left } = classicalGreedy(coins, k, till.stock);
    if (left === 0n) return payment;
    if (isLimited(till)) return greedyWithinLimits(till);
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

/** Of the payments with the fewest coins, the greediest. `greedy` is the amount's greedy payment from that stock. */
export function minimalPayment(
  generators: Generators,
  amount: bigint,
  greedy: Vector,
  stock: Stock = UNLIMITED,
): Vector {
  return payFrom(generators, stock, amount, (till) => {
    const { coins, amount: k } = till;
    const known = till.places.map((place) => greedy[place]);
    if (isLimited(till)) return minimalWithinLimits(till, known);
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
