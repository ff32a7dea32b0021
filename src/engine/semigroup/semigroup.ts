import { msg, t } from '../../language/translate.ts';
import { gcd, gcdOf } from '../arithmetic.ts';
import { lazy } from '../budget.ts';
import { lengthsOf } from '../counting/lengths.ts';
import { Listing } from '../counting/listing.ts';
import { waysToPay } from '../counting/ways.ts';
import { badInput } from '../errors.ts';
import { type Generators, type Integer, largest, sortedSet, toAmount, toGenerators, toInteger } from '../generators.ts';
import { listBytes, requireMemory } from '../limits.ts';
import { greedyPayment } from '../payments/choose.ts';
import { isProgression, tradesInProgression } from '../progression.ts';
import { UNLIMITED } from '../stock.ts';
import { aperyTable } from '../tables/residues.ts';
import type { Vector } from '../vectors.ts';
import { bettiElements, catenaryDegree, minimalPresentation, type Trade, tameDegree } from './betti.ts';
import { deltaSetByTable, deltaSetOfTriple } from './delta.ts';
import { duplicationGenerators, type Ideal, minimalGeneratorsOf, quotientGenerators, shifted } from './operations.ts';
import { outlineOf } from './outline.ts';

/** The amounts that a set with gcd 1 can pay. Each invariant is computed when it is first asked for. */
export interface Semigroup {
  readonly generators: Generators;
  /**
   * The generators that the others cannot pay.
   * @example semigroup([3, 7, 10]).minimalGenerators(); // [3n, 7n]
   */
  minimalGenerators(): bigint[];
  /**
   * The smallest generator.
   * @example semigroup([3, 5]).multiplicity(); // 3n
   */
  multiplicity(): bigint;
  /**
   * The number of minimal generators.
   * @example semigroup([3, 7, 10]).embeddingDimension(); // 2n
   */
  embeddingDimension(): bigint;
  /**
   * The largest gap, or −1 if there is none.
   * @example semigroup([3, 5]).frobenius(); // 7n
   */
  frobenius(): bigint;
  /**
   * The number of gaps.
   * @example semigroup([3, 5]).genus(); // 4n
   */
  genus(): bigint;
  /**
   * The amounts that cannot be paid.
   * @example semigroup([3, 5]).gaps(); // [1n, 2n, 4n, 7n]
   */
  gaps(): bigint[];
  /**
   * Whether k can be paid.
   * @example semigroup([3, 5]).contains(7); // false
   */
  contains(k: Integer): boolean;
  /**
   * The least element in each residue class modulo the element n, which by default is the smallest generator.
   * @example semigroup([3, 5]).apery(); // [0n, 10n, 5n]
   */
  apery(n?: Integer): bigint[];
  /**
   * The gaps that any one generator lifts into the semigroup.
   * @example semigroup([3, 4, 5]).pseudoFrobenius(); // [1n, 2n]
   */
  pseudoFrobenius(): bigint[];
  /**
   * The number of pseudo-Frobenius numbers.
   * @example semigroup([3, 4, 5]).type(); // 2n
   */
  type(): bigint;
  /**
   * Whether exactly half of the amounts from 0 to the Frobenius number are gaps.
   * @example semigroup([3, 5]).symmetric(); // true
   */
  symmetric(): boolean;
  /**
   * The elements whose payments fall into groups that share no generator.
   * @example semigroup([6, 9, 20]).betti(); // [18n, 60n]
   */
  betti(): bigint[];
  /**
   * A minimal presentation, which is a shortest list of trades that lead from any payment to any other of its amount.
   * Each is a pair of payments in the minimal generators, and they are in the order of their amounts.
   * @example semigroup([3, 5]).presentation(); // [[[5n, 0n], [0n, 3n]]]
   */
  presentation(): Trade[];
  /**
   * The differences between neighbouring lengths of the payments of any one amount, in ascending order.
   * @example semigroup([6, 9, 20]).deltaSet(); // [1n, 2n, 3n, 4n]
   */
  deltaSet(): bigint[];
  /**
   * The largest ratio of the lengths of two payments of one amount, as a fraction in lowest terms.
   * @example semigroup([6, 9, 20]).elasticity(); // [10n, 3n]
   */
  elasticity(): [bigint, bigint];
  /**
   * The least n such that trades of at most n coins lead from any payment to any other of its amount.
   * @example semigroup([6, 9, 20]).catenary(); // 7n
   */
  catenary(): bigint;
  /**
   * The least n such that one trade of at most n coins brings any generator into a payment, wherever some payment of
   * its amount has that generator.
   * @example semigroup([6, 9, 20]).tame(); // 10n
   */
  tame(): bigint;
  /**
   * The payments of k in the minimal generators, from the greedy one down.
   * @example [...semigroup([3, 5]).factorizations(15)]; // [[0n, 3n], [5n, 0n]]
   */
  factorizations(k: Integer): Iterable<Vector>;
  /**
   * The number of those payments.
   * @example semigroup([3, 5]).denumerant(15); // 2n
   */
  denumerant(k: Integer): bigint;
  /**
   * The numbers of coins that those payments take.
   * @example semigroup([3, 5]).lengths(15); // [3n, 5n]
   */
  lengths(k: Integer): bigint[];
  /**
   * The semigroup of all x for which d·x can be paid.
   * @example semigroup([6, 7, 9]).quotient(2).generators; // [3n, 7n, 8n]
   */
  quotient(d: Integer): Semigroup;
  /**
   * The numerical duplication 2·S ∪ (2·E + b), for an odd element b. The ideal E is all of S, or its non-zero
   * elements.
   * @example semigroup([2, 5]).duplicate(9).generators; // [4n, 9n, 10n]
   */
  duplicate(b: Integer, ideal?: Ideal): Semigroup;
  /**
   * Adds n to each generator as it was given.
   * @example semigroup([3, 5]).shift(2).generators; // [5n, 7n]
   */
  shift(n: Integer): Semigroup;
}

/** Up to this smallest generator, a table for membership costs less than a few single questions. */
const SMALL_MULTIPLICITY = 100_000n;

export function semigroupOf(generators: Generators): Semigroup {
  if (gcdOf(generators) !== 1n)
    throw badInput`common-factor: These generators share a factor, so they leave infinitely many gaps. Divide them by their gcd.`;
  const [multiplicity] = generators;
  const minimal = lazy(() => minimalGeneratorsOf(generators));
  const outline = lazy(() => outlineOf(generators));
  const contains = (k: bigint): boolean =>
    multiplicity <= SMALL_MULTIPLICITY ? outline().contains(k) : greedyPayment(generators, k) !== null;
  const trades = lazy(() => (isProgression(minimal()) ? tradesInProgression(minimal()) : null));
  const betti = lazy(() => trades()?.betti ?? bettiElements(minimal(), outline()));
  const presentation = lazy(() => minimalPresentation(minimal(), betti(), outline()));
  const pseudoFrobenius = lazy(() => {
    const found: bigint[] = [];
    for (const gap of outline().outerGaps())
      if (minimal().every((coin) => outline().contains(gap + coin))) found.push(gap);
    return sortedSet(found);
  });

  function gaps(): bigint[] {
    const { frobenius, genus } = outline();
    requireMemory(listBytes(genus(), frobenius), msg('The list of gaps'));
    const found: bigint[] = [];
    for (let k = 1n; k <= frobenius; k++) if (!outline().contains(k)) found.push(k);
    return found;
  }

  function apery(n: Integer = multiplicity): bigint[] {
    const modulus = toInteger(n, t`The modulus`);
    if (modulus <= 0n || !contains(modulus))
      throw badInput`apery-of-gap: An Apéry set needs a non-zero element of the semigroup.`;
    requireMemory(listBytes(modulus, largest(generators)), msg('The Apéry set'));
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
    contains: (k) => contains(toInteger(k, t`The element`)),
    apery,
    pseudoFrobenius: () => [...pseudoFrobenius()],
    type: () => BigInt(pseudoFrobenius().length),
    symmetric: () => 2n * outline().genus() === outline().frobenius + 1n,
    betti: () => [...betti()],
    presentation: () => presentation().map(([x, y]) => [[...x], [...y]]),
    deltaSet: () => (minimal().length === 3 ? deltaSetOfTriple(presentation()) : deltaSetByTable(minimal())),
    elasticity,
    catenary: lazy(() => trades()?.catenary ?? catenaryDegree(minimal(), betti(), outline().contains)),
    tame: lazy(() => tameDegree(minimal(), () => outline().frobenius)),
    factorizations: (k) =>
      new Listing({ coins: minimal(), stock: UNLIMITED, amount: toAmount(k, t`The element`) }).greediestFirst(),
    denumerant: (k) => waysToPay(minimal(), UNLIMITED, toAmount(k, t`The element`)),
    lengths: (k) => lengthsOf(minimal(), toAmount(k, t`The element`)),
    quotient: (d) => semigroupOf(quotientGenerators(generators, toInteger(d, t`The divisor`))),
    duplicate: (b, ideal = 'whole') =>
      semigroupOf(duplicationGenerators(minimal(), toInteger(b, t`The odd element`), ideal)),
    shift: (n) => semigroupOf(shifted(generators, toInteger(n, t`The shift`))),
  };
}

/**
 * The numerical semigroup of a set with gcd 1, which is all the amounts that the set can pay.
 *
 * @example
 * semigroup([6, 9, 20]).frobenius(); // 43n
 */
export function semigroup(generators: readonly Integer[]): Semigroup {
  return semigroupOf(toGenerators(generators));
}
