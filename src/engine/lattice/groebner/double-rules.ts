import { bitLength } from '../../arithmetic.ts';
import { LimitError } from '../../errors.ts';
import { type Generators, largest } from '../../generators.ts';
import type { Vector } from '../../vectors.ts';
import { Pairs } from './critical-pairs.ts';
import { bitsOf, LeadIndex } from './lead-index.ts';
import { type Entry, MOST_REWRITES, type RuleSet } from './rule-set.ts';

type Rule = Entry<number[]>;

/** Each stored entry is below this. A sum that passes the check was exact, since all integers to 2⁵³ are doubles. */
export const LARGEST_ENTRY: number = 2 ** 51;

const TOO_LONG = 'The rules have entries too long for doubles.';
const HASTY_STEPS = 16;

export class Overflow extends LimitError {}

/** Rules whose entries fit doubles, in an index. It throws an `Overflow` before any entry could be rounded. */
export class DoubleRules implements RuleSet<number[]> {
  steps = 0;
  readonly bytesPerRule: number;
  readonly #weights: Float64Array;
  readonly #index: LeadIndex<Rule>;
  readonly #early: LeadIndex<Rule>;
  readonly #mostPartners: number;
  #count = 0;
  #room: number;
  readonly #side: Float64Array;
  readonly #part: Float64Array;
  readonly #pairs = new Pairs<Rule>();

  /** New rules are paired with the first `mostPartners` alone. */
  constructor(generators: Generators, mostPartners: number = Number.POSITIVE_INFINITY) {
    this.#mostPartners = mostPartners;
    this.#room = mostPartners;
    this.#early = new LeadIndex(generators.length - 1);
    const shift = BigInt(Math.max(0, bitLength(largest(generators)) - 900));
    this.bytesPerRule = 400 + 40 * generators.length;
    this.#weights = Float64Array.from(generators, (coin) => Number(coin >> shift));
    // No lead has the last entry.
    this.#index = new LeadIndex(generators.length - 1);
    this.#part = new Float64Array(generators.length - 1);
    this.#side = new Float64Array(generators.length - 1);
  }

  from(relation: Vector): number[] {
    // Arrays that all hold doubles keep the loops over them quick.
    const vector = relation.map(() => 0.5);
    for (const [i, entry] of relation.entries()) vector[i] = Number(entry);
    if (!vector.every((entry) => Math.abs(entry) < LARGEST_ENTRY)) throw new Overflow(TOO_LONG);
    return vector;
  }

  toRelation(vector: number[]): Vector {
    return vector.map(BigInt);
  }

  difference(a: number[], b: number[]): number[] {
    return subtractFrom(a.slice(), 1, b);
  }

  valueOf(vector: number[]): number {
    let value = 0;
    for (let i = 0; i < vector.length; i++) if (vector[i] > 0) value += vector[i] * this.#weights[i];
    return value;
  }

  rewrite(vector: number[]): { vector: number[]; done: boolean } | null {
    for (let step = 0; step < MOST_REWRITES; step++) {
      const isSlow = step > HASTY_STEPS;
      let top = vector.length - 1;
      while (top >= 0 && vector[top] === 0) top--;
      if (top < 0) return null;
      if (vector[top] > 0) for (let i = 0; i <= top; i++) vector[i] = 0 - vector[i];
      if (!this.#rewriteSide(vector, 1, isSlow) && !this.#rewriteSide(vector, -1, isSlow))
        return { vector, done: true };
    }
    return { vector, done: false };
  }

  add(rule: Rule): { retired: Rule[]; partners: Rule[] } {
    const lead = this.#sideOf(rule.vector, 1);
    const retired: Rule[] = [];
    this.#index.takeAbove(lead, retired);
    const retiredEarly: Rule[] = [];
    if (retired.length > 0) this.#early.takeAbove(lead, retiredEarly);
    this.#room += retiredEarly.length;
    const partners = this.#pairs.partnersOf(lead, this.#early);
    if (this.#room > 0) {
      this.#room--;
      this.#early.add(rule);
    }
    this.steps +=
      5 + (partners.length * partners.length) / 50 + lead.length + Math.min(this.#count++, this.#mostPartners) / 20;
    this.#index.add(rule);
    return { retired, partners };
  }

  #sideOf(vector: number[], sign: number): Float64Array {
    const side = this.#side;
    for (let i = 0; i < side.length; i++) side[i] = Math.max(0, sign * vector[i]);
    return side;
  }

  #fitting(side: Float64Array): number[] | undefined {
    this.steps += 0.3 + side.length / 30 + Math.sqrt(this.#count) / 30;
    return this.#index.findBelow(side, ~bitsOf(side, side.length))?.vector;
  }

  /** A rule that fits many times, if there is one. Taking any would count down a large entry one by one. */
  #fittingOften(side: Float64Array): number[] | undefined {
    const part = this.#part;
    let times = 0;
    for (let i = 0; i < side.length; i++) if (side[i] > times) times = side[i];
    for (; times >= 2; times /= 4) {
      for (let i = 0; i < side.length; i++) part[i] = Math.floor(side[i] / times);
      const rule = this.#fitting(part);
      if (rule) return rule;
    }
    return this.#fitting(side);
  }

  #rewriteSide(vector: number[], sign: number, isSlow: boolean): boolean {
    const side = this.#sideOf(vector, sign);
    const rule = isSlow ? this.#fittingOften(side) : this.#fitting(side);
    if (!rule) return false;
    let times = LARGEST_ENTRY;
    for (let i = 0; i < side.length; i++) if (rule[i] > 0) times = Math.min(times, Math.floor(side[i] / rule[i]));
    subtractFrom(vector, sign * times, rule);
    return true;
  }
}

function subtractFrom(vector: number[], times: number, other: readonly number[]): number[] {
  for (let i = 0; i < vector.length; i++) {
    vector[i] -= times * other[i];
    if (!(Math.abs(vector[i]) < LARGEST_ENTRY)) throw new Overflow(TOO_LONG);
  }
  return vector;
}
