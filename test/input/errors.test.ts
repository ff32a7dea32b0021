import { expect, test } from 'vitest';
import { resultOrRefusal } from '../../src/engine/errors.ts';
import { checkGreedy, family, InputError, parseGenerators, parseWithTarget, prove } from '../../src/index.ts';

test.each([
  [() => checkGreedy([0, 3]), 'zero-generator', []],
  [() => checkGreedy([1.5]), 'not-whole', ['A generator', 1.5]],
  [() => parseGenerators('14..10'), 'empty-range', ['`14..10`']],
  [() => parseGenerators('1..501'), 'too-many-generators', ['`1..501`', 500]],
  [() => parseWithTarget('$1 €2', '3'), 'mixed-units', ['`$`', '`€`']],
  [() => prove('n-3, n', { from: 1 }), 'invalid-start', [3n, '`n-3` gives zero, and generators are positive.', 4n]],
])('a refusal has a code, and the facts that its message names: %s', (work, code, facts) => {
  const error = resultOrRefusal(work);
  expect(error).toMatchObject({ code, facts });
  for (const fact of facts) expect(error.message).toContain(String(fact));
});

test('a skipped n has the whole reason and no advice, whatever full stops its formula has', () => {
  const [{ skipped }] = family('n.. 3', 5, 5);
  expect(skipped).toMatch(/^n\.\. ?3 is an empty range$/);
});

test('a program can still make an error from a message', () => {
  expect(new InputError('Mine.', { cause: 1 })).toMatchObject({ message: 'Mine.', cause: 1, suggestions: [] });
});
