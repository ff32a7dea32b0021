import type { Budget } from '../../budget.ts';
import type { Generators } from '../../generators.ts';
import { addMultiple, positivePart, type Vector } from '../../vectors.ts';
import { relationValue } from '../basis/relations.ts';

/** A pointed relation, read as "replace `lead` by a greedier payment of the same value". */
export interface Rule {
  readonly relation: Vector;
  readonly lead: Vector;
  readonly support: number;
  readonly value: bigint;
}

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

/** How often a rule's lead fits into the positive part of `vector`. */
export function timesFitting(lead: Vector, vector: Vector): bigint {
  let times = -1n;
  for (let i = 0; i < lead.length; i++) {
    if (lead[i] === 0n) continue;
    if (vector[i] < lead[i]) return 0n;
    const quotient = vector[i] / lead[i];
    if (times < 0n || quotient < times) times = quotient;
  }
  return times;
}

/** Applies each rule in turn to the positive part of `vector`, as often as it fits. If none fits, this is `vector` itself. */
export function applyEach(vector: Vector, rules: readonly Rule[]): Vector {
  let outside = ~supportOf(vector);
  for (const rule of rules) {
    const times = (rule.support & outside) === 0 ? timesFitting(rule.lead, vector) : 0n;
    if (times === 0n) continue;
    vector = addMultiple(vector, -times, rule.relation);
    outside = ~supportOf(vector);
  }
  return vector;
}

/** Rewrites a payment until no rule fits. Its last entry may be negative, since no lead has one. */
export function rewritePayment(payment: Vector, rules: readonly Rule[], budget: Budget): Vector {
  for (;;) {
    budget.spend(1 + rules.length / 50);
    const next = applyEach(payment, rules);
    if (next === payment) return payment;
    payment = next;
  }
}

/** A pointed relation. `value` only orders the work, so it may be rounded. */
export interface Entry<V> {
  readonly vector: V;
  readonly value: number | bigint;
}

/** The rules of a completion in progress, in some kind of number. Every `V` is a pointed relation, and never changes. */
export interface RuleSet<V> {
  /** Steps taken since this was last set to 0. */
  steps: number;
  readonly rules: readonly V[];
  /** A generous figure for the memory of the rules and of the relations that were met. */
  readonly bytes: number;
  from(relation: Vector): V;
  toRelation(vector: V): Vector;
  difference(a: V, b: V): V;
  valueOf(vector: V): number | bigint;
  /** Records a relation. False means that it was surely recorded before. */
  isNew(vector: V): boolean;
  /**
   * Rewrites both sides, cancelling what they share. Null if nothing is left. It stops, not `done`, if that drags on.
   * Each step must apply a rule that fits. After any other step, the rules may no longer join the two sides.
   */
  rewrite(vector: V): { vector: V; done: boolean } | null;
  /**
   * Adds a rule that no other fits, and takes out those that it fits. Its partners are the rules whose leads overlap
   * its own at a minimal common multiple (Gebauer and Möller).
   */
  add(rule: Entry<V>): { retired: Entry<V>[]; partners: Entry<V>[] };
}

export const MOST_REWRITES = 200;
