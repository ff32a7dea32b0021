import { ceilDiv, extendedGcd, mod } from './arithmetic.ts';
import { type Generators, largest, sortedSet } from './generators.ts';
import { type Vector, zeros } from './vectors.ts';

// The generators are a, a + d, …, a + k·d with gcd 1. Then L coins pay exactly the amounts L·a + m·d with
// 0 ≤ m ≤ L·k, and fewer coins mean a larger m, which is a greedier payment. docs/methods.md has the proof.

export function isProgression(generators: Generators): boolean {
  const [first, second] = generators;
  return generators.length >= 2 && generators.every((coin, i) => coin === first + BigInt(i) * (second - first));
}

const termsOf = (generators: Generators): { a: bigint; d: bigint; k: bigint } => ({
  a: generators[0],
  d: generators[1] - generators[0],
  k: BigInt(generators.length - 1),
});

/** Whether an amount can be paid, for asking often. */
export function membershipInProgression(generators: Generators): (amount: bigint) => boolean {
  const { a, d } = termsOf(generators);
  const top = largest(generators);
  const inverse = extendedGcd(a, d).x;
  return (amount) => {
    const atLeast = ceilDiv(amount, top);
    return amount >= 0n && (atLeast + mod(amount * inverse - atLeast, d)) * a <= amount;
  };
}

/**
 * For minimal generators. Two coins trade for two others of the same sum, and the shortest trades of a different
 * number of coins give q + 1 for q + 1 + d, where a = q·k + r and 1 ≤ r ≤ k.
 */
export function tradesInProgression(minimal: Generators): { betti: bigint[]; catenary: bigint } {
  const { a, d, k } = termsOf(minimal);
  const q = (a - 1n) / k;
  const run = (first: bigint, length: bigint): bigint[] =>
    Array.from({ length: Number(length) }, (_, i) => first + BigInt(i) * d);
  return {
    betti: sortedSet([...run(2n * (a + d), 2n * k - 3n), ...run((q + 1n + d) * a, (q + 1n) * k - a + 1n)]),
    catenary: q + 1n + d,
  };
}

/** The greedy payment, which is also the minimal one, or null for a gap. */
export function payInProgression(generators: Generators, amount: bigint): Vector | null {
  const { a, d, k } = termsOf(generators);
  const atLeast = ceilDiv(amount, largest(generators));
  // The number of coins is fixed modulo d.
  const coins = atLeast + mod(amount * extendedGcd(a, d).x - atLeast, d);
  const m = (amount - coins * a) / d;
  if (m < 0n) return null;
  const payment = zeros(generators.length).with(-1, m / k);
  if (m % k > 0n) payment[Number(m % k)] = 1n;
  return payment.with(0, coins - ceilDiv(m, k));
}

/** Selmer's formulas on the Apéry set of a, which is ⌈m/k⌉·a + m·d for 0 ≤ m < a. */
export function measureProgression(generators: Generators): { frobenius: bigint; genus: bigint; outerGaps: bigint[] } {
  const { a, d, k } = termsOf(generators);
  const gapAt = (m: bigint): bigint => (ceilDiv(m, k) - 1n) * a + m * d;
  const fullRows = (a - 1n) / k;
  const rest = (a - 1n) % k;
  const lastRow = generators.slice(1).map((_, i) => a - 1n - BigInt(i));
  return {
    frobenius: gapAt(a - 1n),
    genus: ((fullRows + 1n) * (k * fullRows + 2n * rest) + (a - 1n) * (d - 1n)) / 2n,
    outerGaps: lastRow.filter((m) => m >= 0n).map(gapAt),
  };
}
