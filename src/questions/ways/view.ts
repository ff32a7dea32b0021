import { type Known, PENDING, ranOutOfTime, valueIfKnown, whyStopped, whyUnknown } from '../../compute/known.ts';
import { isAnyNumber } from '../../engine/stock.ts';
import { cheapestFirst, cost, type Vector } from '../../engine/vectors.ts';
import { formatAmount } from '../../input/money/amounts.ts';
import { printAmount } from '../../input/readers/set.ts';
import { either, listed, msg, plural, t, translated } from '../../language/translate.ts';
import { ask, terminalField } from '../../replies/asked.ts';
import { csvFile } from '../../replies/csv.ts';
import { DETAIL_ITEMS, LINE } from '../../replies/fit.ts';
import { type Detail, type Format, grouped, SHORT_DIGITS, tally } from '../../replies/format.ts';
import { LAST_PLACE, type Next, present, type Turn, type View } from '../../replies/view.ts';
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

const isSame = (payment: Vector, part: Known<Vector | null>): boolean =>
  part.known && part.value !== null && cheapestFirst(payment, part.value) === 0;

/** The fewest and the most coins are worth naming only where they differ. */
function haveOneLength({ fewest, most, range }: WaysReport): boolean {
  const [shortest, longest] = [fewest, most].map(valueIfKnown);
  return range.min === range.max || Boolean(shortest && longest && cost(shortest) === cost(longest));
}

/** The payments that a reply points out, with the words that introduce each. */
const NOTABLES = {
  greedy: { mark: msg('greedy'), heading: msg('Greedy takes'), question: msg('How does greedy pay it?') },
  fewest: { mark: msg('fewest'), heading: msg('The fewest is'), question: msg('What are the fewest coins?') },
  most: { mark: msg('most'), heading: msg('The most is'), question: msg('What are the most coins?') },
} as const;
type Notable = keyof typeof NOTABLES;

const notables = (report: WaysReport): Notable[] => (haveOneLength(report) ? ['greedy'] : ['greedy', 'fewest', 'most']);

function plainLine(format: Format, { set }: WaysReport, payment: Vector, mostTerms?: number): string {
  return cost(payment) === 0n
    ? t`no coins`
    : `${format.coins(payment)}: ${format.payment(payment, set.generators, mostTerms)}`;
}

/** Neighbours in the list may differ in any term, so a page has fewer payments before it shortens one. */
const WHOLE_TERMS = 25;

export function markedLine(format: Format, report: WaysReport, payment: Vector): string {
  const marks = notables(report)
    .filter((name) => isSame(payment, report[name]))
    .map((name) => translated(NOTABLES[name].mark));
  const line = plainLine(format, report, payment, format.detail.isFull ? undefined : WHOLE_TERMS);
  return `${line}${marks.length > 0 ? ` · **${marks.join(', ')}**` : ''}`;
}

/** A line for each notable payment that is not among those shown. */
function notableLines(format: Format, report: WaysReport, shown: readonly Vector[]): string[] {
  const missing = notables(report).filter((name) => !shown.some((payment) => isSame(payment, report[name])));
  return missing.map((name) => {
    const part = report[name];
    if (part.known)
      return `**${translated(NOTABLES[name].heading)}** ${plainLine(format, report, part.value as Vector)}`;
    return `${translated(NOTABLES[name].question)} ${whyUnknown(part)}`;
  });
}

export interface ListPage {
  readonly shown: readonly Vector[];
  readonly lines: readonly string[];
  readonly turns: readonly Turn[];
}

/** The most payments on a page, and the room for them in lines and in characters. */
const SCREEN = { payments: 6, lines: 12 };
const DETAILS = { payments: DETAIL_ITEMS, characters: 3000 };

/** About how many characters the longest payment takes, judged from the question alone. */
function longestLine({ set, range }: WaysReport): number {
  const width = (text: string): number => Math.min(text.length, SHORT_DIGITS);
  const terms: number[] = [];
  let total = 0n;
  for (const coin of set.generators.slice(0, Math.min(WHOLE_TERMS, Number(range.max ?? WHOLE_TERMS)))) {
    total += coin;
    if (total > set.target) break;
    terms.push(width(String(set.target / coin)) + width(formatAmount(coin, set.unit)) + '× + '.length);
  }
  return terms.reduce((sum, term) => sum + term, '99 coins: '.length);
}

/**
 * How many payments the first page has, and each later one. That must not depend on what happens to fit, or Previous could
 * not know where the page before began.
 */
function pageLengths(report: WaysReport, { isBrief }: Detail): { first: number; later: number } {
  const line = longestLine(report);
  const fitting = isBrief ? SCREEN.lines / Math.ceil(line / LINE.text.columns) : DETAILS.characters / line;
  const later = Math.max(1, Math.min(Math.floor(fitting), (isBrief ? SCREEN : DETAILS).payments));
  // The first screen also has the chart, the file and the notable payments.
  return { first: isBrief ? Math.ceil(later / 3) : later, later };
}

export function pageOf(format: Format, report: WaysReport): ListPage {
  const { from, excerpt } = report;
  if (!excerpt) return { shown: [], lines: [], turns: [] };
  const { payments, isLast } = excerpt;
  const { first, later } = pageLengths(report, format.detail);
  // The whole answer has no pages. A last payment takes no more room than the line that would stand for it.
  const showsAll = format.detail.isFull || (valueIfKnown(isLast) && payments.length <= later + 1);
  const shown = showsAll ? payments : payments.slice(0, from === 1 ? first : later);
  const previous = from === first + 1 || shown.length === 0 ? 1 : Math.max(1, from - later);
  const next = from + shown.length;
  const count = valueIfKnown(report.count);
  const hasMore =
    shown.length < payments.length || (count === undefined ? valueIfKnown(isLast) === false : next <= count);
  const stopped = shown.length === payments.length && !isLast.known && t`The list stops here. ${whyStopped(isLast)}`;
  const lines = present([
    from > 1 && shown.length > 0 && t`These are numbers ${grouped(from)} to ${grouped(next - 1)} in the list.`,
    from > 1 && shown.length === 0 && isLast.known && t`The list ends before number ${grouped(from)}.`,
    ...shown.map((payment) => markedLine(format, report, payment)),
    stopped || (hasMore && (count === undefined ? t`… and more` : t`… and ${tally(count - BigInt(next - 1))} more`)),
  ]);
  const turns = present([
    from > 1 && { label: t`Previous`, from: previous },
    hasMore && shown.length > 0 && next <= LAST_PLACE && { label: t`Next`, from: next },
  ]);
  return { shown, lines, turns };
}

function countSentence(report: WaysReport): string {
  const { count } = report;
  const limits = limitsPhrase(report);
  if (!count.known) return t`How many ways are there to pay it${either(limits, ' #')}? ${whyUnknown(count)}`;
  if (count.value === 0n) return t`There is **no way** to pay it${either(limits, ' #')}.`;
  return t`There ${plural(tally(count.value), 'is **#** way', 'are **#** ways')} to pay it${either(limits, ' #')}.`;
}

function nearestLines(format: Format, report: WaysReport): string[] {
  const { nearest } = report;
  if (nearest && !nearest.known) return [t`Which numbers of coins would do? ${whyUnknown(nearest)}`];
  const payments = nearest?.value ?? [];
  const counts = payments.map((payment) => `**${cost(payment)}**`);
  if (counts.length === 0) return isAnyNumber(report.range) ? [] : [t`No other number of coins would do either.`];
  const sentence =
    counts.length > 1
      ? t`The nearest numbers of coins that work are ${listed(counts)}.`
      : t`The nearest number of coins that works is ${counts[0]}.`;
  return [sentence, ...payments.map((payment) => plainLine(format, report, payment))];
}

const valuesOf = (report: WaysReport): { generators: string; target: string; coins: string; stock?: string } => ({
  ...stockedValues(report),
  target: printAmount(report.set, report.set.target),
  coins: rangeText(report.range),
});

function nearestQuestions(report: WaysReport, format: Format): Next[] {
  const { coins: _, ...values } = valuesOf(report);
  if (valueIfKnown(report.greedy) === null) return [{ label: t`Nearest amounts`, asked: ask('represent', values) }];
  return (valueIfKnown(report.nearest) ?? []).map((payment) => ({
    label: format.coins(payment),
    asked: ask('ways', { ...values, coins: String(cost(payment)) }),
  }));
}

export function waysView(report: WaysReport, format: Format): View {
  const { set, from, count, csv, isListed } = report;
  const isNone = valueIfKnown(count) === 0n;
  const { shown, lines, turns } = pageOf(format, report);
  const isStart = from === 1 || !format.detail.isBrief;
  const values = valuesOf(report);
  const isCut = isListed && !isNone && csv === undefined && report.hasFiles && count !== PENDING;
  return {
    tone: isNone ? 'no' : report.fewest.known ? 'plain' : 'unknown',
    title: `${isNone ? '🚫' : '🧮'} ${t`Paying ${format.amount(set.target)} with ${format.titleSet(set.generators)}`}`,
    // Fitting may drop any paragraph but the first, and Next would then skip its payments.
    paragraphs: [
      present([countSentence(report), isStart && unnamedWarning(format, report), ...lines]).join('\n'),
      ...(isNone ? nearestLines(format, report) : isStart ? notableLines(format, report, shown) : []),
    ],
    fields: [
      !format.detail.isBrief && stockField(format, report),
      isListed && ranOutOfTime(count)
        ? terminalField(format, ask('ways', { ...values, limit: 100 }))
        : isCut && terminalField(format, ask('ways', { ...values, csv: true })),
    ],
    footer: [
      isStart && stockFootnote(format, report),
      isCut &&
        !format.detail.isBrief &&
        t`There is no file of the whole list, since it is too long or too slow to find.`,
    ],
    illustration: lengthIllustration(report),
    files: [csv !== undefined && csvFile('ways.csv', csv)],
    turns,
    next: [
      ...(isNone ? nearestQuestions(report, format) : []),
      isStart && namedOnly(report) && withNamedOnly(ask('ways', values)),
    ],
  };
}
