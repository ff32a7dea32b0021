import type { Generators } from '../generators.ts';
import { greedyByTable, residueTable } from '../tables/residues.ts';
import { cost } from '../vectors.ts';
import { type Failure, failureBound } from './failure.ts';

/** The test that follows the paper's Lemma 4: try each multiple of the middle generator. */
export function byMultiples(generators: Generators): Failure | null {
  const table = residueTable(generators);
  const bound = failureBound(generators);
  for (let y = 1n; y * generators[1] <= bound; y++) {
    const amount = y * generators[1];
    const greedy = greedyByTable(generators, table, amount);
    if (greedy && cost(greedy) > y) return { amount, greedy, minimal: [0n, y, 0n] };
  }
  return null;
}
