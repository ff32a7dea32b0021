import { msg } from '../../language/translate.ts';
import { max, min } from '../arithmetic.ts';
import { type Generators, largest, sortedSet } from '../generators.ts';
import type { Membership } from '../greedy-steps.ts';
import { listBytes, requireMemory } from '../limits.ts';
import { fewestCoins } from '../payments/choose.ts';
import { costTable, GAP } from '../tables/costs.ts';
import { addMultiple, unit, type Vector } from '../vectors.ts';
import type { Outline } from './outline.ts';

/** The generators that occur in a payment of n, grouped so that two which occur together are in one group. */
function coinGroups(n: bigint, minimal: Generators, contains: Membership): bigint[][] {
  const loose = new Set(minimal.filter((coin) => contains(n - coin)));
  const groups: bigint[][] = [];
  for (const first of loose) {
    loose.delete(first);
    const group = [first];
    for (const coin of group) {
      for (const other of loose) if (contains(n - coin - other) && loose.delete(other)) group.push(other);
    }
    groups.push(group);
  }
  return groups;
}

/**
 * A Betti element is one whose payments fall into groups that share no generator. Only an Apéry element and one more
 * generator can be one (Rosales and García-Sánchez, Numerical Semigroups, 2009).
 */
export function bettiElements(minimal: Generators, outline: Outline): bigint[] {
  const found: bigint[] = [];
  for (const n of outline.bettiCandidates(minimal))
    if (coinGroups(n, minimal, outline.contains).length > 1) found.push(n);
  return sortedSet(found);
}

/** Two payments of one amount. */
export type Trade = [Vector, Vector];

/** At each Betti element, trades between a payment of the first group and one of each other group. */
export function minimalPresentation(minimal: Generators, betti: readonly bigint[], outline: Outline): Trade[] {
  let trades = 0;
  const leaders = betti.map((n) => {
    const coins = coinGroups(n, minimal, outline.contains).map(([first]) => first);
    trades += coins.length - 1;
    requireMemory(listBytes(trades * minimal.length, largest(betti)), msg('A minimal presentation'));
    return coins;
  });
  return betti.flatMap((n, i) => {
    const [first, ...others] = leaders[i].map((coin) =>
      addMultiple(outline.payment(minimal, n - coin), 1n, unit(minimal.length, minimal.indexOf(coin))),
    );
    return others.map((other): Trade => [first, other]);
  });
}

/** The longest of the shortest payments of any group of any Betti element (Chapman and others, 2006). */
export function catenaryDegree(minimal: Generators, betti: readonly bigint[], contains: Membership): bigint {
  return betti
    .flatMap((n) =>
      coinGroups(n, minimal, contains).map((group) => group.map((coin) => 1n + fewestCoins(minimal, n - coin))),
    )
    .map((lengths) => lengths.reduce(min))
    .reduce(max, 0n);
}

/** The most coins in a payment of `amount` from `allowed`, or GAP. Only payable rests are ever visited. */
function mostCoins(amount: number, allowed: readonly number[], fewest: Int32Array): number {
  let most = GAP;
  for (let rests = new Set([amount]), coins = 0; rests.size > 0; coins++) {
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
  const fewest = costTable(coins, last, 'fewest');
  const most = costTable(coins, last, 'most');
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
