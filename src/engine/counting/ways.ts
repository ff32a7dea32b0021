import { type Budget, requireFeasible } from '../budget.ts';
import { type Generators, type Integer, toAmount, toGenerators } from '../generators.ts';
import { listBytes, requireMemory } from '../limits.ts';
import { isLimited, type Till, tillFor } from '../payments/till.ts';
import { type Contenders, firstToFinish } from '../race.ts';
import { mostOf, type Stock, type StockOptions, toStock, worthBelow } from '../stock.ts';
import { zeros } from '../vectors.ts';
import { countByFloors, countByHalving, denumerantOf } from './denumerant.ts';

// The count is the coefficient of x^amount in the product of (1 − x^(s·(limit + 1))) / (1 − x^s) over the coins.

const COUNTING = 'Counting the payments';

export function countByTable({ coins, stock, amount }: Till, budget: Budget): bigint {
  const last = Number(amount);
  requireMemory(listBytes(last, amount) * (1 + coins.length / 10), COUNTING);
  requireFeasible((last * coins.length) / 10, COUNTING);
  budget.spend((last * coins.length) / 10);
  const ways = zeros(last + 1).with(0, 1n);
  for (const [i, coin] of coins.map(Number).entries()) {
    const tooMany = coin * (Number(stock[i] ?? amount) + 1);
    for (let k = coin; k <= last; k++) ways[k] += ways[k - coin];
    for (let k = last; k >= tooMany; k--) ways[k] -= ways[k - tooMany];
  }
  return ways[last];
}

/** Inclusion and exclusion over the coins whose limit is passed. */
export function countByExcess({ coins, stock, amount }: Till, budget: Budget): bigint {
  const signs = new Map([[amount, 1n]]);
  for (const [i, limit] of stock.entries()) {
    if (limit === null) continue;
    requireMemory(listBytes(4 * signs.size, amount), COUNTING);
    budget.spend(signs.size);
    for (const [rest, sign] of [...signs]) {
      const less = rest - coins[i] * (limit + 1n);
      if (less >= 0n) signs.set(less, (signs.get(less) ?? 0n) - sign);
    }
  }
  let ways = 0n;
  for (const [rest, sign] of signs)
    ways += sign * (coins.length <= 3 ? countByFloors(coins, rest) : countByHalving(coins, rest, budget));
  return ways;
}

export function countOneByOne({ coins, stock, amount }: Till, budget: Budget): bigint {
  const worth = worthBelow(coins, stock, amount);
  // This only decides whether to try. The coin with the most choices is settled by the others.
  const choices = coins.map((coin, i) => Number(mostOf(coin, stock[i], amount)) + 1).sort((a, b) => b - a);
  requireFeasible(choices.slice(1).reduce((a, b) => a * b, 1) / 1000, COUNTING);
  function count(i: number, rest: bigint): bigint {
    if (i < 0) return rest === 0n ? 1n : 0n;
    let ways = 0n;
    for (let taken = mostOf(coins[i], stock[i], rest); taken >= 0n && rest - taken * coins[i] <= worth[i]; taken--) {
      budget.spend(0.2);
      ways += count(i - 1, rest - taken * coins[i]);
    }
    return ways;
  }
  return count(coins.length - 1, amount);
}

/** They suit a small amount, few limits and a small stock. None is likelier than another, so the shares are equal. */
const STOCK_METHODS: Contenders<Till, bigint> = {
  table: { share: 1, run: countByTable },
  inclusionExclusion: { share: 1, run: countByExcess },
  listing: { share: 1, run: countOneByOne },
};

/** The number of payments with the coins as given, within a stock. */
export function waysToPay(generators: Generators, stock: Stock, amount: bigint): bigint {
  if (amount === 0n) return 1n;
  const till = tillFor(generators, stock, amount);
  if (!till) return 0n;
  if (till.coins.length === 1) return 1n;
  if (!isLimited(till)) return denumerantOf(till.coins, till.amount);
  return firstToFinish(STOCK_METHODS, till).answer;
}

/**
 * The number of ways to pay an amount with the coins as given. Their order does not count.
 *
 * @example
 * countPayments([1, 5, 10, 25, 50], 100); // 292n
 */
export function countPayments(coins: readonly Integer[], amount: Integer, options: StockOptions = {}): bigint {
  const generators = toGenerators(coins);
  return waysToPay(generators, toStock(generators, options.stock), toAmount(amount, 'The target'));
}
