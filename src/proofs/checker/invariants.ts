import type { Invariant } from './certificate.ts';
import { insist } from './flaw.ts';
import type { Findings } from './rules.ts';
import { bitsIn, compare, minus, ONE, plus, type Sequence, type Sequences, sum } from './sequences.ts';

function divided(ring: Sequences, a: Sequence, b: Sequence): Sequence {
  const divisors = ring.values(b, ring.order(Math.max(0, ring.degreeOf(a) - ring.degreeOf(b))));
  const dividends = ring.values(a, divisors.length);
  ring.meter.spendOnProducts(divisors.length, bitsIn(dividends), bitsIn(divisors));
  const quotient = ring.through(dividends.map((value, m) => value / divisors[m]));
  insist(minus(ring.times(quotient, b), a).length === 0, 'the genus has no formula');
  return quotient;
}

/** By Selmer's formulas, since the boxes pay the Apéry set of the largest coin. Throws a `Flaw` if not yet settled. */
export function invariantsOf(ring: Sequences, findings: Findings): Record<Invariant, Sequence | null> {
  const { generators, divisor, boxes, failure } = findings;
  const counterexample = failure?.value ?? null;
  if (compare(divisor, ONE) > 0) return { frobenius: null, genus: null, counterexample };
  const smaller = generators.slice(0, -1);
  const top = generators[generators.length - 1];
  const highest = boxes.map(({ high }) => minus(ring.dot(high, smaller), sum(smaller)));
  const summit = highest.reduce((a, b) => (compare(a, b) < 0 ? b : a));
  const twiceSum = sum(boxes.map(({ low, size }, i) => ring.times(size, plus(ring.dot(low, smaller), highest[i]))));
  const genus = divided(ring, minus(twiceSum, ring.times(top, minus(top, ONE))), plus(top, top));
  return { frobenius: minus(summit, top), genus, counterexample };
}
