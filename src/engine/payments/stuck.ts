import { min } from '../arithmetic.ts';
import type { Generators } from '../generators.ts';

/** Whether always taking the largest coin that fits ever gets stuck on an amount that can be paid. */
export const canGetStuck = (generators: Generators): boolean => generators.some((coin) => coin % generators[0] !== 0n);

/**
 * The smallest payable amount at which always taking the largest coin that fits gets stuck, or null if it never does.
 * That is the first payable amount that is no coin, past the first coin that is no multiple of s₁. See docs/methods.md.
 */
export function firstStuckAmount(generators: Generators): bigint | null {
  const [smallest] = generators;
  const start = generators.findIndex((coin) => coin % smallest !== 0n);
  if (start < 0) return null;
  const isCoin = new Set(generators);
  const later = generators.slice(start);
  const nextMultiple = (later[0] / smallest + 1n) * smallest;
  const sums = later.flatMap((coin) => {
    const other = [smallest, ...later].find((one) => !isCoin.has(coin + one));
    return other === undefined ? [] : [coin + other];
  });
  return [...(isCoin.has(nextMultiple) ? [] : [nextMultiple]), ...sums].reduce(min);
}
