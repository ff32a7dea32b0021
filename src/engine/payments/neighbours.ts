import { type Budget, firstToFinish } from '../budget.ts';
import { divideByGcd, type Generators } from '../generators.ts';
import { maximise } from '../lattice/integer-program/lenstra.ts';
import { withinStock } from '../lattice/integer-program/payments.ts';
import { type Stock, UNLIMITED } from '../stock.ts';
import { aperySteps, aperyTable, inTable } from '../tables/apery.ts';
import { dot, negate, unit, zeros } from '../vectors.ts';

/** The payable amounts nearest to a gap. */
export interface Neighbours {
  readonly below: bigint;
  /** Null where a whole stock is worth less than the gap. */
  readonly above: bigint | null;
}

/** Looks down from `low` and up from `high`. Both walks are shorter than the smallest generator. */
function byTable(generators: Generators, low: bigint, high: bigint, budget: Budget): Neighbours {
  budget.spend(aperySteps(generators));
  const table = aperyTable(generators, generators[0]);
  while (!inTable(table, low)) low--;
  while (!inTable(table, high)) high++;
  return { below: low, above: high };
}

/** The amount above is sought up to `reach` past the gap. */
export function neighboursBySlicing(
  generators: Generators,
  low: bigint,
  reach: bigint,
  budget: Budget,
  stock: Stock = UNLIMITED,
): Neighbours {
  const [size, high] = [generators.length, low + 1n];
  const everything = { origin: zeros(size), basis: generators.map((_, i) => unit(size, i)) };
  const allowed = withinStock(size, stock);
  const [up, down] = [generators, negate(generators)];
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

export function neighboursOfGap(generators: Generators, gap: bigint): Neighbours {
  const { divisor, coprime } = divideByGcd(generators);
  const low = gap / divisor;
  const { below, above } = firstToFinish([
    [1, (budget) => byTable(coprime, low, low + 1n, budget)],
    [1, (budget) => neighboursBySlicing(coprime, low, coprime[0], budget)],
  ]);
  return { below: below * divisor, above: above && above * divisor };
}
