import { type Known, valueIfKnown } from '../../compute/clock.ts';
import { printAmount } from '../../input/readers/set.ts';
import { askButton, TERMS_BUTTON } from '../../replies/buttons.ts';
import {
  ranOutOfTime,
  readingNote,
  setArgument,
  shellWord,
  terminalField,
  verdictPhrase,
} from '../../replies/common.ts';
import { type Detail, Format } from '../../replies/format.ts';
import { type Field, present, type View } from '../../replies/view.ts';
import { elementFields } from './element.ts';
import { gapIllustration } from './illustration.ts';
import type { SemigroupReport } from './job.ts';

/** A fact that is not known is named at the end, with the others that are missing for the same reason. */
interface Fact {
  readonly name: string;
  readonly part: Known<unknown>;
  readonly text: string | undefined;
}

const fact = <T>(name: string, part: Known<T>, show: (value: T) => string): Fact => ({
  name,
  part,
  text: part.known ? show(part.value) : undefined,
});

function factsOf(
  format: Format,
  { generators, invariants: parts }: SemigroupReport,
): Record<'size' | 'factorization' | 'lists', Fact[]> {
  const number = (value: bigint): string => format.number(value);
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
      fact('Elasticity', parts.elasticity, ([top, bottom]) =>
        bottom === 1n ? number(top) : `${number(top)}/${number(bottom)}`,
      ),
      fact('Catenary degree', parts.catenary, number),
      fact('Tame degree', parts.tame, number),
    ],
    lists: [
      fact('Minimal generators', parts.minimalGenerators, list),
      fact('Pseudo-Frobenius numbers', parts.pseudoFrobenius, list),
      fact('Betti elements', parts.betti, list),
      fact('Apéry set, by residue', parts.apery, list),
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
    byReason.set(reason, [...(byReason.get(reason) ?? []), name.split(',')[0]]);
  }
  return (
    byReason.size > 0 && {
      name: 'Not known',
      value: [...byReason].map(([reason, names]) => `${names.join(', ')}: ${reason}`).join('\n'),
    }
  );
}

function verdictSentence(format: Format, { invariants }: SemigroupReport): string | false {
  if (!invariants.verdict.known) return false;
  const verdict = invariants.verdict.value;
  const [amount, betti] = [verdict.counterexample?.amount, valueIfKnown(invariants.betti)];
  const remark = amount && betti?.length ? `, which is ${betti.includes(amount) ? 'a' : 'not a'} Betti element` : '';
  return `${amount ? '❌' : '✅'} The set as given ${verdictPhrase(format, verdict)}${remark}.`;
}

function gapLine({ generators, element }: SemigroupReport): string {
  const calls = 'FrobeniusNumber(S), Genus(S), BettiElements(S), CatenaryDegree(S), TameDegree(S)';
  const factorizations = element ? ` Factorizations(${element.value}, S);` : '';
  return `LoadPackage("numericalsgps");; S := NumericalSemigroup(${generators.join(', ')});; [${calls}];${factorizations}`;
}

export function semigroupView(report: SemigroupReport, detail: Detail): View {
  const { set, divisor, generators, invariants, element } = report;
  const [format, asked] = [new Format(detail), new Format(detail, set.unit)];
  const { size, factorization, lists } = factsOf(format, report);
  const parts = [
    { name: 'Greedy verdict', part: invariants.verdict },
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
  const command = `semigroup ${setArgument(set)}${element ? ` --element ${shellWord(printAmount(set, element.value * divisor))}` : ''}`;
  const hasGaps = generators[0] > 1n;
  const scaled = divisor > 1n || set.unit.places > 0;
  return {
    tone: 'plain',
    title: `🔢 The semigroup of ${format.titleSet(generators)}`,
    paragraphs: [
      scaled && `This describes ${asked.set(set.generators)} divided by its gcd, ${asked.amount(divisor)}.`,
      !hasGaps &&
        'With a 1, every amount can be paid: the semigroup is all the whole numbers, with no gaps and nothing to measure.',
      verdictSentence(format, report),
      !hasGaps && element && `To pay ${asked.amount(element.value * divisor)} with these coins, use \`represent\`.`,
      readingNote(asked, set),
    ],
    fields: [
      ...elementFields(format, report),
      summaryField('Size', size),
      summaryField('Structure, in the minimal generators', factorization),
      ...lists.map(({ name, text }) => text !== undefined && { name, value: text }),
      missingField(parts),
      ranOutOfTime(...parts.map(({ part }) => part)) && terminalField(format, command),
      { name: 'To check in GAP', value: format.verbatim(gapLine(report)) },
    ].filter(() => hasGaps),
    illustration: gapIllustration(valueIfKnown(invariants.apery)),
    buttons: [
      askButton('Check the set', 'check', set),
      element &&
        askButton(
          `Pay ${asked.amount(element.value * divisor)} with the coins`,
          'represent',
          set,
          element.value * divisor,
        ),
      TERMS_BUTTON,
    ],
  };
}
