import { type Generators, largest } from '../generators.ts';

/** Whether s₁ > (A − 1)(s_{t−1} − s₁), for the spread A = s_t − s₁. Such a set is greedy, as docs/methods.md proves. */
export function areClose(generators: Generators): boolean {
  const [smallest] = generators;
  const secondLargest = generators.at(-2) ?? smallest;
  return smallest > (largest(generators) - smallest - 1n) * (secondLargest - smallest);
}
