import { expect, test } from 'vitest';
import { resultOrRefusal } from '../../src/engine/errors.ts';
import { parseCoinRange, printCoinRange } from '../../src/input/readers/coin-range.ts';

test.each([
  [50, 50, ['50', 'exactly 50', '50 coins', 'Fifty', '= 50', ' 50 ', '5*10']],
  [1000, 1000, ['1,000', '1k', '10^3', 'exactly 1,000 coins', '1e3']],
  [0, 5, ['at most 5', 'At most five stamps', '<=5', '≤ 5', 'up to 5', '5 or fewer', 'fewer than 6', '<6', 'max 5']],
  [3, null, ['at least 3', '>= 3', '3+', '3 or more', '3 coins or more', 'more than 2', 'no fewer than 3']],
  [3, 5, ['3..5', '3...5', '3-5', '3 – 5', '3 to 5 coins', '3-5 coins', 'between 3 and 5', 'at least 3 and at most 5']],
])('from %s to %s coins', (min, max, texts) => {
  const range = { min: BigInt(min), max: max === null ? null : BigInt(max) };
  for (const text of [...texts, printCoinRange(range)]) expect(parseCoinRange(text), text).toEqual(range);
});

test.each([
  ['about 5', 'how many coins a payment has', ['5', 'at most 5', 'at least 5']],
  ['not 5', 'how many coins a payment has', ['5', 'at most 5', 'at least 5']],
  ['5 quarters', 'how many coins a payment has', ['5', 'at most 5', 'at least 5']],
  ['1, 5, 10', 'how many coins a payment has', []],
  ['3 or 5', 'how many coins a payment has', ['3..5']],
  ['5..3', 'at least 5 and at most 3', ['3..5']],
  ['at most 2.5', 'whole number', []],
  ['-3', 'negative', []],
  ['fewer than 0', 'negative', ['0', 'at least 0']],
  ['', 'how many coins a payment has', []],
])('%j is refused, and never read as something else', (text, cause, suggestions) => {
  const refusal = resultOrRefusal(() => parseCoinRange(text));
  expect(refusal).toMatchObject({ name: 'InputError', message: expect.stringContaining(cause), suggestions });
});
