export const MAX_EXACT: bigint = BigInt(Number.MAX_SAFE_INTEGER);

export const abs = (a: bigint): bigint => (a < 0n ? -a : a);
export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const ascending = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

/** The remainder in 0 … m − 1, also for a negative `a`. */
export function mod(a: bigint, m: bigint): bigint {
  const remainder = a % m;
  return remainder < 0n ? remainder + m : remainder;
}

/** The three roundings of a / b, for b > 0. */
export const floorDiv = (a: bigint, b: bigint): bigint => (a >= 0n ? a / b : (a - b + 1n) / b);
export const ceilDiv = (a: bigint, b: bigint): bigint => -floorDiv(-a, b);
export const roundDiv = (a: bigint, b: bigint): bigint => floorDiv(2n * a + b, 2n * b);

export function bitLength(a: bigint): number {
  const hex = abs(a).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

const LENGTHS = Array.from({ length: 14 }, (_, i) => 64 << i).map((bits) => {
  const power = 1n << BigInt(bits);
  return { bits, power, negated: -power };
});

/** The bit length rounded down to a power of two, or 0 below 64. It is for estimates of work, and far quicker to find. */
export function roughBits(a: bigint): number {
  let reached = 0;
  for (const { bits, power, negated } of LENGTHS) {
    if (negated < a && a < power) break;
    reached = bits;
  }
  return reached;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

export function gcdOf(values: readonly bigint[]): bigint {
  return values.reduce((divisor, value) => (divisor === 1n ? 1n : gcd(value, divisor)), 0n);
}

/** For safe integers, on which `%` is exact. */
export function smallGcd(a: number, b: number): number {
  while (b !== 0) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

/** The gcd of positive a and b, and an x with a·x ≡ gcd (mod b). */
export function extendedGcd(a: bigint, b: bigint): { divisor: bigint; x: bigint } {
  let x = 1n;
  let nextX = 0n;
  while (b !== 0n) {
    const quotient = a / b;
    const remainder = a - quotient * b;
    const laterX = x - quotient * nextX;
    a = b;
    b = remainder;
    x = nextX;
    nextX = laterX;
  }
  return { divisor: a, x };
}

/** The largest n in low … high that passes, given that `low` does and that no pass follows a failure. */
export function lastPassing(low: bigint, high: bigint, passes: (n: bigint) => boolean): bigint {
  while (low < high) {
    const middle = (low + high + 1n) / 2n;
    if (passes(middle)) low = middle;
    else high = middle - 1n;
  }
  return low;
}

export function binomial(n: number, k: number): bigint {
  if (k < 0 || k > n) return 0n;
  let result = 1n;
  for (let i = 1; i <= k; i++) result = (result * BigInt(n - k + i)) / BigInt(i);
  return result;
}
