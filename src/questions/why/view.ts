import { PENDING, valueIfKnown, whyStopped } from '../../compute/known.ts';
import { ascending } from '../../engine/arithmetic.ts';
import { divideByGcd, type Generators, largest } from '../../engine/generators.ts';
import { canGetStuck } from '../../engine/payments/stuck.ts';
import { addsCoins, richestBelow, type Swap } from '../../engine/payments/swaps.ts';
import { residueTable } from '../../engine/tables/residues.ts';
import { dot } from '../../engine/vectors.ts';
import type { Counterexample, Verdict } from '../../engine/verdicts/check.ts';
import { PLAIN } from '../../input/money/amounts.ts';
import { printAmount } from '../../input/readers/set.ts';
import { either, t, translated } from '../../language/translate.ts';
import { ask, askAbout, checkTheSet, setText, terminalField } from '../../replies/asked.ts';
import { GREEDY_BECAUSE, LOOKS_AHEAD, mustLookAhead, noVerdictView } from '../../replies/common.ts';
import { csvFile } from '../../replies/csv.ts';
import { type Format, tally } from '../../replies/format.ts';
import type { Field, Next, Optional, TextFile, View } from '../../replies/view.ts';
import { type Terms, verdictTerms } from '../terms.ts';
import { endingCount, exchangeArgument, failureArgument, swapLines, swapText } from './argument.ts';
import { swapIllustration, tileOf, tileSize } from './illustration.ts';
import type { WhyReport } from './job.ts';

// What Details adds, for someone who checks the argument by hand.

const whyItEnds = (): Field => ({
  name: t`Why swapping ends`,
  value: t`Each swap brings in a coin that is larger than all those that it takes, so no payment comes twice, and an amount has only so many payments. Greedy's payment already has as many large coins as it can, so it allows no swap.`,
});

function checkByWorth(format: Format, generators: Generators): string {
  const lines = format.some(generators.slice(1), (coin) => {
    const richest = richestBelow(generators, coin);
    return t`Below ${format.amount(coin)}: ${format.payment(richest, generators)} = ${format.amount(dot(richest, generators))}`;
  });
  return [
    t`For each line, take as many of each coin as you can without allowing a swap, from the largest down. Taking fewer cannot give more, since the lines above show that smaller coins never make up for a larger one.`,
    ...lines,
  ].join('\n');
}

const MOST_LISTED = 200n;

function checkByCounting(format: Format, { set }: WhyReport, swaps: readonly Swap[]): string {
  const { generators } = set;
  const count = endingCount(generators);
  const top = format.amount(largest(generators));
  const enough = t`Payable amounts leave ${tally(count)} different remainders, and each remainder needs a payment that has no coin of ${top} and allows no swap. So it is enough to count such payments.`;
  const size = tileSize(set, swaps);
  if (size) {
    const [width, height] = size;
    const [first, second] = generators.map((coin) => format.amount(coin));
    const ruledOut = width * height - count;
    return t`${enough} They have fewer than ${width} coins of ${first} and fewer than ${height} of ${second}, which leaves ${width}·${height} = ${width * height} choices.${either(ruledOut > 0n && tally(ruledOut), ' The swap that takes both kinds of coin rules out # of those.')}`;
  }
  if (count > MOST_LISTED) return t`${enough} They are too many to list here.`;
  // They pay the least amount of each remainder.
  const { divisor, coprime } = divideByGcd(generators);
  const amounts = Array.from(residueTable(coprime).least, (least) => BigInt(least) * divisor);
  return t`${enough} They are worth ${format.list(amounts.sort(ascending))}.`;
}

function checkField(format: Format, report: WhyReport, swaps: readonly Swap[]): Field {
  const { generators } = report.set;
  const value = canGetStuck(generators) ? checkByCounting(format, report, swaps) : checkByWorth(format, generators);
  return { name: t`To check it by hand`, value };
}

// What both verdicts have.

/** With the whole answer beside it, this stays below the 10 MiB that Discord takes. */
const MOST_CSV_CHARACTERS = 3_000_000;

function swapsFile({ csv }: WhyReport): TextFile | undefined {
  return csv?.known && csv.value.length <= MOST_CSV_CHARACTERS ? csvFile('swaps.csv', csv.value) : undefined;
}

function checkerNote({ swaps, isChecked }: WhyReport): string | false {
  if (!swaps.known || swaps.value.length === 0) return false;
  return isChecked
    ? t`A separate checker has confirmed these swaps.`
    : t`These swaps are past the limits of the separate checker.`;
}

function allSwapsField(format: Format, { set, swaps }: WhyReport): Field | false {
  return (
    !swaps.known && swaps !== PENDING && terminalField(format, ask('why', { generators: setText(set), csv: true }))
  );
}

/** `prove` would take a unit such as `p` for a family's letter, so the coins go as plain numbers. */
const proofButton = ({ set, isChecked }: WhyReport): Next | false =>
  isChecked && {
    label: t`Certificate and LaTeX`,
    asked: ask('prove', { generators: setText({ ...set, unit: PLAIN }) }),
  };

function greedyView(report: WhyReport, format: Format, verdict: Verdict): View {
  const { set, swaps } = report;
  const { generators } = set;
  const { isBrief } = format.detail;
  const title = t`✅ Why ${format.titleSet(generators)} is greedy${either(mustLookAhead(verdict), ', if it looks ahead')}`;
  if (!swaps.known) {
    return {
      tone: 'yes',
      title,
      paragraphs: [translated(GREEDY_BECAUSE[verdict.method]), t`There is no list of swaps here. ${whyStopped(swaps)}`],
      fields: [allSwapsField(format, report)],
    };
  }
  const hasDetails = !isBrief && swaps.value.length > 0;
  return {
    tone: 'yes',
    title,
    paragraphs: exchangeArgument(format, generators, swaps.value),
    fields: hasDetails ? [checkField(format, report, swaps.value), whyItEnds()] : [],
    footer: isBrief ? [] : [canGetStuck(generators) && translated(LOOKS_AHEAD), checkerNote(report)],
    illustration: swapIllustration(set, swaps.value, format.detail, tileOf(set, swaps.value)),
    files: [swapsFile(report)],
    next: isBrief ? [] : [proofButton(report), checkTheSet(set)],
  };
}

function failingFields(format: Format, report: WhyReport): Optional<Field> {
  const { set, swaps } = report;
  const intro = t`Each keeps the amount, and together they turn any payment into greedy's.`;
  const value = swaps.known
    ? [intro, ...swapLines(format, set.generators, swaps.value)].join('\n')
    : t`They are not known. ${whyStopped(swaps)}`;
  return [{ name: t`All the swaps`, value }, allSwapsField(format, report)];
}

/** Nobody would follow a longer table. */
const LARGEST_TABLE = 10_000n;

function failingView(report: WhyReport, format: Format, found: Counterexample): View {
  const { set, waste } = report;
  const { generators } = set;
  const { isBrief } = format.detail;
  const costly: Swap = { amount: found.amount, from: found.minimal, to: found.greedy };
  const table = ask('represent', { generators: setText(set), target: printAmount(set, found.amount), steps: 'table' });
  return {
    tone: 'no',
    title: t`❌ Why ${format.titleSet(generators)} is not greedy`,
    paragraphs: failureArgument(format, generators, found, waste),
    fields: isBrief ? [] : failingFields(format, report),
    footer: [canGetStuck(generators) && translated(LOOKS_AHEAD), !isBrief && checkerNote(report)],
    illustration: swapIllustration(set, [costly], format.detail),
    files: [swapsFile(report)],
    next: [
      found.amount <= LARGEST_TABLE && { label: t`Show the table`, asked: table },
      { label: t`Repair`, asked: askAbout('repair', set) },
      !isBrief && proofButton(report),
    ],
  };
}

export function whyView(report: WhyReport, format: Format): View {
  const { set, verdict } = report;
  if (!verdict.known) return noVerdictView(format, 'why', set, verdict);
  const found = verdict.value.counterexample;
  return found ? failingView(report, format, found) : greedyView(report, format, verdict.value);
}

export function whyTerms({ set, verdict, swaps }: WhyReport, format: Format): Terms {
  const all = valueIfKnown(swaps) ?? [];
  const swap = all.find(addsCoins) ?? all[0];
  return {
    ...verdictTerms(format, valueIfKnown(verdict)),
    Swap: swap ? t`One here is ${swapText(format, set.generators, swap)}.` : true,
  };
}
