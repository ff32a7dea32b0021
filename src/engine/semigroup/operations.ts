import { msg } from '../../language/translate.ts';
import { ceilDiv, gcd } from '../arithmetic.ts';
import { badInput } from '../errors.ts';
import { divideByGcd, type Generators, largest, sortedSet } from '../generators.ts';
import { listBytes, requireMemory } from '../limits.ts';
import { greedyPayment } from '../payments/choose.ts';
import { aperyTable } from '../tables/residues.ts';

/** Up to this smallest generator, one table is quicker than a question for each generator. */
const SMALL_MULTIPLICITY = 20_000n;

/** The generators that the others cannot pay. The gcd may be above 1. */
export function minimalGeneratorsOf(generators: Generators): Generators {
  const { divisor, coprime } = divideByGcd(generators);
  if (coprime[0] <= SMALL_MULTIPLICITY) return aperyTable(coprime, coprime[0]).needed.map((coin) => coin * divisor);
  const needed: bigint[] = [];
  for (const coin of generators) if (coin < 2n * generators[0] || !greedyPayment(needed, coin)) needed.push(coin);
  return needed;
}

export type Ideal = 'whole' | 'maximal';

export function shifted(generators: Generators, by: bigint): Generators {
  if (generators[0] + by <= 0n) throw badInput`shift-too-low: That shift makes a generator zero or negative.`;
  return generators.map((coin) => coin + by);
}

/** The minimal generators of {x : divisor·x is payable}, for generators with gcd 1. */
export function quotientGenerators(generators: Generators, divisor: bigint): Generators {
  if (divisor <= 0n) throw badInput`divisor-not-positive: A quotient needs a positive divisor.`;
  const [multiplicity] = generators;
  requireMemory(listBytes(2n * multiplicity, largest(generators)), msg('The Apéry set of the quotient'));
  const { least } = aperyTable(generators, multiplicity);
  // This is in the quotient, and stepping by it keeps divisor·x in one residue class.
  const period = multiplicity / gcd(multiplicity, divisor);
  const candidates = [period];
  for (let x = 1n; x < period; x++) {
    const shortfall = BigInt(least[Number((divisor * x) % multiplicity)]) - divisor * x;
    candidates.push(shortfall > 0n ? x + period * ceilDiv(shortfall, divisor * period) : x);
  }
  const sorted = sortedSet(candidates);
  return aperyTable(sorted, sorted[0]).needed;
}

/** Generators of 2·S ∪ (2·E + b), where the ideal E is all of S or its non-zero elements. */
export function duplicationGenerators(generators: Generators, b: bigint, ideal: Ideal): Generators {
  if (ideal !== 'whole' && ideal !== 'maximal') throw badInput`unknown-ideal: The ideal must be "whole" or "maximal".`;
  if (b <= 0n || b % 2n === 0n) throw badInput`duplication-even: Duplication needs a positive odd number.`;
  if (!greedyPayment(generators, b))
    throw badInput`duplication-gap: Duplication needs an amount that the coins can pay, and that one is a gap.`;
  const doubled = generators.map((coin) => 2n * coin);
  return sortedSet([...doubled, ...(ideal === 'whole' ? [b] : doubled.map((coin) => coin + b))]);
}
