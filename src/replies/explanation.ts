import type { Generators } from '../engine/generators.ts';
import { classicalGreedy } from '../engine/greedy-steps.ts';
import type { Stock } from '../engine/stock.ts';
import { cost, type Vector } from '../engine/vectors.ts';
import type { Counterexample } from '../engine/verdicts/check.ts';
import type { Format } from './format.ts';
import type { Field } from './view.ts';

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
