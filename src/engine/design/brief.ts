import { costTable } from '../tables/costs.ts';

export const PAY_RULES = ['minimal', 'greedy'] as const;
export type PayRule = (typeof PAY_RULES)[number];

/** Every total is below upTo², so doubles hold it exactly. */
export const DESIGN_LIMITS = { size: 30, upTo: 100_000, sets: 100_000 } as const;

/** What is asked for: `free` more coins, from 2 to `upTo`, beside those that are kept. */
export interface Brief {
  readonly upTo: number;
  readonly pay: PayRule;
  /** Ascending, from 1. Those above `upTo` pay nothing, and are left out. */
  readonly kept: readonly number[];
  readonly free: number;
}

/** The coins that it takes to pay each amount from 1 to `upTo` once. They must be ascending, from 1. */
export function totalOf(coins: readonly number[], upTo: number, pay: PayRule): number {
  const costs = costTable(coins, upTo, pay === 'greedy' ? 'greedy' : 'fewest');
  let total = 0;
  for (let amount = 1; amount <= upTo; amount++) total += costs[amount];
  return total;
}

/** The best choices of the free coins so far. A search may be stopped at any moment, so each change is one step. */
export class Leaders {
  best: { readonly total: number; readonly sets: Map<string, readonly number[]> } = {
    total: Number.POSITIVE_INFINITY,
    sets: new Map(),
  };

  offer(total: number, chosen: readonly number[]): void {
    if (total < this.best.total) this.best = { total, sets: new Map([[String(chosen), [...chosen]]]) };
    // One more than the limit shows that it was passed.
    else if (total === this.best.total && this.best.sets.size <= DESIGN_LIMITS.sets)
      this.best.sets.set(String(chosen), [...chosen]);
  }
}

/** Hears now and then roughly what share of a search is done. */
export type Progress = (share: number) => void;
