import { type Generators, largest } from '../generators.ts';
import { costTable, GAP } from '../tables/costs.ts';

/** The most coins in a payment of `amount` from `allowed`, or GAP. Only payable rests are ever visited. */
function mostCoins(amount: number, allowed: readonly number[], fewest: Int32Array): number {
  let most = GAP;
  for (let [rests, coins] = [new Set([amount]), 0]; rests.size > 0; coins++) {
    if (rests.has(0)) most = coins;
    const next = new Set<number>();
    for (const rest of rests)
      for (const coin of allowed) if (coin <= rest && fewest[rest - coin] !== GAP) next.add(rest - coin);
    rests = next;
  }
  return most;
}

/**
 * The tame degree is reached at a payment z of some n that avoids a generator s, where n − s is payable but no
 * longer once any coin is taken from z. Every payment of n with s is then disjoint from z, so the distance to the
 * nearest is the larger of the two lengths.
 */
export function tameDegree(minimal: Generators, frobenius: () => bigint): bigint {
  if (minimal.length <= 2) return minimal[1] ?? 0n;
  const coins = minimal.map(Number);
  const last = Number(frobenius() + 2n * largest(minimal));
  const [fewest, most] = [costTable(coins, last, 'fewest'), costTable(coins, last, 'most')];
  const payable = (amount: number): boolean => amount >= 0 && fewest[amount] !== GAP;
  let degree = 0;
  for (let n = last; n > 0; n--) {
    if (most[n] <= degree) continue;
    for (const avoided of coins) {
      if (!payable(n - avoided)) continue;
      const allowed = coins.filter((coin) => coin !== avoided && payable(n - coin) && !payable(n - coin - avoided));
      const withAvoided = fewest[n - avoided] + 1;
      if (!allowed.some((coin) => Math.max(withAvoided, most[n - coin] + 1) > degree)) continue;
      const length = mostCoins(n, allowed, fewest);
      if (length !== GAP) degree = Math.max(degree, length, withAvoided);
    }
  }
  return BigInt(degree);
}
