import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resultOrRefusal } from '../../src/engine/errors.ts';
import { findGenerators, parseGenerators, parseWithTarget } from '../../src/index.ts';

// Distinct primes, so that each shows in the result whatever it was multiplied or scaled by.
const PRIMES = [11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];
const IN_WORDS = { 11: 'eleven', 13: 'Thirteen', 23: 'twenty-three' };

const BETWEEN = [
  ...[', ', ', ', ', ', ' and ', ' or ', ' ', '. ', '\n', '; ', ' oder ', ' | ', ' / '],
  ...[' coins, ', ' cents and ', ' zorps, ', '¢ ', ', $', ' kg, ', 's and ', ' pairs of ', ' of ', ' x ', ' × '],
  ...[' for ', ' maybe ', ' (', ') ', ' (about ', ' cents), a bit (', ': ', ' = ', ', total: ', ', groat-', ' - try\n'],
  ...['} {', '] [', ', ("bit", ', '), ', '\n- ', '\n• ', ' // ', ' /* ', ' */ ', ' # ', ' to '],
];
const MULTIPLIERS = ['', '', '', '', ' Million', ' million', ' LAKH', '-million', ' (million)', ' millions of'];

const texts = fc
  .array(fc.tuple(fc.constantFrom(...BETWEEN), fc.constantFrom(...MULTIPLIERS), fc.boolean()), {
    minLength: 2,
    maxLength: PRIMES.length,
  })
  .map((parts) => {
    let text = '';
    for (const [i, [gap, multiplier, inWords]] of parts.entries()) {
      // Words must stand apart, and not carry on the number before them.
      const mayBeWords = inWords && /^\W/.test(gap) && /(?:^|[^\w ] ?)$/.test(text) && !parts[i - 1]?.[1];
      text += `${(mayBeWords && IN_WORDS[PRIMES[i]]) || PRIMES[i]}${multiplier}${gap}`;
    }
    return { text, parts: parts.map(([, multiplier], i) => ({ prime: PRIMES[i], multiplier })) };
  });

test.each([parseGenerators, findGenerators])('each number and multiplier is taken or named by %o', (reader) => {
  let [read, told] = [0, 0];
  fc.assert(
    fc.property(texts, ({ parts, text }) => {
      const set = resultOrRefusal(() => reader(text));
      if (set instanceof Error) return;
      const { generators, ignored = [] } = set;
      [read, told] = [read + 1, told + Math.sign(ignored.length)];
      let multiplied = 0;
      for (const { prime, multiplier } of parts) {
        const coin = generators.find((one) => one % prime === 0n);
        const isNamed = ignored.some((piece) => piece.includes(String(prime)) || piece.includes(IN_WORDS[prime]));
        expect(coin !== undefined, `${prime} in ${text}`).toBe(!isNamed);
        if (multiplier && coin && coin % 100_000n === 0n) multiplied++;
      }
      const named = ignored.join().match(/million|lakh/gi)?.length ?? 0;
      // The factors of a product share their multipliers.
      expect(multiplied + named, text).toBeGreaterThanOrEqual(parts.filter(({ multiplier }) => multiplier).length);
    }),
    { numRuns: 4000 },
  );
  expect(Math.min(told, read - told)).toBeGreaterThan(20);
});

test.each(['5 (6 cents)', '3 x 20', '3 quarters', 'a third of a million', '43 nuggets'])(
  'the amount %s is refused, since part of it would be lost',
  (target) => {
    expect(() => parseWithTarget('1, 5', target)).toThrow(
      expect.objectContaining({ name: 'InputError', text: target }),
    );
  },
);
