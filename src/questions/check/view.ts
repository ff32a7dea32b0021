import { type Known, valueIfKnown, whyStopped } from '../../compute/known.ts';
import type { Generators } from '../../engine/generators.ts';
import { cost } from '../../engine/vectors.ts';
import type { Counterexample, Verdict } from '../../engine/verdicts/check.ts';
import { VERDICT_METHODS } from '../../engine/verdicts/choose.ts';
import { patternOf } from '../../engine/verdicts/prefixes.ts';
import { printAmount } from '../../input/readers/set.ts';
import { either, plural, t, translated } from '../../language/translate.ts';
import { ask, askAbout, setText } from '../../replies/asked.ts';
import {
  GREEDY_BECAUSE,
  LOOKS_AHEAD,
  mustLookAhead,
  noVerdictView,
  paymentField,
  textbookSentence,
} from '../../replies/common.ts';
import type { Detail, Format } from '../../replies/format.ts';
import { type Asked, type Field, type Next, type Optional, present, type View } from '../../replies/view.ts';
import { type Terms, verdictTerms } from '../terms.ts';
import { chartOf, coinsOf } from './illustration.ts';
import type { CheckReport } from './job.ts';

/** What lets a reader check a counterexample by hand. */
function witnessSentence(format: Format, generators: Generators, counterexample: Counterexample): string {
  const { amount, minimal, witnessGenerator: coin } = counterexample;
  const rest = minimal.map((count, i) => (generators[i] === coin ? count - 1n : count));
  const how = format.detail.isBrief ? '' : ` (${format.payment(rest, generators)})`;
  return t`Greedy pays ${format.amount(amount - coin)} with ${plural(cost(rest), '# coin')}${how}, and one more ${format.amount(coin)} makes ${format.amount(amount)} with ${cost(minimal)}.`;
}

/** Greedy beside minimal, and the witness. */
function counterexampleFields(format: Format, generators: Generators, counterexample: Counterexample): Field[] {
  return [
    paymentField(format, t`Greedy`, counterexample.greedy, generators),
    paymentField(format, t`Minimal`, counterexample.minimal, generators),
    { name: t`Witness`, value: witnessSentence(format, generators, counterexample) },
  ];
}

// What a verdict shows only behind Details.

/** Why some coins are not needed to pay any amount, if there are such coins. */
function whySpare(format: Format, { set, minimalGenerators }: CheckReport): string | undefined {
  const spare = set.generators.filter((coin) => minimalGenerators.known && !minimalGenerators.value.includes(coin));
  if (spare.length === 0) return undefined;
  const part = spare.length === 1 && set.generators.find((other) => set.generators.includes(spare[0] - other));
  const sum = part && `${format.amount(part)} + ${format.amount(spare[0] - part)}`;
  return t`Smaller coins can pay ${format.list(spare)}${either(sum, ', as #')}.`;
}

function remainsSentence(format: Format, set: string, verdict: Known<Verdict>): string {
  if (!verdict.known) return t`What remains, ${set}, has no verdict yet.`;
  const found = verdict.value.counterexample;
  if (found) return t`What remains, ${set}, is not greedy: it first fails at ${format.amount(found.amount)}.`;
  return t`What remains, ${set}, is greedy${either(mustLookAhead(verdict.value), ', if it looks ahead')}.`;
}

function spareField(format: Format, report: CheckReport): Field | null {
  const { minimalGenerators, minimalVerdict: verdict } = report;
  if (!minimalGenerators.known || !verdict) return null;
  const rest = remainsSentence(format, format.set(minimalGenerators.value), verdict);
  return { name: t`Spare coins`, value: `${whySpare(format, report)} ${rest}` };
}

function prefixField(format: Format, { set, pattern, prefixes }: CheckReport): Field {
  const signs = patternOf(prefixes).padEnd(set.generators.length, '?');
  const failing = prefixes.slice(0, set.generators.length - 1).find(Boolean);
  const sentences = present([
    t`Their pattern is \`${signs}\`, with a + for each that is greedy.`,
    !/[-?]/.test(signs) && t`So the set is totally greedy.`,
    failing?.counterexample &&
      t`The shortest that is not, ${format.set(failing.generators)}, first fails at ${format.amount(failing.counterexample.amount)}.`,
    !pattern.known && t`A ? marks a prefix whose verdict is not known. ${whyStopped(pattern)}`,
  ]);
  return { name: t`Prefixes`, value: sentences.join(' ') };
}

function textbookField(format: Format, report: CheckReport, { counterexample }: Verdict): Field | null {
  const { stuckAt } = report;
  if (stuckAt === null) return null;
  const amounts = new Set(present([stuckAt, counterexample?.amount]));
  const sentences = [
    t`It takes the largest coin that fits, without looking ahead. It first gets stuck at **${format.amount(stuckAt)}**.`,
    ...[...amounts].map((target) => textbookSentence(format, { ...report.set, target })),
  ];
  return { name: t`Textbook greedy`, value: sentences.join(' ') };
}

/** The Frobenius number and the critical range, where the set has them and they are known. */
function boundsText(format: Format, bounds: CheckReport['bounds']): { frobenius?: string; range?: string } {
  if (!bounds.known) return {};
  const { frobenius, criticalRange: range } = bounds.value;
  return {
    frobenius: frobenius !== null && frobenius > 0n ? format.amount(frobenius) : undefined,
    range: range && range[0] <= range[1] ? t`${format.amount(range[0])} to ${format.amount(range[1])}` : undefined,
  };
}

function methodField(format: Format, { bounds, set }: CheckReport, { method, greedy }: Verdict): Field {
  const { frobenius, range } = boundsText(format, bounds);
  const sentences = present([
    !bounds.known && !bounds.limit && set.generators[0] > 1n && t`The Frobenius number is not known: time ran out.`,
    frobenius && t`The Frobenius number is ${frobenius}.`,
    range && t`The critical range is ${range}.`,
    greedy
      ? translated(GREEDY_BECAUSE[method])
      : t`That no smaller amount fails was shown by the method “${translated(VERDICT_METHODS[method].title)}”.`,
  ]);
  return { name: t`To check it`, value: sentences.join(' ') };
}

function detailFields(format: Format, report: CheckReport, verdict: Verdict): Optional<Field> {
  return [
    textbookField(format, report, verdict),
    spareField(format, report),
    prefixField(format, report),
    methodField(format, report, verdict),
  ];
}

export function checkTerms(report: CheckReport, format: Format): Terms {
  const { set, stuckAt, divisor } = report;
  const { generators } = set;
  const verdict = valueIfKnown(report.verdict);
  if (!verdict) return {};
  const found = verdict.counterexample;
  const { frobenius, range } = boundsText(format, report.bounds);
  return {
    Minimal: true,
    ...verdictTerms(format, verdict),
    'Textbook greedy': stuckAt !== null && textbookSentence(format, { ...set, target: stuckAt }),
    Witness: found && witnessSentence(format, generators, found),
    Prefix: generators.length < 3 || t`One here is ${format.set(generators.slice(0, 2))}.`,
    Gap: generators[0] > divisor && t`These coins cannot pay ${format.amount(generators[0] - divisor)}.`,
    'Frobenius number': frobenius && t`Here it is ${frobenius}.`,
    'Critical range': range ? t`Here it is ${range}.` : report.costs?.isWhole === false,
    'Spare coins and minimal generators': report.minimalVerdict && whySpare(format, report),
  };
}

/**
 * A button has little room, and a set such as `1..200` is far shorter as it was typed. A button drops the commas of a list,
 * though, which would turn `2^20, +5` into a sum. Nor can it hold a colon or a line break.
 */
function askWhy({ set, typed }: CheckReport): Asked {
  const isUsable = typed && !/, |[:\n]/.test(typed) && !set.unused && typed.length < setText(set).length;
  return ask('why', { generators: isUsable ? typed : setText(set) });
}

function followUps(report: CheckReport, { counterexample }: Verdict, { isBrief }: Detail): Optional<Next> {
  const { set, stuckAt } = report;
  const semigroup = stuckAt !== null && { label: t`Semigroup`, asked: askAbout('semigroup', set) };
  const why = { label: t`Why?`, asked: askWhy(report) };
  if (!counterexample) return [why, semigroup];
  const target = printAmount(set, counterexample.amount);
  return [
    why,
    { label: t`Show steps`, asked: ask('represent', { generators: setText(set), target, steps: 'division' }) },
    { label: t`Repair`, asked: askAbout('repair', set) },
    !isBrief && semigroup,
  ];
}

function headline(format: Format, { stuckAt }: CheckReport, { counterexample }: Verdict): string[] {
  if (counterexample) return [t`It first fails at **${format.amount(counterexample.amount)}**.`];
  if (stuckAt === null) return [t`Taking the largest coin that fits always uses the fewest coins.`];
  return [
    t`Taking the largest coin that leaves a payable rest always uses the fewest coins.`,
    t`Simply taking the largest coin that fits gets stuck at **${format.amount(stuckAt)}**.`,
  ];
}

export function checkView(report: CheckReport, format: Format): View {
  const { set, divisor, stuckAt } = report;
  if (!report.verdict.known) return noVerdictView(format, 'check', set, report.verdict);
  const { isBrief } = format.detail;
  const name = format.titleSet(set.generators);
  const note =
    !isBrief &&
    divisor > 1n &&
    t`Every coin is a multiple of ${format.amount(divisor)}, so no other amount can be paid.`;
  const verdict = report.verdict.value;
  const found = verdict.counterexample;
  return {
    tone: found ? 'no' : 'yes',
    title: found
      ? t`❌ ${name} is not greedy`
      : t`✅ ${name} is greedy${either(mustLookAhead(verdict), ', if it looks ahead')}`,
    paragraphs: [...headline(format, report, verdict), note],
    fields: [
      ...(found ? counterexampleFields(format, set.generators, found) : []),
      ...(isBrief ? [] : detailFields(format, report, verdict)),
    ],
    footer: [found && stuckAt !== null && translated(LOOKS_AHEAD)],
    illustration: (isBrief && coinsOf(report, found)) || chartOf(report, found),
    next: followUps(report, verdict, format.detail),
  };
}
