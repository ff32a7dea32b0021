import TinyQueue from 'tinyqueue';
import type { Work } from '../../budget.ts';
import { type LimitError, overLimit } from '../../errors.ts';
import { fitsMemory } from '../../limits.ts';
import type { Vector } from '../../vectors.ts';
import { isShapeless, positiveRelation, type RelationLattice } from '../basis/relations.ts';
import type { Entry, RuleSet } from './rules.ts';
import { type ShortRelations, shortened, shortRelationsOf } from './shorten.ts';

export const tooManyCases = (): LimitError => overLimit`too-many-cases: This set has too many cases to go through.`;
/** The steps between pauses. */
const SLICE = 200;
/** Most completions never crawl, so the remedy gets only this share of the steps. */
const SHORTENING_SHARE = 1 / 3;

/** Observed: with twelve generators and no short or sparse relation, the corners outgrow the memory after many minutes. */
const isHopeless = (lattice: RelationLattice): boolean => lattice.generators.length >= 12 && isShapeless(lattice, 100n);

interface Waiting<V> extends Entry<V> {
  /** It could have been a rule, and let a shorter equivalent go first. It must not do so again, or that need never end. */
  readonly hasGivenWay?: boolean;
}

/** Buchberger's algorithm on vectors, lowest value first (Roune, 2008). Every rule that it holds is a true relation. */
export class Buchberger<V> {
  spent = 0;
  readonly #set: RuleSet<V>;
  readonly #queue = new TinyQueue<Waiting<V>>([], (a, b) => (a.value < b.value ? -1 : a.value > b.value ? 1 : 0));
  /** Each group of short relations, with the value above which a relation is long beside it. */
  readonly #groups: { readonly longAbove: number | bigint; readonly short: ShortRelations }[];
  #spentShortening = 0;

  constructor(set: RuleSet<V>, lattice: RelationLattice) {
    if (isHopeless(lattice)) throw tooManyCases();
    this.#set = set;
    this.#groups = shortRelationsOf(lattice).map((short) => ({ short, longAbove: set.valueOf(set.from(short.long)) }));
    // Without the positive relation, the basis need not lead to every rule.
    for (const relation of [...lattice.basis.vectors, positiveRelation(lattice)]) this.offer(relation);
  }

  /** Adds a relation to those that wait to be rewritten. */
  offer(relation: Vector): void {
    this.#enqueue(this.#set.from(relation));
  }

  /** Adds the S-pair of two rules. */
  offerPair(one: V, other: V): void {
    this.#enqueue(this.#set.difference(one, other));
  }

  /** Works until no relation is waiting. */
  *drain(): Work<void> {
    const set = this.#set;
    while (this.#queue.length > 0) {
      while (this.#queue.length > 0 && set.steps < SLICE) this.#resolve(this.#queue.pop() as Waiting<V>);
      if (!fitsMemory(set.bytes)) throw tooManyCases();
      this.spent += set.steps;
      yield set.steps;
      set.steps = 0;
    }
  }

  /** False if the relation was met before, as nine in ten of the S-pairs were. */
  #enqueue(vector: V, priority?: number | bigint): boolean {
    if (!this.#set.isNew(vector)) return false;
    this.#queue.push({ vector, value: priority ?? this.#set.valueOf(vector) });
    return true;
  }

  #resolve(waiting: Waiting<V>): void {
    const result = this.#set.rewrite(waiting.vector);
    if (!result) return;
    const entry = { vector: result.vector, value: this.#set.valueOf(result.vector) };
    // A shorter equivalent will probably rewrite this relation away, so it goes first.
    const givesWay = !waiting.hasGivenWay && this.#queueShortestEquivalent(entry, result.done);
    if (!result.done) this.#queue.push(entry);
    else if (givesWay) this.#queue.push({ ...entry, hasGivenWay: true });
    else this.#admit(entry);
  }

  /**
   * Without this, a long rule u would lead to u − g, u − 2g and so on for a short rule g, perhaps 10³⁰ times. True if
   * it queued something.
   */
  #queueShortestEquivalent({ vector, value }: Entry<V>, isRule: boolean): boolean {
    const set = this.#set;
    const group = this.#groups.findLast(({ longAbove }) => longAbove < value);
    if (!group || this.#spentShortening > SHORTENING_SHARE * (this.spent + set.steps)) return false;
    set.steps += group.short.steps;
    this.#spentShortening += group.short.steps;
    const shortest = set.from(shortened(set.toRelation(vector), group.short));
    if (set.valueOf(shortest) < value) return this.#enqueue(shortest);
    // Rounding can leave a distant equivalent a little longer than the rule. Rewriting mends that, if it goes first.
    const isDistant = isRule && set.valueOf(set.difference(shortest, vector)) > group.longAbove;
    return isDistant && this.#enqueue(shortest, group.longAbove);
  }

  #admit(rule: Entry<V>): void {
    const { retired, partners } = this.#set.add(rule);
    for (const other of [...retired, ...partners]) this.offerPair(rule.vector, other.vector);
  }
}
