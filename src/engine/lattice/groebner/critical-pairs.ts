import { type LeadIndex, type Led, supportOf, type Visitor } from './lead-index.ts';

/** Finds the rules whose leads pass a new lead by a minimal amount. Only their pairs with it need rewriting. */
export class CriticalPairs<Rule extends Led> implements Visitor<Rule> {
  /** How many pairs of leads the latest search compared. */
  comparisons = 0;
  #lead: Float64Array = new Float64Array();
  #count = 0;
  readonly #found: Rule[] = [];
  /** For each rule found, the bits of the entries in which it passes the lead. */
  readonly #bits: number[] = [];

  partnersOf(lead: Float64Array, index: LeadIndex<Rule>): Rule[] {
    this.#lead = lead;
    this.#count = 0;
    this.comparisons = 0;
    // A lead that shares no coin with this one needs no pair, and cannot stand in for another.
    index.search(supportOf(lead, lead.length), this);
    return this.#found.slice(0, this.#count).filter(({ vector }) => {
      for (let i = 0; i < lead.length; i++) if (vector[i] > 0 && lead[i] > 0) return true;
      return false;
    });
  }

  skips(low: readonly number[]): boolean {
    return this.#isCovered(low, this.#bitsOf(low));
  }

  visit(rule: Rule): void {
    const own = this.#bitsOf(rule.vector);
    if (this.#isCovered(rule.vector, own)) return;
    const found = this.#found;
    const bits = this.#bits;
    let kept = 0;
    for (let k = 0; k < this.#count; k++) {
      if ((own & ~bits[k]) === 0 && this.#passesLess(rule.vector, found[k].vector)) continue;
      bits[kept] = bits[k];
      found[kept++] = found[k];
    }
    bits[kept] = own;
    found[kept] = rule;
    this.#count = kept + 1;
  }

  #bitsOf(vector: readonly number[]): number {
    const lead = this.#lead;
    let bits = 0;
    for (let i = 0; i < lead.length; i++) if (vector[i] > lead[i]) bits |= 1 << i;
    return bits;
  }

  #passesLess(one: readonly number[], other: readonly number[]): boolean {
    const lead = this.#lead;
    this.comparisons++;
    for (let i = 0; i < lead.length; i++) if (one[i] > other[i] && one[i] > lead[i]) return false;
    return true;
  }

  #isCovered(vector: readonly number[], own: number): boolean {
    const found = this.#found;
    const bits = this.#bits;
    const outside = ~own;
    for (let k = 0; k < this.#count; k++) {
      if ((bits[k] & outside) !== 0 || !this.#passesLess(found[k].vector, vector)) continue;
      // One that covers is likely to cover the next too.
      const front = k >> 2;
      const rule = found[k];
      const mask = bits[k];
      found[k] = found[front];
      bits[k] = bits[front];
      found[front] = rule;
      bits[front] = mask;
      return true;
    }
    return false;
  }
}
