// The induction over a sequence, as a student can check it.

import { t } from '../../language/translate.ts';
import type { StepCertificate } from '../../proofs/checker/certificate.ts';
import type { Induction } from '../../proofs/checker/induction.ts';
import { stepKey } from '../../proofs/induction.ts';
import { type Format, grouped } from '../../replies/format.ts';
import { type Field, present } from '../../replies/view.ts';

export interface StepClass {
  readonly step: StepCertificate;
  /** It holds for this k and for every `period`-th after it. */
  readonly first: number;
  readonly period: number;
}

/** The identities, each once. The checker may have needed a longer period, to show that the coins rise fast enough. */
export function stepClasses({ base, steps }: Induction): StepClass[] {
  const keys = steps.map(stepKey);
  const period = 1 + keys.findIndex((_, less) => keys.every((key, j) => key === keys[(j + less + 1) % keys.length]));
  return Array.from({ length: period }, (_, i) => base.length + i).map((first) => ({
    step: steps[first % steps.length],
    first,
    period,
  }));
}

const lowered = (text: string): string =>
  text.replace(/./g, (symbol) => '₀₁₂₃₄₅₆₇₈₉ₖ₊₋'['0123456789k+-'.indexOf(symbol)]);

/** How the parts of an identity are written. */
interface Spelling {
  /** The coin at an index such as `k-2`. */
  coin(index: string): string;
  value(coin: bigint): string;
  product(count: bigint, coin: string): string;
}

/** The identity of a step, as in `2·s(k) = s(k+1) + s(k-2)`, and its first case in numbers. */
export function identitiesOf(
  { base, later }: Induction,
  { step, first }: StepClass,
  { coin, value, product }: Spelling,
): Record<'general' | 'example', string> {
  const coins = [...base, ...later];
  const terms = (counts: readonly bigint[] = [], coinAt: (place: number) => string): string[] =>
    counts.flatMap((count, place) =>
      count === 0n ? [] : count === 1n ? coinAt(place) : product(count, coinAt(place)),
    );
  /** `moving` writes coin k + offset. */
  function identity(moving: (offset: number) => string): string {
    const recent = terms(step.payment?.recent, (lag) => moving(-1 - lag));
    const early = terms(step.payment?.early, (place) => value(coins[place])).reverse();
    return `${product(step.times, moving(0))} = ${[moving(1), ...recent, ...early].join(' + ')}`;
  }
  return {
    general: identity((offset) => coin(`k${offset > 0 ? '+' : ''}${offset || ''}`)),
    example: identity((offset) => value(coins[first + offset - 1])),
  };
}

function stepLines(format: Format, induction: Induction, stepClass: StepClass): string {
  const { first, period } = stepClass;
  const { general, example } = identitiesOf(induction, stepClass, {
    coin: (index) => `s${lowered(index)}`,
    value: (coin) => format.amount(coin),
    product: (count, coin) => `${count}×${coin}`,
  });
  const line = t`For k = ${first}, ${first + period}, …: **${general}**`;
  return format.detail.isBrief && period > 1 ? line : t`${line}\nThe first is ${example}.`;
}

export function inductionFields(format: Format, induction: Induction): Field[] {
  const { base, later, counterexample } = induction;
  if (counterexample) {
    const { amount, greedy, fewer } = counterexample;
    const value = [
      t`With ${format.set(base)}, greedy pays ${amount} as ${format.payment(greedy, base)}, but ${format.payment(fewer, base)} has fewer coins.`,
      t`The next coin is ${later[0]}, and the later ones keep rising. So none of them helps to pay ${amount}.`,
    ];
    return [{ name: t`Why it fails for good`, value: value.join('\n') }];
  }
  const classes = stepClasses(induction);
  const shown = classes.slice(0, Math.ceil(format.detail.items / 4));
  const hidden = classes.length - shown.length;
  if (hidden > 0) format.detail.shortened = true;
  const value = present([
    t`Call the coins s₁ < s₂ < …. The set ${format.set(base)} is greedy.`,
    ...shown.map((one) => stepLines(format, induction, one)),
    hidden > 0 && t`The identities for ${grouped(hidden)} more cases do not fit here.`,
    !format.detail.isBrief &&
      t`The left side is the least multiple of sₖ that reaches sₖ₊₁, and the right side has no more coins than the left.`,
    t`So by the one-point theorem, each new coin keeps the set greedy.`,
  ]);
  return [{ name: t`The induction`, value: value.join('\n') }];
}
