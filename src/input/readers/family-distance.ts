import type { Budget } from '../../engine/budget.ts';
import { isRefusal, overLimit, resultOrRefusal } from '../../engine/errors.ts';
import { type Meter, wholeValue } from '../../formulas/evaluate.ts';
import { parseItems } from '../../formulas/syntax.ts';

// The reader compares formulas by their values at a few n. That only decides how a text is read, and the reply shows the
// reading in full, so nothing that is proved rests on it.

const SAMPLES = [12n, 13n, 24n, 35n, 60n];
/** A sample that needs a longer number is left out. */
const MOST_BITS = 20_000;

/** The values of `to − from` at those samples where it is a whole number. */
export function* distances(from: string, to: string, budget: Budget): Generator<bigint> {
  const text = `(${to})-(${from})`;
  const meter: Meter = (...lengths) => {
    const bits = Math.min(...lengths);
    if (bits > MOST_BITS) throw overLimit('too-long-to-compare')`That number is too long to compare.`;
    budget.spend(bits / 100);
  };
  budget.spend(text.length);
  const items = resultOrRefusal(() => parseItems(text));
  if (isRefusal(items)) return;
  for (const n of SAMPLES) {
    budget.spend(text.length / 2);
    const value = resultOrRefusal(() => wholeValue(items[0].first, n, text, meter));
    // An error costs as much as many formulas.
    if (isRefusal(value)) budget.spend(50);
    else if (value !== null) yield value;
  }
}

/** The value of `to − from`, if that does not depend on n. */
export function fixedDistance(from: string, to: string, budget: Budget): bigint | null {
  const seen: bigint[] = [];
  for (const distance of distances(from, to, budget)) if (seen.push(distance) > 1 && distance !== seen[0]) return null;
  return seen.length > 1 ? seen[0] : null;
}

export function areEqual(a: string, b: string, budget: Budget): boolean {
  const [first] = distances(a, b, budget);
  return first === 0n && fixedDistance(a, b, budget) === 0n;
}
