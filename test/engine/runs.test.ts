import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../src/engine/budget.ts';
import { relationLattice } from '../../src/engine/lattice/basis/relations.ts';
import { measureRuns } from '../../src/engine/lattice/staircase/runs.ts';
import { aperyTable, measureTable } from '../../src/engine/tables/residues.ts';
import { represent, semigroup } from '../../src/index.ts';
import { gaps, range } from '../support/oracle.ts';
import { coprimeSets } from '../support/sets.ts';

const powers = (n, count, exponent) => range(0, count - 1).map((i) => (BigInt(n) + BigInt(i)) ** BigInt(exponent));
const byRuns = (coins) => measureRuns(relationLattice(coins.map(BigInt)), new Budget());
const byTable = (coins) => measureTable(aperyTable(coins.map(BigInt), BigInt(coins[0])));

test.each([[[24, 79, 166, 231]], [[45, 136, 145, 167]], [[62, 86, 89, 123]], [[81, 100, 121, 144]]])(
  '%j agrees with the oracle',
  (coins) => {
    const missing = gaps(coins);
    expect(byRuns(coins)).toEqual({ frobenius: BigInt(missing.at(-1)), genus: BigInt(missing.length) });
  },
);

test('four squares and five cubes agree with the table', () => {
  for (const coins of [...range(20, 150).map((n) => powers(n, 4, 2)), ...range(40, 45).map((n) => powers(n, 5, 3))])
    expect(byRuns(coins)).toEqual(byTable(coins));
});

test('any set either agrees with the table or is declined', () => {
  fc.assert(
    fc.property(coprimeSets({ min: 3, max: 400, minLength: 4, maxLength: 4 }), (coins) => {
      let measured = null;
      try {
        measured = byRuns(coins);
      } catch (error) {
        expect(error.name).toBe('LimitError');
      }
      fc.pre(measured !== null);
      expect(measured).toEqual(byTable(coins));
    }),
    { numRuns: 1000 },
  );
});

test.each([0, 1, 4, 5])('four squares from 10^29 + %i have a Frobenius number that slicing confirms', (offset) => {
  const coins = powers(10n ** 29n + BigInt(offset), 4, 2);
  const frobenius = semigroup(coins).frobenius();
  expect([0n, 1n, 2n, ...coins].map((step) => represent(coins, frobenius + step).greedy !== null)).toEqual([
    false,
    ...range(1, 6).map(() => true),
  ]);
});
