import { max, min } from '../arithmetic.ts';
import { type Generators, largest, sortedSet } from '../generators.ts';
import type { Membership } from '../greedy-steps.ts';
import { listBytes, requireMemory } from '../limits.ts';
import { fewestCoins } from '../payments/choose.ts';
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

/** The elements whose payments fall into groups that share no generator. */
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
    requireMemory(listBytes(trades * minimal.length, largest(betti)), 'A minimal presentation');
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
