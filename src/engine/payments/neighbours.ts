import { min } from '../arithmetic.ts';
import { type Budget, type Contenders, firstToFinish } from '../budget.ts';
import { divideByGcd, type Generators, largest } from '../generators.ts';
import { maximise } from '../lattice/integer-program/lenstra.ts';
import { withinStock } from '../lattice/integer-program/payments.ts';
import { type Stock, UNLIMITED } from '../stock.ts';
import { aperySteps, aperyTable, inTable } from '../tables/residues.ts';
import { dot, negate, unit, zeros } from '../vectors.ts';
import { type Bill, fewestTable, isLimited, UNPAYABLE } from './till.ts';

/** The payable amounts nearest to a gap. */
export interface Neighbours {
  readonly below: bigint;
  /** Null where a whole stock is worth less than the gap. */
  readonly above: bigint | null;
}

/** Both walks are shorter than the smallest generator. */
function neighboursByApery(generators: Generators, gap: bigint, budget: Budget): Neighbours {
  budget.spend(aperySteps(generators));
  const table = aperyTable(generators, generators[0]);
  let below = gap;
  let above = gap + 1n;
  while (!inTable(table, below)) below--;
  while (!inTable(table, above)) above++;
  return { below, above };
}

/** The least amount above the gap is one larger coin, or exceeds it by less than one of the smaller. */
export function neighboursByTable(coins: Generators, stock: Stock, gap: bigint, budget: Budget): Neighbours {
  const smaller = coins.filter((coin) => coin <= gap);
  const costs = fewestTable(smaller, stock, gap + (smaller.at(-1) ?? 0n), budget);
  const below = BigInt(costs.findLastIndex((count, k) => k <= gap && count !== UNPAYABLE));
  const next = costs.findIndex((count, k) => k > gap && count !== UNPAYABLE);
  const above = [...(next < 0 ? [] : [BigInt(next)]), ...coins.slice(smaller.length)];
  return { below, above: above.length > 0 ? above.reduce(min) : null };
}

/** The amount above is sought up to `reach` past the gap. */
export function neighboursBySlicing(
  generators: Generators,
  low: bigint,
  reach: bigint,
  budget: Budget,
  stock: Stock = UNLIMITED,
): Neighbours {
  const size = generators.length;
  const high = low + 1n;
  const everything = { origin: zeros(size), basis: generators.map((_, i) => unit(size, i)) };
  const allowed = withinStock(size, stock);
  const up = generators;
  const down = negate(generators);
  const under = maximise(
    everything,
    [...allowed, { coefficients: down, least: -low }],
    { coefficients: up, least: 0n },
    budget,
  );
  const ceiling = { coefficients: down, least: -high - reach };
  const over = maximise(everything, [...allowed, { coefficients: up, least: high }], ceiling, budget);
  if (!under) throw new Error('The empty payment was missed.');
  return { below: dot(under, generators), above: over && dot(over, generators) };
}

/** The tables know their cost beforehand and waste nothing, so equal shares do. */
const NEIGHBOUR_METHODS: Contenders<Bill, Neighbours> = {
  aperyTable: {
    applies: (till) => !isLimited(till),
    share: 1,
    run: ({ coins, amount }, budget) => neighboursByApery(coins, amount, budget),
  },
  stockTable: {
    applies: isLimited,
    share: 1,
    run: ({ coins, stock, amount }, budget) => neighboursByTable(coins, stock, amount, budget),
  },
  slicing: {
    share: 1,
    run: ({ coins, stock, amount }, budget) =>
      neighboursBySlicing(coins, amount, isLimited({ stock }) ? largest(coins) : coins[0], budget, stock),
  },
};

/** The nearest amounts that a stock can pay, around one that it cannot. */
export function neighboursOfGap(generators: Generators, gap: bigint, whole: Stock = UNLIMITED): Neighbours {
  const places = [...generators.keys()].filter((i) => whole[i] !== 0n);
  const present = places.map((i) => generators[i]);
  const stock = places.map((i) => whole[i] ?? null);
  const worth = present.reduce((sum, coin, i) => sum + coin * (stock[i] ?? gap), 0n);
  if (worth < gap) return { below: worth, above: null };
  const { divisor, coprime: coins } = divideByGcd(present);
  const { below, above } = firstToFinish(NEIGHBOUR_METHODS, { coins, stock, amount: gap / divisor }).answer;
  return { below: below * divisor, above: above && above * divisor };
}
