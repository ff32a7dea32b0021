import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, parseGenerators, prove, swaps, verify } from '../../src/index.ts';
import { passesChecker } from '../../src/proofs/one-set.ts';
import { verificationView } from '../../src/questions/prove/verification.ts';
import { Detail } from '../../src/replies/format.ts';
import { toText } from '../../src/replies/text.ts';
import { counterexample, gaps, gcd } from '../support/oracle.ts';
import { answerTo } from '../support/questions.ts';
import { smallSets } from '../support/sets.ts';

const numberIn = (formula) => formula && Number.parseInt(formula.replaceAll(' ', ''), 10);
const saved = (certificate) => JSON.parse(JSON.stringify(certificate));

test('the certificate of one set shows what brute force finds', () => {
  const sets = smallSets({ max: 30, minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(sets, fc.boolean(), fc.integer({ min: 1, max: 2 }), (drawn, hasOne, factor) => {
      const coins = [...new Set(hasOne ? [1, ...drawn] : drawn)].map((coin) => coin * factor);
      const { valid, residues, exceptions, classes } = verify(saved(prove(coins.join(', ')).certificate));
      const failure = counterexample(coins);
      expect([valid, residues, exceptions]).toEqual([true, failure ? [] : [0], []]);
      expect([classes[0].counterexample, classes[0].genus].map(numberIn)).toEqual([
        failure?.amount ?? null,
        gcd(...coins) === 1 ? gaps(coins).length : null,
      ]);
    }),
  );
});

test('a certificate proves nothing for another set, or with a swap left out', () => {
  const { certificate } = prove('1, 5, 10, 25');
  expect(verify({ ...certificate, formulas: '1, 5, 10, 26' }).valid).toBe(false);
  const [table] = certificate.classes[0].seeds;
  for (let row = 1; row < table.length; row++)
    expect(verify({ ...certificate, classes: [{ singles: [], seeds: [table.toSpliced(row, 1)] }] }).valid).toBe(false);
});

test('swaps with a flaw are refused, and swaps past the limits are only left unchecked', () => {
  const coins = [3n, 7n, 11n];
  expect(passesChecker(coins, swaps(coins))).toBe(true);
  expect(() => passesChecker(coins, swaps(coins).slice(0, -1))).toThrow('The checker refused');
  for (const text of ['2^i for i = 0..32', '10^(900+i) for i = 0..7', '100..131, 999']) {
    const { generators } = parseGenerators(text);
    expect(passesChecker(generators, swaps(generators)), text).toBe(false);
    expect(prove(text)).toEqual({ proved: false, reason: expect.stringContaining('a proof takes') });
  }
});

test.each([
  ['usd without nickels', '1, 10, 25, 50, 100'],
  ['Is $0.05, $0.10, $0.25 greedy?', '5, 10, 25'],
  ['2^k for k = 0..3', '1, 2, 4, 8'],
  ['2n, 3', '2n, 3'],
])('%s is proved as %s', (text, formulas) => {
  expect(prove(text).formulas).toBe(formulas);
});

test('a mistyped family is not taken for a set, and no word is left out in silence', () => {
  for (const text of ['n, foo, 5, 7', 'foo(n), 5, 7', '0, 5', 'twice 3, 5, 7'])
    expect(() => prove(text), text).toThrow(InputError);
  expect(() => answerTo('prove', { generators: 'foo(n), 5, 7' })).toThrow('not known in a family');
  expect(answerTo('prove', { generators: 'twice 3, 5, 7' }).view(new Detail()).lead).toContain('Not used: `twice`');
});

test('the reply and `verify` speak of one set, and of no n', () => {
  const { view, report } = answerTo('prove', { generators: '3, 7, 10' });
  for (const text of [view(new Detail()), verificationView(verify(report.proof.value.certificate))].map((one) =>
    toText(one),
  )) {
    expect(text).toContain(
      'the set is not greedy. It first fails at 28.\nIts Frobenius number is 11, and its genus is 6.',
    );
    expect(text).not.toMatch(/\bn\b/);
  }
});

test.each([
  [
    '1, 5, 10, 25',
    ['3{\\times}10 \\to 1{\\times}25 + 1{\\times}5', '2{\\times}10 + 4{\\times}1 = 24', 'No swap adds a coin'],
  ],
  ['3, 7, 11', ['Exactly $11$', '$10$ of the form $(0 \\text{ to } 1){\\times}7 + (0 \\text{ to } 4){\\times}3$']],
  ['2, 6, 8', ['too many coins is $12$', 'with $2$ coins into one\nwith $3$']],
  ['6, 10', ['Exactly $5$ payments', 'leave $5$ different remainders on division by $10$']],
])('the LaTeX proof for %s has its own figures', (generators, parts) => {
  const latex = answerTo('prove', { generators }).report.latex.value;
  for (const part of parts) expect(latex).toContain(part);
});

test.each([
  ['prove', { generators: '1, 5, 10' }, false],
  ['prove', { generators: '5, 10, 25' }, false],
  ['prove', { generators: '1, n, 2n+1' }, false],
  ['prove', { generators: '3, 7' }, true],
  ['prove', { generators: 'n, n+1' }, true],
  ['family', { generators: '1, n, 2n+1', from: '1', to: '9' }, false],
  ['family', { generators: 'n, n+1', from: '1', to: '9' }, true],
])('%s %j mentions looking ahead only if a set needs it', (name, values, isMentioned) => {
  const { view, words } = answerTo(name, values);
  expect([view, words].map((render) => toText(render(new Detail())).includes('ahead'))).toEqual([
    isMentioned,
    isMentioned,
  ]);
});
