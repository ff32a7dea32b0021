import { valueIfKnown } from '../../compute/scheduler.ts';
import { printAmount } from '../../input/readers/set.ts';
import { ask, checkTheSet, setText } from '../../replies/asked.ts';
import {
  ifItLooksAhead,
  readingNote,
  showKnown,
  textbookRemark,
  verdictPhrase,
  whyUnknown,
} from '../../replies/common.ts';
import { type Detail, Format } from '../../replies/format.ts';
import { present, type View } from '../../replies/view.ts';
import { elementFields } from './element.ts';
import { gapIllustration } from './illustration.ts';
import { invariantFields } from './invariants.ts';
import type { SemigroupReport } from './job.ts';

function verdictSentence(format: Format, { invariants }: SemigroupReport): string {
  if (!invariants.verdict.known) return `Is the set greedy? ${whyUnknown(invariants.verdict)}`;
  const verdict = invariants.verdict.value;
  const amount = verdict.counterexample?.amount;
  const phrase = `The set as given ${verdictPhrase(format, verdict)}`;
  if (!amount) return present([`✅ ${phrase}${ifItLooksAhead(verdict)}.`, textbookRemark(verdict)]).join(' ');
  const betti = format.detail.isBrief ? [] : (valueIfKnown(invariants.betti) ?? []);
  return `❌ ${phrase}${betti.length > 0 ? `, which is ${betti.includes(amount) ? 'a' : 'not a'} Betti element` : ''}.`;
}

function gapLines(format: Format, { invariants: { frobenius, genus } }: SemigroupReport): string {
  const show = (value: bigint): string => `**${format.amount(value)}**`;
  return [
    `Largest gap (Frobenius number): ${showKnown(frobenius, show)}`,
    `Number of gaps (genus): ${showKnown(genus, show)}`,
  ].join('\n');
}

export function semigroupView(report: SemigroupReport, detail: Detail): View {
  const { set, divisor, generators, invariants, element } = report;
  const [format, typed] = [new Format(detail, { generators }), new Format(detail, { unit: set.unit })];
  const hasGaps = generators[0] > 1n;
  const scaled = divisor > 1n || set.unit.places > 0;
  return {
    tone: 'plain',
    title: `🔢 The semigroup of ${format.titleSet(generators)}`,
    paragraphs: [
      scaled &&
        `This describes ${typed.set(set.generators)} divided by ${typed.amount(divisor)}, the coins' common factor.`,
      !hasGaps && 'With a 1, every amount can be paid. The semigroup is all the whole numbers, so it has no gaps.',
      verdictSentence(format, report),
      !hasGaps &&
        element &&
        `To pay ${typed.amount(element.value * divisor)} with these coins, use the command \`represent\`.`,
      hasGaps && detail.isBrief && !element && gapLines(format, report),
      readingNote(typed, set),
    ],
    fields: hasGaps
      ? [...elementFields(format, report), ...(detail.isBrief ? [] : invariantFields(format, report))]
      : [],
    illustration: detail.isBrief && element ? null : gapIllustration(valueIfKnown(invariants.apery)),
    next: [
      checkTheSet(set),
      element && {
        label: `Pay ${typed.amount(element.value * divisor)}`,
        asked: ask('represent', { generators: setText(set), target: printAmount(set, element.value * divisor) }),
      },
    ],
  };
}
