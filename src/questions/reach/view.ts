import { ranOutOfTime, valueIfKnown, whyUnknown } from '../../compute/known.ts';
import { min } from '../../engine/arithmetic.ts';
import type { Run } from '../../engine/reach/payable.ts';
import { isAnyNumber } from '../../engine/stock.ts';
import { formatAmount } from '../../input/money/amounts.ts';
import { ask, askAbout, terminalField } from '../../replies/asked.ts';
import { elided, type Format, headingSet, tally } from '../../replies/format.ts';
import type { Grid } from '../../replies/pictures/picture.ts';
import { type Field, type Illustration, type Optional, present, type View } from '../../replies/view.ts';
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
import type { Listed, ReachReport } from './job.ts';

/** Where the coins share a factor, only its multiples are worth speaking of. */
interface Words {
  readonly noun: string;
  readonly nouns: string;
  /** Writes an amount of the report, which is in lowest terms. */
  show(amount: bigint): string;
  counted(count: bigint): string;
}

function wordsFor(format: Format, { divisor }: ReachReport): Words {
  const show = (amount: bigint): string => format.amount(amount * divisor);
  const [noun, nouns] = divisor > 1n ? [`multiple of ${show(1n)}`, `multiples of ${show(1n)}`] : ['amount', 'amounts'];
  return { noun, nouns, show, counted: (count) => `**${tally(count)}** ${count === 1n ? noun : nouns}` };
}

/** Even if the whole list is out of reach, its start may show the first amount that is missing. */
function firstMissingOf({ reach, listed }: ReachReport): bigint | null | undefined {
  if (reach.known) return reach.value.firstMissing;
  if (!listed.known) return undefined;
  const [first] = listed.value.runs;
  const missing = first?.[0] === 1n ? first[1] + 1n : 1n;
  return missing <= listed.value.upTo ? missing : undefined;
}

function withEnd(
  { noun, show, counted }: Words,
  { reach }: ReachReport,
  largest: bigint,
  limits: string,
): Optional<string> {
  if (largest === 0n) return [`**No amount** can be paid${limits}.`];
  const top = `**${show(largest)}**`;
  if (!reach.known)
    return [`The largest amount that can be paid${limits} is ${top}. How many can be paid? ${whyUnknown(reach)}`];
  const { count, firstMissing } = reach.value;
  if (firstMissing === largest + 1n) return ['Nor can any larger amount.'];
  if (count === 1n) return [`Only ${top} can be paid${limits}.`];
  return [
    `In all, ${counted(count as bigint)} can be paid${limits}, and the largest is ${top}.`,
    firstMissing === 1n && `The first ${noun} that cannot is **${show(1n)}**.`,
  ];
}

function withoutEnd({ noun, nouns, show, counted }: Words, report: ReachReport, limits: string): Optional<string> {
  const { largestGap, gapCount } = report;
  if (firstMissingOf(report) === null) return [`**Every ${noun}** can be paid${limits}.`];
  if (!largestGap || !gapCount) return [];
  const subject = `${noun} that cannot be paid${limits}`;
  if (!largestGap.known) return [`What is the largest ${subject}? ${whyUnknown(largestGap)}`];
  if (largestGap.value === null) return [`However far you go, there are ${nouns} that cannot be paid${limits}.`];
  const top = `**${show(largestGap.value)}**`;
  if (!gapCount.known) return [`The largest ${subject} is ${top}. How many are there? ${whyUnknown(gapCount)}`];
  if (gapCount.value === 1n) return [`The only ${subject} is ${top}.`];
  return [`The largest ${subject} is ${top}. In all, ${counted(gapCount.value as bigint)} cannot be paid.`];
}

function reachSentences(format: Format, report: ReachReport): string {
  const words = wordsFor(format, report);
  const missing = firstMissingOf(report);
  const limits = limitsPhrase(report);
  const { noun, show } = words;
  const unbroken =
    missing && missing > 1n
      ? `${missing > 2n ? `Every ${noun} up to ` : ''}**${show(missing - 1n)}** can be paid${limits}, and **${show(missing)}** cannot.`
      : null;
  // The limits are said once.
  const unsaid = unbroken ? '' : limits;
  const rest =
    report.largest === null ? withoutEnd(words, report, unsaid) : withEnd(words, report, report.largest, unsaid);
  return present([unbroken, ...rest]).join(' ');
}

function unnamedSentences(format: Format, report: ReachReport): string {
  const { show, counted } = wordsFor(format, report);
  const { count, largest } = report.fromNamed ?? {};
  const alone = count && largest ? `The named coins alone pay ${counted(count)}, up to ${show(largest)}.` : null;
  return present([unnamedWarning(format, report), alone]).join(' ');
}

/** Ten columns have room for labels. A longer list gets more columns, and goes without. */
const SHAPES = [
  { columns: 10, mostCells: 120 },
  { columns: 25, mostCells: 500 },
  { columns: 50, mostCells: 1500 },
  { columns: 100, mostCells: 4000 },
];
/** Where the gaps never end, this many amounts show their pattern. */
const SAMPLE = 100n;

/** The amounts in reading order, to the end of the row after which nothing changes. */
function reachIllustration(report: ReachReport): Illustration | null {
  const { set, divisor, largest } = report;
  const listed = valueIfKnown(report.listed);
  const largestGap = valueIfKnown(report.largestGap);
  const end = largest ?? largestGap;
  if (!listed || end === 0n || (listed.runs.length === 0 && listed.upTo !== end)) return null;
  const wanted = Number(end ? end + 1n : min(SAMPLE, listed.upTo));
  const { columns, mostCells } = SHAPES.find((shape) => wanted <= shape.mostCells) ?? SHAPES[SHAPES.length - 1];
  const known = listed.upTo === end ? mostCells : Number(min(listed.upTo, BigInt(mostCells)));
  const size = Math.min(known, columns * Math.ceil(wanted / columns));
  const isPayable = new Array<boolean>(size).fill(false).fill(largest === null, Number(listed.upTo));
  for (const [first, last] of listed.runs) isPayable.fill(true, Number(first - 1n), Number(last));
  if (!isPayable.includes(true)) return null;
  const name = (cell: number): string => elided(formatAmount(BigInt(cell + 1) * divisor, set.unit));
  const cells: Grid['cells'] = isPayable.map((payable, cell) => ({
    label: name(cell),
    paint: payable ? 'plain' : 'gap',
  }));
  const legend: Grid['legend'] = [
    { label: 'Can be paid', paint: 'plain' },
    { label: 'Cannot be paid', paint: 'gap' },
  ];
  const title = `The amounts from ${name(0)} to ${name(size - 1)}, in rows of ${columns}`;
  return {
    name: 'reach.png',
    alt: `${title}. Of these ${size}, the ${isPayable.filter(Boolean).length} light ones can be paid.`,
    picture: { kind: 'grid', heading: `What ${headingSet(set)} can pay`, title, columns, cells, legend },
  };
}

function gapRuns({ runs, upTo }: Listed): Run[] {
  const bounds: Run[] = [[0n, 0n], ...runs, [upTo + 1n, upTo + 1n]];
  const between = bounds.slice(1).map(([first], i): Run => [bounds[i][1] + 1n, first - 1n]);
  return between.filter(([first, last]) => first <= last);
}

/** The first screen lists what can be paid if that has an end, and otherwise what cannot. */
function runFields(format: Format, report: ReachReport): Optional<Field> {
  const { show, nouns } = wordsFor(format, report);
  const { largest, largestGap = null } = report;
  const listed = valueIfKnown(report.listed);
  if (!listed || listed.upTo === 0n) return [];
  const isWhole = listed.upTo === (largest ?? valueIfKnown(largestGap));
  const runText = ([first, last]: Run): string =>
    first === last ? show(first) : `${show(first)}${last === first + 1n ? ', ' : '–'}${show(last)}`;
  const field = (verb: string, runs: readonly Run[], isAll: boolean): Field | false =>
    runs.length > 0 && {
      name: `The ${nouns}${isAll ? '' : ` up to ${show(listed.upTo)}`} that ${verb}`,
      value: format.some(runs, runText, undefined, 'more runs').join(', '),
    };
  const payable = (): Field | false => field('can be paid', listed.runs, isWhole && largest !== null);
  const gaps = (): Field | false => field('cannot be paid', gapRuns(listed), isWhole && largest === null);
  const [main, other] = largest === null ? [gaps, payable] : [payable, gaps];
  return [main(), !format.detail.isBrief && other()];
}

export function reachView(report: ReachReport, format: Format): View {
  const { set, range, stock, divisor, reach, largestGap = null, gapCount = null } = report;
  const asked = ask('reach', { ...stockedValues(report), coins: rangeText(range) });
  const isSemigroup = !stock && isAnyNumber(range) && Boolean(valueIfKnown(largestGap));
  return {
    tone: reach.known && largestGap?.known !== false ? 'plain' : 'unknown',
    title: `👛 What ${format.titleSet(set.generators)} can pay`,
    paragraphs: [
      divisor > 1n && `These coins can pay only multiples of ${format.amount(divisor)}.`,
      reachSentences(format, report),
      unnamedSentences(format, report),
    ],
    fields: [
      ...runFields(format, report),
      !format.detail.isBrief && stockField(format, report),
      ranOutOfTime(reach, largestGap, gapCount) && terminalField(format, asked),
    ],
    footer: [stockFootnote(format, report)],
    illustration: reachIllustration(report),
    next: [
      namedOnly(report) && withNamedOnly(asked),
      isSemigroup && { label: 'The semigroup', asked: askAbout('semigroup', set) },
    ],
  };
}
