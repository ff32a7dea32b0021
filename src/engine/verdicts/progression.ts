import { InputError } from '../errors.ts';
import type { Generators } from '../generators.ts';
import { isProgression } from '../progression.ts';

/** Every arithmetic progression is greedy. The paper's Theorem 3 is the case n, n + 1, n + 2. */
export function byProgression(generators: Generators): null {
  if (!isProgression(generators)) throw new InputError('The method "progression" needs evenly spaced generators.');
  return null;
}
