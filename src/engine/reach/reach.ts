import { gcdOf, min } from '../arithmetic.ts';
import { divideByGcd, type Generators, type Integer, largest, toGenerators } from '../generators.ts';
import { outlineOf } from '../semigroup/outline.ts';
import { type CoinRange, type PaymentOptions, type Stock, toCoinRange, toStock } from '../stock.ts';
import { type Purse, payableRuns, type Run } from './payable.ts';

// What a purse cannot pay, where the amounts that it can pay have no end.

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

/** Of the positive amounts that can be paid. */
export interface Reach {
  /** How many there are, or null if they have no end. */
  readonly count: bigint | null;
  /** Null if they have no end, and 0 if there are none. */
  readonly largest: bigint | null;
  /** The least positive multiple of the coins' gcd that cannot be paid, or null if all can. */
  readonly firstMissing: bigint | null;
}

/** A purse in lowest terms, and the gcd that it was divided by. */
export function purseOf(generators: Generators, stock: Stock, range: CoinRange): { purse: Purse; divisor: bigint } {
  const { divisor, coprime } = divideByGcd(generators);
  return { purse: { coins: coprime, stock, range }, divisor };
}

/** The largest coins pay the most. It is null if there is no end, and 0 if nothing can be paid. */
export function largestPayable({ coins, stock, range }: Purse): bigint | null {
  let amount = 0n;
  let taken = 0n;
  for (let i = coins.length - 1; i >= 0; i--) {
    const room = range.max === null ? null : range.max - taken;
    const count = room === null ? (stock[i] ?? null) : min(room, stock[i] ?? room);
    if (count === null) return null;
    amount += count * coins[i];
    taken += count;
  }
  return taken >= range.min ? amount : 0n;
}

/** With no `max`, the amounts stay unbroken until a coin is more than 1 above the worth of all smaller ones. */
function firstMissingWithAnyNumber({ coins, stock, range }: Purse): bigint | null {
  if (range.min > 1n) return 1n;
  let worth = 0n;
  for (const [i, coin] of coins.entries()) {
    const limit = stock[i] ?? null;
    if (coin > worth + 1n) break;
    if (limit === null) return null;
    worth += coin * limit;
  }
  return worth + 1n;
}

/** The reach of a purse in lowest terms. `visit` sees each run of amounts, if those have an end. */
export function reachOf(purse: Purse, visit?: (run: Run) => void): Reach {
  const largest = largestPayable(purse);
  if (largest === null) return { count: null, largest, firstMissing: firstMissingWithAnyNumber(purse) };
  let count = 0n;
  let firstMissing = 1n;
  for (const run of payableRuns(purse, largest)) {
    const [first, last] = run;
    if (first === 1n) firstMissing = last + 1n;
    count += last - first + 1n;
    visit?.(run);
  }
  return { count, largest, firstMissing };
}

/**
 * Which amounts can be paid, within a stock and with so many coins.
 *
 * @example
 * reach([1, 4, 7, 8], { coins: { max: 3 } }); // { count: 24n, largest: 24n, firstMissing: 25n }
 * reach([6, 9, 20]); // { count: null, largest: null, firstMissing: 1n }
 */
export function reach(generators: readonly Integer[], options?: PaymentOptions | null): Reach {
  const coins = toGenerators(generators);
  const { purse, divisor } = purseOf(coins, toStock(coins, options?.stock), toCoinRange(options?.coins));
  const { count, largest, firstMissing } = reachOf(purse);
  return { count, largest: largest && largest * divisor, firstMissing: firstMissing && firstMissing * divisor };
}
