// The English words that the reader knows, apart from numbers and units. Commas part the entries.

const entries = (...lists: readonly string[]): string => lists.join(', ');

/**
 * These say nothing about which coins are meant, alone or together. Any other word that has no effect is reported. A name
 * in code, such as `NumericalSemigroup`, is harmless if each of its parts is.
 */
export const HARMLESS: string = entries(
  // The frame of a question
  'a, an, the, this, that, these, those, it, its, i, we, you, me, us, my, our, there, here, is, are, be, was, were, do, does',
  "can, could, will, would, have, has, got, let, let's, i've, what, what's, which, how, why, if, whether, about, but, or not",
  'of, for, with, in, on, to, by, up, so, ok, please, thanks, hi, hello, hey, always, still, exactly, following, worth',
  'use, uses, using, given, consider, suppose, check, test, try, tell, work, works, pay, paying, solve',
  // The subject
  'greedy, greedily, canonical, optimal, algorithm, approach, method, problem, numerical, semigroup, generated, frobenius',
  'number, numbers, make change, making change, coin change, change making, all amounts, any amount, every amount',
  // What the members of a set are called
  'set, system, list, array, currency, coin, coins, denomination, denominations, denoms, value, values, generator, generators, gens',
  'note, notes, banknote, banknotes, bill, bills, stamp, stamps, plate, plates, weight, weights, box, boxes, pack, packs',
  // Code
  'const, var, val, int, long, new, final, static, std, vec, vector, gap, sage, c, g, u, uint, usize',
);
