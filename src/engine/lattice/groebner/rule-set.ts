import type { Vector } from '../../vectors.ts';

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
