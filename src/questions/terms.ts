import type { View } from '../replies/view.ts';

/** Each with its meaning, and an example in {3, 7, 10}. */
const TERMS = [
  ['Gap', 'an amount with no payment', '1, 2, 4, 5, 8 and 11 are the gaps.'],
  ['Frobenius number', 'the largest gap', 'It is 11, so every amount from 12 on can be paid.'],
  [
    'Witness',
    'a smaller amount and one more coin that together beat greedy',
    'Greedy pays 21 with 3 coins, so one more 7 pays 28 with 4. Greedy takes 7.',
  ],
  [
    'Critical range',
    'where greedy must first fail, if it ever does',
    'It is 15 to 28. A set that passes there is greedy for every amount.',
  ],
] as const;

export const termsInBrief = (): string => TERMS.map(([term, meaning]) => `**${term}:** ${meaning}`).join('\n');

export const termsView = (): View => ({
  tone: 'plain',
  title: '📖 The words, with the coins {3, 7, 10}',
  fields: [
    {
      name: 'Greedy',
      value:
        'Take the largest coin that leaves a payable rest, again and again. For 21 that is 7 + 7 + 7, because a 10 would leave 11.',
    },
    {
      name: 'Textbook greedy',
      value:
        'Take the largest coin that fits, without looking ahead. For 12 it takes 10 and is stuck, though 3 + 3 + 3 + 3 pays it. With a coin of 1, the two are the same.',
    },
    ...TERMS.map(([name, meaning, example]) => ({
      name,
      value: `${meaning[0].toUpperCase()}${meaning.slice(1)}. ${example}`,
    })),
    {
      name: 'Minimal generators',
      value: 'The coins that smaller ones cannot pay. They are 3 and 7, since 10 = 3 + 7.',
    },
  ],
});
