import { smallGcd } from '../arithmetic.ts';

/** Shortest paths from residue 0, before any step is allowed. */
export function unreached(modulus: number): Float64Array {
  const distances = new Float64Array(modulus).fill(Number.POSITIVE_INFINITY);
  distances[0] = 0;
  return distances;
}

/**
 * Lets the shortest paths between residues also take `step` at the price `weight` (Böcker and Lipták, 2007).
 * `counts` follows the number of steps in each path. Exact while modulus·weight stays below 2⁵³.
 */
export function addStep(distances: Float64Array, step: number, weight: number, counts?: Uint32Array): void {
  const modulus = distances.length;
  const stride = (step % modulus) | 0;
  const cycles = smallGcd(modulus, stride);
  for (let cycle = 0; cycle < cycles; cycle++) {
    // Nothing can improve a cycle's least entry, so one lap from there settles the cycle.
    let residue = cycle;
    if (cycle > 0) {
      for (let other = cycle; other < modulus; other += cycles) {
        if (distances[other] < distances[residue]) residue = other;
      }
    }
    let distance = distances[residue];
    if (distance === Number.POSITIVE_INFINITY) continue;
    let count = counts ? counts[residue] : 0;
    for (let left = modulus / cycles - 1; left > 0; left--) {
      residue += stride;
      if (residue >= modulus) residue -= modulus;
      distance += weight;
      // A tie goes to the newer step. With generators added in ascending order, that keeps each path greedy.
      if (distance <= distances[residue]) {
        distances[residue] = distance;
        if (counts) counts[residue] = ++count;
      } else {
        distance = distances[residue];
        if (counts) count = counts[residue];
      }
    }
  }
}
