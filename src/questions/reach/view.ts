import { ranOutOfTime, valueIfKnown, whyUnknown } from '../../compute/known.ts';
import { min } from '../../engine/arithmetic.ts';
import type { Run } from '../../engine/reach/payable.ts';
import { isAnyNumber } from '../../engine/stock.ts';
import { formatAmount } from '../../input/money/amounts.ts';
import { either, plural, t } from '../../language/translate.ts';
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
  /** The coins' common factor, if they have one. The sentences then speak of its multiples. */
  readonly factor: string | false;
  /** It takes an amount of the set in lowest terms. */
  show(amount: bigint): string;
}

function wordsFor(format: Format, { divisor }: ReachReport): Words {
  const show = (amount: bigint): string => format.amount(amount * divisor);
  return { factor: divisor > 1n && show(1n), show };
}

/** As in "**3** amounts". */
function counted({ factor }: Words, count: bigint): string {
  return factor
    ? t`${plural(tally(count), '**#** multiple')} of ${factor}`
    : t`${plural(tally(count), '**#** amount')}`;
}

/** Even if the whole list is out of reach, its start may show the first amount that is missing. */
function firstMissingOf({ reach, listed }: ReachReport): bigint | null | undefined {
  if (reach.known) return reach.value.firstMissing;
  if (!listed.known) return undefined;
  const [first] = listed.value.runs;
  const missing = first?.[0] === 1n ? first[1] + 1n : 1n;
  return missing <= listed.value.upTo ? missing : undefined;
}

function withEnd(words: Words, { reach }: ReachReport, largest: bigint, limits: string): Optional<string> {
  const { factor, show } = words;
  if (largest === 0n) return [t`**No amount** can be paid${either(limits, ' #')}.`];
  const top = `**${show(largest)}**`;
  if (!reach.known)
    return [
      t`The largest amount that can be paid${either(limits, ' #')} is ${top}. How many can be paid? ${whyUnknown(reach)}`,
    ];
  const { count, firstMissing } = reach.value;
  if (firstMissing === largest + 1n) return [t`Nor can any larger amount.`];
  if (count === 1n) return [t`Only ${top} can be paid${either(limits, ' #')}.`];
  return [
    t`In all, ${counted(words, count as bigint)} can be paid${either(limits, ' #')}, and the largest is ${top}.`,
    firstMissing === 1n && t`The first ${either(factor, 'multiple of #', 'amount')} that cannot is **${show(1n)}**.`,
  ];
}

function withoutEnd(words: Words, report: ReachReport, limits: string): Optional<string> {
  const { factor, show } = words;
  const { largestGap, gapCount } = report;
  if (firstMissingOf(report) === null)
    return [t`**Every ${either(factor, 'multiple of #', 'amount')}** can be paid${either(limits, ' #')}.`];
  if (!largestGap || !gapCount) return [];
  if (!largestGap.known)
    return [
      t`What is the largest ${either(factor, 'multiple of #', 'amount')} that cannot be paid${either(limits, ' #')}? ${whyUnknown(largestGap)}`,
    ];
  if (largestGap.value === null)
    return [
      t`However far you go, there are ${either(factor, 'multiples of #', 'amounts')} that cannot be paid${either(limits, ' #')}.`,
    ];
  const top = `**${show(largestGap.value)}**`;
  if (!gapCount.known)
    return [
      t`The largest ${either(factor, 'multiple of #', 'amount')} that cannot be paid${either(limits, ' #')} is ${top}. How many are there? ${whyUnknown(gapCount)}`,
    ];
  if (gapCount.value === 1n)
    return [
      t`The only ${either(factor, 'multiple of #', 'amount')} that cannot be paid${either(limits, ' #')} is ${top}.`,
    ];
  return [
    t`The largest ${either(factor, 'multiple of #', 'amount')} that cannot be paid${either(limits, ' #')} is ${top}. In all, ${counted(words, gapCount.value as bigint)} cannot be paid.`,
  ];
}

function unbrokenSentence({ factor, show }: Words, missing: bigint, limits: string): string {
  const [last, next] = [missing - 1n, missing].map(show);
  if (missing === 2n) return t`**${last}** can be paid${either(limits, ' #')}, and **${next}** cannot.`;
  return t`Every ${either(factor, 'multiple of #', 'amount')} up to **${last}** can be paid${either(limits, ' #')}, and **${next}** cannot.`;
}

function reachSentences(format: Format, report: ReachReport): string {
  const words = wordsFor(format, report);
  const missing = firstMissingOf(report);
  const limits = limitsPhrase(report);
  const unbroken = missing && missing > 1n ? unbrokenSentence(words, missing, limits) : null;
  // The limits are said once.
  const unsaid = unbroken ? '' : limits;
  const rest =
    report.largest === null ? withoutEnd(words, report, unsaid) : withEnd(words, report, report.largest, unsaid);
  return present([unbroken, ...rest]).join(' ');
}

function unnamedSentences(format: Format, report: ReachReport): string {
  const words = wordsFor(format, report);
  const { count, largest } = report.fromNamed ?? {};
  const alone =
    count && largest ? t`The named coins alone pay ${counted(words, count)}, up to ${words.show(largest)}.` : null;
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
    { label: t`Can be paid`, paint: 'plain' },
    { label: t`Cannot be paid`, paint: 'gap' },
  ];
  const title = t`The amounts from ${name(0)} to ${name(size - 1)}, in rows of ${columns}`;
  return {
    name: 'reach.png',
    alt: t`${title}. Of these ${size}, the ${isPayable.filter(Boolean).length} light ones can be paid.`,
    picture: { kind: 'grid', heading: t`What ${headingSet(set)} can pay`, title, columns, cells, legend },
  };
}

function gapRuns({ runs, upTo }: Listed): Run[] {
  const bounds: Run[] = [[0n, 0n], ...runs, [upTo + 1n, upTo + 1n]];
  const between = bounds.slice(1).map(([first], i): Run => [bounds[i][1] + 1n, first - 1n]);
  return between.filter(([first, last]) => first <= last);
}

/** The first screen lists what can be paid if that has an end, and otherwise what cannot. */
function runFields(format: Format, report: ReachReport): Optional<Field> {
  const { show, factor } = wordsFor(format, report);
  const { largest, largestGap = null } = report;
  const listed = valueIfKnown(report.listed);
  if (!listed || listed.upTo === 0n) return [];
  const isWhole = listed.upTo === (largest ?? valueIfKnown(largestGap));
  const runText = ([first, last]: Run): string =>
    first === last ? show(first) : `${show(first)}${last === first + 1n ? ', ' : '–'}${show(last)}`;
  const field = (name: string, runs: readonly Run[]): Field | false =>
    runs.length > 0 && {
      name,
      value: format.some(runs, runText, undefined, (count) => t`… ${count} more runs …`).join(', '),
    };
  const endUnless = (isAll: boolean): string | false => !isAll && show(listed.upTo);
  const payable = (): Field | false =>
    field(
      t`The ${either(factor, 'multiples of #', 'amounts')}${either(endUnless(isWhole && largest !== null), ' up to #')} that can be paid`,
      listed.runs,
    );
  const gaps = (): Field | false =>
    field(
      t`The ${either(factor, 'multiples of #', 'amounts')}${either(endUnless(isWhole && largest === null), ' up to #')} that cannot be paid`,
      gapRuns(listed),
    );
  const [main, other] = largest === null ? [gaps, payable] : [payable, gaps];
  return [main(), !format.detail.isBrief && other()];
}

export function reachView(report: ReachReport, format: Format): View {
  const { set, range, stock, divisor, reach, largestGap = null, gapCount = null } = report;
  const asked = ask('reach', { ...stockedValues(report), coins: rangeText(range) });
  const isSemigroup = !stock && isAnyNumber(range) && Boolean(valueIfKnown(largestGap));
  return {
    tone: reach.known && largestGap?.known !== false ? 'plain' : 'unknown',
    title: t`👛 What ${format.titleSet(set.generators)} can pay`,
    paragraphs: [
      divisor > 1n && t`These coins can pay only multiples of ${format.amount(divisor)}.`,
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
      isSemigroup && { label: t`The semigroup`, asked: askAbout('semigroup', set) },
    ],
  };
}
