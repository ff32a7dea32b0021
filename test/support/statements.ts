import assert from 'node:assert/strict';
import { checkGreedy, semigroup } from '../../src/index.ts';
import { parseFormulas } from '../../src/input/readers/family.ts';
import { counterexample, gcd, range, tables } from './oracle.ts';

const residueOf = (n, modulus) => Number(((n % BigInt(modulus)) + BigInt(modulus)) % BigInt(modulus));

/** What the result of `prove` or `verify` says of one n. */
export const isGreedyAt = ({ period, residues, exceptions }, n) =>
  residues.includes(residueOf(n, period)) !== exceptions.includes(n);

/** `family` reads only positive formulas, and a Frobenius number may be −1. */
const valueAt = (formula, n) => formula && parseFormulas(`(${formula}) + 2`).at(n)[0] - 2n;

/** The Frobenius number, the genus and the smallest counterexample: by the oracle if it can, and else by the engine. */
function invariantsOf(set) {
  if (set[0] * set.at(-1) > 20_000n) {
    const s = gcd(...set) === 1n ? semigroup(set) : null;
    return [s?.frobenius() ?? null, s?.genus() ?? null, checkGreedy(set).counterexample?.amount ?? null];
  }
  const coins = set.map(Number);
  const greedy = gcd(...coins) === 1 ? tables(coins, coins[0] * coins.at(-1)).greedy : null;
  return [greedy?.lastIndexOf(null), greedy?.filter((payment) => !payment).length, counterexample(coins)?.amount].map(
    (value) => (value === undefined ? null : BigInt(value)),
  );
}

/** Holds the result of `prove` or `verify` to its first n, to the first n of each formula, and to any others given. */
export function requireTrueTheorem(theorem, count, others = []) {
  const formulas = parseFormulas(theorem.formulas);
  const first = range(0, count).map((i) => theorem.from + BigInt(i));
  for (const n of new Set([...first, ...theorem.classes.slice(0, count).map(({ from }) => from), ...others])) {
    const exact = invariantsOf(formulas.at(n));
    assert.equal(isGreedyAt(theorem, n), exact[2] === null, `The verdict at n = ${n} is wrong.`);
    if (theorem.classes.length === 0) continue;
    const classes = theorem.classes.filter(({ modulus, residue }) => residueOf(n, modulus) === residue);
    assert.equal(classes.length, 1, `n = ${n} is not in exactly one class.`);
    if (n < classes[0].from) continue;
    const claimed = ['frobenius', 'genus', 'counterexample'].map((name) => valueAt(classes[0][name], n));
    assert.deepEqual(claimed, exact, `The formulas at n = ${n} give ${claimed}, and not ${exact}.`);
  }
}
