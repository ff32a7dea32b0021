// Sentences and fields that several views share.

import type { Generators } from '../engine/generators.ts';
import { classicalGreedy } from '../engine/greedy-steps.ts';
import { canGetStuck } from '../engine/payments/stuck.ts';
import type { Stock } from '../engine/stock.ts';
import { cost, type Vector } from '../engine/vectors.ts';
import type { Counterexample, Verdict } from '../engine/verdicts/check.ts';
import type { Format } from './format.ts';
import type { Field } from './view.ts';

export const didYouMean = (choices: number): string => `Did you mean ${choices === 1 ? 'this' : 'one of these'}?`;

export const LOOKS_AHEAD = 'With no 1, greedy looks ahead so that it never gets stuck.';
/** For a family, whose sets may well have a 1. */
export const MAY_LOOK_AHEAD = 'If a set has no 1, greedy looks ahead so that it never gets stuck.';

/** A textbook's greedy does not look ahead. Where it would call a greedy set a failure, a reply must say both. */
export const ifItLooksAhead = ({ greedy, generators }: Verdict): string =>
  greedy && canGetStuck(generators) ? ', if it looks ahead' : '';

export const textbookRemark = (verdict: Verdict): string | false =>
  ifItLooksAhead(verdict) !== '' && 'Simply taking the largest coin that fits can get stuck.';

/** As in "is greedy". */
export function verdictPhrase(format: Format, { counterexample }: Verdict): string {
  return counterexample ? `is not greedy: it first fails at ${format.amount(counterexample.amount)}` : 'is greedy';
}

/** A whole verdict on one line. */
export function verdictLine(format: Format, verdict: Verdict): string {
  const { generators, counterexample: found } = verdict;
  const payments =
    found &&
    ` (greedy ${format.payment(found.greedy, generators)}, minimal ${format.payment(found.minimal, generators)})`;
  return `${format.set(generators)} ${verdictPhrase(format, verdict)}${payments ?? ''}`;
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
  const end =
    left > 0n
      ? `and then no coin ${stock ? 'in stock ' : ''}fits the ${format.amount(left)} that is left`
      : 'and does not get stuck';
  return `For ${format.amount(target)} it takes ${format.payment(payment, generators)}, ${end}.`;
}

/** What lets a reader check a counterexample by hand. */
export function witnessSentence(format: Format, generators: Generators, counterexample: Counterexample): string {
  const { amount, minimal, witnessGenerator: coin } = counterexample;
  const rest = minimal.map((count, i) => (generators[i] === coin ? count - 1n : count));
  const how = format.detail.isBrief ? '' : ` (${format.payment(rest, generators)})`;
  return (
    `Greedy pays ${format.amount(amount - coin)} with ${format.coins(rest)}${how}, ` +
    `and one more ${format.amount(coin)} makes ${format.amount(amount)} with ${cost(minimal)}.`
  );
}

/** Greedy beside minimal, and the witness. */
export function counterexampleFields(format: Format, generators: Generators, counterexample: Counterexample): Field[] {
  return [
    paymentField(format, 'Greedy', counterexample.greedy, generators),
    paymentField(format, 'Minimal', counterexample.minimal, generators),
    { name: 'Witness', value: witnessSentence(format, generators, counterexample) },
  ];
}
