import { gcd, gcdOf } from '../arithmetic.ts';
import { denumerantOf } from '../counting/denumerant.ts';
import { factorizationsOf } from '../counting/factorizations.ts';
import { lengthsOf } from '../counting/lengths.ts';
import { InputError } from '../errors.ts';
import { type Generators, type Integer, largest, sortedSet, toAmount, toGenerators, toInteger } from '../generators.ts';
import { lazy } from '../lazy.ts';
import { listBytes, requireMemory } from '../limits.ts';
import { greedyPayment } from '../payments/choose.ts';
import { isProgression, tradesInProgression } from '../progression.ts';
import { aperyTable } from '../tables/apery.ts';
import type { Vector } from '../vectors.ts';
import { bettiElements, catenaryDegree } from './betti.ts';
import { minimalGeneratorsOf } from './minimal-generators.ts';
import { duplicationGenerators, type Ideal, quotientGenerators, shifted } from './operations.ts';
import { outlineOf } from './outline.ts';
import { tameDegree } from './tame.ts';

/** The amounts that a set with gcd 1 can pay. Each invariant is computed when it is first asked for. */
export interface Semigroup {
  readonly generators: Generators;
  minimalGenerators(): bigint[];
  multiplicity(): bigint;
  embeddingDimension(): bigint;
  /** The largest gap, or −1 if there is none. */
  frobenius(): bigint;
  genus(): bigint;
  gaps(): bigint[];
  contains(k: Integer): boolean;
  /** The least element in each residue class modulo the element n, by residue. */
  apery(n?: Integer): bigint[];
  pseudoFrobenius(): bigint[];
  type(): bigint;
  symmetric(): boolean;
  betti(): bigint[];
  /** A fraction in lowest terms. */
  elasticity(): [bigint, bigint];
  catenary(): bigint;
  tame(): bigint;
  /** The payments of k in the minimal generators, from the greedy one down. */
  factorizations(k: Integer): Iterable<Vector>;
  denumerant(k: Integer): bigint;
  lengths(k: Integer): bigint[];
  quotient(d: Integer): Semigroup;
  duplicate(b: Integer, ideal?: Ideal): Semigroup;
  /** Adds n to each generator as it was given. */
  shift(n: Integer): Semigroup;
}

/** Up to this smallest generator, a table for membership costs less than a few single questions. */
const SMALL_MULTIPLICITY = 100_000n;

export function semigroupOf(generators: Generators): Semigroup {
  if (gcdOf(generators) !== 1n) {
    throw new InputError(
      'These generators share a factor, so they leave infinitely many gaps. Divide them by their gcd.',
    );
  }
  const [multiplicity] = generators;
  const minimal = lazy(() => minimalGeneratorsOf(generators));
  const outline = lazy(() => outlineOf(generators));
  const contains = (k: bigint): boolean =>
    multiplicity <= SMALL_MULTIPLICITY ? outline().contains(k) : greedyPayment(generators, k) !== null;
  const trades = lazy(() => (isProgression(minimal()) ? tradesInProgression(minimal()) : null));
  const betti = lazy(() => trades()?.betti ?? bettiElements(minimal(), outline()));
  const pseudoFrobenius = lazy(() => {
    const found: bigint[] = [];
    for (const gap of outline().outerGaps())
      if (minimal().every((coin) => outline().contains(gap + coin))) found.push(gap);
    return sortedSet(found);
  });

  function gaps(): bigint[] {
    const { frobenius, genus } = outline();
    requireMemory(listBytes(genus(), frobenius), 'The list of gaps');
    const found: bigint[] = [];
    for (let k = 1n; k <= frobenius; k++) if (!outline().contains(k)) found.push(k);
    return found;
  }

  function apery(n: Integer = multiplicity): bigint[] {
    const modulus = toInteger(n, 'The modulus');
    if (modulus <= 0n || !contains(modulus))
      throw new InputError('An Apéry set needs a non-zero element of the semigroup.');
    requireMemory(listBytes(modulus, largest(generators)), 'The Apéry set');
    return Array.from<number | bigint, bigint>(aperyTable(generators, modulus).least, BigInt);
  }

  function elasticity(): [bigint, bigint] {
    const divisor = gcd(largest(minimal()), multiplicity);
    return [largest(minimal()) / divisor, multiplicity / divisor];
  }

  return {
    generators,
    minimalGenerators: () => [...minimal()],
    multiplicity: () => multiplicity,
    embeddingDimension: () => BigInt(minimal().length),
    frobenius: () => outline().frobenius,
    genus: () => outline().genus(),
    gaps,
    contains: (k) => contains(toInteger(k, 'The element')),
    apery,
    pseudoFrobenius: () => [...pseudoFrobenius()],
    type: () => BigInt(pseudoFrobenius().length),
    symmetric: () => 2n * outline().genus() === outline().frobenius + 1n,
    betti: () => [...betti()],
    elasticity,
    catenary: lazy(() => trades()?.catenary ?? catenaryDegree(minimal(), betti(), outline().contains)),
    tame: lazy(() => tameDegree(minimal(), () => outline().frobenius)),
    factorizations: (k) => factorizationsOf(minimal(), toAmount(k, 'The element')),
    denumerant: (k) => denumerantOf(minimal(), toAmount(k, 'The element')),
    lengths: (k) => lengthsOf(minimal(), toAmount(k, 'The element')),
    quotient: (d) => semigroupOf(quotientGenerators(generators, toInteger(d, 'The divisor'))),
    duplicate: (b, ideal = 'whole') =>
      semigroupOf(duplicationGenerators(minimal(), toInteger(b, 'The odd element'), ideal)),
    shift: (n) => semigroupOf(shifted(generators, toInteger(n, 'The shift'))),
  };
}

/** The numerical semigroup of a set with gcd 1. */
export function semigroup(generators: readonly Integer[]): Semigroup {
  return semigroupOf(toGenerators(generators));
}
