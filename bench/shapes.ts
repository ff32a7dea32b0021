import { binomial, gcdOf } from '../src/engine/arithmetic.ts';
import { sortedSet } from '../src/engine/generators.ts';
import { term } from '../src/formulas/sequences.ts';
import { seeded, withDigits } from './inputs.ts';

const list = (length: number, member: (i: bigint) => bigint): bigint[] =>
  Array.from({ length }, (_, i) => member(BigInt(i)));
const base = (seed: number, digits: number): bigint => withDigits(seeded(seed + digits), digits);
const shifted = (seed: number, digits: number, offsets: readonly bigint[]): bigint[] =>
  offsets.map((offset) => base(seed, digits) + offset);

/** 2, 5, 10, 20, 50 and so on, which is the series of `count` coins from 1, without that 1. */
const series = (count: number): bigint[] => list(count, (i) => [1n, 2n, 5n][Number(i % 3n)] * 10n ** (i / 3n)).slice(1);

/** Numbers with no factor up to 1000, which lie about as primes do. */
function rough(seed: number, digits: number, count: number): bigint[] {
  const small = list(168, (i) => term('prime', i + 1n));
  const found: bigint[] = [];
  for (let n = base(seed, digits); found.length < count; n++)
    if (small.every((prime) => n % prime !== 0n)) found.push(n);
  return found;
}

/** The kinds of set that papers study. The seed, from 0 up, moves their size or their start. */
const SHAPES: Record<string, (seed: number, s: bigint) => bigint[]> = {
  'Mersenne semigroup, about 28 generators': (seed, s) => list(27 + seed, (i) => 2n ** (27n + s + i) - 1n),
  'Thabit semigroup, about 22': (seed, s) => list(21 + seed, (i) => 3n * 2n ** (19n + s + i) - 1n),
  'Repunit semigroup, about 14': (seed, s) => list(13 + seed, (i) => (10n ** (13n + s + i) - 1n) / 9n),
  'Geometric sequence, about 41': (seed, s) => list(40 + seed, (i) => 2n ** (39n + s - i) * 3n ** i),
  '10 Fibonacci numbers': (_, s) => list(10, (i) => term('fib', 59n + s + i)),
  '20 Fibonacci numbers': (_, s) => list(20, (i) => term('fib', 59n + s + i)),
  'Every other Fibonacci number, 12 of them': (_, s) => list(12, (i) => term('fib', 40n + s + 2n * i)),
  '6 Lucas numbers': (_, s) => list(6, (i) => term('lucas', 89n + s + i)),
  'N plus 10 powers of 2': (seed) => shifted(seed, 30, [0n, ...list(10, (i) => 2n ** i)]),
  'N plus 20 powers of 2': (seed) => shifted(seed, 13, [0n, ...list(20, (i) => 2n ** i)]),
  'N plus US coins': (seed) => shifted(seed, 30, [0n, 1n, 5n, 10n, 25n, 50n, 100n]),
  'N plus 12 squares': (seed) =>
    shifted(
      seed,
      30,
      list(12, (i) => i * i),
    ),
  'N plus 15 Fibonacci numbers': (seed) => shifted(seed, 13, [0n, ...list(15, (i) => term('fib', i + 2n))]),
  '30 numbers spaced like primes': (seed) => rough(seed, 10, 30),
  'An interval with a hole': (seed) => shifted(seed, 13, list(40, (i) => i).toSpliced(1, 1)),
  'Generalised progression of 13': (seed) => list(13, (i) => (i === 0n ? 1n : 3n) * base(seed, 13) + 7n * i),
  'Small coins and two huge ones': (seed) => [6n, 9n, 20n, base(seed, 15), base(seed, 30)],
  'A 1-2-5 series without its 1': (seed) => series(39 + seed),
  'That series to 10^13, and one coin of 15 digits': (seed) => [...series(40), base(seed, 15)],
  'An odd coin and 40 powers of 2': (seed) => [2n * base(seed, 6) + 1n, ...list(40, (i) => 2n ** (i + 1n))],
  '3 and about 60 powers of 2': (seed) => [3n, ...list(59 + seed, (i) => 2n ** (i + 1n))],
  'Products of 11 of 12 primes'(_, s): bigint[] {
    const primes = list(12, (i) => term('prime', 25n + s + i));
    return primes.map((prime) => primes.reduce((a, b) => a * b) / prime);
  },
  '15 binomial coefficients': (seed) => list(15, (i) => binomial(58 + 2 * seed, Number(i) + 1)),
  'A progression and one more': (seed) => [...list(10, (i) => base(seed, 13) + 3n * i), 5n * base(seed, 13) + 1n],
  '6 triangular numbers': (_, s) => list(6, (i) => ((10n ** 9n + s + i) * (10n ** 9n + s + i + 1n)) / 2n),
  '8 squares': (_, s) => list(8, (i) => (10n ** 6n + s + i) ** 2n),
  '10 squares': (_, s) => list(10, (i) => (10n ** 4n + s + i) ** 2n),
};

export function shapedSets(): [name: string, sets: bigint[][]][] {
  return Object.entries(SHAPES).map(([name, shape]) => [
    name,
    [0, 1, 2].map((seed) => sortedSet(shape(seed, BigInt(seed)))).map((set) => set.map((coin) => coin / gcdOf(set))),
  ]);
}
