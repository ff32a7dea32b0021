import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyRules, glued, maybe, only, phrases, rule } from '../../src/input/tokens/rule.ts';
import { scan } from '../../src/input/tokens/scan.ts';
import { is, typed } from '../../src/input/tokens/token.ts';

const texts = (tokens) => tokens.map(({ text }) => text).join(' ');

test.each([
  ['１２，٣', '12 , 3'],
  ["1'000 1_000 1{,}000 1E3", '1000 1000 1000 1e3'],
  ['10² 2ⁿ⁺¹ Fₙ 2^{10}', '10 ^ 2 2 ^ ( n + 1 ) F _ ( n ) 2 ^ ( 10 )'],
  ['$\\left\\langle 3, \\ldots \\right\\rangle$', '⟨ 3 , ... ⟩'],
  ['$5 and R$ 2', '$ 5 and R$ 2'],
  ['<@123> **1** ||2|| https://example.org/3 2**4', '1 2 2 ** 4'],
  ['1円と5円', '1 円 と 5 円'],
  ['20kgx4 ½', '20 kg x 4 0.5'],
])('%s is scanned as %s', (text, expected) => {
  expect(texts(scan(text))).toBe(expected);
});

test('tokens keep their spans of the unchanged text, in order, and every digit is in a number', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'019 ,.ae$½（٣\u200b\n𝟗円'), maxLength: 20 }), (text) => {
      const tokens = scan(text);
      expect(tokens.every(({ source, start }, i) => source === text && start >= (tokens[i - 1]?.end ?? 0))).toBe(true);
      const digitsIn = (piece) => piece.replace(/\P{Nd}/gu, '');
      expect(
        digitsIn(
          tokens
            .filter(is.number)
            .map((token) => typed(token))
            .join(''),
        ),
      ).toBe(digitsIn(text));
    }),
    { numRuns: 2000 },
  );
});

test('each token that a raised or lowered text stands for has the whole of it as its span', () => {
  expect(scan('10¹² F₁₀').map((token) => typed(token))).toEqual(['10', '¹²', '¹²', 'F', '₁₀', '₁₀']);
});

test('a rule replaces what its pattern matches on one line, and says what it used', () => {
  const weights = rule([is.number, maybe(glued('-')), 'kg g'], ([number, , unit]) => only(number, { unit: unit.key }));
  const tokens = scan('5-KG, 7 g, 9 - kg, 11\nkg');
  const result = weights(tokens);
  expect(result.map((token) => typed(token)).join('|')).toBe('5-KG|,|7 g|,|9|-|kg|,|11|kg');
  expect(result[0]).toMatchObject({ text: '5', unit: 'kg', uses: [tokens[0]] });
});

test('the longest phrase is taken', () => {
  const words = phrases({ no: { text: '0' }, 'no limit': { text: '∞' }, 'in stock': 'drop' });
  expect(texts(applyRules([words], scan('No-limit in stock, no in')))).toBe('∞ , 0 in');
});
