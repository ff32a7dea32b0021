import type { Budget } from '../budget.ts';
import { listBytes, requireMemory } from '../limits.ts';
import type { Bill } from '../payments/till.ts';
import { COUNTING } from './denumerant.ts';

/** What is left to pay once some coins have each been taken once more than their limit allows. */
export interface Excess {
  readonly rest: bigint;
  /** The coins that this took. */
  readonly taken: bigint;
  readonly sign: bigint;
}

/**
 * The terms of inclusion and exclusion, which turn a count within a stock into counts with no limits. Terms that took
 * over `mostCoins` are dropped. If that is null, the coins taken are not tracked, so that more terms merge.
 */
export function excesses({ coins, stock, amount }: Bill, mostCoins: bigint | null, budget: Budget): Excess[] {
  const keyOf = (rest: bigint, taken: bigint): string => `${rest.toString(32)} ${taken}`;
  const terms = new Map([[keyOf(amount, 0n), { rest: amount, taken: 0n, sign: 1n }]]);
  for (const [i, coin] of coins.entries()) {
    const limit = stock[i] ?? null;
    if (limit === null) continue;
    requireMemory(listBytes(8 * terms.size, amount), COUNTING);
    budget.spend(terms.size);
    for (const term of [...terms.values()]) {
      const rest = term.rest - coin * (limit + 1n);
      const taken = mostCoins === null ? 0n : term.taken + limit + 1n;
      if (rest < 0n || taken > (mostCoins ?? 0n)) continue;
      const key = keyOf(rest, taken);
      terms.set(key, { rest, taken, sign: (terms.get(key)?.sign ?? 0n) - term.sign });
    }
  }
  return [...terms.values()].filter(({ sign }) => sign !== 0n);
}
