import { type Budget, firstToFinish } from '../budget.ts';
import { divideByGcd, type Generators } from '../generators.ts';
import { entryAtLeast, maximise } from '../lattice/integer-program.ts';
import { aperySteps, aperyTable, inTable } from '../semigroup/apery.ts';
import { dot, negate, unit, zeros } from '../vectors.ts';

/** The payable amounts nearest to a gap. */
export interface Neighbours {
  readonly below: bigint;
  readonly above: bigint;
}

/** Looks down from `low` and up from `high`. Both walks are shorter than the smallest generator. */
function byTable(generators: Generators, low: bigint, high: bigint, budget: Budget): Neighbours {
  budget.spend(aperySteps(generators));
  const table = aperyTable(generators, generators[0]);
  while (!inTable(table, low)) low--;
  while (!inTable(table, high)) high++;
  return { below: low, above: high };
}

function bySlicing(generators: Generators, low: bigint, high: bigint, budget: Budget): Neighbours {
  const size = generators.length;
  const everything = { origin: zeros(size), basis: generators.map((_, i) => unit(size, i)) };
  const noDebts = generators.map((_, i) => entryAtLeast(size, i, 0n));
  const [up, down] = [generators, negate(generators)];
  const under = maximise(
    everything,
    [...noDebts, { coefficients: down, least: -low }],
    { coefficients: up, least: 0n },
    budget,
  );
  const ceiling = { coefficients: down, least: -high - generators[0] };
  const over = maximise(everything, [...noDebts, { coefficients: up, least: high }], ceiling, budget);
  if (!under || !over) throw new Error('The multiples of the smallest generator were missed.');
  return { below: dot(under, generators), above: dot(over, generators) };
}

export function neighboursOfGap(generators: Generators, gap: bigint): Neighbours {
  const { divisor, coprime } = divideByGcd(generators);
  const low = gap / divisor;
  const { below, above } = firstToFinish([
    [1, (budget) => byTable(coprime, low, low + 1n, budget)],
    [1, (budget) => bySlicing(coprime, low, low + 1n, budget)],
  ]);
  return { below: below * divisor, above: above * divisor };
}
