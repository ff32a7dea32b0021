import { valueIfKnown } from '../../compute/scheduler.ts';
import { cheapestFirst, cost, type Vector } from '../../engine/vectors.ts';
import { whyUnknown } from '../../replies/common.ts';
import { type Format, plural } from '../../replies/format.ts';
import { type Field, present } from '../../replies/view.ts';
import type { SemigroupReport } from './job.ts';

/** The factorizations of the element that was asked about, in the minimal generators. */
export function elementFields(format: Format, { element, invariants, generators: coins }: SemigroupReport): Field[] {
  if (!element) return [];
  const name = format.amount(element.value);
  const [payments, count, lengths] = [
    valueIfKnown(element.payments),
    valueIfKnown(element.denumerant),
    valueIfKnown(element.lengths),
  ];
  if (payments === null) return [{ name: `The element ${name}`, value: 'It is a gap: these coins cannot pay it.' }];
  const generators = valueIfKnown(invariants.minimalGenerators);
  const usesAllCoins = generators?.length === coins.length;
  const summary = present([
    generators &&
      !usesAllCoins &&
      `Only the minimal generators ${format.set(generators)} are used here, so these are not all the payments with your coins.`,
    element.denumerant.known
      ? `It has **${plural(element.denumerant.value, 'factorization')}**.`
      : `How many factorizations does it have? ${whyUnknown(element.denumerant)}`,
    lengths && `${lengths.length > 1 ? 'The lengths are' : 'The only length is'} ${format.list(lengths)}.`,
  ]);
  const fields = [{ name: `The element ${name}`, value: summary.join(' ') }];
  if (!payments || !generators) return fields;

  // The two that matter lead the list, so that neither is ever cut from it.
  const { greedy, minimal } = payments;
  const all = [greedy, minimal, ...(valueIfKnown(element.factorizations) ?? [])].filter(
    (payment, i, list) => list.findIndex((other) => cheapestFirst(other, payment) === 0) === i,
  );
  const line = (payment: Vector): string => {
    const marks = usesAllCoins
      ? present([payment === greedy && 'greedy', cost(payment) === cost(minimal) && 'minimal']).join(' and ')
      : '';
    return `${format.payment(payment, generators)} · length ${cost(payment)}${marks && ` · **${marks}**`}`;
  };
  const title = count === BigInt(all.length) ? 'Its factorizations' : 'Some of its factorizations';
  return [...fields, { name: title, value: format.some(all, line, Math.max(4, format.detail.items / 4)).join('\n') }];
}
