import { whyUnknown } from '../../replies/common.ts';
import { type Format, tally } from '../../replies/format.ts';
import { type Optional, present } from '../../replies/view.ts';
import { limitsPhrase, unnamedWarning } from '../purse.ts';
import type { ReachReport } from './job.ts';

/** Where the coins share a factor, only its multiples are worth speaking of. */
interface Words {
  readonly noun: string;
  readonly nouns: string;
  /** Writes an amount of the report, which is in lowest terms. */
  show(amount: bigint): string;
  counted(count: bigint): string;
}

export function wordsFor(format: Format, { divisor }: ReachReport): Words {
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

export function reachSentences(format: Format, report: ReachReport): string {
  const [words, missing, limits] = [wordsFor(format, report), firstMissingOf(report), limitsPhrase(report)];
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

export function unnamedSentences(format: Format, report: ReachReport): string {
  const { show, counted } = wordsFor(format, report);
  const { count, largest } = report.fromNamed ?? {};
  const alone = count && largest ? `The named coins alone pay ${counted(count)}, up to ${show(largest)}.` : null;
  return present([unnamedWarning(format, report), alone]).join(' ');
}
