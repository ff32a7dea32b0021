import { msg } from '../../language/translate.ts';
import { MAX_EXACT, max, smallGcd } from '../arithmetic.ts';
import { type Generators, largest } from '../generators.ts';
import { greedyByDivision } from '../greedy-steps.ts';
import { listBytes, requireMemory, requireTable } from '../limits.ts';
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
  requireMemory(residues * BYTES_PER_RESIDUE, msg('The residue table'));
  return (generators.length * residues) / 100;
}

/**
 * For each residue modulo s_t, the least payable amount and greedy's coins for it, by the round robin of Böcker and
 * Lipták (2007). Memory keeps s_t at or below 2²⁵, so entries are below s_t² ≤ 2⁵⁰ and doubles hold them exactly.
 */
export function residueTable(generators: Generators): ResidueTable {
  const modulus = Number(largest(generators));
  requireTable(modulus * BYTES_PER_RESIDUE, msg('The residue table'));
  const least = unreached(modulus);
  const coins = new Uint32Array(modulus);
  for (const coin of generators.slice(0, -1)) addStep(least, Number(coin), Number(coin), coins);
  return { least, coins };
}

/** A coin s weighs s_t − s. For each residue modulo s_t, this is the least weight of any payment that leaves it. */
export function lightestWeights(generators: Generators): Float64Array {
  const modulus = Number(largest(generators));
  const lightest = unreached(modulus);
  for (const coin of generators.slice(0, -1).map(Number)) addStep(lightest, coin, modulus - coin);
  return lightest;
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
function unreached(modulus: number): Float64Array {
  const distances = new Float64Array(modulus).fill(Number.POSITIVE_INFINITY);
  distances[0] = 0;
  return distances;
}

/**
 * Lets the shortest paths between residues also take `step` at the price `weight` (Böcker and Lipták, 2007).
 * `counts` follows the number of steps in each path. Exact while modulus·weight stays below 2⁵³.
 */
function addStep(distances: Float64Array, step: number, weight: number, counts?: Uint32Array): void {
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

/** The least element in each residue class modulo some element of the semigroup. */
export interface AperyTable {
  readonly least: Float64Array | readonly bigint[];
  /** The generators that no smaller ones, with the modulus, can pay. */
  readonly needed: Generators;
}

/** An entry sums fewer than `modulus` generators. */
const fitsDoubles = (generators: Generators, modulus: bigint): boolean => modulus * largest(generators) <= MAX_EXACT;

/** What the table costs, in the steps of a `Budget`. */
export function aperySteps(generators: Generators, modulus: bigint = generators[0]): number {
  const doubles = fitsDoubles(generators, modulus);
  requireTable(doubles ? 8 * Number(modulus) : listBytes(modulus, largest(generators)), msg('The Apéry set'));
  return (generators.length * Number(modulus)) / (doubles ? 100 : 4);
}

/** `addStep` for entries past 2⁵³. Two laps pass each cycle's least entry and then all the others. */
function addLongStep(least: bigint[], step: bigint): void {
  const modulus = least.length;
  const stride = Number(step % BigInt(modulus));
  const cycles = smallGcd(modulus, stride);
  for (let cycle = 0; cycle < cycles; cycle++) {
    for (let residue = cycle, left = (2 * modulus) / cycles; left > 0; left--) {
      const further = least[residue] + step;
      residue = (residue + stride) % modulus;
      if (further < least[residue]) least[residue] = further;
    }
  }
}

/**
 * The Apéry set of `modulus` holds the least payable amount in each of its residue classes (Apéry, 1946). This finds it
 * by the round robin of Böcker and Lipták (2007), for generators with gcd 1, in time t·modulus and memory modulus.
 */
export function aperyTable(generators: Generators, modulus: bigint): AperyTable {
  aperySteps(generators, modulus);
  const size = Number(modulus);
  const least = fitsDoubles(generators, modulus)
    ? unreached(size)
    : new Array<bigint>(size).fill(modulus * largest(generators) + 1n).fill(0n, 0, 1);
  const needed = generators.filter((coin) => {
    if (coin >= least[Number(coin % modulus)]) return coin === modulus;
    if (least instanceof Float64Array) addStep(least, Number(coin), Number(coin));
    else addLongStep(least, coin);
    return true;
  });
  return { least, needed };
}

export function inTable({ least }: AperyTable, amount: bigint): boolean {
  return amount >= 0n && amount >= least[Number(amount % BigInt(least.length))];
}

/** Selmer's formulas: class r has (least[r] − r) / modulus gaps. */
export function measureTable({ least }: AperyTable): { frobenius: bigint; genus: bigint } {
  const modulus = least.length;
  if (least instanceof Float64Array) {
    let highest = 0;
    let genus = 0;
    for (let residue = 0; residue < modulus; residue++) {
      if (least[residue] > highest) highest = least[residue];
      genus += (least[residue] - residue) / modulus;
    }
    return { frobenius: BigInt(highest - modulus), genus: BigInt(genus) };
  }
  const highest = least.reduce(max);
  return {
    frobenius: highest - BigInt(modulus),
    genus: least.reduce((sum, entry) => sum + entry / BigInt(modulus), 0n),
  };
}
