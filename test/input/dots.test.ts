import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resultOrRefusal } from '../../src/engine/errors.ts';
import { parseGenerators } from '../../src/index.ts';
import { numbers } from '../support/oracle.ts';

const read = (text) => numbers(parseGenerators(text).generators);

/** Every ascending progression with a whole step or factor that starts and ends with these terms, and has more between. */
function progressionsThrough(before, after) {
  const last = after.at(-1);
  const steps = Array.from({ length: last }, (_, i) => [(term) => term * (i + 2), (term) => term + i + 1]).flat();
  return steps.flatMap((step) => {
    const terms = [before[0]];
    while (terms.at(-1) < last) terms.push(step(terms.at(-1)));
    const fits = String([terms.slice(0, before.length), terms.slice(-after.length)]) === String([before, after]);
    return fits && terms.length > before.length + after.length ? [terms] : [];
  });
}

test('dots give the one progression that fits, offer both where two do, and invent none', () => {
  const outcomes = new Set();
  const terms = fc.tuple(
    fc.integer({ min: 1, max: 5 }),
    fc.integer({ min: 2, max: 4 }),
    fc.boolean(),
    fc.integer({ min: 5, max: 7 }),
  );
  const dots = fc.constantFrom(', ..., ', ' … ', ',\\ldots,', '... ');
  fc.assert(
    fc.property(
      terms,
      fc.integer({ min: 2, max: 3 }),
      fc.integer({ min: 1, max: 2 }),
      fc.constantFrom(0, 0, 1),
      dots,
      ([first, step, multiplies, length], head, tail, slip, joint) => {
        const all = Array.from({ length }, (_, i) => (multiplies ? first * step ** i : first + step * i));
        const [before, after] = [all.slice(0, head), all.slice(-tail).map((term) => term + slip)];
        const fitting = progressionsThrough(before, after);
        fc.pre(head + tail < length && fitting.every((one) => one.length <= 500));
        const result = resultOrRefusal(() => read(before.join(', ') + joint + after.join(', ')));
        outcomes.add(fitting.length);
        if (fitting.length === 1) expect(result).toEqual(fitting[0]);
        else if (fitting.length === 0) expect(result.message).toMatch(/no pattern/);
        else expect(result.suggestions.slice(0, 2).map(read).sort()).toEqual(fitting.sort());
      },
    ),
    { numRuns: 600 },
  );
  expect(outcomes).toEqual(new Set([0, 1, 2]));
});

test.each([
  ['10...13', [10, 11, 12, 13]],
  ['10, …, 13', [10, 11, 12, 13]],
  ['1, 2, 10..12', [1, 2, 10, 11, 12]],
  ['1...3, 5', [1, 2, 3, 5]],
  ['1, 2, ..., 4', [1, 2, 3, 4]],
  ['1, 2, 3, ..., 4', [1, 2, 3, 4]],
  ['5, ..., 20, 25', [5, 10, 15, 20, 25]],
  ['20, 15, ..., 5', [5, 10, 15, 20]],
  ['64, 32, 16 ... 2', [2, 4, 8, 16, 32, 64]],
  ['16, 24, 36, ..., 81', [16, 24, 36, 54, 81]],
  ['25¢, 50¢, 75¢, ..., $1.50', [25, 50, 75, 100, 125, 150]],
  ['1, 2, 4, and so on up to 16', [1, 2, 4, 8, 16]],
  ['Are 1, 3, 9, ..., 81 greedy?', [1, 3, 9, 27, 81]],
  ['[2,4..10]', [2, 4, 6, 8, 10]],
])('%s needs no note', (text, generators) => {
  expect([read(text), parseGenerators(text).notes]).toEqual([generators, undefined]);
});

test.each([
  ['1, 5, 10...12', [1, 5, 10, 11, 12]],
  ['1, 3..7', [1, 3, 4, 5, 6, 7]],
])('%s is a range, with a note', (text, generators) => {
  expect([read(text), parseGenerators(text).notes]).toEqual([
    generators,
    [expect.stringContaining('every whole number')],
  ]);
});

test.each([
  ['2, 3, 7 ... 50', /no pattern/],
  ['1, 5, 10, ...', /has an end/],
  ['Coins 1, 5, 10, ... are greedy', /has an end/],
  ['Coins 1, 5, 10 etc are greedy', /has an end/],
  ['..., 5, 10', /each side/],
  ['0.5..2.5', /whole numbers/],
  ['1, 2, 3, ..., 10^9', /too many/],
])('%s is refused', (text, cause) => {
  expect(() => parseGenerators(text)).toThrow(cause);
});
