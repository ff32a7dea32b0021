import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { prove, verify } from '../../src/index.ts';
import { toJson } from '../../src/json.ts';
import { invariantsOf } from '../../src/proofs/checker/claims.ts';
import { NO_METER } from '../../src/proofs/checker/flaw.ts';
import { Sequences } from '../../src/proofs/checker/sequences.ts';
import { requireTrueTheorem } from '../support/statements.ts';

// The formulas in a certificate: for the Frobenius number, the genus and the smallest counterexample.

const certificateOf = (text, from) => prove(text, { from }).certificate;
const changed = (certificate, change, index = 0) => ({
  ...certificate,
  invariants: certificate.invariants.with(index, { ...certificate.invariants[index], ...change }),
});

/** Its Frobenius number is n² − n − 1, and its genus is half of n² − n. */
const PAIR = certificateOf('n, n+1', 2);
const POWERS = certificateOf('4^n, 4^n+1', 1);
const FIBONACCI = certificateOf('fib(n), fib(n+1)', 4);
const PELL = certificateOf('pell(n), pell(n+1)', 4);
const SQUARES = certificateOf('squares');
const EVEN = certificateOf('2n, 2n+2', 2);
const FAILING = certificateOf('tight-lower', 1);

test('verify returns the formulas exactly as the certificate spells them', () => {
  const formulas = { frobenius: 'n(n+1) - 2n - 1', genus: '0.5*n*(n-1)', counterexample: null };
  expect(verify(changed(PAIR, formulas)).classes).toEqual([{ modulus: 1, residue: 0, from: 2n, ...formulas }]);
  expect(verify(changed(POWERS, { frobenius: '16^n - 4^n - 1' })).valid).toBe(true);
  expect(verify(changed(PAIR, { from: '50' })).classes[0].from).toBe(50n);
});

const early = SQUARES.invariants.findIndex(({ from }) => from === '9');
const plus = (certificate, more) =>
  changed(certificate, { frobenius: `${certificate.invariants[0].frobenius} + ${more}` });

test.each([
  ['Frobenius number is wrong', plus(PAIR, '1')],
  ['genus is wrong', changed(PAIR, { genus: 'n^2 - n' })],
  ['genus is wrong', changed(PAIR, { genus: '(n^2 - n + 1)/2' })],
  ['smallest counterexample is wrong', changed(FAILING, { counterexample: '4n + 11' })],
  // Null says that there is no such number.
  ['Frobenius number is wrong', changed(PAIR, { frobenius: null })],
  ['Frobenius number is wrong', changed(EVEN, { frobenius: 'n^2 - n - 1' })],
  ['smallest counterexample is wrong', changed(FAILING, { counterexample: null })],
  ['smallest counterexample is wrong', changed(PAIR, { counterexample: 'n' })],
  // These are right at the first few n, and wrong later.
  ['Frobenius number is wrong', plus(PAIR, '(n-2)(n-3)(n-4)')],
  ['Frobenius number is wrong', plus(POWERS, '64^n - 84*16^n + 1344*4^n - 4096')],
  ['Frobenius number is wrong', plus(POWERS, '(16^n - 16)(16^n - 256)(16^n - 4096)(16^n - 65536)')],
  ['Frobenius number is wrong', changed(certificateOf('2, 2^n+1', 1), { frobenius: '(4^n + 2)/6' })],
  ['at n = 5, the formula', changed(SQUARES, { from: '5' }, early)],
  ['does not grow as the generators do', changed(certificateOf('2, 2n+1', 1), { frobenius: '2^n - 1' })],
  ['does not grow as the generators do', plus(POWERS, '0*2^n')],
  ['does not grow as the generators do', changed(POWERS, { frobenius: '3^n' })],
  ['does not grow as the generators do', changed(PAIR, { frobenius: 'fib(n)' })],
  ['does not grow as the generators do', changed(PELL, { frobenius: 'fib(n)' })],
  ['does not grow as the generators do', changed(FIBONACCI, { frobenius: 'pell(n)' })],
  ['Frobenius number is wrong', plus(PELL, '1 + (-1)^n')],
  // With one class, the samples of this would stop before the first odd n.
  ['the modulus must be even', changed(certificateOf('3, 5 + 0*n', 0), { frobenius: '6 + (-1)^n' })],
  ['divides by a formula in n', plus(PAIR, '0/n')],
  ['not like `2n+1`', plus(PAIR, 'fib(n/2)^0 - 1')],
  ['not like `2n+1`', plus(FIBONACCI, '0*fib(n/4)')],
  ['too high a degree', plus(PAIR, '0*n^49')],
  ['not a single formula', changed(PAIR, { frobenius: 'n^2 - n - 1, 7' })],
  ['not a single formula', changed(PAIR, { frobenius: 'n^2 - n - 1..n^2' })],
  ['not a single formula', changed(PAIR, { frobenius: 'n^2 - n - 1, + 0*n' })],
  ['not a single formula', changed(PAIR, { frobenius: '' })],
  ['too long', plus(PAIR, `0${'+0'.repeat(50_000)}`)],
  ['too many digits', plus(PAIR, '0'.repeat(2_000_000))],
  ['too large to check', plus(PAIR, '0'.repeat(12_000_000))],
  ['start before the family does', changed(PAIR, { from: '1' })],
  ['start outside their class', changed(SQUARES, { from: '10' }, early)],
  ['does not divide', changed(PAIR, { modulus: 2 })],
  ['does not divide', changed(PAIR, { modulus: 0 })],
  ['formulas twice', { ...PAIR, invariants: [...PAIR.invariants, ...PAIR.invariants] }],
  ['has no formulas', { ...SQUARES, invariants: SQUARES.invariants.slice(1) }],
  ['"modulus" must be a whole number', changed(PAIR, { modulus: -1 })],
  ['"modulus" must be a whole number', changed(PAIR, { modulus: 0.5 })],
  ['"from" must be an integer', changed(PAIR, { from: 2 })],
  ['"genus", if it is not null, must be text', changed(PAIR, { genus: undefined })],
  ['invariants must be a list', { ...PAIR, invariants: undefined }],
  ['version 1 has no invariants', { ...plus(PAIR, '1'), version: 1 }],
])('false claim %#: %s', (reason, certificate) => {
  expect(verify(certificate)).toEqual({ valid: false, reason: expect.stringContaining(reason) });
});

test('of several rules that add coins, the one of least value gives the counterexample', () => {
  // One such rule pays 6 = 3 + 3, and another 20 = 10 + 10.
  expect(verify(certificateOf('1, 3, 4, 10, 11 + 0n')).classes[0].counterexample).toBe('6 + 0*n');
});

test('a genus that is no whole quotient is refused, and not rounded', () => {
  // No true staircase is known to give one, so this box is made up.
  const findings = { generators: [[2n], [5n]], divisor: [1n], boxes: [{ low: [[]], high: [[4n]], size: [4n] }] };
  const ring = new Sequences({ kind: 'polynomial', base: 1n, degree: 1 }, 1, NO_METER);
  expect(() => invariantsOf(ring, findings)).toThrow('the genus has no formula');
});

test('a certificate with an altered number in its invariants is refused, or shows something true', () => {
  const certificates = [PAIR, POWERS, FIBONACCI, SQUARES, FAILING, certificateOf('fib(n+5), fib(n+6), fib(n+8)', -4)];
  const outcomes = { true: 0, false: 0 };
  const alterations = [fc.constantFrom(...certificates), fc.noBias(fc.nat(999)), fc.constantFrom(-4, -1, 1, 2, 4)];
  const property = fc.property(...alterations, (certificate, place, by) => {
    const text = JSON.stringify(certificate.invariants);
    let left = place % text.match(/\d+/g).length;
    const altered = text.replace(/\d+/g, (digits) => (left-- === 0 ? Math.abs(Number(digits) + by) : digits));
    const result = verify({ ...certificate, invariants: JSON.parse(altered) });
    outcomes[result.valid]++;
    if (result.valid) requireTrueTheorem(result, 12);
  });
  fc.assert(property, { numRuns: 400 });
  expect(Math.min(outcomes.true, outcomes.false)).toBeGreaterThan(10);
});

test('certificates of version 1, as they were released, show the same statement and no formulas', () => {
  const lines = readFileSync(new URL('../fixtures/certificates-1.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  expect(lines).toHaveLength(7);
  for (const { certificate, shows } of lines.map((line) => JSON.parse(line)))
    expect(JSON.parse(toJson(verify(certificate)))).toEqual({ valid: true, ...shows, classes: [] });
});
