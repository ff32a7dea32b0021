// The estimates are natural logarithms, since the numbers themselves could be too long for a browser's `bigint`.

import { bitLength } from '../arithmetic.ts';
import { requireFeasible } from '../budget.ts';
import { ANY_NUMBER, type CoinRange } from '../coin-range.ts';
import { largest } from '../generators.ts';
import type { Bill } from '../payments/till.ts';
import { mostOf } from '../stock.ts';

function logOf(value: bigint): number {
  const shift = Math.max(0, bitLength(value) - 64);
  return Math.log(Number(value >> BigInt(shift))) + shift * Math.LN2;
}

/** Payments are about as many as their simplex's volume. */
function logVolume(coins: readonly bigint[], amount: bigint): number {
  const usable = coins.filter((coin) => coin <= amount);
  if (usable.length === 0) return 0;
  const divisor = usable.reduce((sum, coin, i) => sum + logOf(coin) + Math.log(Math.max(1, i)), 0);
  return (usable.length - 1) * logOf(amount) - divisor;
}

/** Refuses at once where there seem to be far too many payments to go through. No answer depends on this estimate. */
export function requireListable({ coins, stock, amount }: Bill, range: CoinRange = ANY_NUMBER): void {
  // The coin with the most choices is settled by the others, and few of the other choices add up.
  const choices = coins.map((coin, i) => logOf(mostOf(coin, stock[i], amount) + 1n));
  const inStock = choices.reduce((a, b) => a + b) - Math.max(...choices) - Math.log(1000);
  // Near either end of the lengths, the payments are those of a small amount in the coins' differences.
  const beside = (coin: bigint, length: bigint, sign: bigint): number =>
    logVolume(
      coins.map((other) => sign * (other - coin) || coin),
      sign * (amount - length * coin),
    );
  const estimates = [inStock, beside(coins[0], range.min, 1n), logVolume(coins, amount)];
  if (range.max !== null) estimates.push(beside(largest(coins), range.max, -1n));
  requireFeasible(Math.exp(Math.min(...estimates)), 'Going through all the ways to pay');
}
