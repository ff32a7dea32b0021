import { ascending } from '../../arithmetic.ts';
import { type Generators, largest } from '../../generators.ts';
import { listBytes } from '../../limits.ts';
import { cost, isBelow, negate, positivePart, subtract, type Vector } from '../../vectors.ts';
import { pointed, relationValue } from '../basis/relations.ts';
import { applyEach, type Entry, MOST_REWRITES, type Rule, type RuleSet, supportOf, toRule } from './rules.ts';

/** Rules with entries of any length, in a plain list. Few staircases with such entries are large and within reach. */
export class BigintRules implements RuleSet<Vector> {
  steps = 0;
  readonly #bytesPerRule: number;
  readonly #met = new Set<string>();
  readonly #generators: Generators;
  #rules: (Rule & { readonly entry: Entry<Vector> })[] = [];

  constructor(generators: Generators) {
    this.#generators = generators;
    this.#bytesPerRule = listBytes(2 * generators.length, largest(generators));
  }

  get rules(): Vector[] {
    return this.#rules.map(({ relation }) => relation);
  }

  get bytes(): number {
    return (this.#rules.length + this.#met.size) * this.#bytesPerRule;
  }

  readonly from = pointed;
  readonly toRelation = (vector: Vector): Vector => vector;
  readonly difference = (a: Vector, b: Vector): Vector => pointed(subtract(a, b));

  isNew(vector: Vector): boolean {
    this.steps += vector.length / 4;
    return this.#met.size < this.#met.add(vector.map((entry) => entry.toString(32)).join()).size;
  }

  valueOf(vector: Vector): bigint {
    return relationValue(vector, this.#generators);
  }

  rewrite(vector: Vector): { vector: Vector; done: boolean } | null {
    for (let step = 0; vector.some((entry) => entry !== 0n); step++) {
      vector = pointed(vector);
      if (step === MOST_REWRITES) return { vector, done: false };
      this.steps += 3 + this.#rules.length / 25;
      const other = negate(applyEach(vector, this.#rules));
      const next = applyEach(other, this.#rules);
      if (next.every((entry, i) => entry === -vector[i])) return { vector, done: true };
      vector = next;
    }
    return null;
  }

  add(entry: Entry<Vector>): { retired: Entry<Vector>[]; partners: Entry<Vector>[] } {
    const rule = { ...toRule(entry.vector, this.#generators), entry };
    const retired = this.#rules.filter((old) => isBelow(rule.lead, old.lead));
    this.#rules = this.#rules.filter((old) => !retired.includes(old));

    const overlapping = this.#rules.filter((other) => other.support & rule.support);
    const excesses = overlapping.map((other) => {
      const excess = positivePart(subtract(other.lead, rule.lead));
      return { other, excess, support: supportOf(excess), size: cost(excess) };
    });
    const minimal: typeof excesses = [];
    for (const next of excesses.sort((a, b) => ascending(a.size, b.size))) {
      if (!minimal.some(({ excess, support }) => (support & ~next.support) === 0 && isBelow(excess, next.excess)))
        minimal.push(next);
    }
    this.steps += this.#rules.push(rule) / 20 + overlapping.length * (1 + minimal.length / 100);
    return {
      retired: retired.map((old) => old.entry),
      partners: minimal.map(({ other }) => other.entry),
    };
  }
}
