import { is, type Token, typed } from './token.ts';
import { changesNumbers } from './words.ts';

/**
 * The numbers and multiplier words among `tokens` that are no part of those `taken`, as they were typed. Every reader
 * asks here, so no rule can drop a number unseen.
 */
export function leftOut(tokens: readonly Token[], taken: readonly Token[]): string[] {
  const used = new Set(taken);
  for (const { uses } of used) for (const part of uses) used.add(part);
  // As in "which one is greedy".
  const isPronoun = (token: Token, i: number): boolean =>
    /^ones?$/i.test(typed(token)) && ![-2, -1, 1, 2].some((step) => is.number(tokens[i + step]));
  return tokens
    .filter((token, i) => !used.has(token) && (is.number(token) ? !isPronoun(token, i) : changesNumbers(token)))
    .map((token) => typed(token));
}
