/** Anything with a vector, whose positive part is its lead. */
export interface Led {
  readonly vector: readonly number[];
}

export interface Visitor<Rule> {
  /** Whether to leave out a part of the index in which every lead is at least `low`. */
  skips(low: readonly number[]): boolean;
  visit(rule: Rule): void;
}

const LEAF_SIZE = 32;

/** A bit for each positive entry. Past 32 entries bits are shared, so this can only rule things out. */
export function supportOf(vector: ArrayLike<number>, size: number): number {
  let bits = 0;
  for (let i = 0; i < size; i++) if (vector[i] > 0) bits |= 1 << i;
  return bits;
}

/** Where to part some leads by one entry: at zero if that is even enough, since supports then differ, or at the mean. */
function bestCut(rules: readonly Led[], axis: number): { cut: number; evenness: number } {
  let sum = 0;
  let positive = 0;
  for (let k = 0; k < rules.length; k++) {
    if (rules[k].vector[axis] <= 0) continue;
    sum += rules[k].vector[axis];
    positive++;
  }
  const mean = Math.floor(sum / rules.length);
  let large = 0;
  for (let k = 0; k < rules.length; k++) if (rules[k].vector[axis] > mean) large++;
  const atZero = 2 * Math.min(positive, rules.length - positive);
  const atMean = Math.min(large, rules.length - large);
  return atZero >= atMean ? { cut: 0, evenness: atZero } : { cut: mean, evenness: atMean };
}

/** A k-d tree of leads. Each node knows the least of each entry below it, which rules out most of a search. */
export class LeadIndex<Rule extends Led> {
  readonly #low: number[];
  readonly #high: Float64Array;
  #rules: Rule[] = [];
  #supports: number[] = [];
  /** The bits of the entries that all leads below have. */
  #common = -1;
  #axis = -1;
  #cut = 0;
  #below: LeadIndex<Rule> | null = null;
  #above: LeadIndex<Rule> | null = null;

  constructor(size: number) {
    this.#low = Array.from({ length: size }, () => Number.POSITIVE_INFINITY);
    this.#high = new Float64Array(size);
  }

  add(rule: Rule, support: number = supportOf(rule.vector, this.#low.length)): void {
    const low = this.#low;
    const high = this.#high;
    for (let i = 0; i < low.length; i++) {
      const entry = rule.vector[i];
      if (entry < low[i]) low[i] = Math.max(0, entry);
      if (entry > high[i]) high[i] = entry;
    }
    this.#common &= support;
    const child = this.#childFor(rule);
    if (child) child.add(rule, support);
    else {
      this.#supports.push(support);
      if (this.#rules.push(rule) % LEAF_SIZE === 0) this.#split();
    }
  }

  /** A rule whose lead is at most `payment`, which has no negative entry. `lacking` has the bits of its zero entries. */
  findBelow(payment: Float64Array, lacking: number): Rule | null {
    if (this.#common & lacking) return null;
    if (this.#below) {
      const found = this.#below.findBelow(payment, lacking);
      return (
        found ?? (payment[this.#axis] > this.#cut ? (this.#above as LeadIndex<Rule>).findBelow(payment, lacking) : null)
      );
    }
    const rules = this.#rules;
    const supports = this.#supports;
    const size = payment.length;
    for (let k = 0; k < rules.length; k++) {
      if (supports[k] & lacking) continue;
      const { vector } = rules[k];
      let i = 0;
      while (i < size && vector[i] <= payment[i]) i++;
      if (i === size) return rules[k];
    }
    return null;
  }

  /** Takes out the rules whose leads are at least `lead`. */
  takeAbove(lead: Float64Array, support: number = supportOf(lead, lead.length), found: Rule[] = []): Rule[] {
    const high = this.#high;
    for (let i = 0; i < high.length; i++) if (high[i] < lead[i]) return found;
    this.#below?.takeAbove(lead, support, found);
    this.#above?.takeAbove(lead, support, found);
    const rules = this.#rules;
    const supports = this.#supports;
    for (let k = 0; k < rules.length; k++) {
      if (support & ~supports[k]) continue;
      const { vector } = rules[k];
      let i = 0;
      while (i < lead.length && (lead[i] <= vector[i] || lead[i] === 0)) i++;
      if (i < lead.length) continue;
      found.push(...rules.splice(k, 1));
      supports.splice(k--, 1);
    }
    return found;
  }

  /** Visits the rules whose leads may share a coin with `support`, smaller leads first. */
  search(support: number, visitor: Visitor<Rule>): void {
    if (visitor.skips(this.#low)) return;
    this.#below?.search(support, visitor);
    this.#above?.search(support, visitor);
    const supports = this.#supports;
    for (let k = 0; k < supports.length; k++) if (supports[k] & support) visitor.visit(this.#rules[k]);
  }

  /** Parts the rules as evenly as one entry can. */
  #split(): void {
    const rules = this.#rules;
    let best = 0;
    for (let axis = 0; axis < this.#low.length; axis++) {
      const { cut, evenness } = bestCut(rules, axis);
      if (evenness <= best) continue;
      best = evenness;
      this.#axis = axis;
      this.#cut = cut;
    }
    // A cut that parts off only a few would make the tree a chain.
    if (best < LEAF_SIZE / 4) return;
    this.#below = new LeadIndex(this.#low.length);
    this.#above = new LeadIndex(this.#low.length);
    this.#rules = [];
    this.#supports = [];
    for (const rule of rules) this.#childFor(rule)?.add(rule);
  }

  #childFor({ vector }: Rule): LeadIndex<Rule> | null {
    return this.#below && vector[this.#axis] > this.#cut ? this.#above : this.#below;
  }
}
