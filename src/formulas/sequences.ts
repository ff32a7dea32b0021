import { InputError, LimitError } from '../engine/errors.ts';
import { LIMITS } from '../engine/limits.ts';

const MOST_PRIMES = 1_000_000;
/** Fibonacci and Lucas numbers gain a digit about every 4.785 terms, so later ones are surely too long. */
const LAST_FIBONACCI = 5 * LIMITS.digits;

/** F(n) and F(n + 1), by doubling. */
function fibonacciPair(n: number): [bigint, bigint] {
  if (n > LAST_FIBONACCI) throw new LimitError(`That term has too many digits: the limit is ${LIMITS.digits}.`);
  if (n === 0) return [0n, 1n];
  const [a, b] = fibonacciPair(n >> 1);
  const [even, odd] = [a * (2n * b - a), a * a + b * b];
  return n % 2 === 0 ? [even, odd] : [odd, even + odd];
}

function lucas(n: number): bigint {
  const [current, next] = fibonacciPair(n);
  return 2n * next - current;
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
  if (n < 1) throw new InputError('The first prime is `prime(1)`.');
  if (n > MOST_PRIMES) throw new LimitError(`\`prime(n)\` goes up to n = ${MOST_PRIMES}.`);
  while (primes.length < n) primes = primesBelow(4 * (primes.at(-1) ?? 1000));
  return BigInt(primes[n - 1]);
}

const SEQUENCES = { fib: (n: number): bigint => fibonacciPair(n)[0], lucas, prime };
export type SequenceName = keyof typeof SEQUENCES;

export function isSequence(name: string): name is SequenceName {
  return Object.hasOwn(SEQUENCES, name);
}

export function term(name: SequenceName, index: bigint): bigint {
  if (index < 0n) throw new InputError(`\`${name}\` takes no negative index.`);
  return SEQUENCES[name](Number(index));
}

/** By trial division, for the small numbers that a family scans. */
export function isPrime(n: bigint): boolean {
  if (n > 10n ** 14n) throw new LimitError('Primes are tested only up to 10^14.');
  const value = Number(n);
  for (let divisor = 2; divisor * divisor <= value; divisor += divisor === 2 ? 1 : 2)
    if (value % divisor === 0) return false;
  return value > 1;
}
