import { type Known, valueIfKnown } from '../../compute/clock.ts';
import { cheapestFirst, cost, type Vector } from '../../engine/vectors.ts';
import { whyStopped, whyUnknown } from '../../replies/common.ts';
import { type Detail, type Format, grouped, tally } from '../../replies/format.ts';
import { LAST_PLACE, present, type Turn } from '../../replies/view.ts';
import type { WaysReport } from './job.ts';

const isSame = (payment: Vector, part: Known<Vector | null>): boolean =>
  part.known && part.value !== null && cheapestFirst(payment, part.value) === 0;

/** The fewest and the most coins are worth naming only where they differ. */
function haveOneLength({ fewest, most, range }: WaysReport): boolean {
  const [shortest, longest] = [fewest, most].map(valueIfKnown);
  return range.min === range.max || Boolean(shortest && longest && cost(shortest) === cost(longest));
}

/** The payments that a reply points out, with the words that introduce each. */
const NOTABLES = { greedy: 'Greedy takes', fewest: 'The fewest is', most: 'The most is' } as const;
type Notable = keyof typeof NOTABLES;

const notables = (report: WaysReport): Notable[] => (haveOneLength(report) ? ['greedy'] : ['greedy', 'fewest', 'most']);

export function plainLine(format: Format, { set }: WaysReport, payment: Vector, mostTerms?: number): string {
  return cost(payment) === 0n
    ? 'no coins'
    : `${format.coins(payment)}: ${format.payment(payment, set.generators, mostTerms)}`;
}

/** Neighbours in the list may differ in any term, so a page has fewer payments before it shortens one. */
const WHOLE_TERMS = 25;

export function markedLine(format: Format, report: WaysReport, payment: Vector): string {
  const marks = notables(report).filter((name) => isSame(payment, report[name]));
  const line = plainLine(format, report, payment, Math.max(WHOLE_TERMS, format.detail.items));
  return `${line}${marks.length > 0 ? ` · **${marks.join(', ')}**` : ''}`;
}

/** A line for each notable payment that is not among those shown. */
export function notableLines(format: Format, report: WaysReport, shown: readonly Vector[]): string[] {
  const missing = notables(report).filter((name) => !shown.some((payment) => isSame(payment, report[name])));
  return missing.map((name) => {
    const part = report[name];
    if (part.known) return `**${NOTABLES[name]}** ${plainLine(format, report, part.value as Vector)}`;
    return `${name === 'greedy' ? 'How does greedy pay it?' : `What are the ${name} coins?`} ${whyUnknown(part)}`;
  });
}

export interface Page {
  readonly shown: readonly Vector[];
  readonly lines: readonly string[];
  readonly turns: readonly Turn[];
}

/** This many lines nearly always fit, so Previous and Next take the same steps. */
const PAGE = 6;

function roomIn({ items, isBrief, keepsPicture }: Detail, hasChart: boolean): number {
  if (!isBrief) return items;
  return hasChart && keepsPicture ? Math.ceil(items / 4) : Math.min(PAGE, items - 2);
}

/** The next page starts where this one ends, so no payment is skipped however few fit the screen. */
export function pageOf(format: Format, report: WaysReport): Page {
  const { from, excerpt, overview } = report;
  if (!excerpt) return { shown: [], lines: [], turns: [] };
  const { payments, isLast } = excerpt;
  const room = roomIn(format.detail, overview !== undefined);
  // A last payment takes no more room than the line that would stand for it.
  const shown = valueIfKnown(isLast) && payments.length === room + 1 ? payments : payments.slice(0, room);
  const [next, count] = [from + shown.length, valueIfKnown(report.count)];
  const hasMore =
    shown.length < payments.length || (count === undefined ? valueIfKnown(isLast) === false : next <= count);
  const stopped = shown.length === payments.length && !isLast.known && `The list stops here. ${whyStopped(isLast)}`;
  const lines = present([
    from > 1 && shown.length > 0 && `These are numbers ${grouped(from)} to ${grouped(next - 1)} in the list.`,
    from > 1 && shown.length === 0 && isLast.known && `The list ends before number ${grouped(from)}.`,
    ...shown.map((payment) => markedLine(format, report, payment)),
    stopped || (hasMore && `… and ${count === undefined ? '' : `${tally(count - BigInt(next - 1))} `}more`),
  ]);
  const turns = present([
    from > 1 && { label: 'Previous', from: shown.length > 0 ? Math.max(1, from - room) : 1 },
    hasMore && shown.length > 0 && next <= LAST_PLACE && { label: 'Next', from: next },
  ]);
  return { shown, lines, turns };
}
