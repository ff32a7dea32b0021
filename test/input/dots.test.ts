import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resultOrRefusal } from '../../src/engine/errors.ts';
import { parseGenerators } from '../../src/index.ts';
import { parseFormulas } from '../../src/input/readers/family.ts';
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
  ['10, 20...5*10', [10, 20, 30, 40, 50]],
  ['10^3, ..., 1002', [1000, 1001, 1002]],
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
  ['[1, 3..5, 20]', [1, 3, 4, 5, 20]],
])('%s is a range, with a note', (text, generators) => {
  expect([read(text), parseGenerators(text).notes]).toEqual([
    generators,
    [expect.stringContaining('every whole number')],
  ]);
});

test.each([
  ['2, 3, 7 ... 50', /no pattern/],
  ['1*2, 2*3, ..., 6*7', /no pattern/],
  ['2, 4, ..., 2^5', /ambiguous/],
  ['1, 5, 10, ...', /has an end/],
  ['Coins 1, 5, 10, ... are greedy', /has an end/],
  ['Coins 1, 5, 10 etc are greedy', /has an end/],
  ['..., 5, 10', /each side/],
  ['0.5..2.5', /whole numbers/],
  ['1, 2, 3, ..., 10^9', /too many/],
])('%s is refused', (text, cause) => {
  expect(() => parseGenerators(text)).toThrow(cause);
});

test.each([
  ['1^2, 2^2, ..., 5^2', [1, 4, 9, 16, 25]],
  ['1², 2², …, 25', [1, 4, 9, 16, 25]],
  ['1^3, 3^3, ..., 7^3', [1, 27, 125, 343]],
  ['{F_2, F₃, \\ldots, F_{7}}', [1, 2, 3, 5, 8, 13]],
  ['2^3, ..., 2^5', [8, 16, 32]],
  ['prime(1), prime(2), ..., prime(6)', [2, 3, 5, 7, 11, 13]],
  ['10^3, 10^3+5 ... 10^3+15', [1000, 1005, 1010, 1015]],
  ['1, 2, 4, ..., 2^5', [1, 2, 4, 8, 16, 32]],
  ['2^(5+i)-1 for i = 0..2', [31, 63, 127]],
  ['Is the set {2^k : 0 <= k < 4} greedy?', [1, 2, 4, 8]],
  ['n(n+1)/2 for n from 1 to 4', [1, 3, 6, 10]],
  ['1, 5, 10i for i = 1..4 without 30', [1, 5, 10, 20, 40]],
])('%s continues its formula', (text, generators) => {
  expect([read(text), parseGenerators(text).unused]).toEqual([generators, undefined]);
});

test('words round an index are reported, and a second letter makes a family', () => {
  expect(parseGenerators('the doubles of i^2 for i = 1..3')).toMatchObject({ unused: ['the doubles of'] });
  expect(() => parseGenerators('n+i for i = 1..2')).toThrow(/family/);
});

test('a set and a family read the same dots in the same way', () => {
  const outcomeOf = (reader) => {
    const result = resultOrRefusal(reader);
    return result instanceof Error ? 'refused' : numbers(result).filter((coin) => coin !== 7919);
  };
  const small = (min, max) => fc.noBias(fc.integer({ min, max }));
  const bodies = fc.constantFrom('#', '#', '#', '#^2', '2^#', '3*#', 'fib(#)', '100+#');
  const joints = fc.constantFrom(', ..., ', ' ... ', '...');
  const seen = new Set();
  fc.assert(
    fc.property(
      bodies,
      fc.array(small(1, 2), { minLength: 1, maxLength: 3 }),
      small(3, 8),
      joints,
      (body, steps, rest, joint) => {
        const indexes = [...steps, rest].map((_, i, all) => all.slice(0, i + 1).reduce((sum, step) => sum + step));
        const terms = indexes.map((index) => body.replace('#', index));
        const text = terms.slice(0, -1).join(', ') + joint + terms.at(-1);
        const inSet = outcomeOf(() => parseGenerators(text).generators);
        seen.add(inSet === 'refused');
        expect(
          outcomeOf(() => parseFormulas(`${text}, n`).at(7919n)),
          text,
        ).toEqual(inSet);
      },
    ),
    { numRuns: 500 },
  );
  expect(seen.size).toBe(2);
});
