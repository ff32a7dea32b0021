import TinyQueue from 'tinyqueue';
import type { Work } from '../../budget.ts';
import { LimitError } from '../../errors.ts';
import type { Generators } from '../../generators.ts';
import { fitsMemory } from '../../limits.ts';
import type { Vector } from '../../vectors.ts';
import { isShapeless, positiveRelation, type RelationLattice, relationValue } from '../basis/relations.ts';
import type { Entry, RuleSet } from './rule-set.ts';
import { shortened } from './shorten.ts';

export const TOO_MANY = 'The staircase of this set has too many corners to list.';
const BYTES_PER_PAIR = 80;
/** The steps between pauses. */
const SLICE = 200;
/** Work that has grown by this factor with no new rule is probably over. */
const IDLE = 1.3;
/** A relation is long beside those whose value is this many times less. */
const LONG = 16n;

/** A relation to rewrite, or the difference of two rules. */
type Candidate<V> = { readonly value: number | bigint; readonly first: Entry<V>; readonly second: Entry<V> | null };

/** Each run of basis vectors that are far shorter than the rest, and a relation that is long beside them. */
function shortRunsOf({ basis, generators }: RelationLattice): { long: Vector; short: Vector[] }[] {
  const sorted = basis.vectors
    .map((vector) => ({ vector, value: relationValue(vector, generators) }))
    .sort((a, b) => (a.value < b.value ? -1 : 1));
  return sorted.flatMap(({ vector, value }, k) =>
    k + 1 < sorted.length && sorted[k + 1].value > LONG * value
      ? { long: vector.map((entry) => LONG * entry), short: sorted.slice(0, k + 1).map((one) => one.vector) }
      : [],
  );
}

/** Observed: with twelve generators and no short or sparse relation, the corners outgrow the memory after many minutes. */
const isHopeless = (lattice: RelationLattice): boolean => lattice.generators.length >= 12 && isShapeless(lattice, 100n);

/** Buchberger's completion on vectors, lowest value first (Roune, 2008). Every rule that it holds is a true relation. */
export class Completer<V> {
  spent = 0;
  readonly rules: Set<Entry<V>> = new Set();
  readonly #set: RuleSet<V>;
  readonly #queue = new TinyQueue<Candidate<V>>([], (a, b) => (a.value < b.value ? -1 : a.value > b.value ? 1 : 0));
  readonly #shortRuns: { from: number | bigint; short: readonly Vector[] }[];
  readonly #generators: Generators;
  #changedAt = 0;

  constructor(set: RuleSet<V>, lattice: RelationLattice) {
    if (isHopeless(lattice)) throw new LimitError(TOO_MANY);
    this.#set = set;
    this.#generators = lattice.generators;
    this.#shortRuns = shortRunsOf(lattice)
      .map(({ long, short }) => ({ from: set.valueOf(set.from(long)), short }))
      .reverse();
    // Without the positive relation, the basis need not lead to every rule.
    for (const relation of [...lattice.basis.vectors, positiveRelation(lattice)]) this.offer(set.from(relation));
  }

  get isFinished(): boolean {
    return this.#queue.length === 0;
  }

  offer(vector: V): void {
    const first = this.#entryOf(vector);
    this.#queue.push({ value: first.value, first, second: null });
  }

  /** Works until it is finished, or no rule has come for a long time. Most of the last pairs bring nothing. */
  *drain(): Work<void> {
    const set = this.#set;
    while (!this.isFinished && this.spent < IDLE * this.#changedAt + 5 * SLICE) {
      this.#take(this.#queue.pop() as Candidate<V>);
      if (set.steps < SLICE) continue;
      this.spent += set.steps;
      yield set.steps;
      set.steps = 0;
    }
    this.#changedAt = Number.POSITIVE_INFINITY;
  }

  #take({ first, second }: Candidate<V>): void {
    // A pair counts even if one of its rules has since retired: other pairs were left out in reliance on it.
    const result = this.#set.rewrite(second ? this.#set.difference(first.vector, second.vector) : first.vector);
    if (!result) return;
    const entry = this.#entryOf(result.vector);
    this.#offerKin(entry, result.done);
    if (result.done) this.#admit(entry);
    else this.offer(entry.vector);
  }

  #entryOf(vector: V): Entry<V> {
    return { vector, value: this.#set.valueOf(vector) };
  }

  /** Offers the shortest relation that differs from a long one by short ones. */
  #offerKin({ vector, value }: Entry<V>, isRule: boolean): void {
    const set = this.#set;
    const run = this.#shortRuns.find(({ from }) => from < value);
    if (!run) return;
    set.steps += this.#generators.length ** 2;
    const kin = set.from(shortened(set.toRelation(vector), run.short, this.#generators));
    if (set.valueOf(kin) < value) this.offer(kin);
    // Rounding may cost more than a long and gentle slope gained. The short rules mend that, if it goes before the crawl.
    else if (isRule && set.valueOf(set.difference(kin, vector)) > run.from)
      this.#queue.push({ value: run.from, first: this.#entryOf(kin), second: null });
  }

  #admit(rule: Entry<V>): void {
    const set = this.#set;
    const { retired, partners } = set.add(rule);
    this.rules.add(rule);
    this.#changedAt = this.spent;
    for (const old of retired) {
      this.rules.delete(old);
      this.offer(set.difference(old.vector, rule.vector));
    }
    for (const second of partners)
      this.#queue.push({ value: set.valueOf(set.difference(rule.vector, second.vector)), first: rule, second });
    set.steps += partners.length / 4;
    if (!fitsMemory(this.rules.size * set.bytesPerRule + this.#queue.length * BYTES_PER_PAIR))
      throw new LimitError(TOO_MANY);
  }
}
