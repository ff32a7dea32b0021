import { msg, t } from '../../language/translate.ts';
import { abs, floorDiv, max, min } from '../arithmetic.ts';
import { type Budget, type Contenders, firstToFinish } from '../budget.ts';
import { divideByGcd, type Generators, type Integer, largest, toAmount, toGenerators } from '../generators.ts';
import { relationLattice, signedPayment } from '../lattice/basis/relations.ts';
import { entryAtLeast, maximise } from '../lattice/integer-program/lenstra.ts';
import { listBytes, requireMemory } from '../limits.ts';
import { coinsToReach, type Stock, type StockOptions, toStock, UNLIMITED } from '../stock.ts';
import { cost, dot, negativePart, type Vector } from '../vectors.ts';
import { greedyPayment, minimalPayment } from './choose.ts';
import { type Bill, fewestTable, UNPAYABLE } from './till.ts';

// Ways to find by how much to overpay, so that the fewest coins change hands. docs/methods.md proves the bounds.

// Each takes two or more coins with gcd 1, in a stock that is worth at least the amount.

/** No best exchange overpays by more. */
function mostOverpaid({ coins, stock, amount }: Bill): bigint {
  const bound = largest(coins) * coins[coins.length - 2];
  const worth = coins.reduce((sum, coin, i) => sum + coin * (stock[i] ?? amount + bound), 0n);
  return min(bound, worth - amount);
}

/** No best exchange has more coins. */
const mostCoins = (bill: Bill): bigint => (bill.amount + 2n * mostOverpaid(bill)) / bill.coins[0];

/**
 * Looks ever further past the amount, until a greater overpayment would take too many coins. It suits more than ten
 * coins that lie close together.
 */
export function overpaymentByTables(bill: Bill, budget: Budget): bigint | null {
  const { coins, stock } = bill;
  const top = largest(coins);
  const furthest = mostOverpaid(bill);
  // Past top², an unlimited largest coin is always among those paid, so setting it aside changes nothing else.
  const amount =
    (stock[coins.length - 1] ?? null) === null ? min(bill.amount, top * top + (bill.amount % top)) : bill.amount;
  for (let reach = min(top, furthest); ; reach = min(4n * reach, furthest)) {
    requireMemory(4 * Number(amount + 2n * reach), msg('A table of all amounts'));
    const paying = fewestTable(coins, stock, amount + reach, budget).subarray(Number(amount));
    const change = fewestTable(coins, UNLIMITED, reach, budget);
    let best = -1;
    let fewest = UNPAYABLE;
    for (let over = 0; over < change.length; over++)
      if (paying[over] + change[over] < fewest) [best, fewest] = [over, paying[over] + change[over]];
    if (best >= 0 && amount + 2n * reach >= BigInt(fewest) * top) return BigInt(best);
    if (reach === furthest) return best < 0 ? null : BigInt(best);
  }
}

/** The counts of the larger coins, where a negative one is change. */
interface Start {
  readonly rest: bigint;
  readonly used: bigint;
  readonly overpaid: bigint;
}

const isBetter = (a: Start, b: Start | undefined): boolean =>
  !b || a.used < b.used || (a.used === b.used && a.overpaid < b.overpaid);

/** Each count of one more coin with which the exchange may still end within `limit` coins. */
function* extensions({ coins, stock }: Bill, i: number, start: Start, limit: bigint): Generator<Start> {
  const stillNeeded = (rest: bigint): bigint | null => coinsToReach(coins, rest < 0n ? UNLIMITED : stock, abs(rest), i);
  const middle = floorDiv(start.rest, coins[i]);
  const most = stock[i] ?? abs(middle) + limit;
  // The bound is least where this coin leaves the least, and grows on both sides.
  for (const step of [-1n, 1n]) {
    for (let count = step < 0n ? min(middle, most) : middle + 1n; count <= most; count += step) {
      const rest = start.rest - count * coins[i];
      const used = start.used + abs(count);
      const needed = stillNeeded(rest);
      if (needed === null || used + needed > limit) break;
      yield { rest, used, overpaid: start.overpaid + max(0n, -count) * coins[i] };
    }
  }
}

/** Settles the coins from the largest down, and keeps the best start for each rest. It suits coins that grow quickly. */
export function overpaymentByRests(bill: Bill, budget: Budget): bigint | null {
  const { coins, stock, amount } = bill;
  const fewest = coinsToReach(coins, stock, amount, coins.length) as bigint;
  const bytesEach = listBytes(8, amount + largest(coins));
  for (let spare = 0n; ; spare += 1n + spare / 4n) {
    let starts: Start[] = [{ rest: amount, used: 0n, overpaid: 0n }];
    for (let i = coins.length - 1; i >= 0; i--) {
      const byRest = new Map<string, Start>();
      for (const start of starts) {
        budget.spend(1);
        for (const next of extensions(bill, i, start, fewest + spare)) {
          budget.spend(1);
          const key = next.rest.toString(32);
          if (isBetter(next, byRest.get(key))) byRest.set(key, next);
          requireMemory(byRest.size * bytesEach, msg('The search for change'));
        }
      }
      starts = [...byRest.values()];
    }
    if (starts.length > 0) return starts[0].overpaid;
    if (fewest + spare >= mostCoins(bill)) return null;
  }
}

/** One integer program for each choice of the coins that may be change. It suits a few coins of any size. */
export function overpaymentBySlicing(bill: Bill, budget: Budget): bigint | null {
  const { coins, stock, amount } = bill;
  const size = coins.length;
  const lattice = relationLattice(coins, budget);
  const coset = { origin: signedPayment(lattice, amount), basis: lattice.basis.vectors };
  const limits = coins.flatMap((_, i) => (typeof stock[i] === 'bigint' ? entryAtLeast(size, i, -stock[i], -1n) : []));
  // One coin weighs more than any overpayment.
  const weight = mostOverpaid(bill) + 1n;
  let best: bigint | null = null;
  let heaviest: bigint = weight * (mostCoins(bill) + 1n);
  for (let choice = 0n; choice < 2n ** BigInt(size) - 1n; choice++) {
    const signs = coins.map((_, i) => ((choice >> BigInt(i)) & 1n ? -1n : 1n));
    const owed = coins.map((coin, i) => (signs[i] < 0n ? coin : 0n));
    const conditions = [
      ...limits,
      ...signs.map((sign, i) => entryAtLeast(size, i, 0n, sign)),
      { coefficients: owed, least: 1n - weight },
    ];
    const goal = { coefficients: signs.map((sign, i) => owed[i] - sign * weight), least: 1n - heaviest };
    const found = maximise(coset, conditions, goal, budget);
    if (!found) continue;
    best = dot(negativePart(found), coins);
    heaviest = weight * cost(found.map(abs)) + best;
  }
  return best;
}

/** Each suits other coins, and none is likelier than another, so the shares are equal. */
const OVERPAYMENT_METHODS: Contenders<Bill, bigint | null> = {
  tables: { share: 1, run: overpaymentByTables },
  rests: { share: 1, run: overpaymentByRests },
  slicing: { applies: ({ coins }) => coins.length <= 10, share: 1, run: overpaymentBySlicing },
};

/** The overpayment of the best exchange, or null if there is none. */
const bestOverpayment = (bill: Bill): bigint | null => firstToFinish(OVERPAYMENT_METHODS, bill).answer;

export interface Exchange {
  /** The coins that are handed over. */
  readonly paid: Vector;
  /** The coins that come back. */
  readonly change: Vector;
}

export function exchangeOf(generators: Generators, stock: Stock, amount: bigint): Exchange | null {
  const { divisor, coprime: coins } = divideByGcd(generators);
  if (amount % divisor !== 0n || coinsToReach(generators, stock, amount, generators.length) === null) return null;
  const overpaid = coins.length === 1 ? 0n : bestOverpayment({ coins, stock, amount: amount / divisor });
  if (overpaid === null) return null;
  const minimal = (sum: bigint, from: Stock): Vector =>
    minimalPayment(coins, sum, greedyPayment(coins, sum, from) as Vector, from);
  return { paid: minimal(amount / divisor + overpaid, stock), change: minimal(overpaid, UNLIMITED) };
}

/**
 * Overpays and takes change, so that the fewest coins change hands. Of the ways to do that, it gives the one that
 * overpays the least, and then the greediest. The stock limits only what is paid. It is null if there is no way.
 *
 * @example
 * exchange([1, 10, 100], 99); // { paid: [0n, 0n, 1n], change: [1n, 0n, 0n] }
 */
export function exchange(
  generators: readonly Integer[],
  target: Integer,
  options?: StockOptions | null,
): Exchange | null {
  const coins = toGenerators(generators);
  return exchangeOf(coins, toStock(coins, options?.stock), toAmount(target, t`The target`));
}
