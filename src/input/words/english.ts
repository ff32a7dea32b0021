// The English words that the reader knows, apart from numbers and units. Commas part the entries.

import type { Test } from '../tokens/token.ts';

const entries = (...lists: readonly string[]): string => lists.join(', ');

/**
 * These say nothing about which coins are meant, alone or together. Any other word that has no effect is reported. A name
 * in code, such as `NumericalSemigroup`, is harmless if each of its parts is.
 */
export const HARMLESS: string = entries(
  // The frame of a question
  'a, an, the, this, that, these, those, it, its, i, we, you, me, us, my, our, there, here, is, are, be, was, were, do, does',
  "can, could, will, would, have, has, got, let, let's, i've, what, what's, which, how, why, if, whether, about, but, or not",
  'of, for, from, with, in, on, to, by, up to, so, ok, please, thanks, hi, hello, hey, always, still, exactly, following, worth',
  'use, uses, using, given, consider, suppose, check, test, try, tell, work, works, pay, paying, solve',
  'then, just, really, someone, somebody, anyone, know',
  // The subject
  'greedy, greedily, canonical, optimal, algorithm, approach, method, problem, numerical, semigroup, generated, frobenius',
  'number, numbers, make change, making change, coin change, change making, all amounts, any amount, every amount',
  // What the members of a set are called
  'set, system, list, array, currency, coin, coins, denomination, denominations, denoms, value, values, generator, generators, gens',
  // Code
  'const, var, val, int, long, new, final, static, std, vec, vector, sage, c, g, u, uint, usize',
);

/** These may describe the coins that were typed. Beside a preset they ask for others, as in `euro coins and notes`. */
const THINGS: string = entries(
  'note, notes, banknote, banknotes, bill, bills, stamp, stamps, plate, plates, weight, weights, piece, pieces, pc, pcs',
  'chip, chips, token, tokens, disc, discs, disk, disks, block, blocks, item, items, box, boxes',
);

/** Wherever they stand, these take the coins after them away from a set, or add them to it. */
export const REMOVING: string = entries(
  'without, no, except, except for, exclude, excluding, minus, other than, apart from, instead of',
  'remove, removing, ∖, \\, \\setminus',
);
export const ADDING: string = 'plus, add, adding, including, greedy with a, greedy with an, ∪, \\cup';

/** These may stand before an amount to pay. */
const BEFORE_AMOUNT = 'exactly, pay, make, for, amount, amt, target, total, sum';

/** These negate or limit what stands beside them, so they are never passed over. A few are of other languages. */
const REVERSING: string = entries(
  "no, not, non, never, none, neither, nor, don't, dont, doesn't, haven't, isn't, aren't, can't, cannot, lack, lacking, missing",
  'without, except, excluding, minus, least, more, less, few, fewer, several, than, over, under, above, below, min, minimum, must',
  'sin, sem, sans, senza, ohne, zonder, bez, без, não, nao, pas, nicht, niet, nie, не, нет, kein, keine, keinen, geen',
);

const setOf = (list: string): ReadonlySet<string> => new Set(list.split(', '));
const plain = (word: string): string => word.toLowerCase().replace('’', "'");
const harmless = setOf(HARMLESS);
const things = setOf(THINGS);
const reversing = setOf(REVERSING);
const beforeAmount = setOf(BEFORE_AMOUNT);

export const leadsToAmount: Test = ({ key }) => beforeAmount.has(key);
export const isThing: Test = ({ key }) => things.has(key);
export const isCounted: Test = (word) => isThing(word) || /^coins?$/.test(word.key);
export const isReversing: Test = ({ text }) => reversing.has(plain(text));

export const isHarmless: Test = ({ kind, text }) => {
  if (kind !== 'word') return false;
  const parts = text.split(/(?<=[a-z])(?=[A-Z])/).map(plain);
  return harmless.has(parts.join(' ')) || parts.every((part) => harmless.has(part));
};
