import { type Known, valueIfKnown } from '../../compute/clock.ts';
import { type Detail, Format } from '../../replies/format.ts';
import { type Examples, verdictExamples } from '../terms.ts';
import { fraction, tradeLines } from './invariants.ts';
import type { SemigroupReport } from './job.ts';

const LISTED = 8;

const ifKnown = <T>(part: Known<T>, show: (value: T) => string): string | false => part.known && show(part.value);

export function semigroupExamples({ generators, invariants: parts }: SemigroupReport, detail: Detail): Examples {
  const format = new Format(detail, { generators });
  const list = (values: readonly bigint[]): string =>
    format.list(values.slice(0, LISTED)) + (values.length > LISTED ? ' and more' : '');
  const here = (value: bigint | number): string => `Here it is ${format.amount(BigInt(value))}.`;
  const these = (values: readonly bigint[]): string =>
    `Here ${values.length === 1 ? 'it is' : 'they are'} ${list(values)}.`;
  return {
    ...verdictExamples(format, valueIfKnown(parts.verdict)),
    Semigroup: these(generators),
    Gap: ifKnown(parts.gaps, (gaps) => (gaps.length > 0 ? these(gaps) : 'Here there are none.')),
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
    Symmetric: ifKnown(parts.symmetric, (holds) => `That is ${holds ? '' : 'not '}so here.`),
    'Betti element': ifKnown(parts.betti, these),
    'Minimal presentation': ifKnown(tradeLines(format, parts), ([first]) => `Here the first is ${first}.`),
    'Delta set': ifKnown(parts.deltaSet, (steps) => `Here it holds ${list(steps)}.`),
    Elasticity: ifKnown(parts.elasticity, (ratio) => `Here it is ${fraction(format, ratio)}.`),
    'Catenary degree': ifKnown(parts.catenary, here),
    'Tame degree': ifKnown(parts.tame, here),
  };
}
