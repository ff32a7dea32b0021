import { type Generators, largest } from '../generators.ts';
import { requireMemory } from '../limits.ts';
import { greedyByTable, residueTable } from '../tables/residues.ts';
import { type Failure, failureAt } from './failure.ts';

const GAP = -1;

/** Theorem 1: where the smallest counterexample lies, if there is one. For three or more generators with gcd 1. */
export function criticalRange(generators: Generators, frobenius: bigint): [bigint, bigint] {
  // With a coin of 1 this is Kozen and Zaks's range, which starts one lower.
  const low = generators[2] + (generators[0] === 1n ? 2n : generators[0] + 2n);
  const high = frobenius + largest(generators) + generators[generators.length - 2];
  return [low, high];
}

/** Algorithm 4, skipping gaps, with each greedy cost tabulated from an earlier one. Time t·F. */
export function byPaper(generators: Generators): Failure | null {
  if (generators.length < 3) return null;
  const table = residueTable(generators);
  const frobenius = BigInt(table.least.reduce((a, b) => Math.max(a, b))) - largest(generators);
  const [low, high] = criticalRange(generators, frobenius).map(Number);
  requireMemory(4 * high, "Algorithm 4's table of costs");
  const coins = generators.map(Number);
  const costs = new Int32Array(high + 1);
  for (let k = 1; k <= high; k++) {
    let top = coins.length - 1;
    while (top >= 0 && (coins[top] > k || costs[k - coins[top]] === GAP)) top--;
    costs[k] = top < 0 ? GAP : costs[k - coins[top]] + 1;
    if (k < low) continue;
    for (let i = 0; i < top; i++) {
      const rest = costs[k - coins[i]];
      if (rest !== GAP && costs[k] > rest + 1) {
        return failureAt(BigInt(k), generators, (amount) => greedyByTable(generators, table, amount));
      }
    }
  }
  return null;
}
