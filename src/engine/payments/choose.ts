import { t } from '../../language/translate.ts';
import { ceilDiv } from '../arithmetic.ts';
import { AT_ONCE, type Attempt, type Budget, type Contenders, firstToFinish, resumable, type Work } from '../budget.ts';
import { overLimit } from '../errors.ts';
import { type Generators, type Integer, largest, toAmount, toGenerators } from '../generators.ts';
import { classicalGreedy } from '../greedy-steps.ts';
import { buildLattice } from '../lattice/basis/relations.ts';
import { greedyBySlicing, minimalBySlicing } from '../lattice/integer-program/payments.ts';
import { staircase } from '../lattice/staircase/completion.ts';
import { isProgression, payInProgression } from '../progression.ts';
import { mostOf, type Stock, type StockOptions, toStock, UNLIMITED, worthBelow } from '../stock.ts';
import { greedyByTable, residueTable, tableSteps } from '../tables/residues.ts';
import { cost, type Vector, zeros } from '../vectors.ts';
import { areClose } from '../verdicts/choose.ts';
import { byLattice } from '../verdicts/lattice.ts';
import { byPearson } from '../verdicts/pearson.ts';
import { minimalByPaths } from './residue-paths.ts';
import { greedyByRules } from './rewriting.ts';
import { isLimited, payByTable, payFrom, type Till } from './till.ts';

/**
 * The first payment with fewer than `limit` coins, trying larger coins first, and then each that is cheaper still.
 * It suits amounts of a few coins, however many and long the generators are.
 */
function* improvingPayments(
  generators: Generators,
  amount: bigint,
  limit: bigint,
  budget: Budget,
  stock: Stock,
): Generator<Vector> {
  const payment = zeros(generators.length);
  const worth = worthBelow(generators, stock, amount);
  function* descend(i: number, rest: bigint, coins: bigint): Generator<Vector> {
    for (let count = mostOf(generators[i], stock[i], rest); count >= 0n; count--) {
      budget.spend(0.3);
      const left = rest - count * generators[i];
      payment[i] = count;
      if (left === 0n && coins + count < limit) {
        limit = coins + count;
        yield payment.map((entry, j) => (j < i ? 0n : entry));
      }
      if (i === 0 || left > worth[i] || coins + count + ceilDiv(left, generators[i - 1]) >= limit) return;
      if (left >= generators[0]) yield* descend(i - 1, left, coins + count);
    }
  }
  yield* descend(generators.length - 1, amount, 0n);
}

export function greedyDepthFirst(
  generators: Generators,
  amount: bigint,
  budget: Budget,
  stock: Stock = UNLIMITED,
): Vector | null {
  const [first] = improvingPayments(generators, amount, amount + 1n, budget, stock);
  return first ?? null;
}

export function minimalDepthFirst(
  generators: Generators,
  amount: bigint,
  greedy: Vector,
  budget: Budget,
  stock: Stock = UNLIMITED,
): Vector {
  let best = greedy;
  for (const payment of improvingPayments(generators, amount, cost(greedy), budget, stock)) best = payment;
  return best;
}

/** Asks for the greedy payment if `greedy` is null, and otherwise for the minimal one. */
interface Question extends Till {
  readonly greedy: Vector | null;
}

/** Whether the greedy payment is minimal for a reason that takes no search. There must be no limit in reach. */
function isPlainlyMinimal({ coins, amount }: Till, greedy: Vector): boolean {
  if (coins.length <= 2 || areClose(coins) || cost(greedy) === ceilDiv(amount, largest(coins))) return true;
  return coins[0] === 1n && amount < (byPearson(coins)?.amount ?? amount + 1n);
}

/** Greedy's payment is minimal below the smallest counterexample. Past it, this contender drops out. */
function* belowFirstFailure({ coins, amount }: Till, greedy: Vector): Work<Vector> {
  const failure = yield* byLattice(yield* buildLattice(coins));
  if (failure && failure.amount <= amount)
    throw overLimit`fewest-out-of-reach: The fewest coins cannot be found within the limits.`;
  return greedy;
}

const isUnlimited = (till: Till): boolean => !isLimited(till);

const PAYMENT_METHODS: Contenders<Question, Vector | null> = {
  progression: {
    applies: (till) => isUnlimited(till) && isProgression(till.coins),
    share: AT_ONCE,
    run: ({ coins, amount }) => payInProgression(coins, amount),
  },
  stockTable: {
    applies: isLimited,
    // Its cost is known beforehand, so a turn that is too short wastes nothing.
    share: 1,
    run: (question, budget) => payByTable(question, question.greedy ? 'minimal' : 'greedy', budget),
  },
  depthFirst: {
    // It wins quickly or not at all. Limits cut its search short, so it wins more often with them.
    share: (till) => (isLimited(till) ? 1 / 4 : 1 / 16),
    run: ({ coins, amount, stock, greedy }, budget) =>
      greedy ? minimalDepthFirst(coins, amount, greedy, budget, stock) : greedyDepthFirst(coins, amount, budget, stock),
  },
  residueTable: {
    applies: isUnlimited,
    // Its cost is known beforehand too.
    share: 1,
    run: ({ coins, amount, greedy }, budget) => {
      if (greedy) return minimalByPaths(coins, amount, budget);
      budget.spend(tableSteps(coins));
      return greedyByTable(coins, residueTable(coins), amount);
    },
  },
  slicing: {
    // Its time grows steeply with the number of coins, and with the inequalities that limits add.
    share: (till) => (isLimited(till) ? 1 / 2 : till.coins.length <= 16 ? 1 : 1 / 8),
    run: ({ coins, amount, stock, greedy }, budget) =>
      (greedy ? minimalBySlicing : greedyBySlicing)(coins, amount, budget, stock),
  },
  rewriting: {
    applies: isUnlimited,
    // It suits many coins with structure. With few coins, `slicing` is quicker.
    share: ({ coins }) => (coins.length <= 10 ? 1 / 8 : 1 / 2),
    start(question): Attempt<Vector | null> {
      if (question.greedy) return resumable(belowFirstFailure(question, question.greedy));
      const rules = resumable(staircase(question.coins));
      return (budget) => greedyByRules(rules(budget), question.amount, budget);
    },
  },
};

/** The payment within the stock that is largest when read from the largest coin down, or null if there is none. */
export function greedyPayment(generators: Generators, amount: bigint, stock: Stock = UNLIMITED): Vector | null {
  return payFrom(generators, stock, amount, (till) => {
    const { payment, left } = classicalGreedy(till.coins, till.amount, till.stock);
    return left === 0n ? payment : firstToFinish(PAYMENT_METHODS, { ...till, greedy: null }).answer;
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
    const known = till.places.map((place) => greedy[place]);
    if (isUnlimited(till) && isPlainlyMinimal(till, known)) return known;
    return firstToFinish(PAYMENT_METHODS, { ...till, greedy: known }).answer;
  }) as Vector;
}

export interface GreedyAndMinimal {
  readonly greedy: Vector;
  readonly minimal: Vector;
}

/** Both payments, or null if the amount cannot be paid. */
export function greedyAndMinimal(generators: Generators, amount: bigint, stock?: Stock): GreedyAndMinimal | null {
  const greedy = greedyPayment(generators, amount, stock);
  return greedy && { greedy, minimal: minimalPayment(generators, amount, greedy, stock) };
}

/** The least number of coins that pay a payable amount. */
export function fewestCoins(generators: Generators, amount: bigint): bigint {
  return cost(minimalPayment(generators, amount, greedyPayment(generators, amount) as Vector));
}

export interface Representations {
  readonly generators: Generators;
  readonly target: bigint;
  /** Algorithm 1: always the largest coin that fits. Null where it gets stuck. */
  readonly classical: Vector | null;
  /** Algorithms 2 and 3: the largest coin that leaves a payable rest. Null for a gap. */
  readonly greedy: Vector | null;
  /** Of the payments with the fewest coins, the largest when read from the largest coin down. Null for a gap. */
  readonly minimal: Vector | null;
}

/**
 * Three ways to pay one amount, which may be of any size. With a stock, all three keep within it.
 *
 * @example
 * represent([1, 3, 4], 6).greedy; // [2n, 0n, 1n]
 * represent([1, 3, 4], 6).minimal; // [0n, 2n, 0n]
 * represent([1, 3, 4], 6, { stock: [[3, 1]] }).minimal; // [2n, 0n, 1n]
 */
export function represent(coins: readonly Integer[], amount: Integer, options?: StockOptions | null): Representations {
  const generators = toGenerators(coins);
  const target = toAmount(amount, t`The target`);
  const stock = toStock(generators, options?.stock);
  const { payment, left } = classicalGreedy(generators, target, stock);
  const greedy = greedyPayment(generators, target, stock);
  const minimal = greedy && minimalPayment(generators, target, greedy, stock);
  return { generators, target, classical: left === 0n ? payment : null, greedy, minimal };
}
