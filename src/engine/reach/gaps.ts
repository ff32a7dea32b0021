// What a purse cannot pay, where the amounts that it can pay have no end.

import { gcdOf, min } from '../arithmetic.ts';
import { largest } from '../generators.ts';
import { outlineOf } from '../semigroup/outline.ts';
import { type Purse, payableRuns } from './payable.ts';

/** Of the positive amounts that cannot be paid. If there are none, both are 0. */
export interface Gaps {
  readonly largest: bigint;
  count(): bigint;
}

/**
 * Adding the smallest unlimited coin m keeps an amount payable, so the gaps end at the first run of m payable amounts.
 * If there is such a run, it ends at the ceiling or before. See docs/methods.md.
 */
function gapsWithinLimits(purse: Purse, unlimited: readonly bigint[]): Gaps | null {
  const { coins, stock, range } = purse;
  const [modulus] = unlimited;
  const worth = coins.reduce((sum, coin, i) => sum + coin * (stock[i] ?? 0n), 0n);
  const others = range.min * largest(unlimited) + (unlimited.length > 1 ? modulus * largest(unlimited) : 0n);
  const ceiling = min(worth + others, (range.min + modulus) * largest(coins)) + modulus;
  for (let last = min(ceiling, 4n * (range.min + 1n) * modulus); ; last = min(ceiling, 4n * last)) {
    let payable = 0n;
    for (const [first, end] of payableRuns(purse, last)) {
      const count = first - 1n - payable;
      if (end - first + 1n >= modulus) return { largest: first - 1n, count: () => count };
      payable += end - first + 1n;
    }
    if (last === ceiling) return null;
  }
}

/** For a purse in lowest terms with some unlimited coin and no `max`. It is null if the gaps have no end. */
export function gapsOf(purse: Purse): Gaps | null {
  const { coins, stock, range } = purse;
  const present = coins.filter((_, i) => stock[i] !== 0n);
  const unlimited = coins.filter((_, i) => (stock[i] ?? null) === null);
  if (gcdOf(present) > 1n) return null;
  if (range.min > 1n || unlimited.length < present.length) return gapsWithinLimits(purse, unlimited);
  if (present[0] === 1n) return { largest: 0n, count: () => 0n };
  const { frobenius, genus } = outlineOf(present);
  return { largest: frobenius, count: genus };
}
