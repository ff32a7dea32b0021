import fc from 'fast-check';
import { expect, test } from 'vitest';
import { abs, gcdOf, max } from '../../src/engine/arithmetic.ts';
import { Budget, resumable } from '../../src/engine/budget.ts';
import { hasStructure, relationLattice, relationValue } from '../../src/engine/lattice/basis/relations.ts';
import { DoubleRules } from '../../src/engine/lattice/groebner/double-rules.ts';
import { shortened } from '../../src/engine/lattice/groebner/shorten.ts';
import { measureBox } from '../../src/engine/lattice/staircase/boxes.ts';
import { completing } from '../../src/engine/lattice/staircase/completion.ts';
import { addMultiple, dot, zeros } from '../../src/engine/vectors.ts';
import { range } from '../support/oracle.ts';
import { bigSets } from '../support/sets.ts';

const list = (length, member) => range(0, length - 1).map((i) => member(BigInt(i)));
const mersenne = (n) => list(n, (i) => 2n ** (BigInt(n) + i) - 1n);
const series = list(40, (i) => [1n, 2n, 5n][Number(i % 3n)] * 10n ** (i / 3n)).slice(1);

test('the coefficients that are carried from one generator to the next are those of the reduced basis', () => {
  const sharingFactors = fc
    .uniqueArray(
      fc
        .tuple(fc.nat(30), fc.nat(8), fc.integer({ min: 1, max: 50 }))
        .map(([a, b, c]) => 2n ** BigInt(a) * 3n ** BigInt(b) * BigInt(c)),
      { minLength: 2, maxLength: 9 },
    )
    .map((coins) => coins.sort((a, b) => Number(a - b)));
  fc.assert(
    fc.property(fc.oneof(bigSets(2n, 10n ** 12n, 2, 9), sharingFactors), (coins) => {
      const { basis, bezout } = relationLattice(coins);
      const d = basis.determinants;
      expect(dot(bezout, coins)).toBe(gcdOf(coins));
      for (const [k, vector] of basis.vectors.entries()) {
        expect(dot(vector, coins)).toBe(0n);
        expect(basis.project(vector).slice(0, k + 1)).toEqual([...basis.lambdas[k], d[k + 1]]);
        expect(basis.lambdas[k].every((lambda, j) => 2n * abs(lambda) <= d[j + 1])).toBe(true);
      }
    }),
  );
});

test('structure is seen in relations that are uneven or sparse, and not in a random set', () => {
  const products = [101n, 103n, 107n, 109n, 113n].map((prime) => (101n * 103n * 107n * 109n * 113n) / prime).reverse();
  const random = list(8, (i) => 10n ** 12n + (7n ** (40n + 9n * i) % 10n ** 12n)).sort((a, b) => Number(a - b));
  const sets = [mersenne(12), products, random];
  expect(sets.map((coins) => hasStructure(relationLattice(coins)))).toEqual([true, true, false]);
});

test('a relation is met once, and one with the same hash is not taken for it', () => {
  const rules = new DoubleRules([2n, 3n]);
  const isNew = (relation) => rules.isNew(rules.from(relation));
  expect(
    [
      [3n, -2n],
      [-3n, 2n],
      [3n + 2n ** 32n, -2n],
    ].map(isNew),
  ).toEqual([true, false, true]);
});

test('a long relation is shortened to within one step of the least value along a short one', () => {
  const generators = [6n, 9n, 20n, 1001n];
  const short = [3n, -2n, 0n, 0n];
  fc.assert(
    fc.property(fc.bigInt(1n, 500n), fc.bigInt(-(10n ** 20n), 10n ** 20n), (times, far) => {
      const near = [times, 55n * times, 25n * times, -times];
      const value = relationValue(
        shortened(addMultiple(near, far, short), { generators, vectors: [short] }),
        generators,
      );
      expect(value - 1001n * times).toBeLessThanOrEqual(18n);
    }),
  );
});

// Steps are the same on every machine. Each limit is about twice what the set takes.
test.each([
  ['a Mersenne semigroup', mersenne(27), 20_000],
  ['the 1-2-5 series and one long coin', [...series, 550_713_783_078_647n], 80_000],
  ['an odd coin and powers of 2', [2n, 3n, ...list(58, (i) => 2n ** (i + 2n))], 5000],
  ['a set whose rule has a shorter equivalent that comes to nothing', [60000n, 70009n, 100008n, 200000000002n], 20_000],
])('the completion of %s wastes few steps', (_, coins, steps) => {
  expect(resumable(completing(relationLattice(coins)))(new Budget(steps)).measure.count).toBe(coins.at(-1));
});

test('a box of twelve axes is measured as by listing its points', () => {
  const coins = list(12, (i) => 7n + i * i);
  const high = coins.map((_, i) => (i < 2 ? 3n : 2n));
  const points = high.reduce((all, end) => all.flatMap((point) => list(Number(end), (x) => [...point, x])), [[]]);
  const corner = fc
    .array(fc.tuple(fc.nat(11), fc.bigInt(1n, 2n)), { minLength: 1, maxLength: 3 })
    .map((entries) => entries.reduce((vector, [axis, entry]) => vector.with(axis, entry), zeros(12)));
  fc.assert(
    fc.property(fc.array(corner, { minLength: 4, maxLength: 20 }), (corners) => {
      const amounts = points
        .filter((point) => !corners.some((one) => one.every((entry, i) => entry <= point[i])))
        .map((point) => dot(point, coins));
      expect(measureBox({ low: zeros(12), high }, corners, coins, new Budget())).toEqual({
        count: BigInt(amounts.length),
        twiceSum: amounts.reduce((sum, amount) => sum + 2n * amount, 0n),
        top: amounts.reduce(max),
      });
    }),
    { numRuns: 30 },
  );
});
