import { binomial, lastPassing } from '../engine/arithmetic.ts';

/** The sets of `size` numbers from `least` up are ranked by largest member, then second largest, and so on. */
export function combinationAt(rank: bigint, size: number, least: number, most: number): number[] {
  const members = new Array<number>(size);
  for (let place = size; place > 0; place--) {
    const offset = Number(lastPassing(0n, BigInt(most - least), (n) => binomial(Number(n), place) <= rank));
    members[place - 1] = least + offset;
    rank -= binomial(offset, place);
  }
  return members;
}

/** Changes `members` into the set of the next rank. */
export function advance(members: number[], least: number): void {
  let place = 0;
  for (; place + 1 < members.length && members[place] + 1 === members[place + 1]; place++)
    members[place] = least + place;
  members[place]++;
}
