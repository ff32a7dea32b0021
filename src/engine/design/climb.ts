import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { binomial } from '../arithmetic.ts';
import { type Brief, type Leaders, type Progress, totalOf } from './brief.ts';

/** In entries of cost tables: from a fifth of a second to four. */
const EFFORT = { least: 1e8, most: 2e9 };

const ascending = (coins: readonly number[]): number[] => coins.toSorted((a, b) => a - b);

/** Finds good sets by moving one coin at a time, from seeded starts. They give a search its first bound. */
export function climb({ upTo, pay, kept, free }: Brief, leaders: Leaders, progress: Progress): void {
  // The longer the search, the likelier that these sets are all that anyone sees.
  const effort = Math.min(EFFORT.most, Math.max(EFFORT.least, Number(binomial(upTo - kept.length, free)) / 400));
  const random = mersenne(1);
  const steps = Array.from({ length: Math.ceil(Math.log2(upTo + 1)) }, (_, power) => [
    2 ** power,
    -(2 ** power),
  ]).flat();
  let spent = 0;

  function score(chosen: readonly number[]): number {
    const total = totalOf(ascending([...kept, ...chosen]), upTo, pay);
    spent += (upTo + 50) * (kept.length + free);
    leaders.offer(total, ascending(chosen));
    progress(0);
    return total;
  }
  const isNew = (coin: number, chosen: readonly number[]): boolean =>
    coin > 1 && coin <= upTo && !kept.includes(coin) && !chosen.includes(coin);

  function start(): number[] {
    const chosen: number[] = [];
    while (chosen.length < free) {
      // Good sets are roughly geometric.
      let coin = Math.round(upTo ** ((chosen.length + 0.5 + uniformInt(random, 0, 100) / 100) / (free + 1)));
      while (!isNew(coin, chosen)) coin = (coin % upTo) + 1;
      chosen.push(coin);
    }
    return chosen;
  }

  for (let climbs = 0; climbs < 5 ** (free - 1) && spent < effort; climbs++) {
    let chosen = start();
    for (let [total, before] = [score(chosen), Number.POSITIVE_INFINITY]; total < before; ) {
      before = total;
      for (const i of chosen.keys()) {
        for (const step of steps) {
          const moved = chosen.with(i, chosen[i] + step);
          const after = isNew(moved[i], chosen) ? score(moved) : total;
          if (after < total) [chosen, total] = [moved, after];
        }
      }
    }
  }
}
