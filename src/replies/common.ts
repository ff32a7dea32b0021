// Sentences and fields that several views share.

import { ranOutOfTime, type Unknown, whyStopped } from '../compute/known.ts';
import type { Generators } from '../engine/generators.ts';
import { classicalGreedy } from '../engine/greedy-steps.ts';
import { canGetStuck } from '../engine/payments/stuck.ts';
import type { Stock } from '../engine/stock.ts';
import type { Vector } from '../engine/vectors.ts';
import type { Verdict } from '../engine/verdicts/check.ts';
import type { Method } from '../engine/verdicts/choose.ts';
import type { CoinSet } from '../input/readers/set.ts';
import { either, msg, spokenLanguage, t } from '../language/translate.ts';
import { askAbout, terminalField } from './asked.ts';
import type { Format } from './format.ts';
import type { Field, View } from './view.ts';

export const didYouMean = (choices: number): string =>
  choices === 1 ? t`Did you mean this?` : t`Did you mean one of these?`;

export const LOOKS_AHEAD = msg('With no 1, greedy looks ahead so that it never gets stuck.');
/** For a family, whose sets may well have a 1. */
export const MAY_LOOK_AHEAD = msg('If a set has no 1, greedy looks ahead so that it never gets stuck.');

/** A textbook's greedy does not look ahead. Where it would call a greedy set a failure, a reply must say both. */
export const mustLookAhead = ({ greedy, generators }: Verdict): boolean => greedy && canGetStuck(generators);

export const textbookRemark = (verdict: Verdict): string | false =>
  mustLookAhead(verdict) && t`Simply taking the largest coin that fits can get stuck.`;

const ALL_TRIED = msg(
  'If greedy ever fails, it first does so in a range that a theorem gives. Greedy pays every amount in that range with the fewest coins.',
);
const NONE_FOUND = msg(
  'If greedy ever fails, some swap of coins for larger ones adds a coin and ends in a greedy payment. An exact search shows that there is no such swap.',
);

/** How each method knows that a set is greedy. docs/methods.md has the proofs. */
export const GREEDY_BECAUSE: Readonly<Record<Method, string>> = {
  pair: msg('Any one or two coins are greedy.'),
  triple: msg(
    'With three coins, greedy can first fail only at the least multiple of the middle coin that can be paid with the largest one. It does not fail there.',
  ),
  pearson: msg(
    "By Pearson's theorem, greedy can first fail only at one of a few amounts, one for each pair of coins. It pays each of those with the fewest coins.",
  ),
  progression: msg(
    'The coins are evenly spaced, so making one a step larger and another a step smaller keeps the amount. A payment with fewer coins has more such steps to spend on large coins, so the greediest payment is a shortest one.',
  ),
  close: msg(
    "The coins are very close together for their size. So any payment that is longer than a shortest one has fewer of the largest coin, and cannot be greedy's.",
  ),
  table: msg(
    'If greedy ever fails, it first does so one coin past the least payable amount of some remainder on division by the largest coin. It fails at none of those amounts.',
  ),
  relations: NONE_FOUND,
  slicing: NONE_FOUND,
  lattice: msg("A complete list of swaps turns any payment into greedy's, and none of them adds a coin."),
  sweep: ALL_TRIED,
  paper: ALL_TRIED,
  multiples: msg(
    'With three coins, greedy can first fail only at a multiple of the middle coin. It fails at none that could be the first.',
  ),
};

export function noVerdictView(format: Format, question: 'check' | 'why', set: CoinSet, verdict: Unknown): View {
  return {
    tone: 'unknown',
    title: t`⏳ No verdict for ${format.titleSet(set.generators)}`,
    paragraphs: [t`It is not known whether this set is greedy. ${whyStopped(verdict)}`],
    fields: [ranOutOfTime(verdict) && terminalField(format, askAbout(question, set))],
  };
}

/** As in "{1, 5} is greedy". */
export function verdictOn(format: Format, { counterexample }: Verdict, set: string): string {
  return counterexample
    ? t`${set} is not greedy: it first fails at ${format.amount(counterexample.amount)}`
    : t`${set} is greedy`;
}

/** A whole verdict on one line. */
export function verdictLine(format: Format, verdict: Verdict): string {
  const { generators, counterexample: found } = verdict;
  const line = verdictOn(format, verdict, format.set(generators));
  if (!found) return line;
  return t`${line} (greedy ${format.payment(found.greedy, generators)}, minimal ${format.payment(found.minimal, generators)})`;
}

export function paymentField(format: Format, name: string, payment: Vector, generators: Generators): Field {
  return { name: `${name} · ${format.coins(payment)}`, value: format.payment(payment, generators), inline: true };
}

/** What the greedy of textbooks does with an amount. */
export function textbookSentence(
  format: Format,
  { generators, target }: { generators: Generators; target: bigint },
  { payment, left } = classicalGreedy(generators, target),
  stock?: Stock,
): string {
  const [amount, taken] = [format.amount(target), format.payment(payment, generators)];
  if (left === 0n) return t`For ${amount} it takes ${taken}, and does not get stuck.`;
  return t`For ${amount} it takes ${taken}, and then no coin ${either(stock, 'in stock ')}fits the ${format.amount(left)} that is left.`;
}

const UNITS = [
  ['year', 31_557_600_000],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const;
const MOST_YEARS = 100;

/** For a scan that was ended early. Later sets tend to be slower, so the estimate is a low one. */
export function tooLargeSentence(neededMs: number): string {
  const [unit, ms] = UNITS.find(([, length]) => neededMs >= 2 * length) ?? UNITS[UNITS.length - 1];
  const count = Math.max(1, Math.floor(unit === 'year' ? Math.min(MOST_YEARS, neededMs / ms) : neededMs / ms));
  const time = new Intl.NumberFormat(spokenLanguage(), { style: 'unit', unit, unitDisplay: 'long' }).format(count);
  return t`That is too large for chat: at this pace it would take ${time} or more.`;
}
