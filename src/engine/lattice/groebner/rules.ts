import type { Budget } from '../../budget.ts';
import type { Generators } from '../../generators.ts';
import { addMultiple, isBelow, positivePart, type Vector } from '../../vectors.ts';
import { relationValue } from '../basis/relations.ts';

/** A pointed relation, read as "replace `lead` by a greedier payment of the same value". */
export interface Rule {
  readonly relation: Vector;
  readonly lead: Vector;
  readonly support: number;
  readonly value: bigint;
}

/** Taking the first rule that fits is quickest, until rules start taking turns. */
export const HASTY_STEPS = 12;

/** A bit for each positive entry. Past 32 entries bits are shared, so this can only rule things out. */
export function supportOf(vector: Vector): number {
  let support = 0;
  for (let i = 0; i < vector.length; i++) if (vector[i] > 0n) support |= 1 << i;
  return support;
}

export function toRule(relation: Vector, generators: Generators): Rule {
  const lead = positivePart(relation);
  return { relation, lead, support: supportOf(lead), value: relationValue(relation, generators) };
}

/** How often the rule's lead fits into the positive part of `vector`. */
function timesFitting({ lead }: Rule, vector: Vector): bigint {
  let times = -1n;
  for (let i = 0; i < lead.length; i++) {
    if (lead[i] === 0n) continue;
    const quotient = vector[i] / lead[i];
    if (times < 0n || quotient < times) times = quotient;
  }
  return times;
}

/** Applies one rule to the positive part of `vector`, as often as it fits. Null if none fits. */
export function rewriteOnce(vector: Vector, rules: readonly Rule[], hasty: boolean): Vector | null {
  const [payment, outside] = [positivePart(vector), ~supportOf(vector)];
  let best: { rule: Rule; times: bigint } | undefined;
  for (const rule of rules) {
    if ((rule.support & outside) !== 0 || !isBelow(rule.lead, payment)) continue;
    const times = timesFitting(rule, payment);
    if (!best || times * rule.value > best.times * best.rule.value) best = { rule, times };
    if (hasty) break;
  }
  return best ? addMultiple(vector, -best.times, best.rule.relation) : null;
}

/** Rewrites a payment until no rule fits. Its last entry may be negative, since no lead has one. */
export function rewritePayment(payment: Vector, rules: readonly Rule[], budget: Budget): Vector {
  for (let step = 0; ; step++) {
    budget.spend(1 + rules.length / 100);
    const next = rewriteOnce(payment, rules, step < HASTY_STEPS);
    if (!next) return payment;
    payment = next;
  }
}
