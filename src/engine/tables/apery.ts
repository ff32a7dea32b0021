import { MAX_EXACT, max, smallGcd } from '../arithmetic.ts';
import { type Generators, largest } from '../generators.ts';
import { listBytes, requireTable } from '../limits.ts';
import { addStep, unreached } from './residues.ts';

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
  requireTable(doubles ? 8 * Number(modulus) : listBytes(modulus, largest(generators)), 'The Apéry set');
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

/** For generators with gcd 1. Time t·modulus, memory modulus. */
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
