import { type Known, valueIfKnown } from '../../compute/scheduler.ts';
import { type Detail, Format } from '../../replies/format.ts';
import { type Terms, verdictTerms } from '../terms.ts';
import { fraction, tradeLines } from './invariants.ts';
import type { SemigroupReport } from './job.ts';

const LISTED = 8;

/** The answer names an invariant that is not known too, so it is explained without an example. */
const ifKnown = <T>(part: Known<T>, show: (value: T) => string): string | true => !part.known || show(part.value);

export function semigroupTerms({ generators, invariants: parts }: SemigroupReport, detail: Detail): Terms {
  const format = new Format(detail, { generators });
  const list = (values: readonly bigint[]): string =>
    format.list(values.slice(0, LISTED)) + (values.length > LISTED ? ' and more' : '');
  const here = (value: bigint | number): string => `Here it is ${format.amount(BigInt(value))}.`;
  const these = (values: readonly bigint[]): string =>
    values.length === 1 ? `Here it is ${list(values)}.` : `Here they are ${list(values)}.`;
  const basics = {
    ...verdictTerms(format, valueIfKnown(parts.verdict)),
    Semigroup: these(generators),
    Gap: ifKnown(parts.gaps, (gaps) => (gaps.length > 0 ? these(gaps) : 'Here there are none.')),
  };
  if (generators[0] === 1n) return basics;
  return {
    ...basics,
    Minimal: true,
    'Factorization and length': true,
    'Frobenius number': ifKnown(parts.frobenius, here),
    Genus: ifKnown(parts.genus, here),
    'Spare coins and minimal generators': ifKnown(parts.minimalGenerators, these),
    Multiplicity: here(generators[0]),
    'Embedding dimension': ifKnown(parts.minimalGenerators, ({ length }) => here(length)),
    'Apéry set': ifKnown(parts.apery, (apery) => `Here it is ${list(apery)}.`),
    'Type and pseudo-Frobenius numbers': ifKnown(
      parts.pseudoFrobenius,
      (all) => `Here the type is ${all.length}, which counts ${list(all)}.`,
    ),
    Symmetric: ifKnown(parts.symmetric, (holds) => (holds ? 'That is so here.' : 'That is not so here.')),
    'Betti element': ifKnown(parts.betti, these),
    'Minimal presentation': ifKnown(tradeLines(format, parts), ([first]) => `Here the first is ${first}.`),
    'Delta set': ifKnown(parts.deltaSet, (steps) => `Here it holds ${list(steps)}.`),
    Elasticity: ifKnown(parts.elasticity, (ratio) => `Here it is ${fraction(format, ratio)}.`),
    'Catenary degree': ifKnown(parts.catenary, here),
    'Tame degree': ifKnown(parts.tame, here),
  };
}
