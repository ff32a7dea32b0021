import assert from 'node:assert/strict';
import { InputError, LimitError, verify } from '../../src/index.ts';
import { parseFormulas } from '../../src/input/readers/family.ts';
import { checkedProof } from '../../src/proofs/prove.ts';
import { latexOf } from '../../src/questions/prove/latex.ts';
import { requireTrueTheorem } from '../support/statements.ts';
import { familyOf } from './shapes.ts';

/** The reasons for having no proof that are no fault. A refusal by the checker is not among them. */
const LIMITS =
  /changes its length|too many (of them|generators)|period is too long|only for large n|too large|No n was found|digits/;

function proofOf(text, from) {
  try {
    return checkedProof(parseFormulas(text), from === undefined ? from : BigInt(from));
  } catch (error) {
    if (error instanceof LimitError && LIMITS.test(error.message)) return null;
    if (!(error instanceof InputError)) throw error;
    const [invalid] = error.code === 'invalid-start' ? error.facts : assert.fail(error);
    assert.throws(() => parseFormulas(text).at(BigInt(invalid)), InputError);
    return null;
  }
}

/** Each is zero at some first values of n, where the checker takes its samples, or is no formula that it covers. */
const vanishing = (n) => [
  `(n - ${n})`,
  `(n - ${n})(n - ${n} - 1)`,
  `(n - ${n})(n - ${n} - 1)(n - ${n} - 2)`,
  `(2^(n - ${n}) - 1)(2^(n - ${n}) - 2)`,
  `(fib(2n - 2*${n}) - fib(n - ${n}))`,
  `(n - ${n} + 2/(n - ${n} + 1) - 2)`,
  `(1 - (-1)^(n - ${n}))`,
  `(n - ${n})^(2 - (-1)^(n - ${n})) - (n - ${n})`,
  `(pell(n - ${n}) - fib(n - ${n}))`,
  `(jacobsthal(n - ${n}) - (2^(n - ${n}) - 1)/3)`,
];

export const proofs = {
  draw: (d) => ({ ...familyOf(d), far: d.big(30, 120), forgery: d.int(0, 9) }),
  check({ text, from, far, forgery }, judge) {
    const found = proofOf(text, from);
    if (!found) return judge.note('families with no proof');
    const { proved, certificate, ...theorem } = found.proof;
    const later = [far, ...(/fib|lucas|pell|jacobsthal|\d\^\(/.test(text) ? [] : [far ** 3n])];
    judge.holds('proof', () => requireTrueTheorem(theorem, 12, later));
    judge.same('verify', () => verify(JSON.parse(JSON.stringify(certificate))), { valid: true, ...theorem });
    judge.holds('LaTeX', () => latexOf(found.proof, found.checked));

    const formulas = `${certificate.formulas} + ${vanishing(`(${theorem.from})`)[forgery]}`;
    const forged = verify({ ...certificate, formulas, version: 1, invariants: undefined });
    if (forged.valid) judge.holds('altered certificate', () => requireTrueTheorem(forged, 12, later));
    else judge.note('altered certificates refused');
  },
};
