import { verdictOf } from '../engine/verdicts/check.ts';
import { firstWitness } from '../engine/verdicts/paper.ts';
import { SMALL_TRIPLE, smallTripleFailure } from '../engine/verdicts/triple.ts';

/** The smallest counterexample, or 0 for a greedy set. It is a `number` wherever a quick path found it. */
export type SmallFailure = number | bigint;

const SMALL_COIN = 255;
/** Shared by all sets, and longer than the critical range of any whose coins are that small. */
const costs = new Int32Array((SMALL_COIN + 2) ** 2);

/** A verdict for scans, where `bigint` and fresh tables would cost more than the mathematics. Needs gcd 1. */
export function smallFailure(coins: readonly number[]): SmallFailure {
  const top = coins[coins.length - 1];
  if (coins.length <= 2) return 0;
  if (coins.length === 3 && top < SMALL_TRIPLE) return smallTripleFailure(coins[0], coins[1], top);
  if (top <= SMALL_COIN) return firstWitness(coins, costs);
  return verdictOf(coins.map(BigInt)).counterexample?.amount ?? 0;
}

/** Whether no coin is a sum of smaller ones. */
export function isMinimal(coins: readonly number[]): boolean {
  const canPay = (amount: number, top: number): boolean => {
    if (top === 0) return amount % coins[0] === 0;
    for (let rest = amount; rest >= 0; rest -= coins[top]) if (canPay(rest, top - 1)) return true;
    return false;
  };
  return coins.every((coin, i) => i === 0 || !canPay(coin, i - 1));
}
