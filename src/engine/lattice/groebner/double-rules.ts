import { bitLength } from '../../arithmetic.ts';
import { LimitError } from '../../errors.ts';
import { type Generators, largest } from '../../generators.ts';
import type { Vector } from '../../vectors.ts';
import { CriticalPairs } from './critical-pairs.ts';
import { LeadIndex, supportOf } from './lead-index.ts';
import { type Entry, MOST_REWRITES, type RuleSet } from './rules.ts';

type Rule = Entry<number[]>;

/** Each stored entry is below this. A sum that passes the check was exact, since all integers to 2⁵³ are doubles. */
export const LARGEST_ENTRY: number = 2 ** 51;

const TOO_LONG = 'The rules have entries too long for doubles.';
/** Most relations need only a few rules, which the index finds. After this many, sweeps over all rules are quicker. */
const HASTY_STEPS = 4;

export class Overflow extends LimitError {}

/** Rules whose entries fit doubles, in an index. It throws an `Overflow` before any entry could be rounded. */
export class DoubleRules implements RuleSet<number[]> {
  steps = 0;
  readonly #weights: Float64Array;
  readonly #index: LeadIndex<Rule>;
  /** The rules that new ones are paired with. */
  readonly #partners: LeadIndex<Rule>;
  /** How many more rules may become partners. */
  #room: number;
  #highestValue = 0;
  readonly #side: Float64Array;
  /** The rules in the order of their arrival, each with the support of its lead. */
  readonly #supports = new Map<Rule, number>();
  readonly #pairs = new CriticalPairs<Rule>();
  /** The relations that were met, by hash. Forgetting one, as when two have the same hash, can only repeat work. */
  readonly #met = new Map<number, number[]>();

  /** New rules are paired with the first `mostPartners` alone. */
  constructor(generators: Generators, mostPartners: number = Number.POSITIVE_INFINITY) {
    // No lead has the last entry.
    const size = generators.length - 1;
    const shift = BigInt(Math.max(0, bitLength(largest(generators)) - 900));
    this.#weights = Float64Array.from(generators, (coin) => Number(coin >> shift));
    this.#index = new LeadIndex(size);
    this.#partners = Number.isFinite(mostPartners) ? new LeadIndex(size) : this.#index;
    this.#room = mostPartners;
    this.#side = new Float64Array(size);
  }

  get rules(): number[][] {
    return Array.from(this.#supports.keys(), ({ vector }) => vector);
  }

  get bytes(): number {
    return (this.#supports.size + this.#met.size) * (200 + 12 * this.#weights.length);
  }

  from(relation: Vector): number[] {
    // Arrays that all hold doubles keep the loops over them quick.
    const vector = [0.5];
    for (let i = 0; i < relation.length; i++) vector[i] = requireExact(Number(relation[i]));
    point(vector);
    return vector;
  }

  toRelation(vector: number[]): Vector {
    return vector.map((entry) => (entry === 0 ? 0n : BigInt(entry)));
  }

  difference(a: number[], b: number[]): number[] {
    const vector = a.slice();
    subtractFrom(vector, 1, b);
    point(vector);
    return vector;
  }

  valueOf(vector: number[]): number {
    const weights = this.#weights;
    let value = 0;
    for (let i = 0; i < vector.length; i++) if (vector[i] > 0) value += vector[i] * weights[i];
    return value;
  }

  isNew(vector: number[]): boolean {
    this.steps += 0.1 + vector.length / 100;
    const hash = hashOf(vector);
    const known = this.#met.get(hash);
    if (known && areEqual(known, vector)) return false;
    this.#met.set(hash, vector);
    return true;
  }

  rewrite(start: number[]): { vector: number[]; done: boolean } | null {
    const vector = start.slice();
    for (let step = 0; point(vector); step++) {
      if (step === MOST_REWRITES) return { vector, done: false };
      const changed =
        step < HASTY_STEPS
          ? this.#applyOne(vector, 1) || this.#applyOne(vector, -1)
          : this.#applyEach(vector, 1) || this.#applyEach(vector, -1);
      if (!changed) return { vector: step === 0 ? start : vector, done: true };
    }
    // Few of these come again, and they would take most of the memory.
    this.#met.delete(hashOf(start));
    return null;
  }

  add(rule: Rule): { retired: Rule[]; partners: Rule[] } {
    const lead = this.#sideOf(rule.vector, 1);
    // Rules mostly come in the order of their values, and a lead cannot fit into one of lower value.
    const retired = rule.value > this.#highestValue ? [] : this.#index.takeAbove(lead);
    this.#highestValue = Math.max(this.#highestValue, Number(rule.value));
    const isLimited = this.#partners !== this.#index;
    if (isLimited && retired.length > 0) this.#room += this.#partners.takeAbove(lead).length;
    const partners = this.#pairs.partnersOf(lead, this.#partners);
    for (const old of retired) this.#supports.delete(old);
    this.#supports.set(rule, supportOf(lead, lead.length));
    this.#index.add(rule);
    if (isLimited && this.#room > 0) {
      this.#room--;
      this.#partners.add(rule);
    }
    this.steps += 3 + lead.length / 4 + partners.length ** 2 / 100 + this.#pairs.comparisons / 30;
    return { retired, partners };
  }

  #sideOf(vector: number[], sign: number): Float64Array {
    const side = this.#side;
    for (let i = 0; i < side.length; i++) side[i] = Math.max(0, sign * vector[i]);
    return side;
  }

  /** Applies a rule that fits one side, as often as it does. False if there is none. */
  #applyOne(vector: number[], sign: number): boolean {
    const side = this.#sideOf(vector, sign);
    this.steps += 0.3 + side.length / 30 + Math.sqrt(this.#supports.size) / 30;
    const rule = this.#index.findBelow(side, lackingOn(vector, sign));
    return rule !== null && apply(rule.vector, sign, vector);
  }

  /** Applies each rule in turn to one side, as often as it fits. False if none does. */
  #applyEach(vector: number[], sign: number): boolean {
    let applied = 0;
    let lacking = lackingOn(vector, sign);
    this.#supports.forEach((support, rule) => {
      if (support & lacking || !apply(rule.vector, sign, vector)) return;
      applied++;
      lacking = lackingOn(vector, sign);
    });
    this.steps += this.#supports.size / 100 + (applied * vector.length) / 150;
    return applied > 0;
  }
}

function requireExact(entry: number): number {
  if (entry < LARGEST_ENTRY && entry > -LARGEST_ENTRY) return entry;
  throw new Overflow(TOO_LONG);
}

function subtractFrom(vector: number[], times: number, other: readonly number[]): void {
  for (let i = 0; i < vector.length; i++) if (other[i] !== 0) vector[i] = requireExact(vector[i] - times * other[i]);
}

/** Negates a relation that is not pointed. False if it is zero. */
function point(vector: number[]): boolean {
  let top = vector.length - 1;
  while (top >= 0 && vector[top] === 0) top--;
  if (top >= 0 && vector[top] > 0) for (let i = 0; i <= top; i++) vector[i] = 0 - vector[i];
  return top >= 0;
}

function hashOf(vector: readonly number[]): number {
  let hash = 0;
  for (let i = 0; i < vector.length; i++) hash = Math.imul(hash ^ vector[i], 0x2c1b3c6d) >> 2;
  return hash;
}

function areEqual(one: readonly number[], other: readonly number[]): boolean {
  for (let i = 0; i < one.length; i++) if (one[i] !== other[i]) return false;
  return true;
}

/** The bits of the coins that one side of a relation does not have. */
function lackingOn(vector: readonly number[], sign: number): number {
  let bits = 0;
  for (let i = 0; i < vector.length; i++) if (sign * vector[i] > 0) bits |= 1 << i;
  return ~bits;
}

/** Applies a rule as often as its lead fits one side of a relation. False if it does not fit. */
function apply(rule: readonly number[], sign: number, vector: number[]): boolean {
  let times = LARGEST_ENTRY;
  for (let i = 0; i < rule.length; i++) {
    if (rule[i] <= 0) continue;
    if (sign * vector[i] < rule[i]) return false;
    times = Math.min(times, Math.floor((sign * vector[i]) / rule[i]));
  }
  subtractFrom(vector, sign * times, rule);
  return true;
}
