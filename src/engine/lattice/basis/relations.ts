import { abs, bitLength, extendedGcd, max, min } from '../../arithmetic.ts';
import { type Attempt, Budget, resumable, type Work } from '../../budget.ts';
import type { Generators } from '../../generators.ts';
import { addMultiple, cost, dot, multiplied, negate, positivePart, unit, type Vector } from '../../vectors.ts';
import { ReducedBasis } from './lll.ts';

/** The weights only steer, and short ones keep the determinants short. */
const WEIGHT_BITS = 10;

/** The relations of a set: all integer vectors x with x·S = 0. */
export interface RelationLattice {
  readonly generators: Generators;
  /** Reduced under the weights ⌊sᵢ / 2^shift⌋, in which a short relation is one of low value. */
  readonly basis: ReducedBasis;
  readonly shift: bigint;
  readonly divisor: bigint;
  /** A short vector whose value is `divisor`, the gcd. */
  readonly bezout: Vector;
}

/** Each further generator brings one relation, which is reduced before the next arrives. */
export function* buildLattice(generators: Generators): Work<RelationLattice> {
  const shift = BigInt(Math.max(0, bitLength(generators[0]) - WEIGHT_BITS));
  const basis = new ReducedBasis(generators.map((s) => s >> shift));
  let divisor = generators[0];
  let bezout: Vector = unit(generators.length, 0);
  // A new relation is a multiple of `bezout` and a coin that the basis lacks, so its coefficients follow from these.
  let lambdas: bigint[] = [];
  for (let i = 1; i < generators.length; i++) {
    const coin = generators[i];
    const { divisor: common, x } = extendedGcd(divisor, coin);
    const relation = multiplied(bezout, coin / common).with(i, -divisor / common);
    const { steps, unchanged } = basis.add(relation, multiplied(lambdas, coin / common));
    bezout = multiplied(bezout, x).with(i, (common - x * divisor) / coin);
    lambdas = basis.project(bezout, multiplied(lambdas.slice(0, unchanged), x));
    bezout = basis.remainder(bezout, lambdas);
    divisor = common;
    yield (((steps + i / 8) * i) / 4) * (1 + bitLength(basis.determinants[i]) / 1000);
  }
  return { generators, basis, shift, divisor, bezout };
}

export const relationLattice = (generators: Generators, budget: Budget = new Budget()): RelationLattice =>
  resumable(buildLattice(generators))(budget);

/** A short integer vector of that value, perhaps with negative entries. The gcd must divide the amount. */
export function signedPayment({ basis, bezout, divisor }: RelationLattice, amount: bigint): Vector {
  return basis.remainder(multiplied(bezout, amount / divisor));
}

/** Of x and −x, the one whose last non-zero entry is negative: it rewrites its positive part to a greedier payment. */
export function pointed(relation: Vector): Vector {
  return (relation.findLast((entry) => entry !== 0n) ?? 0n) > 0n ? negate(relation) : relation;
}

/** The amount that each side of a relation pays. */
export function relationValue(relation: Vector, generators: Generators): bigint {
  return dot(positivePart(relation), generators);
}

/** A short relation that is positive in every entry but the last, found near ever further points of that kind. */
export function positiveRelation({ generators, basis }: RelationLattice): Vector {
  const top = generators[generators.length - 1];
  const longest = basis.vectors.map((vector) => relationValue(vector, generators)).reduce(max);
  for (let share = longest / 16n + 1n; ; share += share / 2n + 1n) {
    const aim = generators.map((s) => share / s + 1n).with(-1, 0n);
    aim[aim.length - 1] = -dot(aim, generators) / top;
    const relation = addMultiple(aim, -1n, basis.remainder(aim));
    if (relation.slice(0, -1).every((entry) => entry > 0n)) return relation;
  }
}

// What a reduced basis shows about a set. These signs only choose among the methods, and never decide an answer.

/** Whether the relations differ widely in value, or most of them take few generators. Those of a random set do neither. */
export function hasStructure({ basis: { vectors }, generators }: RelationLattice): boolean {
  const values = vectors.map((vector) => relationValue(vector, generators));
  const sparse = vectors.filter((vector) => vector.filter(Boolean).length <= 3);
  return values.reduce(max) > 16n * values.reduce(min) || 2 * sparse.length > vectors.length;
}

/** Whether every relation of the basis takes more than `coins` coins, and most of the generators, as for a random set. */
export function isShapeless({ basis, generators }: RelationLattice, coins: bigint): boolean {
  return basis.vectors.every(
    (vector) => cost(vector.map(abs)) > coins && 2 * vector.filter(Boolean).length > generators.length,
  );
}

/** A set with gcd 1 that several methods work on. The first that needs its lattice builds it for all. */
export interface SharedSet {
  readonly generators: Generators;
  readonly lattice: Attempt<RelationLattice>;
}

export const sharedSet = (generators: Generators): SharedSet => ({
  generators,
  lattice: resumable(buildLattice(generators)),
});

/** Starts a method once the lattice is built. */
export function onLattice<T>(set: SharedSet, start: (lattice: RelationLattice) => Attempt<T>): Attempt<T> {
  let run: Attempt<T> | undefined;
  return (budget) => {
    run ??= start(set.lattice(budget));
    return run(budget);
  };
}
