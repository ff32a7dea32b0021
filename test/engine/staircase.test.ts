import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ascending, gcdOf } from '../../src/engine/arithmetic.ts';
import { Budget, resumable, retrying } from '../../src/engine/budget.ts';
import { relationLattice } from '../../src/engine/lattice/basis/relations.ts';
import { shortRelations } from '../../src/engine/lattice/enumeration/short-relations.ts';
import { BigintRules } from '../../src/engine/lattice/groebner/bigint-rules.ts';
import { DoubleRules, LARGEST_ENTRY, Overflow } from '../../src/engine/lattice/groebner/double-rules.ts';
import { completeIn, staircase } from '../../src/engine/lattice/staircase/completion.ts';
import { frobeniusFromSummit } from '../../src/engine/lattice/staircase/summit.ts';
import { bettiElements, catenaryDegree } from '../../src/engine/semigroup/betti.ts';
import { outlineOf } from '../../src/engine/semigroup/outline.ts';
import { aperyTable, measureTable } from '../../src/engine/tables/residues.ts';
import { areClose } from '../../src/engine/verdicts/choose.ts';
import { checkGreedy, LimitError, represent, semigroup } from '../../src/index.ts';
import { counterexample, gcd, range, subsets } from '../support/oracle.ts';
import { bigSets, coprimeSets, hopeless } from '../support/sets.ts';
import { vectors } from '../support/vectors.ts';

const run = (work) => resumable(work)(new Budget());
const failureBy = (method, coins) => checkGreedy(coins, { method }).counterexample;

test.each(vectors('structured').filter((row) => 'greedy' in row))('$shape', ({ generators, greedy, amount }) => {
  const verdict = checkGreedy(generators.map(BigInt));
  expect([verdict.greedy, verdict.counterexample?.amount.toString()]).toEqual([greedy, amount]);
});

test('close generators are greedy, from the bound on and not before', () => {
  for (const offsets of [2, 3].flatMap((size) => [...subsets(range(1, 7), size)])) {
    const bound = (offsets.at(-1) - 1) * offsets.at(-2);
    for (const first of range(bound, bound + 7)) {
      const coins = [first, ...offsets.map((offset) => first + offset)];
      expect(areClose(coins.map(BigInt))).toBe(first > bound);
      if (first > bound) expect(counterexample(coins), String(coins)).toBeNull();
    }
  }
  expect(() => failureBy('close', [209, 224, 225])).toThrow(/close/);
});

test('rules in doubles and in integers have the same corners and measure', () => {
  fc.assert(
    fc.property(coprimeSets({ max: 3000, minLength: 2, maxLength: 8 }), (coins) => {
      const lattice = relationLattice(coins.map(BigInt));
      const [quick, long] = [DoubleRules, BigintRules].map((Rules) =>
        run(completeIn(new Rules(lattice.generators), lattice)),
      );
      expect([quick.measure, quick.relations.length]).toEqual([long.measure, long.relations.length]);
      expect(quick.measure.top - BigInt(coins.at(-1))).toBe(
        measureTable(aperyTable(lattice.generators, BigInt(coins[0]))).frobenius,
      );
    }),
  );
});

test.each([
  ['a pair is dropped when one of its rules retires', [77n, 93n, 103n, 111n, 132n, 228n, 247n]],
  ['a rule is applied where it does not fit', [459080n, 47000141n, 78000234n, 149000447n, 215000645n, 223000669n]],
])('both kinds of number complete a set that loses a rule if %s', (_, coins) => {
  const { frobenius } = measureTable(aperyTable(coins, coins[0]));
  for (const Rules of [DoubleRules, BigintRules])
    expect(run(completeIn(new Rules(coins), relationLattice(coins))).measure.top - coins.at(-1)).toBe(frobenius);
});

test('rules that are not complete give no answer, even if the count is only one too high', () => {
  let refused = 0;
  for (const coins of [...subsets(range(5, 22), 4)].filter((set) => gcd(...set) === 1)) {
    const lattice = relationLattice(coins.map(BigInt));
    let count = BigInt(coins[3]);
    try {
      // With no partners, no pair is ever rewritten.
      ({ count } = run(completeIn(new DoubleRules(lattice.generators, 0), lattice)).measure);
    } catch (error) {
      expect(error.message).toMatch(/one point for each residue/);
      refused++;
    }
    expect(count, String(coins)).toBe(BigInt(coins[3]));
  }
  expect(refused).toBeGreaterThan(100);
});

test('doubles are given up before an entry could be rounded', () => {
  const rules = new DoubleRules([2n, 3n]);
  const [within, one] = [
    [BigInt(LARGEST_ENTRY) - 1n, -1n],
    [-1n, -1n],
  ].map((relation) => rules.from(relation));
  expect(2 * LARGEST_ENTRY + LARGEST_ENTRY).toBeLessThan(2 ** 53);
  expect(() => rules.difference(within, one)).toThrow(Overflow);
  expect(() => rules.from([BigInt(LARGEST_ENTRY), 0n])).toThrow(Overflow);
  for (const bits of [49n, 50n, 51n, 52n, 53n, 54n]) {
    const coins = [2n, 2n ** (bits + 1n) + 1n, 2n ** (bits + 1n) + 2n];
    expect(failureBy('lattice', coins)).toEqual(failureBy('triple', coins));
  }
});

test('the summit gives the Frobenius number of the table', () => {
  let compared = 0;
  fc.assert(
    fc.property(
      bigSets(200_000n, 2_000_000n, 5, 8).filter((coins) => gcdOf(coins) === 1n),
      (coins) => {
        let frobenius = null;
        try {
          frobenius = run(frobeniusFromSummit(relationLattice(coins)));
        } catch (error) {
          fc.pre(!(error instanceof LimitError));
        }
        expect(frobenius).toBe(measureTable(aperyTable(coins, coins[0])).frobenius);
        compared++;
      },
    ),
    { numRuns: 25 },
  );
  expect(compared).toBe(25);
});

test.each([
  [14, 24, 10n ** 6n, ['relations', 'sweep']],
  [33, 38, 10n ** 4n, ['relations', 'sweep']],
  [33, 45, 60n, ['lattice', 'table', 'sweep']],
])('from %i to %i generators above %i, %j agree', (fewest, most, least, methods) => {
  fc.assert(
    fc.property(bigSets(least, 4n * least, fewest, most), (coins) => {
      for (const method of methods) expect(failureBy(method, coins), method).toEqual(failureBy('auto', coins));
    }),
    { numRuns: 6 },
  );
});

test('a run of Fibonacci numbers is paid, and fails where the table says', () => {
  const fibonacci = range(1, 80).reduce((all) => [...all, all.at(-1) + all.at(-2)], [1n, 2n]);
  for (const [first, count] of [
    [8, 12],
    [12, 9],
    [15, 6],
  ]) {
    const coins = fibonacci.slice(first, first + count);
    expect(failureBy('lattice', coins)).toEqual(failureBy('table', coins));
  }
  const failure = failureBy('auto', fibonacci.slice(58, 78));
  expect(represent(fibonacci.slice(58, 78), failure.amount).greedy).toEqual(failure.greedy);
});

test("a progression's Betti elements and catenary degree are those of the general method", () => {
  for (const a of range(2, 14))
    for (const d of range(1, 4).filter((step) => gcd(a, step) === 1))
      for (const k of range(1, a - 1)) {
        const coins = range(0, k).map((i) => BigInt(a + i * d));
        const outline = outlineOf(coins);
        const betti = bettiElements(coins, outline);
        expect([semigroup(coins).betti(), semigroup(coins).catenary()]).toEqual([
          betti,
          catenaryDegree(coins, betti, outline.contains),
        ]);
      }
});

test('small questions with enormous answers are answered or refused', () => {
  const [small, long] = [semigroup([6, 9, 20]), semigroup([10n ** 29n + 1n, 10n ** 29n + 7n])];
  for (const [s, k] of [
    [small, 10n ** 30n],
    [long, 10n ** 70n],
  ])
    expect(() => s.lengths(k)).toThrow(LimitError);
  expect(long.denumerant(10n ** 70n) - 10n ** 12n).toBeOneOf([-1n, 0n]);
  expect(semigroup(range(0, 199).map((i) => 10n ** 20n + BigInt(i))).betti().length).toBeGreaterThan(395);
  expect(() => semigroup(hopeless().split(' ').slice(0, 12).map(BigInt)).frobenius()).toThrow(LimitError);
});

test('a search for short relations that is often interrupted finds the same ones', () => {
  const lattice = relationLattice(
    range(1, 16)
      .map((i) => 10n ** 9n + (7n ** BigInt(30 + i) % 999_999_937n))
      .sort(ascending),
  );
  const bound = 9n * 10n ** 9n;
  const search = shortRelations(lattice);
  const interrupted = run(retrying((budget) => search(bound, budget), 10));
  expect(interrupted.length).toBeGreaterThan(3);
  expect(interrupted).toEqual(shortRelations(lattice)(bound, new Budget()));
});

test('a completion does not crawl down a gentle slope, on any class of three long powers', () => {
  for (const power of [3n, 4n, 5n])
    for (const shift of range(0, 39)) {
      const coins = [0n, 1n, 2n].map((i) => (10n ** 30n + BigInt(shift) + i) ** power);
      const work = resumable(staircase(coins));
      expect(work(new Budget(100_000)).measure.count).toBe(coins[2]);
    }
});

test('a progression and one more coin get pointed rules, the same in doubles as in integers', () => {
  for (const first of [8216459158872n, 1713783078645n, ...range(0, 20).map((i) => 10n ** 12n + BigInt(i))]) {
    const coins = [...range(0, 9).map((i) => first + BigInt(3 * i)), 5n * first + 1n];
    const lattice = relationLattice(coins);
    const [quick, long] = [DoubleRules, BigintRules].map((Rules) =>
      resumable(completeIn(new Rules(coins), lattice))(new Budget(1_000_000)),
    );
    expect(quick.measure).toEqual(long.measure);
    for (const relation of quick.relations) expect(relation.findLast(Boolean)).toBeLessThan(0n);
  }
});
