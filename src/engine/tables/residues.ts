import { type Generators, largest } from '../generators.ts';
import { greedyByDivision } from '../greedy-steps.ts';
import { requireMemory, requireTable } from '../limits.ts';
import type { Vector } from '../vectors.ts';
import { addStep, unreached } from './round-robin.ts';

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
