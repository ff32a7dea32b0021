import { smallGcd } from '../arithmetic.ts';
import { type Generators, largest } from '../generators.ts';
import { greedyByDivision } from '../greedy-steps.ts';
import { requireMemory, requireTable } from '../limits.ts';
import type { Vector } from '../vectors.ts';

const BYTES_PER_RESIDUE = 12;

/** For each residue modulo the largest generator: the least payable amount, and the coins that greedy uses for it. */
export interface ResidueTable {
  readonly least: Float64Array;
  readonly coins: Uint32Array;
}

/** What the table costs, in the steps of a `Budget`. */
export function tableSteps(generators: Generators): number {
  const residues = Number(largest(generators));
  requireMemory(residues * BYTES_PER_RESIDUE, 'The residue table');
  return (generators.length * residues) / 100;
}

/** Memory keeps s_t at or below 2²⁵. Entries are below s_t² ≤ 2⁵⁰, so doubles hold them exactly. */
export function residueTable(generators: Generators): ResidueTable {
  const modulus = Number(largest(generators));
  requireTable(modulus * BYTES_PER_RESIDUE, 'The residue table');
  const least = unreached(modulus);
  const coins = new Uint32Array(modulus);
  for (const coin of generators.slice(0, -1)) addStep(least, Number(coin), Number(coin), coins);
  return { least, coins };
}

function isPayable({ least }: ResidueTable, amount: bigint): boolean {
  return amount >= 0n && amount >= least[Number(amount % BigInt(least.length))];
}

export function greedyByTable(generators: Generators, table: ResidueTable, amount: bigint): Vector | null {
  if (!isPayable(table, amount)) return null;
  const top = largest(generators);
  const rest = BigInt(table.least[Number(amount % top)]);
  // The least amount of its residue has no room for the largest coin.
  return greedyByDivision(generators, rest, (k) => isPayable(table, k)).with(-1, (amount - rest) / top);
}

/** Shortest paths from residue 0, before any step is allowed. */
export function unreached(modulus: number): Float64Array {
  const distances = new Float64Array(modulus).fill(Number.POSITIVE_INFINITY);
  distances[0] = 0;
  return distances;
}

/**
 * Lets the shortest paths between residues also take `step` at the price `weight` (Böcker and Lipták, 2007).
 * `counts` follows the number of steps in each path. Exact while modulus·weight stays below 2⁵³.
 */
export function addStep(distances: Float64Array, step: number, weight: number, counts?: Uint32Array): void {
  const modulus = distances.length;
  const stride = (step % modulus) | 0;
  const cycles = smallGcd(modulus, stride);
  for (let cycle = 0; cycle < cycles; cycle++) {
    // Nothing can improve a cycle's least entry, so one lap from there settles the cycle.
    let residue = cycle;
    if (cycle > 0) {
      for (let other = cycle; other < modulus; other += cycles) {
        if (distances[other] < distances[residue]) residue = other;
      }
    }
    let distance = distances[residue];
    if (distance === Number.POSITIVE_INFINITY) continue;
    let count = counts ? counts[residue] : 0;
    for (let left = modulus / cycles - 1; left > 0; left--) {
      residue += stride;
      if (residue >= modulus) residue -= modulus;
      distance += weight;
      // A tie goes to the newer step. With generators added in ascending order, that keeps each path greedy.
      if (distance <= distances[residue]) {
        distances[residue] = distance;
        if (counts) counts[residue] = ++count;
      } else {
        distance = distances[residue];
        if (counts) count = counts[residue];
      }
    }
  }
}
