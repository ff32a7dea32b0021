import { type Known, known, ranOutOfTime, valueIfKnown, whyStopped } from '../../compute/known.ts';
import type { Trade } from '../../engine/semigroup/betti.ts';
import { printAmount } from '../../input/readers/set.ts';
import { t } from '../../language/translate.ts';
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
      fact(t`Multiplicity`, { known: true, value: generators[0] }, number),
      fact(t`Embedding dimension`, parts.minimalGenerators, ({ length }) => String(length)),
      fact(t`Frobenius number`, parts.frobenius, number),
      fact(t`Genus`, parts.genus, number),
    ],
    factorization: [
      fact(t`Type`, parts.pseudoFrobenius, ({ length }) => String(length)),
      fact(t`Symmetric`, parts.symmetric, (symmetric) => (symmetric ? t`yes` : t`no`)),
      fact(t`Elasticity`, parts.elasticity, (ratio) => fraction(format, ratio)),
      fact(t`Catenary degree`, parts.catenary, number),
      fact(t`Tame degree`, parts.tame, number),
    ],
    lists: [
      fact(t`Minimal generators`, parts.minimalGenerators, list),
      fact(t`Pseudo-Frobenius numbers`, parts.pseudoFrobenius, list),
      fact(t`Betti elements`, parts.betti, list),
      fact(t`Minimal presentation`, tradeLines(format, parts), (lines) => lines.join('\n')),
      fact(t`Delta set`, parts.deltaSet, list),
      { ...fact(t`Apéry set`, parts.apery, list), heading: t`Apéry set, by residue` },
      fact(t`Gaps`, parts.gaps, list),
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
    const reason = whyStopped(part);
    byReason.set(reason, [...(byReason.get(reason) ?? []), name]);
  }
  return (
    byReason.size > 0 && {
      name: t`Not known`,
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
    { name: t`The verdict`, part: invariants.verdict },
    ...size,
    ...factorization,
    ...lists,
    ...(element
      ? [
          { name: t`Number of factorizations`, part: element.denumerant },
          { name: t`Lengths`, part: element.lengths },
          {
            name: t`List of factorizations`,
            part: element.factorizations.known ? element.payments : element.factorizations,
          },
        ]
      : []),
  ];
  const values = { generators: setText(set), element: element ? printAmount(set, element.value * divisor) : undefined };
  return [
    summaryField(t`Size`, size),
    summaryField(t`Structure, in the minimal generators`, factorization),
    ...lists.map(({ name, heading = name, text }) => text !== undefined && { name: heading, value: text }),
    missingField(parts),
    ranOutOfTime(...parts.map(({ part }) => part)) && terminalField(format, ask('semigroup', values)),
    { name: t`To check in GAP`, value: format.verbatim(gapLine(report)) },
  ];
}

const LISTED = 8;

/** The answer names an invariant that is not known too, so it is explained without an example. */
const ifKnown = <T>(part: Known<T>, show: (value: T) => string): string | true => !part.known || show(part.value);

export function semigroupTerms({ generators, invariants: parts }: SemigroupReport, { detail }: Format): Terms {
  const format = new Format(detail, { generators });
  function list(values: readonly bigint[]): string {
    const shown = format.list(values.slice(0, LISTED));
    return values.length > LISTED ? t`${shown} and more` : shown;
  }
  const here = (value: bigint | number): string => t`Here it is ${format.amount(BigInt(value))}.`;
  const these = (values: readonly bigint[]): string =>
    values.length === 1 ? t`Here it is ${list(values)}.` : t`Here they are ${list(values)}.`;
  const basics = {
    ...verdictTerms(format, valueIfKnown(parts.verdict)),
    Semigroup: these(generators),
    Gap: ifKnown(parts.gaps, (gaps) => (gaps.length > 0 ? these(gaps) : t`Here there are none.`)),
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
    'Apéry set': ifKnown(parts.apery, (apery) => t`Here it is ${list(apery)}.`),
    'Type and pseudo-Frobenius numbers': ifKnown(
      parts.pseudoFrobenius,
      (all) => t`Here the type is ${all.length}, which counts ${list(all)}.`,
    ),
    Symmetric: ifKnown(parts.symmetric, (holds) => (holds ? t`That is so here.` : t`That is not so here.`)),
    'Betti element': ifKnown(parts.betti, these),
    'Minimal presentation': ifKnown(tradeLines(format, parts), ([first]) => t`Here the first is ${first}.`),
    'Delta set': ifKnown(parts.deltaSet, (steps) => t`Here it holds ${list(steps)}.`),
    Elasticity: ifKnown(parts.elasticity, (ratio) => t`Here it is ${fraction(format, ratio)}.`),
    'Catenary degree': ifKnown(parts.catenary, here),
    'Tame degree': ifKnown(parts.tame, here),
  };
}
