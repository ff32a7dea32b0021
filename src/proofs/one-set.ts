// A set is a family without an n, so its swaps are a certificate with one class and one table.

import { extendedGcd, mod } from '../engine/arithmetic.ts';
import { isRefusal, overLimit, resultOrRefusal } from '../engine/errors.ts';
import { type Generators, largest } from '../engine/generators.ts';
import { LIMITS } from '../engine/limits.ts';
import type { Swap } from '../engine/payments/swaps.ts';
import { dot, subtract, type Vector, zeros } from '../engine/vectors.ts';
import { type Certificate, FORMAT, MOST, readCertificate } from './checker/certificate.ts';
import { checkVerdicts } from './checker/claims.ts';
import { requireAccepted } from './checker/flaw.ts';

/** A vector b for which b·S is the gcd. It is built modulo the largest coin, which keeps its entries short. */
function bezoutVector(generators: Generators): Vector {
  const top = largest(generators);
  let vector = zeros(generators.length);
  let divisor = top;
  for (const [i, coin] of generators.slice(0, -1).entries()) {
    const { divisor: next, x } = extendedGcd(divisor, coin);
    vector = vector.map((entry) => mod(entry * x, top)).with(i, mod((next - x * divisor) / coin, top));
    divisor = next;
  }
  return vector.with(-1, (divisor - dot(vector, generators)) / top);
}

export function requireProvableSize(generators: Generators): void {
  if (generators.length > MOST.generators)
    throw overLimit`too-many-to-prove: There are too many generators: a proof takes up to ${MOST.generators}.`;
}

/** Throws a `LimitError` if the checker would not take a certificate so large. */
export function certificateOf(generators: Generators, swaps: readonly Swap[], from = 0n): Certificate {
  const formulas = generators.join(', ');
  requireProvableSize(generators);
  if (swaps.length > MOST.rules)
    throw overLimit`too-many-swaps-in-set: This set has ${swaps.length} swaps, and a proof takes up to ${MOST.rules}.`;
  if (formulas.length > LIMITS.characters)
    throw overLimit`too-long-to-prove: Written out, the coins have more than the ${LIMITS.characters} characters that a proof takes.`;
  const rows = [bezoutVector(generators), ...swaps.map((swap) => subtract(swap.from, swap.to))];
  const table = rows.map((row) => row.join(' '));
  return { format: FORMAT, version: 1, formulas, from: String(from), classes: [{ singles: [], seeds: [table] }] };
}

/** It is false if the swaps are past the checker's limits. If the checker finds a flaw in them, this throws. */
export function passesChecker(generators: Generators, swaps: readonly Swap[]): boolean {
  const outcome = resultOrRefusal(() =>
    requireAccepted(() => checkVerdicts(readCertificate(certificateOf(generators, swaps)))),
  );
  if (isRefusal(outcome) && outcome.code === 'proof-refused') throw outcome;
  return !isRefusal(outcome);
}
