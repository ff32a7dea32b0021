/**
 * The tree of all numerical semigroups: a child lacks one minimal generator above its parent's Frobenius number.
 * Each node holds, for every x, the number of ways to write it as a sum of two elements, so that x is a gap at 0
 * and a minimal generator at 1 (Fromentin and Hivert, 2016).
 */
export class GenusTree {
  readonly #ways: Uint8Array[];
  readonly #gaps: number[] = [];

  /** No minimal generator of a semigroup of genus g exceeds 3g + 1. */
  constructor(deepest: number) {
    this.#ways = Array.from({ length: deepest + 1 }, () => new Uint8Array(3 * deepest + 2));
    this.#ways[0] = this.#ways[0].map((_, x) => 1 + (x >> 1));
  }

  /** Visits the semigroups of `genus` whose smallest gaps are `root`, with the tree standing at each. */
  *descendants(root: readonly number[], genus: number): Generator<this> {
    const gaps = this.#gaps;
    gaps.length = 0;
    for (const gap of root) this.#remove(gap);
    for (let from = (root.at(-1) ?? 0) + 1; ; ) {
      if (gaps.length === genus) yield this;
      const next = gaps.length < genus ? this.#ways[gaps.length].indexOf(1, from) : -1;
      if (next >= 0) {
        this.#remove(next);
        from = next + 1;
      } else if (gaps.length > root.length) {
        from = (gaps.pop() as number) + 1;
      } else {
        return;
      }
    }
  }

  gaps(): number[] {
    return [...this.#gaps];
  }

  minimalGenerators(): number[] {
    const ways = this.#ways[this.#gaps.length];
    const generators: number[] = [];
    for (let x = 1; x < ways.length; x++) if (ways[x] === 1) generators.push(x);
    return generators;
  }

  #remove(generator: number): void {
    const parent = this.#ways[this.#gaps.length];
    const child = this.#ways[this.#gaps.push(generator)];
    child.set(parent);
    for (let x = generator; x < child.length; x++) if (parent[x - generator] > 0) child[x]--;
  }
}
