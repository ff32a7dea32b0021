/** Anything with a vector, whose positive part is its lead. */
export interface Led {
  readonly vector: readonly number[];
}

const LEAF_SIZE = 16;

/** A bit for each positive entry. Past 30 entries bits are shared, so this can only rule things out. */
export function bitsOf(vector: ArrayLike<number>, size: number): number {
  let bits = 0;
  for (let i = 0; i < size; i++) if (vector[i] > 0) bits |= 1 << (i % 30);
  return bits;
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

  add(rule: Rule): void {
    const [low, high, { vector }] = [this.#low, this.#high, rule];
    for (let i = 0; i < low.length; i++) {
      const entry = Math.max(0, vector[i]);
      if (entry < low[i]) low[i] = entry;
      if (entry > high[i]) high[i] = entry;
    }
    const support = bitsOf(vector, low.length);
    this.#common &= support;
    const child = this.#below && vector[this.#axis] > this.#cut ? this.#above : this.#below;
    if (child) child.add(rule);
    else {
      this.#supports.push(support);
      if (this.#rules.push(rule) > LEAF_SIZE) this.#split();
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

  /** Moves to `found` the rules whose leads are at least `lead`. */
  takeAbove(lead: Float64Array, found: Rule[]): void {
    const high = this.#high;
    for (let i = 0; i < high.length; i++) if (high[i] < lead[i]) return;
    this.#below?.takeAbove(lead, found);
    this.#above?.takeAbove(lead, found);
    for (let k = 0; k < this.#rules.length; k++) {
      const rule = this.#rules[k];
      if (!lead.every((entry, i) => entry === 0 || entry <= rule.vector[i])) continue;
      found.push(rule);
      this.#rules.splice(k, 1);
      this.#supports.splice(k--, 1);
    }
  }

  /** Visits the rules, smaller leads first, but none under a node whose least entries `isHopeless` rejects. */
  search(isHopeless: (low: readonly number[]) => boolean, visit: (rule: Rule) => void): void {
    if (isHopeless(this.#low)) return;
    this.#below?.search(isHopeless, visit);
    this.#above?.search(isHopeless, visit);
    for (let k = 0; k < this.#rules.length; k++) visit(this.#rules[k]);
  }

  /** Parts the rules as evenly as one entry can, and by its sign where that will do. */
  #split(): void {
    const rules = this.#rules;
    let best = 0;
    for (let axis = 0; axis < this.#low.length; axis++) {
      const entries = Float64Array.from(rules, ({ vector }) => Math.max(0, vector[axis])).sort();
      for (const cut of [0, entries[rules.length >> 1]]) {
        const below = entries.lastIndexOf(cut) + 1;
        const evenness = Math.min(below, rules.length - below) * (cut === 0 ? 2 : 1);
        if (evenness > best) [best, this.#axis, this.#cut] = [evenness, axis, cut];
      }
    }
    if (best === 0) return;
    [this.#below, this.#above, this.#rules] = [new LeadIndex(this.#low.length), new LeadIndex(this.#low.length), []];
    for (const rule of rules) this.add(rule);
  }
}
