// The searches for the best coins: one for each way to pay, and a climb that gives them a good start.

import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { msg } from '../../language/translate.ts';
import { binomial } from '../arithmetic.ts';
import { allowedBytes, requireMemory } from '../limits.ts';
import { costTable } from '../tables/costs.ts';

export const PAY_RULES = [msg('minimal'), msg('greedy')] as const;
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

/**
 * Chooses the coins in ascending order. Greedy pays an amount with one of the largest coin that fits, and the rest as
 * before, so the totals below the next coin are final.
 */
export function searchGreedy({ upTo, kept, free }: Brief, leaders: Leaders, progress: Progress): void {
  const width = upTo + 1;
  /** Entry a is the total of the amounts below a. */
  const totals = new Float64Array(width + 1);
  const chosen = new Array<number>(free).fill(0);

  /** The whole total if no coin follows `top`. Each lap of it repeats the first, with one coin more. */
  function totalUnder(top: number): number {
    const laps = Math.floor(width / top);
    const rest = width - laps * top;
    return laps * totals[top] + (top * laps * (laps - 1)) / 2 + totals[rest] + laps * rest;
  }

  function choose(top: number, depth: number, keptSoFar: number, done: number, share: number): void {
    const forced = kept[keptSoFar] ?? width;
    const more = free - depth + kept.length - keptSoFar;
    // Each coin to come pays one amount by itself, and at most one more for each other coin that it can be added to.
    const savings = more * (2 + free + kept.length);
    if (more > 2) progress(done);
    for (let coin = top + 1; coin <= forced && coin + more <= width; coin++) {
      totals[coin] = totals[coin - 1] + totals[coin - top] - totals[coin - top - 1] + 1;
      const isHopeless = totals[coin] + 3 * (width - coin) - savings > leaders.best.total;
      // Past twice `top` each amount takes three coins or more, so the bound only grows.
      if (isHopeless && coin > 2 * top) return;
      const isFree = coin < forced;
      if (isHopeless || (isFree && depth === free)) continue;
      if (isFree) chosen[depth] = coin;
      // Good sets are roughly geometric, so the work is spread evenly over the logarithm.
      if (more > 1) {
        const [from, to] =
          more > 3 ? [coin - 1, coin].map((end) => Math.log(end / top) / Math.log(upTo / top)) : [0, 0];
        choose(coin, depth + Number(isFree), keptSoFar + Number(!isFree), done + share * from, share * (to - from));
      } else if (totalUnder(coin) <= leaders.best.total) leaders.offer(totalUnder(coin), chosen);
    }
  }

  choose(1, 0, 1, 0, 1);
}

/** The most entries in the counts that a bound is read from. */
const MOST_COUNTS = 4e6;

/** Chooses the free coins in ascending order, and gives up a start that cannot tie the best. */
export function searchMinimal({ upTo, kept, free }: Brief, leaders: Leaders, progress: Progress): void {
  const width = upTo + 1;
  // The tables may take half of what is allowed, since the counts below take the other half.
  requireMemory(2 * 4 * width * (free + 1), msg('The search'));
  const tables = Array.from({ length: free + 1 }, () => costTable(kept, upTo, 'fewest'));
  const isKept = new Uint8Array(width);
  for (const coin of kept) isKept[coin] = 1;
  const mostCounts = Math.min(MOST_COUNTS, allowedBytes() / 2 / 4);
  const levels = Math.min(Math.ceil(leaders.best.total / upTo) + 2, Math.floor(mostCounts / width));
  /** Entry level·width + a counts the amounts up to a that take at most `level` coins. */
  const counts = new Int32Array(levels * width);
  /** The ways to take some number of coins from some number of kinds. They only matter while they are small. */
  const bundles = tables.map((_, kinds) =>
    Array.from({ length: levels }, (_, taken) =>
      kinds > 0 ? Math.min(width, Number(binomial(kinds + taken - 1, taken))) : 0,
    ),
  );
  const chosen = new Array<number>(free).fill(0);

  function countLevels(costs: Int32Array): void {
    for (let level = 0; level < levels; level++) {
      for (let amount = 0, count = 0; amount < width; amount++) {
        if (costs[amount] <= level) count++;
        counts[level * width + amount] = count;
      }
    }
  }

  /** The fewest coins that the amounts from `next` on can take, with `more` coins of at least `next` to come. */
  function boundFrom(next: number, more: number): number {
    let total = 0;
    for (let level = 0; level < levels; level++) {
      let unpaid = width - next - (counts[level * width + upTo] - counts[level * width + next - 1]);
      for (let taken = 1; taken <= level && taken * next <= upTo; taken++)
        unpaid -= bundles[more][taken] * counts[(level - taken) * width + upTo - taken * next];
      if (unpaid <= 0) break;
      total += unpaid;
    }
    return total;
  }

  /** The first coin past all that are worth trying. `settled` is the total of the amounts below `first`. */
  function endOf(costs: Int32Array, first: number, settled: number, more: number): number {
    countLevels(costs);
    let end = first;
    let total = settled;
    while (end <= width - more && total + boundFrom(end, more) <= leaders.best.total) total += costs[end++];
    return end;
  }

  function choose(depth: number, first: number, before: number, done: number, share: number): void {
    const costs = tables[depth];
    const next = tables[depth + 1];
    const end = endOf(costs, first, before, free - depth);
    if (first < end) next.set(costs);
    for (let coin = first, settled = before; coin < end; next[coin] = costs[coin], settled += costs[coin++]) {
      if (isKept[coin]) continue;
      chosen[depth] = coin;
      let total = settled;
      for (let amount = coin; amount < width; amount++) {
        next[amount] = Math.min(costs[amount], next[amount - coin] + 1);
        total += next[amount];
      }
      const reached = done + (share * (coin - first)) / (end - first);
      if (depth < Math.max(1, free - 2)) progress(reached);
      if (depth + 1 < free) choose(depth + 1, coin + 1, settled + 1, reached, share / (end - first));
      else if (total <= leaders.best.total) leaders.offer(total, chosen);
    }
  }

  choose(0, 2, 1, 0, 1);
}

/** In entries of cost tables: from a fifth of a second to four. */
const EFFORT = { least: 1e8, most: 2e9 };

const ascending = (coins: readonly number[]): number[] => coins.toSorted((a, b) => a - b);

/** Finds good sets by moving one coin at a time, from seeded starts. They give a search its first bound. */
export function climb({ upTo, pay, kept, free }: Brief, leaders: Leaders, progress: Progress): void {
  // The longer the search, the likelier that these sets are all that anyone sees.
  const effort = Math.min(EFFORT.most, Math.max(EFFORT.least, Number(binomial(upTo - kept.length, free)) / 400));
  const random = xoroshiro128plus(1);
  const steps = Array.from({ length: Math.ceil(Math.log2(upTo + 1)) }, (_, power) => [
    2 ** power,
    -(2 ** power),
  ]).flat();
  let spent = 0;

  function score(chosen: readonly number[]): number {
    const total = totalOf(ascending([...kept, ...chosen]), upTo, pay);
    spent += (upTo + 50) * (kept.length + free);
    leaders.offer(total, ascending(chosen));
    progress(0);
    return total;
  }
  const isNew = (coin: number, chosen: readonly number[]): boolean =>
    coin > 1 && coin <= upTo && !kept.includes(coin) && !chosen.includes(coin);

  function start(): number[] {
    const chosen: number[] = [];
    while (chosen.length < free) {
      // Good sets are roughly geometric.
      let coin = Math.round(upTo ** ((chosen.length + 0.5 + uniformInt(random, 0, 100) / 100) / (free + 1)));
      while (!isNew(coin, chosen)) coin = (coin % upTo) + 1;
      chosen.push(coin);
    }
    return chosen;
  }

  for (let climbs = 0; climbs < 5 ** (free - 1) && spent < effort; climbs++) {
    let chosen = start();
    for (let total = score(chosen), before = Number.POSITIVE_INFINITY; total < before; ) {
      before = total;
      for (const i of chosen.keys()) {
        for (const step of steps) {
          const moved = chosen.with(i, chosen[i] + step);
          const after = isNew(moved[i], chosen) ? score(moved) : total;
          if (after < total) [chosen, total] = [moved, after];
        }
      }
    }
  }
}
