import { PENDING, valueIfKnown } from '../../compute/scheduler.ts';
import { isAnyNumber } from '../../engine/coin-range.ts';
import { cost } from '../../engine/vectors.ts';
import { printAmount } from '../../input/readers/set.ts';
import { ask, terminalField } from '../../replies/asked.ts';
import { ranOutOfTime, readingNote, whyUnknown } from '../../replies/common.ts';
import { type Detail, Format, tally } from '../../replies/format.ts';
import { type Next, present, type View } from '../../replies/view.ts';
import {
  limitsPhrase,
  namedOnly,
  rangeText,
  stockedValues,
  stockField,
  stockFootnote,
  unnamedWarning,
  withNamedOnly,
} from '../purse.ts';
import { lengthIllustration } from './illustration.ts';
import type { WaysReport } from './job.ts';
import { notableLines, pageOf, plainLine } from './list.ts';

function countSentence(report: WaysReport): string {
  const [{ count }, limits] = [report, limitsPhrase(report)];
  if (!count.known) return `How many ways are there to pay it${limits}? ${whyUnknown(count)}`;
  if (count.value === 0n) return `There is **no way** to pay it${limits}.`;
  return `There ${count.value === 1n ? 'is **1** way' : `are **${tally(count.value)}** ways`} to pay it${limits}.`;
}

function nearestLines(format: Format, report: WaysReport): string[] {
  const { nearest } = report;
  if (nearest && !nearest.known) return [`Which numbers of coins would do? ${whyUnknown(nearest)}`];
  const payments = nearest?.value ?? [];
  const counts = payments.map((payment) => `**${cost(payment)}**`);
  if (counts.length === 0) return isAnyNumber(report.range) ? [] : ['No other number of coins would do either.'];
  const sentence = `The nearest ${counts.length > 1 ? 'numbers of coins that work are' : 'number of coins that works is'} ${counts.join(' and ')}.`;
  return [sentence, ...payments.map((payment) => plainLine(format, report, payment))];
}

const valuesOf = (report: WaysReport): { generators: string; target: string; coins: string; stock?: string } => ({
  ...stockedValues(report),
  target: printAmount(report.set, report.set.target),
  coins: rangeText(report.range),
});

function nearestQuestions(report: WaysReport, format: Format): Next[] {
  const { coins: _, ...values } = valuesOf(report);
  if (valueIfKnown(report.greedy) === null) return [{ label: 'Nearest amounts', asked: ask('represent', values) }];
  return (valueIfKnown(report.nearest) ?? []).map((payment) => ({
    label: format.coins(payment),
    asked: ask('ways', { ...values, coins: String(cost(payment)) }),
  }));
}

export function waysView(report: WaysReport, detail: Detail): View {
  const { set, from, count, csv, isListed } = report;
  const format = new Format(detail, set);
  const isNone = valueIfKnown(count) === 0n;
  const { shown, lines, turns } = pageOf(format, report);
  const isStart = from === 1 || !detail.isBrief;
  const notes = isStart ? [unnamedWarning(format, report), readingNote(format, set)] : [];
  const values = valuesOf(report);
  const isCut = isListed && !isNone && csv === undefined && from === 1 && count !== PENDING;
  return {
    tone: isNone ? 'no' : report.fewest.known ? 'plain' : 'unknown',
    title: `${isNone ? '🚫' : '🧮'} Paying ${format.amount(set.target)} with ${format.titleSet(set.generators)}`,
    // Fitting may drop any paragraph but the first, and Next would then skip its payments.
    paragraphs: [
      present([countSentence(report), ...notes, ...lines]).join('\n'),
      ...(isNone ? nearestLines(format, report) : isStart ? notableLines(format, report, shown) : []),
    ],
    fields: [
      !detail.isBrief && stockField(format, report),
      isListed && ranOutOfTime(count)
        ? terminalField(format, ask('ways', { ...values, limit: 100 }))
        : isCut && terminalField(format, ask('ways', { ...values, csv: true })),
    ],
    footer: [
      isStart && stockFootnote(format, report),
      isCut && !detail.isBrief && 'There is no file of the whole list, since it is too long or too slow to find.',
    ],
    illustration: lengthIllustration(report),
    files: [csv !== undefined && { name: 'ways.csv', text: csv }],
    turns,
    next: [
      ...(isNone ? nearestQuestions(report, format) : []),
      isStart && namedOnly(report) && withNamedOnly(ask('ways', values)),
    ],
  };
}
