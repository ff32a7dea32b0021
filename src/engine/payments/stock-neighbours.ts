import { min } from '../arithmetic.ts';
import { type Budget, firstToFinish } from '../budget.ts';
import { divideByGcd, type Generators, largest } from '../generators.ts';
import type { Stock } from '../stock.ts';
import { type Neighbours, neighboursBySlicing, neighboursOfGap } from './neighbours.ts';
import { costLayers, UNPAYABLE } from './stock-table.ts';

/** The least amount above the gap is one larger coin, or exceeds it by less than one of the smaller. */
export function neighboursByTable(coins: Generators, stock: Stock, gap: bigint, budget: Budget): Neighbours {
  const smaller = coins.filter((coin) => coin <= gap);
  const costs = costLayers(smaller, stock, gap + (smaller.at(-1) ?? 0n), budget)[smaller.length];
  const below = BigInt(costs.findLastIndex((count, k) => k <= gap && count !== UNPAYABLE));
  const next = costs.findIndex((count, k) => k > gap && count !== UNPAYABLE);
  const above = [...(next < 0 ? [] : [BigInt(next)]), ...coins.slice(smaller.length)];
  return { below, above: above.length > 0 ? above.reduce(min) : null };
}

/** The nearest amounts that a stock can pay, around one that it cannot. */
export function neighboursInStock(generators: Generators, whole: Stock, gap: bigint): Neighbours {
  const places = [...generators.keys()].filter((i) => whole[i] !== 0n);
  const [present, stock] = [places.map((i) => generators[i]), places.map((i) => whole[i] ?? null)];
  const worth = present.reduce((sum, coin, i) => sum + coin * (stock[i] ?? gap), 0n);
  if (worth < gap) return { below: worth, above: null };
  if (stock.every((limit) => limit === null)) return neighboursOfGap(present, gap);
  const { divisor, coprime: coins } = divideByGcd(present);
  const low = gap / divisor;
  const { below, above } = firstToFinish([
    [1, (budget) => neighboursByTable(coins, stock, low, budget)],
    [1, (budget) => neighboursBySlicing(coins, low, largest(coins), budget, stock)],
  ]);
  return { below: below * divisor, above: above && above * divisor };
}
