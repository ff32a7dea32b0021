// How often greedy fails, and how badly. See "How often and how badly greedy fails" in docs/methods.md.

import { msg } from '../../language/translate.ts';
import { smallGcd } from '../arithmetic.ts';
import { Budget } from '../budget.ts';
import { divideByGcd, type Generators, type Integer, largest, toGenerators } from '../generators.ts';
import { requireTable } from '../limits.ts';
import { lightestWeights, residueTable, tableSteps } from '../tables/residues.ts';
import { verdictOf } from './check.ts';

export interface Waste {
  /** In the long run, greedy fails on this fraction of the payable amounts. It is in lowest terms. */
  readonly share: readonly [bigint, bigint];
  /** The most coins that greedy ever uses too many. */
  readonly most: bigint;
  /** The smallest amount at which it wastes that many, or null for a greedy set. */
  readonly amount: bigint | null;
}

export const NO_WASTE: Waste = { share: [0n, 1n], most: 0n, amount: null };

const BYTES_PER_RESIDUE = 24;
/** Two round robins, and a search that jumps about in memory. */
const TABLES_OF_WORK = 4;

/**
 * A coin s weighs s_t − s, so that a payment has (amount + weight) / s_t coins. This visits each residue modulo s_t
 * with its lightest payment, and of several with the one that has the fewest coins. Weights stay below s_t² ≤ 2⁴⁸.
 */
function forEachLightest(generators: Generators, visit: (amount: number, coins: number) => void): void {
  const modulus = Number(largest(generators));
  const smaller = generators.slice(0, -1).map(Number);
  const lightest = lightestWeights(generators);

  // A breadth-first search along the steps that keep a payment lightest. A negated weight marks a residue as found.
  const queue = new Uint32Array(modulus);
  for (let coins = 0, place = 0, length = 1; place < length; coins++) {
    for (const end = length; place < end; place++) {
      const residue = queue[place];
      const weight = -lightest[residue];
      visit(coins * modulus - weight, coins);
      for (const coin of smaller) {
        const next = (residue + coin) % modulus;
        if (lightest[next] !== weight + modulus - coin) continue;
        lightest[next] = -lightest[next];
        queue[length++] = next;
      }
    }
  }
}

/** Along a residue class the waste only grows, until the lightest payment of that class is reached. */
export function wasteOf(generators: Generators, budget: Budget = new Budget()): Waste {
  const { divisor, coprime } = divideByGcd(generators);
  const modulus = Number(largest(coprime));
  requireTable(modulus * BYTES_PER_RESIDUE, msg('A table of the remainders'));
  budget.spend(TABLES_OF_WORK * tableSteps(coprime));
  const greedy = residueTable(coprime);
  let failing = 0;
  let most = 0;
  let first = 0;
  forEachLightest(coprime, (amount, coins) => {
    const residue = amount % modulus;
    const wasted = greedy.coins[residue] + (amount - greedy.least[residue]) / modulus - coins;
    if (wasted > 0) failing++;
    if (wasted < most || (wasted === most && amount > first)) return;
    most = wasted;
    first = amount;
  });
  if (failing === 0) return NO_WASTE;
  const common = smallGcd(failing, modulus);
  const share = [BigInt(failing / common), BigInt(modulus / common)] as const;
  return { share, most: BigInt(most), amount: BigInt(first) * divisor };
}

/**
 * How often greedy fails in the long run, the most coins that it wastes, and where it first does. A set that is not
 * greedy needs a table as long as its largest coin.
 *
 * @example
 * waste([1, 10, 25]); // { share: [2n, 5n], most: 3n, amount: 30n }
 */
export function waste(generators: readonly Integer[]): Waste {
  const coins = toGenerators(generators);
  return verdictOf(coins).greedy ? { ...NO_WASTE } : wasteOf(coins);
}
