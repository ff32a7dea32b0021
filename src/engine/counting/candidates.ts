// What bounds and divisibility say about a payment before any search. The length of a payment is its number of coins.

import { ceilDiv, extendedGcd, floorDiv, gcdOf, max, min, mod } from '../arithmetic.ts';
import type { Bill } from '../payments/till.ts';
import { type CoinRange, coinsToReach, mostOf, worthBelow } from '../stock.ts';

/** The numbers low, low + step, …, high. There are none if low is above high. */
export interface Candidates {
  readonly low: bigint;
  readonly high: bigint;
  readonly step: bigint;
}

const NONE: Candidates = { low: 1n, high: 0n, step: 1n };

/** Finds the n from `low` to `high` with factor·n ≡ value (mod modulus). A modulus of 0 rules nothing out. */
function congruence(factor: bigint, modulus: bigint): (value: bigint, low: bigint, high: bigint) => Candidates {
  const { divisor, x: inverse } = extendedGcd(factor, modulus || 1n);
  const step = (modulus || 1n) / divisor;
  return (value, low, high) => {
    if (low > high || value % divisor !== 0n) return NONE;
    const residue = (value / divisor) * inverse;
    return { low: low + mod(residue - low, step), high: high - mod(high - residue, step), step };
  };
}

/** The lengths within a range that a payment may have. */
export function candidateLengths({ coins, stock, amount }: Bill, range: CoinRange): Candidates {
  const fewest = coinsToReach(coins, stock, amount, coins.length);
  if (fewest === null) return NONE;
  let most = 0n;
  let rest = amount;
  for (const [i, coin] of coins.entries()) {
    const taken = mostOf(coin, stock[i], rest);
    most += taken;
    rest -= taken * coin;
  }
  // All coins leave the same remainder on division by the gcd of their differences.
  const lengths = congruence(coins[0], gcdOf(coins.map((coin) => coin - coins[0])));
  return lengths(amount, max(fewest, range.min), min(most, range.max ?? most));
}

/** The counts of one coin that may leave a rest for the smaller coins. A length counts this coin and the smaller ones. */
export type CandidateCounts = (rest: bigint, length: bigint | null) => Candidates;

export function candidateCounts({ coins, stock, amount }: Bill, top: number): CandidateCounts {
  const coin = coins[top];
  const smaller = coins.slice(0, top);
  const worth = worthBelow(smaller, stock, amount)[top];
  const anyLength = congruence(coin, gcdOf(smaller));
  const oneLength = congruence(coin - coins[0], gcdOf(smaller.map((other) => other - coins[0])));
  const smallestFirst = [...smaller.keys()];
  const largestFirst = smallestFirst.toReversed();

  /**
   * Fills the other places with the smaller coins in this order, which makes them worth the most or the least that they
   * can be. Whichever coin fills the last place, that bounds the count by a fraction.
   */
  function eachBound(order: number[], rest: bigint, places: bigint, use: (over: bigint, under: bigint) => void): void {
    for (const i of order) {
      use(rest - places * coins[i], coin - coins[i]);
      const limit = stock[i] ?? places;
      if (limit >= places) return;
      places -= limit;
      rest -= limit * coins[i];
    }
  }

  return (rest, length) => {
    let low = rest > worth ? ceilDiv(rest - worth, coin) : 0n;
    let high = mostOf(coin, stock[top], rest);
    if (length === null) return anyLength(rest, low, high);
    high = min(high, length);
    eachBound(largestFirst, rest, length, (over, under) => {
      low = max(low, ceilDiv(over, under));
    });
    eachBound(smallestFirst, rest, length, (over, under) => {
      high = min(high, floorDiv(over, under));
    });
    return oneLength(rest - length * coins[0], low, high);
  };
}
