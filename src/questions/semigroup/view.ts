import { showKnown, valueIfKnown, whyUnknown } from '../../compute/known.ts';
import { max } from '../../engine/arithmetic.ts';
import type { Generators } from '../../engine/generators.ts';
import { cheapestFirst, cost, type Vector } from '../../engine/vectors.ts';
import { printAmount } from '../../input/readers/set.ts';
import { either, listed, plural, t } from '../../language/translate.ts';
import { ask, checkTheSet, setText } from '../../replies/asked.ts';
import { mustLookAhead, textbookRemark } from '../../replies/common.ts';
import { Format, headingSet } from '../../replies/format.ts';
import type { Grid } from '../../replies/pictures/picture.ts';
import { type Field, type Illustration, present, type View } from '../../replies/view.ts';
import { invariantFields } from './invariants.ts';
import type { SemigroupReport } from './job.ts';

/** The factorizations of the element that was asked about, in the minimal generators. */
function elementFields(format: Format, { element, invariants, generators: coins }: SemigroupReport): Field[] {
  if (!element) return [];
  const name = format.amount(element.value);
  const payments = valueIfKnown(element.payments);
  const count = valueIfKnown(element.denumerant);
  const lengths = valueIfKnown(element.lengths);
  if (payments === null) return [{ name: t`The element ${name}`, value: t`It is a gap: these coins cannot pay it.` }];
  const generators = valueIfKnown(invariants.minimalGenerators);
  const usesAllCoins = generators?.length === coins.length;
  const summary = present([
    generators &&
      !usesAllCoins &&
      t`Only the minimal generators ${format.set(generators)} are used here, so these are not all the payments with your coins.`,
    element.denumerant.known
      ? t`It has **${plural(element.denumerant.value, '# factorization')}**.`
      : t`How many factorizations does it have? ${whyUnknown(element.denumerant)}`,
    lengths && t`${plural(lengths.length, 'The only length is', 'The lengths are')} ${format.list(lengths)}.`,
  ]);
  const fields = [{ name: t`The element ${name}`, value: summary.join(' ') }];
  if (!payments || !generators) return fields;

  // The two that matter lead the list, so that neither is ever cut from it.
  const { greedy, minimal } = payments;
  const all = [greedy, minimal, ...(valueIfKnown(element.factorizations) ?? [])].filter(
    (payment, i, list) => list.findIndex((other) => cheapestFirst(other, payment) === 0) === i,
  );
  const line = (payment: Vector): string => {
    const marks = usesAllCoins
      ? listed(present([payment === greedy && t`greedy`, cost(payment) === cost(minimal) && t`minimal`]))
      : '';
    return t`${format.payment(payment, generators)} · length ${cost(payment)}${marks && ` · **${marks}**`}`;
  };
  const title = count === BigInt(all.length) ? t`Its factorizations` : t`Some of its factorizations`;
  return [...fields, { name: title, value: format.some(all, line, Math.max(4, format.detail.items / 4)).join('\n') }];
}

const MOST_COLUMNS = 150;
const MOST_ROWS = 100n;

/** The numbers from 0 in rows of one multiplicity. Each column is gaps down to its Apéry element. */
function gapIllustration(generators: Generators, apery: readonly bigint[] | undefined): Illustration | null {
  if (!apery || apery.length < 2 || apery.length > MOST_COLUMNS) return null;
  const columns = apery.length;
  const rows = apery.reduce(max) / BigInt(columns) + 1n;
  if (rows > MOST_ROWS) return null;
  const cells: Grid['cells'] = Array.from({ length: Number(rows) * columns }, (_, k) => {
    const first = Number(apery[k % columns]);
    return { label: String(k), paint: k < first ? 'gap' : k === first ? 'apery' : 'plain' };
  });
  const legend: Grid['legend'] = [
    { label: t`Gap`, paint: 'gap' },
    { label: t`Apéry set`, paint: 'apery' },
    { label: t`Other elements`, paint: 'plain' },
  ];
  const heading = t`The semigroup of ${headingSet({ generators })}`;
  return {
    name: 'gaps.png',
    alt: t`The numbers from 0 to ${cells.length - 1} in ${columns} columns, one for each residue. Each column has gaps until its Apéry element.`,
    picture: { kind: 'grid', heading, title: t`The numbers from 0, in rows of ${columns}`, columns, cells, legend },
  };
}

function verdictSentence(format: Format, { invariants }: SemigroupReport): string {
  if (!invariants.verdict.known) return t`Is the set greedy? ${whyUnknown(invariants.verdict)}`;
  const verdict = invariants.verdict.value;
  const amount = verdict.counterexample?.amount;
  if (!amount)
    return present([
      t`✅ The set as given is greedy${either(mustLookAhead(verdict), ', if it looks ahead')}.`,
      textbookRemark(verdict),
    ]).join(' ');
  const betti = format.detail.isBrief ? [] : (valueIfKnown(invariants.betti) ?? []);
  if (betti.length === 0) return t`❌ The set as given is not greedy: it first fails at ${format.amount(amount)}.`;
  return t`❌ The set as given is not greedy: it first fails at ${format.amount(amount)}, which ${either(betti.includes(amount), 'is', 'is not')} a Betti element.`;
}

function gapLines(format: Format, { invariants: { frobenius, genus } }: SemigroupReport): string {
  const show = (value: bigint): string => `**${format.amount(value)}**`;
  return [
    t`Largest gap (Frobenius number): ${showKnown(frobenius, show)}`,
    t`Number of gaps (genus): ${showKnown(genus, show)}`,
  ].join('\n');
}

export function semigroupView(report: SemigroupReport, { detail }: Format): View {
  const { set, divisor, generators, invariants, element } = report;
  const format = new Format(detail, { generators });
  const typed = new Format(detail, { unit: set.unit });
  const hasGaps = generators[0] > 1n;
  const scaled = divisor > 1n || set.unit.places > 0;
  return {
    tone: 'plain',
    title: t`🔢 The semigroup of ${format.titleSet(generators)}`,
    paragraphs: [
      scaled &&
        t`This describes ${typed.set(set.generators)} divided by ${typed.amount(divisor)}, the coins' common factor.`,
      !hasGaps && t`With a 1, every amount can be paid. The semigroup is all the whole numbers, so it has no gaps.`,
      verdictSentence(format, report),
      !hasGaps &&
        element &&
        t`To pay ${typed.amount(element.value * divisor)} with these coins, use the command \`represent\`.`,
      hasGaps && detail.isBrief && !element && gapLines(format, report),
    ],
    fields: hasGaps
      ? [...elementFields(format, report), ...(detail.isBrief ? [] : invariantFields(format, report))]
      : [],
    illustration: detail.isBrief && element ? null : gapIllustration(generators, valueIfKnown(invariants.apery)),
    next: [
      checkTheSet(set),
      element && {
        label: t`Pay ${typed.amount(element.value * divisor)}`,
        asked: ask('represent', { generators: setText(set), target: printAmount(set, element.value * divisor) }),
      },
    ],
  };
}
