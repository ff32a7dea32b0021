import type { Verdict } from '../engine/verdicts/check.ts';
import { witnessSentence } from '../replies/explanation.ts';
import type { Format } from '../replies/format.ts';
import { toText } from '../replies/text.ts';
import { type Field, present, type View } from '../replies/view.ts';

/** Each term, with the pattern that finds it in a reply, and its meaning. */
const TERMS = {
  Greedy: [
    /./,
    'Take the largest coin that leaves a payable rest, again and again. A set is greedy, or canonical, or orderly, if that always uses the fewest coins.',
  ],
  'Textbook greedy': [
    /textbook|looks? ahead/i,
    'Take the largest coin that fits, without looking ahead. That can get stuck, but never if there is a 1.',
  ],
  Minimal: [/minimal(?! generators| presentation)/i, 'A minimal payment has the fewest coins.'],
  Witness: [/witness/i, 'It is a smaller amount and one more coin that together beat greedy.'],
  Prefix: [
    /prefix/i,
    'It is the coins from the smallest up to some coin. A set is totally greedy if every prefix of it is greedy.',
  ],
  Stock: [/stock/i, 'It says how many there are of each coin.'],
  'Way to pay': [
    /\bways? (?:are there )?to pay/,
    'It says how many of each coin to use. The order of the coins does not count.',
  ],
  Change: [
    /\bchange hands|Change does not|with change/,
    'The payer may hand over too much, and gets the difference back in the same kinds of coin. All those coins count.',
  ],
  Run: [
    /that can(?:not)? be paid\n.*–/,
    'In a list of amounts, 3–7 stands for all those from 3 to 7. If the coins share a factor, it stands only for its multiples.',
  ],
  Semigroup: [/semigroup/i, 'It is the set of all amounts that the coins can pay. The coins are its generators.'],
  Gap: [/\bgaps?\b/i, 'A gap is an amount that cannot be paid.'],
  'Frobenius number': [/Frobenius number/, 'It is the largest amount that cannot be paid.'],
  'Critical range': [/critical range/i, 'If greedy ever fails, it first does so in this range.'],
  Genus: [/genus/i, 'It is the number of amounts that cannot be paid.'],
  'Spare coins and minimal generators': [
    /spare|minimal generators/i,
    'A coin is spare if smaller coins can pay it. The others are the minimal generators.',
  ],
  Multiplicity: [/multiplicity/i, 'It is the smallest coin.'],
  'Embedding dimension': [/embedding/i, 'It is the number of minimal generators.'],
  'Apéry set': [
    /Apéry/,
    'For each remainder, or residue, on division by the smallest coin, it has the least amount that can be paid.',
  ],
  'Type and pseudo-Frobenius numbers': [
    /pseudo-Frobenius/i,
    'A pseudo-Frobenius number is a gap that can be paid once any coin is added to it. The type counts them.',
  ],
  Symmetric: [/symmetric/i, 'Of any two amounts that add up to the Frobenius number, exactly one can be paid.'],
  'Factorization and length': [
    /factorization|Betti/i,
    'A factorization is a way to pay an amount with the minimal generators. Its length is its number of coins.',
  ],
  'Betti element': [
    /Betti/,
    'It is an amount whose factorizations fall into groups that have no coin in common with each other.',
  ],
  'Minimal presentation': [
    /minimal presentation/i,
    'It is a shortest list of swaps that can turn any factorization into any other of the same amount.',
  ],
  'Delta set': [
    /delta set/i,
    'Put the lengths of the factorizations of one amount in order. The delta set holds each step from one length to the next that occurs for any amount.',
  ],
  Elasticity: [/elasticity/i, 'It is the greatest ratio between the lengths of two factorizations of one amount.'],
  'Catenary degree': [
    /catenary/i,
    'Any factorization can be turned into any other of the same amount by a series of swaps. This is the fewest coins that a swap must be allowed to take or give.',
  ],
  'Tame degree': [
    /tame/i,
    'One swap can bring any coin into a factorization, if that coin leaves a payable rest. This is the fewest coins that the swap must be allowed to take or give.',
  ],
  Family: [/family/i, 'It is a set for each n, whose coins, or generators, are formulas in n.'],
  'n ≡ a (mod m)': [/\(mod /, 'Dividing n by m leaves the remainder a.'],
  Certificate: [/certificate/i, 'It is a file from which a small, separate program checks the whole proof.'],
} as const satisfies Record<string, readonly [RegExp, string]>;

/** For some terms, a sentence on what they come to for the set that was asked about. */
export type Examples = { readonly [Term in keyof typeof TERMS]?: string | false | null };

export function verdictExamples(format: Format, verdict: Verdict | undefined): Examples {
  if (!verdict) return {};
  const { generators, counterexample: found } = verdict;
  const name = format.set(generators);
  if (!found) return { Greedy: `With ${name} it does.` };
  const amount = format.amount(found.amount);
  return {
    Greedy: `With ${name} it does not, since it pays ${amount} as ${format.payment(found.greedy, generators)}.`,
    Minimal: `For ${amount} that is ${format.payment(found.minimal, generators)}.`,
    Witness: witnessSentence(format, generators, found),
  };
}

export const meaningOf = (term: keyof typeof TERMS): Field => ({ name: term, value: TERMS[term][1] });

/** Explains the terms that an answer uses, in its text or in its picture. */
export function termsView(answer: View, examples: Examples = {}): View {
  const text = `${toText(answer)}${answer.illustration?.alt ?? ''}`;
  const fields = Object.entries(TERMS).map(
    ([name, [pattern, meaning]]) =>
      pattern.test(text) && { name, value: present([meaning, examples[name as keyof Examples]]).join(' ') },
  );
  return { tone: 'plain', title: '📖 The words in this answer', fields };
}
