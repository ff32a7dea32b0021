import { badInput, overLimit } from '../engine/errors.ts';
import { LIMITS } from '../engine/limits.ts';

const MOST_PRIMES = 1_000_000;
/** A digit takes about 3.3 bits, so a term with more bits than this is surely too long. */
const MOST_BITS = 3.5 * LIMITS.digits;

/** x(n) and x(n + 1), by doubling, where x starts 0, 1 and x(n + 1) = p·x(n) + x(n − 1). */
function termAndNext(p: bigint, n: number): [bigint, bigint] {
  if (n === 0) return [0n, 1n];
  const [a, b] = termAndNext(p, n >> 1);
  const even = a * (2n * b - p * a);
  const odd = a * a + b * b;
  return n % 2 === 0 ? [even, odd] : [odd, p * odd + even];
}

/** The sequence with that recurrence that starts 2, p. It is the sum of the n-th powers of the recurrence's roots. */
export function companion(p: bigint, n: number): bigint {
  const [current, next] = termAndNext(p, n);
  return 2n * next - p * current;
}

function primesBelow(bound: number): number[] {
  const composite = new Uint8Array(bound);
  const found: number[] = [];
  for (let p = 2; p < bound; p++) {
    if (composite[p]) continue;
    found.push(p);
    for (let multiple = p * p; multiple < bound; multiple += p) composite[multiple] = 1;
  }
  return found;
}

let primes: number[] = [];

function prime(n: number): bigint {
  if (n < 1) throw badInput`prime-index: The first prime is \`prime(1)\`.`;
  if (n > MOST_PRIMES) throw overLimit`prime-index-too-large: \`prime(n)\` goes up to n = ${MOST_PRIMES}.`;
  while (primes.length < n) primes = primesBelow(4 * (primes.at(-1) ?? 1000));
  return BigInt(primes[n - 1]);
}

/** Each has its n-th term, and a bound on the bits that it gains with each step. */
const SEQUENCES = {
  fib: { bits: 0.7, at: (n: number): bigint => termAndNext(1n, n)[0] },
  lucas: { bits: 0.7, at: (n: number): bigint => companion(1n, n) },
  pell: { bits: 1.28, at: (n: number): bigint => termAndNext(2n, n)[0] },
  jacobsthal: { bits: 1, at: (n: number): bigint => (2n ** BigInt(n) + (n % 2 === 0 ? -1n : 1n)) / 3n },
  prime: { bits: 0, at: prime },
};
export type SequenceName = keyof typeof SEQUENCES;
export const SEQUENCE_NAMES = Object.keys(SEQUENCES) as readonly SequenceName[];

export function isSequence(name: string): name is SequenceName {
  return Object.hasOwn(SEQUENCES, name);
}

/** About how long a term is, without working it out. */
export const bitsOfTerm = (name: SequenceName, index: bigint): number => SEQUENCES[name].bits * Number(index);

export function term(name: SequenceName, index: bigint): bigint {
  if (index < 0n) throw badInput`negative-index: \`${name}\` takes no negative index.`;
  if (bitsOfTerm(name, index) > MOST_BITS)
    throw overLimit`too-many-digits: That term has too many digits: the limit is ${LIMITS.digits}.`;
  return SEQUENCES[name].at(Number(index));
}

/** By trial division, for the small numbers that a family scans. */
export function isPrime(n: bigint): boolean {
  if (n > 10n ** 14n) throw overLimit`prime-too-large: Primes are tested only up to 10^14.`;
  const value = Number(n);
  for (let divisor = 2; divisor * divisor <= value; divisor += divisor === 2 ? 1 : 2)
    if (value % divisor === 0) return false;
  return value > 1;
}
