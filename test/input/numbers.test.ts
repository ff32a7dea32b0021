import fc from 'fast-check';
import { ToWords } from 'to-words';
import { expect, test } from 'vitest';
import { tokenise } from '../../src/input/tokens/numbers.ts';
import { is } from '../../src/input/tokens/token.ts';

const numbersIn = (text) =>
  tokenise(text)
    .filter(is.number)
    .map(({ text, doubt }) => (doubt ? doubt.spellings.join(' or ') : text));

test.each(['en-US', 'en-GB', 'en-IN'])('a number that another library spells out in %s is read back', (localeCode) => {
  const speller = new ToWords({ localeCode });
  fc.assert(
    fc.property(
      fc.oneof(
        fc.nat(1200),
        fc.nat(999_999_999),
        fc.nat(999).map((n) => n * 1000),
      ),
      (number) => {
        expect(numbersIn(speller.convert(number)), speller.convert(number)).toEqual([String(number)]);
      },
    ),
    { numRuns: 1000 },
  );
});

test.each([
  ['five ten twenty', ['5', '10', '20']],
  ['twenty five-cent coins', ['20', '5']],
  ['one thousand and two thousand', ['1000', '2000']],
  ['nineteen hundred and five', ['1905']],
  ['a hundred thousand, half a dozen', ['100000', '6']],
  ['ninety-nine hundred trillion and one', ['9900000000000001']],
  ['half a million and one, half a hundred and one', ['500001', '51']],
  ['1.5K 2 Million 3万 5 hundred thousand', ['1.5e3', '2e6', '3e4', '5e5']],
  ['1 ½, 2¼', ['1.5', '2.25']],
  ['1 ½ ¼', ['1', '0.5', '0.25']],
  ['1,5,100', ['1', '5', '100']],
  ['1,5,1,000', ['1', '5', '1000']],
  ['1, 2,500', ['1', '2500 or 2, 500']],
  ['For 150 we use 100,250', ['150', '100', '250']],
  ['0,5; 1', ['0.5', '1']],
  ['Rs. 0,50, Rs. 1', ['0.50', '1']],
  ['0,5', ['0.5 or 0, 5']],
  ['1,5 Mio, 2 Mio', ['1.5e6 or 1, 5e6', '2e6']],
  ['10,20 cent, 50 cent', ['10', '20', '50']],
  ['1.125, 0.5', ['1.125', '0.5']],
  ['1.125, 2', ['1125 or 1.1250', '2']],
  ['1 100 250', ['1', '100', '250']],
  ['5; 1 200', ['5', '1200 or 1, 200']],
])('the numbers of %s', (text, numbers) => {
  expect(numbersIn(text)).toEqual(numbers);
});
