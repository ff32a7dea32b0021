import { type Known, valueIfKnown } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
import { badInput, overLimit } from '../../engine/errors.ts';
import { divideByGcd, type Generators, largest } from '../../engine/generators.ts';
import { type GreedyAndMinimal, greedyAndMinimal } from '../../engine/payments/choose.ts';
import type { Trade } from '../../engine/semigroup/betti.ts';
import { type Semigroup, semigroupOf } from '../../engine/semigroup/semigroup.ts';
import type { Vector } from '../../engine/vectors.ts';
import { type Verdict, verdictOf } from '../../engine/verdicts/check.ts';
import { parseWithTarget } from '../../input/readers/amount.ts';
import { type CoinSet, parseGenerators } from '../../input/readers/set.ts';
import { t } from '../../language/translate.ts';
import { type Limits, longestListOf, partsAsJson, roomForEntries, type Shown, shownVerdicts } from '../question.ts';

export interface SemigroupInput {
  readonly set: CoinSet;
  readonly element?: bigint;
  /** The most gaps, Apéry elements or lengths that are listed. */
  readonly longestList: number;
}

export interface Invariants {
  readonly minimalGenerators: Generators;
  readonly frobenius: bigint;
  readonly genus: bigint;
  readonly symmetric: boolean;
  readonly elasticity: readonly [bigint, bigint];
  readonly verdict: Verdict;
  readonly apery: readonly bigint[];
  readonly gaps: readonly bigint[];
  readonly pseudoFrobenius: readonly bigint[];
  readonly betti: readonly bigint[];
  readonly catenary: bigint;
  readonly tame: bigint;
  readonly presentation: readonly Trade[];
  readonly deltaSet: readonly bigint[];
}

/** All in the minimal generators. */
export interface ElementFacts {
  readonly payments: GreedyAndMinimal | null;
  /** The first few, from the greedy one down. */
  readonly factorizations: readonly Vector[];
  readonly denumerant: bigint;
  readonly lengths: readonly bigint[];
}

export type Parts<Facts> = { readonly [Name in keyof Facts]: Known<Facts[Name]> };
type Recipes<Facts> = { readonly [Name in keyof Facts]: () => Facts[Name] };

export interface SemigroupReport {
  readonly set: CoinSet;
  readonly divisor: bigint;
  /** The set divided by its gcd, which is what everything else describes. */
  readonly generators: Generators;
  readonly invariants: Parts<Invariants>;
  readonly element: ({ readonly value: bigint } & Parts<ElementFacts>) | null;
}

const LISTED_FACTORIZATIONS = 200;
/** What a reply leads with. The other invariants are extras. */
const HEADLINES: readonly string[] = ['minimalGenerators', 'verdict', 'payments', 'frobenius'];

export function readSemigroup(
  { generators, element }: { generators: string; element?: string },
  limits: Limits,
): SemigroupInput {
  const longestList = longestListOf(limits);
  if (element === undefined) return { set: parseGenerators(generators), longestList };
  const { target, ...set } = parseWithTarget(generators, element, t`The element`);
  return { set, element: target, longestList };
}

/** Gives a list, unless it is too long. A lower bound on its size may spare the work of making it. */
type Lister = <Entry>(list: () => Entry[], leastSize?: bigint | number) => Entry[];

function listerFor(longestList: number, largestEntry: bigint): Lister {
  const most = Math.floor(roomForEntries(longestList, largestEntry));
  return (list, leastSize = 0) => {
    const all = leastSize > most ? null : list();
    if (!all || all.length > most) throw overLimit`too-many-to-list: There are more than ${most} to list.`;
    return all;
  };
}

function invariantRecipes(s: Semigroup, longestList: number): Recipes<Invariants> {
  const listed = listerFor(longestList, largest(s.generators));
  return {
    minimalGenerators: s.minimalGenerators,
    elasticity: s.elasticity,
    verdict: () => verdictOf(s.generators),
    frobenius: s.frobenius,
    genus: s.genus,
    symmetric: s.symmetric,
    apery: () => listed(s.apery, s.multiplicity()),
    gaps: () => listed(() => listed(s.gaps, s.genus()), s.multiplicity() - 1n),
    pseudoFrobenius: s.pseudoFrobenius,
    betti: s.betti,
    catenary: s.catenary,
    tame: s.tame,
    presentation(): Trade[] {
      // A trade has numbers for each generator, and each Betti element has at least one trade.
      const listedTrades = listerFor(longestList / s.minimalGenerators().length, largest(s.generators));
      return listedTrades(s.presentation, s.betti().length);
    },
    deltaSet: () => listed(s.deltaSet),
  };
}

function elementRecipes(s: Semigroup, element: bigint, listed: Lister): Recipes<ElementFacts> {
  return {
    payments: () => greedyAndMinimal(s.minimalGenerators(), element),
    factorizations(): Vector[] {
      const first: Vector[] = [];
      for (const payment of s.factorizations(element)) if (first.push(payment) === LISTED_FACTORIZATIONS) break;
      return first;
    },
    denumerant: () => s.denumerant(element),
    lengths: () => listed(() => s.lengths(element)),
  };
}

/** Any part may be the costly one, so each has a trial, and then as long as it needs. */
function declare<Facts>(recipes: Recipes<Facts>, scheduler: Scheduler): () => Parts<Facts> {
  const options = { hasTrial: true, isInResult: true, mostMs: Number.POSITIVE_INFINITY };
  const parts = Object.entries<() => unknown>(recipes).map(([name, recipe]) => ({
    name,
    part: HEADLINES.includes(name) ? scheduler.essential(recipe, options) : scheduler.extra(recipe, options),
  }));
  return () => Object.fromEntries(parts.map(({ name, part }) => [name, part.now])) as Parts<Facts>;
}

export function semigroupJob(input: SemigroupInput, scheduler: Scheduler): () => SemigroupReport {
  const { set, element, longestList } = input;
  const { divisor, coprime } = divideByGcd(set.generators);
  if (element !== undefined && element % divisor !== 0n)
    throw badInput`element-is-gap: The coins have a common factor that the element lacks, so they cannot pay it.`;
  const s = semigroupOf(coprime);
  const value = element === undefined ? null : element / divisor;
  const facts = value !== null && declare(elementRecipes(s, value, listerFor(longestList, value)), scheduler);
  const invariants = declare(invariantRecipes(s, longestList), scheduler);
  return () => ({
    set,
    divisor,
    generators: coprime,
    invariants: invariants(),
    element: facts ? { value, ...facts() } : null,
  });
}

export function semigroupShows({ invariants, element }: SemigroupReport): Shown[] {
  const verdicts = shownVerdicts([valueIfKnown(invariants.verdict)]);
  const generators = valueIfKnown(invariants.minimalGenerators);
  if (!generators) return verdicts;
  const traded = valueIfKnown(invariants.presentation)?.flat() ?? [];
  const listed = element
    ? [valueIfKnown(element.payments)?.minimal, ...(valueIfKnown(element.factorizations) ?? [])]
    : [];
  return [...verdicts, { generators, payments: [...traded, ...listed] }];
}

export function semigroupResult({ generators, divisor, invariants, element }: SemigroupReport): object {
  const { value, ...facts } = element ?? {};
  return { generators, divisor, element: value, ...partsAsJson({ ...invariants, ...facts }) };
}
