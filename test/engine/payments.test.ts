import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../src/engine/budget.ts';
import { divisionSteps, divisionTable, subtractionTable } from '../../src/engine/greedy-steps.ts';
import { greedyBySlicing, minimalBySlicing } from '../../src/engine/lattice/integer-program/payments.ts';
import { greedyDepthFirst, minimalDepthFirst } from '../../src/engine/payments/choose.ts';
import { neighboursOfGap } from '../../src/engine/payments/neighbours.ts';
import { minimalByPaths } from '../../src/engine/payments/residue-paths.ts';
import { greedyByRules } from '../../src/engine/payments/rewriting.ts';
import { firstStuckAmount } from '../../src/engine/payments/stuck.ts';
import { greedyByTable, residueTable } from '../../src/engine/tables/residues.ts';
import { represent } from '../../src/index.ts';
import { isPayable, numbers, payments, range, subtractionSteps, sum } from '../support/oracle.ts';
import { bigSets, coprimeSets, smallSets, staircaseOf } from '../support/sets.ts';

const amounts = fc.noBias(fc.integer({ min: 0, max: 160 }));

function expected(coins, amount) {
  const all = [...payments(coins, amount)];
  return { greedy: all[0] ?? null, minimal: all.toSorted((a, b) => sum(a) - sum(b))[0] ?? null };
}

test('represent gives the first of all payments, and the first of the shortest', () => {
  fc.assert(
    fc.property(smallSets({ maxLength: 5 }), amounts, (coins, amount) => {
      const { greedy, minimal } = represent(coins, amount);
      expect({ greedy: numbers(greedy), minimal: numbers(minimal) }).toEqual(expected(coins, amount));
    }),
  );
});

test('each way to find a payment does too', () => {
  fc.assert(
    fc.property(coprimeSets({ minLength: 3, maxLength: 5 }), amounts, (coins, extra) => {
      const [set, amount] = [coins.map(BigInt), coins.at(-1) + extra];
      const { greedy, minimal } = expected(coins, amount);
      const k = BigInt(amount);
      for (const found of [
        greedyDepthFirst(set, k, new Budget()),
        greedyBySlicing(set, k, new Budget()),
        greedyByRules(staircaseOf(set), k, new Budget()),
        greedyByTable(set, residueTable(set), k),
      ]) {
        expect(numbers(found)).toEqual(greedy);
      }
      if (!greedy) return;
      for (const found of [
        minimalDepthFirst(set, k, greedy.map(BigInt), new Budget()),
        minimalByPaths(set, k, new Budget()),
        minimalBySlicing(set, k, new Budget()),
      ]) {
        expect(numbers(found)).toEqual(minimal);
      }
    }),
  );
});

test('a huge target only adds largest coins', () => {
  const extra = 10n ** 200n;
  fc.assert(
    fc.property(coprimeSets({ max: 25, minLength: 2 }), amounts, (coins, offset) => {
      const [top, settled] = [BigInt(coins.at(-1)), BigInt(coins.at(-1) ** 2 + offset)];
      const [small, huge] = [represent(coins, settled), represent(coins, settled + extra * top)];
      for (const rule of ['greedy', 'minimal'])
        expect(huge[rule]).toEqual(small[rule].with(-1, small[rule].at(-1) + extra));
    }),
  );
});

test('the step tables are the runs of Algorithms 2 and 3', () => {
  fc.assert(
    fc.property(smallSets({ maxLength: 4 }), amounts, (coins, amount) => {
      const { generators, target, greedy } = represent(coins, amount);
      fc.pre(greedy !== null);
      const payable = (k) => isPayable(coins, Number(k));
      expect(subtractionTable(generators, target, greedy, 1000n)).toEqual([
        ...subtractionSteps(generators, target, payable),
      ]);
      expect(divisionTable(generators, target, greedy)).toEqual([...divisionSteps(generators, target, payable)]);
    }),
  );
});

test('a gap has its nearest payable amounts', () => {
  fc.assert(
    fc.property(smallSets({ min: 8, max: 90, maxLength: 4 }), amounts, (coins, amount) => {
      fc.pre(!isPayable(coins, amount));
      const nearest = (k, step) => (isPayable(coins, k) ? BigInt(k) : nearest(k + step, step));
      expect(neighboursOfGap(coins.map(BigInt), BigInt(amount))).toEqual({
        below: nearest(amount, -1),
        above: nearest(amount, 1),
      });
    }),
  );
});

test('a negative target is refused', () => {
  expect(() => represent([3, 7], -1)).toThrow(/negative/);
});

test('rewriting and slicing agree on long numbers', () => {
  fc.assert(
    fc.property(
      bigSets(2n ** 52n, 2n ** 54n, 3, 5),
      fc.noBias(fc.bigInt({ min: 0n, max: 2n ** 85n })),
      (coins, amount) => {
        const set = [...coins, coins.at(-1) + 1n];
        expect(greedyByRules(staircaseOf(set), amount, new Budget())).toEqual(
          greedyBySlicing(set, amount, new Budget()),
        );
      },
    ),
    { numRuns: 12 },
  );
});

test('the first amount at which textbook greedy is stuck', () => {
  fc.assert(
    fc.property(fc.oneof(smallSets(), smallSets({ max: 12, maxLength: 9 })), (coins) => {
      const isStuck = (amount) => coins.reduceRight((left, coin) => left % coin, amount) > 0;
      const expected = range(1, 4 * coins.at(-1)).find((amount) => isStuck(amount) && isPayable(coins, amount));
      expect(firstStuckAmount(coins.map(BigInt))).toBe(expected ? BigInt(expected) : null);
    }),
    { numRuns: 3000 },
  );
});
