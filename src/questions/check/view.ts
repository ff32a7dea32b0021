import type { Verdict } from '../../engine/verdicts/check.ts';
import { type CoinSet, printAmount } from '../../input/readers/set.ts';
import { ask, askAbout, setText, terminalField } from '../../replies/asked.ts';
import { ifItLooksAhead, LOOKS_AHEAD, ranOutOfTime, readingNote, whyStopped } from '../../replies/common.ts';
import { counterexampleFields } from '../../replies/explanation.ts';
import { Detail, Format } from '../../replies/format.ts';
import type { Next, Optional, View } from '../../replies/view.ts';
import { detailFields } from './details.ts';
import { chartOf, coinsOf } from './illustration.ts';
import type { CheckReport } from './job.ts';

/** Where numbers were left out, the other sets that the text may mean. */
function otherReadings({ alternatives = [] }: CoinSet, { isBrief }: Detail): Next[] {
  return alternatives.slice(0, isBrief ? 2 : 4).map((other) => {
    const name = new Format(new Detail(7), { unit: other.unit }).set(other.generators);
    return { label: `Check ${name}`, asked: askAbout('check', other) };
  });
}

function followUps({ set, stuckAt }: CheckReport, { counterexample }: Verdict, { isBrief }: Detail): Optional<Next> {
  const semigroup = stuckAt !== null && { label: 'Semigroup', asked: askAbout('semigroup', set) };
  if (!counterexample) return [semigroup];
  const target = printAmount(set, counterexample.amount);
  return [
    { label: 'Show steps', asked: ask('represent', { generators: setText(set), target, steps: 'division' }) },
    { label: 'Repair', asked: askAbout('repair', set) },
    !isBrief && semigroup,
  ];
}

function headline(format: Format, { stuckAt }: CheckReport, { counterexample }: Verdict): string[] {
  if (counterexample) return [`It first fails at **${format.amount(counterexample.amount)}**.`];
  if (stuckAt === null) return ['Taking the largest coin that fits always uses the fewest coins.'];
  return [
    'Taking the largest coin that leaves a payable rest always uses the fewest coins.',
    `Simply taking the largest coin that fits gets stuck at **${format.amount(stuckAt)}**.`,
  ];
}

export function checkView(report: CheckReport, detail: Detail): View {
  const { set, divisor, stuckAt } = report;
  const { isBrief } = detail;
  const format = new Format(detail, set);
  const name = format.titleSet(set.generators);
  const alternatives = otherReadings(set, detail);
  const notes = [
    readingNote(format, set),
    !isBrief &&
      divisor > 1n &&
      `Every coin is a multiple of ${format.amount(divisor)}, so no other amount can be paid.`,
  ];
  if (!report.verdict.known) {
    return {
      tone: 'unknown',
      title: `⏳ No verdict for ${name}`,
      paragraphs: [`It is not known whether this set is greedy. ${whyStopped(report.verdict)}`, ...notes],
      fields: [ranOutOfTime(report.verdict) && terminalField(format, askAbout('check', set))],
      next: alternatives,
    };
  }
  const verdict = report.verdict.value;
  const found = verdict.counterexample;
  return {
    tone: found ? 'no' : 'yes',
    title: found ? `❌ ${name} is not greedy` : `✅ ${name} is greedy${ifItLooksAhead(verdict)}`,
    paragraphs: [...headline(format, report, verdict), ...notes],
    fields: [
      ...(found ? counterexampleFields(format, set.generators, found) : []),
      ...(isBrief ? [] : detailFields(format, report, verdict)),
    ],
    footer: [found && stuckAt !== null && LOOKS_AHEAD],
    illustration: (isBrief && coinsOf(report, found)) || chartOf(report, found),
    // A doubt about the reading comes before any further question, and a first reply has no room for both.
    next: [...alternatives, ...(isBrief && alternatives.length > 0 ? [] : followUps(report, verdict, detail))],
  };
}
