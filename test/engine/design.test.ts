import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Leaders, searchGreedy, searchMinimal } from '../../src/engine/design/searches.ts';
import { bestCoins } from '../../src/index.ts';
import { numbers, range, subsets, sum, tables } from '../support/oracle.ts';
import { vectors } from '../support/vectors.ts';

const ascending = (coins) => coins.toSorted((a, b) => a - b);

function bruteForce({ size, upTo, pay, keep }) {
  const kept = [...new Set([1, ...keep])];
  const others = range(2, upTo).filter((coin) => !kept.includes(coin));
  const sets = [...subsets(others, size - kept.length)].map((chosen) => ascending([...kept, ...chosen]));
  const totals = sets.map((coins) => sum(tables(coins, upTo)[pay].map(sum)));
  const total = totals.reduce((a, b) => Math.min(a, b));
  return { total, sets: sets.filter((_, i) => totals[i] === total) };
}

const plain = ({ total, sets }) => ({ total: Number(total), sets: sets.map(numbers) });

test('the vectors', () => {
  for (const { total, sets, ...options } of vectors('denominations'))
    expect(plain(bestCoins(options))).toEqual({ total, sets });
});

const briefs = fc
  .record({
    free: fc.noBias(fc.integer({ min: 0, max: 4 })),
    room: fc.noBias(fc.nat(100)),
    pay: fc.constantFrom('minimal', 'greedy'),
    keep: fc.uniqueArray(fc.noBias(fc.integer({ min: 2, max: 30 })), { maxLength: 3 }),
  })
  .map(({ free, room, pay, keep }) => {
    const size = 1 + free + keep.length;
    return { size, upTo: size + (room % [101, 101, 45, 18, 9][free]), pay, keep };
  });

test('every best set is found, as by brute force', () => {
  fc.assert(fc.property(briefs, (options) => void expect(plain(bestCoins(options))).toEqual(bruteForce(options))));
});

// The climb finds most best sets by itself, and would hide a search that prunes too much.
test('each search finds them from the tightest bound alone', () => {
  fc.assert(
    fc.property(briefs, (options) => {
      const { size, upTo, pay, keep } = options;
      const free = size - 1 - keep.length;
      fc.pre(free > 0);
      const { total, sets } = bruteForce(options);
      const leaders = new Leaders();
      leaders.best = { total, sets: new Map() };
      const kept = ascending([1, ...keep]).filter((coin) => coin <= upTo);
      (pay === 'greedy' ? searchGreedy : searchMinimal)({ upTo, pay, kept, free }, leaders, () => {});
      expect([...leaders.best.sets.values()].map((chosen) => ascending([1, ...keep, ...chosen]))).toEqual(sets);
    }),
  );
});

test.each([
  [{ size: 0, upTo: 99 }, /size must be at least 1/],
  [{ size: 2.5, upTo: 99 }, /size/],
  [{ size: 31, upTo: 99 }, /limit is 30/],
  [{ size: 2, upTo: 100_001 }, /limit is 100000/],
  [{ size: 5, upTo: 4 }, /only 4 different coins/],
  [{ size: 3, upTo: 99, keep: [5, 10, 25] }, /4 are kept.*ask for 5/],
  [{ size: 3, upTo: 99, pay: 'fewest' }, /`minimal` or `greedy`/],
  [{ size: 3, upTo: 99, keep: 5 }, /array/],
  [undefined, /size/],
])('%j is refused', (options, cause) => {
  expect(() => bestCoins(options)).toThrow(cause);
});
