import { max, min } from '../arithmetic.ts';
import { requireFeasible } from '../budget.ts';
import { ANY_NUMBER, type CoinRange } from '../coin-range.ts';
import { largest } from '../generators.ts';
import type { Bill } from '../payments/till.ts';
import { mostOf } from '../stock.ts';

/** Payments are about as many as their simplex's volume. */
function volume(coins: readonly bigint[], amount: bigint): bigint {
  const usable = coins.filter((coin) => coin <= amount);
  const divisor = usable.reduce((product, coin, i) => product * coin * BigInt(Math.max(1, i)), 1n);
  return amount ** BigInt(Math.max(0, usable.length - 1)) / divisor;
}

/** Refuses at once where there seem to be far too many payments to go through. No answer depends on this estimate. */
export function requireListable({ coins, stock, amount }: Bill, range: CoinRange = ANY_NUMBER): void {
  // The coin with the most choices is settled by the others, and few of the other choices add up.
  const choices = coins.map((coin, i) => mostOf(coin, stock[i], amount) + 1n);
  const inStock = choices.reduce((a, b) => a * b) / choices.reduce(max) / 1000n;
  // Near either end of the lengths, the payments are those of a small amount in the coins' differences.
  const beside = (coin: bigint, length: bigint, sign: bigint): bigint =>
    volume(
      coins.map((other) => sign * (other - coin) || coin),
      sign * (amount - length * coin),
    );
  const estimates = [inStock, beside(coins[0], range.min, 1n), volume(coins, amount)];
  if (range.max !== null) estimates.push(beside(largest(coins), range.max, -1n));
  requireFeasible(Number(estimates.reduce(min)), 'Going through all the ways to pay');
}
