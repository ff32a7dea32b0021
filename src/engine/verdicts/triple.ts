import { extendedGcd, min, mod } from '../arithmetic.ts';
import type { Generators } from '../generators.ts';
import type { Failure } from './failure.ts';

/**
 * Three generators in O(log s₃) steps. The only candidate is the least y with y·s₂ = x·s₁ + z·s₃, x ≥ 0 and z ≥ 1.
 * The relation (x, y, z) walks through the record lows of x; (−back, dy, dz) is its neighbour with a negative x.
 * The proof is under `triple` in docs/methods.md.
 */
export function byTriple(generators: Generators): Failure | null {
  const [s1, s2, s3] = generators;
  const { divisor, x: inverse } = extendedGcd(s1, s3);
  let back = s3 / divisor;
  let dy = 0n;
  let dz = s1 / divisor;
  let x = mod(s2 * inverse, back);
  let y = divisor;
  let z = (s2 - x * dz) / back;
  while (z <= 0n) {
    const closer = (back - 1n) / x;
    back -= closer * x;
    dy += closer * y;
    dz += closer * z;
    const steps = min(x / back, -z / dz + 1n);
    x -= steps * back;
    y += steps * dy;
    z += steps * dz;
  }
  return x + z <= y ? null : { amount: y * s2, greedy: [x, 0n, z], minimal: [0n, y, 0n] };
}

/** Below this, no product in `smallTripleFailure` reaches 2⁵³. */
export const SMALL_TRIPLE: number = 2 ** 26;

/** The same walk in doubles, for scans of millions of sets: the smallest counterexample, or 0 for a greedy set. */
export function smallTripleFailure(s1: number, s2: number, s3: number): number {
  let divisor = s1;
  let inverse = 1;
  for (let other = s3, next = 0; other !== 0; ) {
    const quotient = (divisor / other) | 0;
    const remainder = divisor - quotient * other;
    const later = inverse - quotient * next;
    divisor = other;
    other = remainder;
    inverse = next;
    next = later;
  }
  let back = s3 / divisor;
  let dy = 0;
  let dz = s1 / divisor;
  let x = (s2 * (inverse < 0 ? inverse + back : inverse)) % back;
  let y = divisor;
  let z = (s2 - x * dz) / back;
  while (z <= 0) {
    const closer = Math.floor((back - 1) / x);
    back -= closer * x;
    dy += closer * y;
    dz += closer * z;
    const steps = Math.min(Math.floor(x / back), Math.floor(-z / dz) + 1);
    x -= steps * back;
    y += steps * dy;
    z += steps * dz;
  }
  return x + z <= y ? 0 : y * s2;
}
