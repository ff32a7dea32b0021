import type { Brief, Leaders, Progress } from './brief.ts';

/**
 * Chooses the coins in ascending order. Greedy pays an amount with one of the largest coin that fits, and the rest as
 * before, so the totals below the next coin are final.
 */
export function searchGreedy({ upTo, kept, free }: Brief, leaders: Leaders, progress: Progress): void {
  const width = upTo + 1;
  /** Entry a is the total of the amounts below a. */
  const totals = new Float64Array(width + 1);
  const chosen = new Array<number>(free).fill(0);

  /** The whole total if no coin follows `top`. Each lap of it repeats the first, with one coin more. */
  function totalUnder(top: number): number {
    const laps = Math.floor(width / top);
    const rest = width - laps * top;
    return laps * totals[top] + (top * laps * (laps - 1)) / 2 + totals[rest] + laps * rest;
  }

  function choose(top: number, depth: number, keptSoFar: number, done: number, share: number): void {
    const forced = kept[keptSoFar] ?? width;
    const more = free - depth + kept.length - keptSoFar;
    // Each coin to come pays one amount by itself, and at most one more for each other coin that it can be added to.
    const savings = more * (2 + free + kept.length);
    if (more > 2) progress(done);
    for (let coin = top + 1; coin <= forced && coin + more <= width; coin++) {
      totals[coin] = totals[coin - 1] + totals[coin - top] - totals[coin - top - 1] + 1;
      const isHopeless = totals[coin] + 3 * (width - coin) - savings > leaders.best.total;
      // Past twice `top` each amount takes three coins or more, so the bound only grows.
      if (isHopeless && coin > 2 * top) return;
      const isFree = coin < forced;
      if (isHopeless || (isFree && depth === free)) continue;
      if (isFree) chosen[depth] = coin;
      // Good sets are roughly geometric, so the work is spread evenly over the logarithm.
      if (more > 1) {
        const [from, to] =
          more > 3 ? [coin - 1, coin].map((end) => Math.log(end / top) / Math.log(upTo / top)) : [0, 0];
        choose(coin, depth + Number(isFree), keptSoFar + Number(!isFree), done + share * from, share * (to - from));
      } else if (totalUnder(coin) <= leaders.best.total) leaders.offer(totalUnder(coin), chosen);
    }
  }

  choose(1, 0, 1, 0, 1);
}
