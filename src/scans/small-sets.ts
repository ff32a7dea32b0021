import { GAP } from '../engine/tables/costs.ts';
import { verdictOf } from '../engine/verdicts/check.ts';
import { SMALL_TRIPLE, smallTripleFailure } from '../engine/verdicts/triple.ts';

/** The smallest counterexample, or 0 for a greedy set. It is a `number` wherever a quick path found it. */
export type SmallFailure = number | bigint;

const SMALL_COIN = 255;
const costs = new Int32Array((SMALL_COIN + 2) ** 2);

/** Algorithm 4 without allocating, which stops once it is two largest coins past the latest gap. */
function firstWitness(coins: readonly number[]): number {
  const reach = 2 * coins[coins.length - 1];
  let latestGap = coins[0] - 1;
  costs.fill(GAP, 1, coins[0]);
  for (let k = coins[0], usable = 0; k <= latestGap + reach; k++) {
    if (usable < coins.length && coins[usable] === k) usable++;
    let rest = GAP;
    for (let i = usable - 1; i >= 0; i--) {
      const other = costs[k - coins[i]];
      if (rest === GAP) rest = other;
      else if (other !== GAP && other < rest) return k;
    }
    costs[k] = rest === GAP ? GAP : rest + 1;
    if (rest === GAP) latestGap = k;
  }
  return 0;
}

/** A verdict for scans, where `bigint` and fresh tables would cost more than the mathematics. Needs gcd 1. */
export function smallFailure(coins: readonly number[]): SmallFailure {
  const top = coins[coins.length - 1];
  if (coins.length <= 2) return 0;
  if (coins.length === 3 && top < SMALL_TRIPLE) return smallTripleFailure(coins[0], coins[1], top);
  if (top <= SMALL_COIN) return firstWitness(coins);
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
