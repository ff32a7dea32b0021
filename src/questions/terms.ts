import { canGetStuck } from '../engine/payments/stuck.ts';
import type { Verdict } from '../engine/verdicts/check.ts';
import { msg, t, translated } from '../language/translate.ts';
import type { Format } from '../replies/format.ts';
import type { Field, View } from '../replies/view.ts';

/** Each term with its meaning, in the order in which they are explained. */
const TERMS = {
  [msg('Greedy')]: msg(
    'Take the largest coin that leaves a payable rest, again and again. A set is greedy, or canonical, or orderly, if that always uses the fewest coins.',
  ),
  [msg('Textbook greedy')]: msg(
    'Take the largest coin that fits, without looking ahead. That can get stuck, but never if there is a 1.',
  ),
  [msg('Minimal')]: msg('A minimal payment has the fewest coins.'),
  [msg('Witness')]: msg('It is a smaller amount and one more coin that together beat greedy.'),
  [msg('Swap')]: msg(
    'It replaces some coins by others of the same worth. A payment allows it if it has all the coins before the arrow. In it, 3×10 means three coins of 10.',
  ),
  [msg('Prefix')]: msg(
    'It is the coins from the smallest up to some coin. A set is totally greedy if every prefix of it is greedy.',
  ),
  [msg('Stock')]: msg('It says how many there are of each coin.'),
  [msg('Way to pay')]: msg('It says how many of each coin to use. The order of the coins does not count.'),
  [msg('Change')]: msg(
    'The payer may hand over too much, and gets the difference back in the same kinds of coin. All those coins count.',
  ),
  [msg('Run')]: msg(
    'In a list of amounts, 3–7 stands for all those from 3 to 7. If the coins share a factor, it stands only for its multiples.',
  ),
  [msg('Semigroup')]: msg('It is the set of all amounts that the coins can pay. The coins are its generators.'),
  [msg('Gap')]: msg('A gap is an amount that cannot be paid.'),
  [msg('Frobenius number')]: msg('It is the largest amount that cannot be paid.'),
  [msg('Critical range')]: msg('If greedy ever fails, it first does so in this range.'),
  [msg('Genus')]: msg('It is the number of amounts that cannot be paid.'),
  [msg('Spare coins and minimal generators')]: msg(
    'A coin is spare if smaller coins can pay it. The others are the minimal generators.',
  ),
  [msg('Multiplicity')]: msg('It is the smallest coin.'),
  [msg('Embedding dimension')]: msg('It is the number of minimal generators.'),
  [msg('Apéry set')]: msg(
    'For each remainder, or residue, on division by the smallest coin, it has the least amount that can be paid.',
  ),
  [msg('Type and pseudo-Frobenius numbers')]: msg(
    'A pseudo-Frobenius number is a gap that can be paid once any coin is added to it. The type counts them.',
  ),
  [msg('Symmetric')]: msg('Of any two amounts that add up to the Frobenius number, exactly one can be paid.'),
  [msg('Factorization and length')]: msg(
    'A factorization is a way to pay an amount with the minimal generators. Its length is its number of coins.',
  ),
  [msg('Betti element')]: msg(
    'It is an amount whose factorizations fall into groups that have no coin in common with each other.',
  ),
  [msg('Minimal presentation')]: msg(
    'It is a shortest list of swaps that can turn any factorization into any other of the same amount.',
  ),
  [msg('Delta set')]: msg(
    'Put the lengths of the factorizations of one amount in order. The delta set holds each step from one length to the next that occurs for any amount.',
  ),
  [msg('Elasticity')]: msg('It is the greatest ratio between the lengths of two factorizations of one amount.'),
  [msg('Catenary degree')]: msg(
    'Any factorization can be turned into any other of the same amount by a series of swaps. This is the fewest coins that a swap must be allowed to take or give.',
  ),
  [msg('Tame degree')]: msg(
    'One swap can bring any coin into a factorization, if that coin leaves a payable rest. This is the fewest coins that the swap must be allowed to take or give.',
  ),
  [msg('Family')]: msg(
    'It is a set for each n, whose coins, or generators, are formulas in n. A scan may have several letters in place of n.',
  ),
  [msg('n ≡ a (mod m)')]: msg('Dividing n by m leaves the remainder a.'),
  [msg('One-point theorem')]: msg(
    'Add a larger coin to a greedy set that has a 1. To see whether the set stays greedy, it is enough to test one amount: the least multiple of the old largest coin that reaches the new one.',
  ),
  [msg('Certificate')]: msg('It is a file from which a small, separate program checks the whole proof.'),
} as const;

export type Term = keyof typeof TERMS;

/** The terms that an answer uses. Each is `true`, or has an example that is worked out with the asker's coins. */
export type Terms = { readonly [Name in Term]?: string | boolean | null };

/** For an answer that gives a verdict in passing. */
export function verdictTerms(format: Format, verdict: Verdict | undefined): Terms {
  if (!verdict) return {};
  const { generators, counterexample: found } = verdict;
  const name = format.set(generators);
  if (!found) return { Greedy: t`With ${name} it does.`, 'Textbook greedy': canGetStuck(generators) };
  const amount = format.amount(found.amount);
  return {
    Greedy: t`With ${name} it does not, since it pays ${amount} as ${format.payment(found.greedy, generators)}.`,
    Minimal: t`For ${amount} that is ${format.payment(found.minimal, generators)}.`,
  };
}

export const meaningOf = (term: Term, example?: Terms[Term]): Field => ({
  name: translated(term),
  value: typeof example === 'string' ? `${translated(TERMS[term])} ${example}` : translated(TERMS[term]),
});

/** Every answer is about greedy, so that term is always explained. */
export function termsView(used: Terms): View {
  const terms = (Object.keys(TERMS) as Term[]).filter((term) => used[term] || term === 'Greedy');
  return {
    tone: 'plain',
    title: t`📖 The words in this answer`,
    fields: terms.map((term) => meaningOf(term, used[term])),
  };
}
