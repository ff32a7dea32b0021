import { type Known, known, ranOutOfTime, valueIfKnown } from '../../compute/known.ts';
import type { Trade } from '../../engine/semigroup/betti.ts';
import { printAmount } from '../../input/readers/set.ts';
import { ask, setText, terminalField } from '../../replies/asked.ts';
import { Format } from '../../replies/format.ts';
import { type Field, type Optional, present } from '../../replies/view.ts';
import { type Terms, verdictTerms } from '../terms.ts';
import type { Invariants, Parts, SemigroupReport } from './job.ts';

/** A fact that is not known is named at the end, with the others that are missing for the same reason. */
interface Fact {
  readonly name: string;
  /** It stands over the fact, if the name does not say enough there. */
  readonly heading?: string;
  readonly part: Known<unknown>;
  readonly text: string | undefined;
}

const fact = <T>(name: string, part: Known<T>, show: (value: T) => string): Fact => ({
  name,
  part,
  text: part.known ? show(part.value) : undefined,
});

const fraction = (format: Format, [top, bottom]: readonly [bigint, bigint]): string =>
  format.amount(top) + (bottom === 1n ? '' : `/${format.amount(bottom)}`);

/** The presentation, in lines such as `3×6 = 2×9`. */
function tradeLines(format: Format, { minimalGenerators, presentation }: Parts<Invariants>): Known<string[]> {
  if (!minimalGenerators.known) return minimalGenerators;
  if (!presentation.known) return presentation;
  const line = (trade: Trade): string => trade.map((side) => format.payment(side, minimalGenerators.value)).join(' = ');
  return known(format.some(presentation.value, line, format.detail.items / 4));
}

function factsOf(
  format: Format,
  { generators, invariants: parts }: SemigroupReport,
): Record<'size' | 'factorization' | 'lists', Fact[]> {
  const number = (value: bigint): string => format.amount(value);
  const list = (values: readonly bigint[]): string => format.list(values);
  return {
    size: [
      fact('Multiplicity', { known: true, value: generators[0] }, number),
      fact('Embedding dimension', parts.minimalGenerators, ({ length }) => String(length)),
      fact('Frobenius number', parts.frobenius, number),
      fact('Genus', parts.genus, number),
    ],
    factorization: [
      fact('Type', parts.pseudoFrobenius, ({ length }) => String(length)),
      fact('Symmetric', parts.symmetric, (symmetric) => (symmetric ? 'yes' : 'no')),
      fact('Elasticity', parts.elasticity, (ratio) => fraction(format, ratio)),
      fact('Catenary degree', parts.catenary, number),
      fact('Tame degree', parts.tame, number),
    ],
    lists: [
      fact('Minimal generators', parts.minimalGenerators, list),
      fact('Pseudo-Frobenius numbers', parts.pseudoFrobenius, list),
      fact('Betti elements', parts.betti, list),
      fact('Minimal presentation', tradeLines(format, parts), (lines) => lines.join('\n')),
      fact('Delta set', parts.deltaSet, list),
      { ...fact('Apéry set', parts.apery, list), heading: 'Apéry set, by residue' },
      fact('Gaps', parts.gaps, list),
    ],
  };
}

function summaryField(name: string, facts: readonly Fact[]): Field | false {
  const lines = present(facts.map((entry) => entry.text !== undefined && `${entry.name}: **${entry.text}**`));
  return lines.length > 0 && { name, value: lines.join('\n'), inline: true };
}

function missingField(facts: readonly Pick<Fact, 'name' | 'part'>[]): Field | false {
  const byReason = new Map<string, string[]>();
  for (const { name, part } of facts) {
    if (part.known) continue;
    const reason = part.limit ?? 'Time ran out.';
    byReason.set(reason, [...(byReason.get(reason) ?? []), name]);
  }
  return (
    byReason.size > 0 && {
      name: 'Not known',
      value: [...byReason].map(([reason, names]) => `${names.join(', ')}. ${reason}`).join('\n'),
    }
  );
}

function gapLine({ generators, element }: SemigroupReport): string {
  const calls =
    'FrobeniusNumber(S), Genus(S), BettiElements(S), CatenaryDegree(S), TameDegree(S), MinimalPresentation(S), DeltaSet(S)';
  // `Factorizations` would stop with an error at a gap.
  const factorizations = element ? ` FactorizationsIntegerWRTList(${element.value}, MinimalGenerators(S));` : '';
  return `LoadPackage("numericalsgps");; S := NumericalSemigroup(${generators.join(', ')});; [${calls}];${factorizations}`;
}

export function invariantFields(format: Format, report: SemigroupReport): Optional<Field> {
  const { set, divisor, invariants, element } = report;
  const { size, factorization, lists } = factsOf(format, report);
  const parts = [
    { name: 'The verdict', part: invariants.verdict },
    ...size,
    ...factorization,
    ...lists,
    ...(element
      ? [
          { name: 'Number of factorizations', part: element.denumerant },
          { name: 'Lengths', part: element.lengths },
          {
            name: 'List of factorizations',
            part: element.factorizations.known ? element.payments : element.factorizations,
          },
        ]
      : []),
  ];
  const values = { generators: setText(set), element: element ? printAmount(set, element.value * divisor) : undefined };
  return [
    summaryField('Size', size),
    summaryField('Structure, in the minimal generators', factorization),
    ...lists.map(({ name, heading = name, text }) => text !== undefined && { name: heading, value: text }),
    missingField(parts),
    ranOutOfTime(...parts.map(({ part }) => part)) && terminalField(format, ask('semigroup', values)),
    { name: 'To check in GAP', value: format.verbatim(gapLine(report)) },
  ];
}

const LISTED = 8;

/** The answer names an invariant that is not known too, so it is explained without an example. */
const ifKnown = <T>(part: Known<T>, show: (value: T) => string): string | true => !part.known || show(part.value);

export function semigroupTerms({ generators, invariants: parts }: SemigroupReport, { detail }: Format): Terms {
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
    Minimal: true,
    ...basics,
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
