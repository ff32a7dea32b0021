import fc from 'fast-check';
import { Budget, resumable } from '../../src/engine/budget.ts';
import { staircase } from '../../src/engine/lattice/staircase/completion.ts';
import { gcd } from './oracle.ts';

export const smallSets = ({ min = 1, max = 40, minLength = 1, maxLength = 6 } = {}) =>
  fc
    .uniqueArray(fc.noBias(fc.integer({ min, max })), { minLength, maxLength })
    .map((coins) => coins.sort((a, b) => a - b));

export const coprimeSets = (options) => smallSets(options).filter((coins) => gcd(...coins) === 1);

export const bigSets = (min, max, minLength, maxLength) =>
  fc
    .uniqueArray(fc.noBias(fc.bigInt({ min, max })), { minLength, maxLength })
    .map((coins) => coins.sort((a, b) => (a < b ? -1 : 1)));

/** Forty unrelated numbers of sixty digits. No known method decides such a set. */
export const hopeless = (variant = 0) =>
  Array.from(
    { length: 40 },
    (_, i) => 10n ** 59n + (BigInt(3 + 2 * variant) ** BigInt(500 + 37 * i) % (10n ** 59n + 19n)),
  ).join(' ');

export const staircaseOf = (coins) => resumable(staircase(coins))(new Budget());
