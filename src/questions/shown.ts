import { gcd } from '../engine/arithmetic.ts';
import type { Generators } from '../engine/generators.ts';

/** A set of which a reply tells something, for a guard that must keep a puzzle's answer back. */
export interface Shown {
  readonly generators: Generators;
  /** The amount whose payments it shows. */
  readonly target?: bigint;
  /** It also judges the sets with one coin more or less. */
  readonly withNeighbours?: boolean;
}

/** For the sets of a report that may not be known. */
export const shownSets = (...sets: readonly (Generators | undefined)[]): Shown[] =>
  sets.flatMap((generators) => (generators ? [{ generators }] : []));

/** No puzzle has a larger coin or amount. */
const SMALL = 150n;
const LONGEST_HEAD = 7;

/** Gathers what a scan's many sets could give away: their first coins in lowest terms, for as long as those are small. */
export class Heads {
  readonly #heads = new Map<string, Shown>();

  add(generators: Generators): void {
    let [divisor, length] = [generators[0], 1];
    for (; length < Math.min(LONGEST_HEAD, generators.length); length++) {
      const finer = gcd(divisor, generators[length]);
      if (generators[length] > SMALL * finer) break;
      divisor = finer;
    }
    const head = generators.slice(0, length).map((coin) => coin / divisor);
    if (length >= 3) this.#heads.set(String(head), { generators: head });
  }

  get all(): Shown[] {
    return [...this.#heads.values()];
  }
}
