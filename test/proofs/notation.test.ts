import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wholeValue } from '../../src/formulas/evaluate.ts';
import { inLanguage } from '../../src/language/in-node.ts';
import { parseFormula } from '../../src/proofs/checker/claims.ts';
import { formulaTex, formulaText } from '../../src/questions/prove/notation.ts';
import { Detail } from '../../src/replies/format.ts';
import { answerTo } from '../support/questions.ts';

test.each([
  ['(4*n^3 - n)/2', '(4n³ − n)/2', '(4 n^{3} - n) / 2'],
  ['3*2^(2*n + 2) - 1', '3·2²ⁿ⁺² − 1', '3 \\cdot 2^{2 n + 2} - 1'],
  ['3*pell(n) + jacobsthal(n)', '3·pell(n) + jacobsthal(n)', '3 \\cdot \\mathrm{pell}_{n} + J_{n}'],
  ['n - (-1)^n', 'n − (−1)ⁿ', 'n - (-1)^{n}'],
  ['5*fib((n + 1)/2)', '5·fib((n + 1)/2)', '5 F_{(n + 1) / 2}'],
  ['-1 + 0*n', '−1', '-1'],
  ['1 + 0*n^2', '1 + 0n²', '1 + 0 n^{2}'],
  ['n^2^3', 'n^(2³)', 'n^{2^{3}}'],
  ['(-(1/2))*n', '−1/2·n', '-1 / 2 \\cdot n'],
])('%s is printed as %s', (formula, text, tex) => {
  expect([formulaText(formula), formulaTex(formula)]).toEqual([text, tex]);
});

test('the longest formula that the checker takes can be printed', () => {
  expect(formulaText(`n${'+1'.repeat(2999)}`)).toBe(`n${' + 1'.repeat(2999)}`);
});

const lowered = (raised) => [...raised].map((symbol) => '0123456789n+−'['⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ⁺⁻'.indexOf(symbol)]).join('');
const fromText = (text) =>
  text
    .replace(/[⁰¹²³⁴-⁹ⁿ⁺⁻]+/g, (raised) => `^(${lowered(raised)})`)
    .replaceAll('·', '*')
    .replaceAll('−', '-');
const fromTex = (tex) =>
  tex.replaceAll('\\cdot', '*').replaceAll('F_', 'fib').replaceAll('{', '(').replaceAll('}', ')').replaceAll(' ', '');

test('any formula, read back as it is printed, has the same value', () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('n', '2', '3', '1e1', 'fib(n+1)'),
      tie('formula').map((inner) => `-(${inner})`),
      fc.tuple(tie('formula'), fc.constantFrom(...'+-**/'), tie('formula')).map(([a, op, b]) => `(${a})${op}(${b})`),
      fc.tuple(tie('formula'), fc.constantFrom('2', 'n-1', '2*n', '2^2', '-1')).map(([a, b]) => `(${a})^(${b})`),
    ),
  }));
  // The factor clears most denominators.
  const scaledValue = (text) => wholeValue(parseFormula(`(${text})*30^40`), { n: 3n }, text);
  const property = fc.property(formula, (text) => {
    let value = null;
    try {
      value = scaledValue(text);
    } catch (error) {
      expect(error.message).toMatch(/divides by zero|too many digits/);
    }
    fc.pre(value !== null);
    expect([scaledValue(fromText(formulaText(text))), scaledValue(fromTex(formulaTex(text)))]).toEqual([value, value]);
  });
  fc.assert(property, { numRuns: 1000 });
});

test.each(['squares', 'fib(i) for i = 2..n', '1, 5, 10'])(
  'the files of a proof of %s stay in English',
  (generators) => {
    const files = () => answerTo('prove', { generators }).view(new Detail()).files;
    expect(inLanguage('es', files)).toEqual(files());
  },
);
