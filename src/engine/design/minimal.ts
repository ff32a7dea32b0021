import { binomial } from '../arithmetic.ts';
import { allowedBytes, requireMemory } from '../limits.ts';
import { costTable } from '../tables/costs.ts';
import type { Brief, Leaders, Progress } from './brief.ts';

/** The most entries in the counts that a bound is read from. */
const MOST_COUNTS = 4e6;

/** Chooses the free coins in ascending order, and gives up a start that cannot tie the best. */
export function searchMinimal({ upTo, kept, free }: Brief, leaders: Leaders, progress: Progress): void {
  const width = upTo + 1;
  // The tables may take half of what is allowed, since the counts below take the other half.
  requireMemory(2 * 4 * width * (free + 1), 'The search');
  const tables = Array.from({ length: free + 1 }, () => costTable(kept, upTo, 'fewest'));
  const isKept = new Uint8Array(width);
  for (const coin of kept) isKept[coin] = 1;
  const mostCounts = Math.min(MOST_COUNTS, allowedBytes() / 2 / 4);
  const levels = Math.min(Math.ceil(leaders.best.total / upTo) + 2, Math.floor(mostCounts / width));
  /** Entry level·width + a counts the amounts up to a that take at most `level` coins. */
  const counts = new Int32Array(levels * width);
  /** The ways to take some number of coins from some number of kinds. They only matter while they are small. */
  const bundles = tables.map((_, kinds) =>
    Array.from({ length: levels }, (_, taken) =>
      kinds > 0 ? Math.min(width, Number(binomial(kinds + taken - 1, taken))) : 0,
    ),
  );
  const chosen = new Array<number>(free).fill(0);

  function countLevels(costs: Int32Array): void {
    for (let level = 0; level < levels; level++) {
      for (let amount = 0, count = 0; amount < width; amount++) {
        if (costs[amount] <= level) count++;
        counts[level * width + amount] = count;
      }
    }
  }

  /** The fewest coins that the amounts from `next` on can take, with `more` coins of at least `next` to come. */
  function boundFrom(next: number, more: number): number {
    let total = 0;
    for (let level = 0; level < levels; level++) {
      let unpaid = width - next - (counts[level * width + upTo] - counts[level * width + next - 1]);
      for (let taken = 1; taken <= level && taken * next <= upTo; taken++)
        unpaid -= bundles[more][taken] * counts[(level - taken) * width + upTo - taken * next];
      if (unpaid <= 0) break;
      total += unpaid;
    }
    return total;
  }

  /** The first coin past all that are worth trying. `settled` is the total of the amounts below `first`. */
  function endOf(costs: Int32Array, first: number, settled: number, more: number): number {
    countLevels(costs);
    let [end, total] = [first, settled];
    while (end <= width - more && total + boundFrom(end, more) <= leaders.best.total) total += costs[end++];
    return end;
  }

  function choose(depth: number, first: number, before: number, done: number, share: number): void {
    const [costs, next] = [tables[depth], tables[depth + 1]];
    const end = endOf(costs, first, before, free - depth);
    if (first < end) next.set(costs);
    for (let coin = first, settled = before; coin < end; next[coin] = costs[coin], settled += costs[coin++]) {
      if (isKept[coin]) continue;
      chosen[depth] = coin;
      let total = settled;
      for (let amount = coin; amount < width; amount++) {
        next[amount] = Math.min(costs[amount], next[amount - coin] + 1);
        total += next[amount];
      }
      const reached = done + (share * (coin - first)) / (end - first);
      if (depth < Math.max(1, free - 2)) progress(reached);
      if (depth + 1 < free) choose(depth + 1, coin + 1, settled + 1, reached, share / (end - first));
      else if (total <= leaders.best.total) leaders.offer(total, chosen);
    }
  }

  choose(0, 2, 1, 0, 1);
}
