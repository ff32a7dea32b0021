import type { Generators } from '../engine/generators.ts';
import { cost, type Vector } from '../engine/vectors.ts';
import type { Counterexample } from '../engine/verdicts/check.ts';
import type { Format } from './format.ts';
import type { Field } from './view.ts';

export function paymentField(format: Format, name: string, payment: Vector, generators: Generators): Field {
  return { name: `${name} · ${format.coins(payment)}`, value: format.payment(payment, generators), inline: true };
}

/** Greedy beside minimal, and the witness that lets a reader check them by hand. */
export function counterexampleFields(format: Format, generators: Generators, counterexample: Counterexample): Field[] {
  const { amount, greedy, minimal, witnessGenerator: coin } = counterexample;
  const rest = minimal.map((count, i) => (generators[i] === coin ? count - 1n : count));
  const witness =
    `Greedy pays ${format.amount(amount - coin)} with ${format.coins(rest)} (${format.payment(rest, generators)}). ` +
    `One more ${format.amount(coin)} makes ${format.amount(amount)} with ${format.number(cost(minimal))}, ` +
    `fewer than greedy's ${format.number(cost(greedy))}.`;
  return [
    paymentField(format, 'Greedy', greedy, generators),
    paymentField(format, 'Minimal', minimal, generators),
    { name: 'Witness', value: witness },
  ];
}
