import { InputError } from '../errors.ts';
import { type Generators, largest } from '../generators.ts';

/** Whether s₁ > (A − 1)(s_{t−1} − s₁), for the spread A = s_t − s₁. */
export function areClose(generators: Generators): boolean {
  const [smallest] = generators;
  const secondLargest = generators.at(-2) ?? smallest;
  return smallest > (largest(generators) - smallest - 1n) * (secondLargest - smallest);
}

/** Close generators are always greedy. docs/methods.md has the proof. */
export function byCloseness(generators: Generators): null {
  if (!areClose(generators))
    throw new InputError(
      'The method "close" needs generators whose spread is below about the square root of their size.',
    );
  return null;
}
