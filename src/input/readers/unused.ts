// The net under the rules. Whatever in a text had no effect is reported, unless it is known to be harmless.

import { phrases } from '../tokens/rule.ts';
import { changesNumbers, is, oneOf, splitBefore, type Test, type Token, typed } from '../tokens/token.ts';
import { HARMLESS, isHarmless } from '../words/english.ts';

/** The tokens, and all that they were made of. */
export function withParts(tokens: readonly Token[]): Set<Token> {
  const all = new Set(tokens);
  for (const { uses } of all) for (const part of uses) all.add(part);
  return all;
}

/** The numbers and multiplier words among the tokens that were not used. */
export function numbersLeftOut(tokens: readonly Token[], used: ReadonlySet<Token>): Token[] {
  // As in "which one is greedy".
  const isPronoun = (token: Token, i: number): boolean =>
    /^ones?$/i.test(typed(token)) && ![-2, -1, 1, 2].some((step) => is.number(tokens[i + step]));
  return tokens.filter(
    (token, i) => !used.has(token) && (is.number(token) ? !isPronoun(token, i) : changesNumbers(token)),
  );
}

const withoutHarmlessPhrases = phrases({ [HARMLESS]: 'drop' });

/** Punctuation and emoji say nothing, unlike `√`, `%` and `\sqrt`. */
const isMeaningfulMark: Test = ({ kind, text }) =>
  kind === 'sign' || (kind === 'mark' && /(?![=<>→|~])[\p{L}\p{N}\p{Sm}%^]/u.test(text));

/** As in `S = …` and `s_{2} = …`, and GAP's prompt. */
function isNameAt(tokens: readonly Token[], at: number): boolean {
  if (tokens[at].text === 'gap') return tokens[at + 1]?.text === '>';
  const next = tokens.slice(at + 1, at + 6).find((token) => !is.digits(token) && !oneOf('_ { } ( ) [ ]')(token));
  return /^\p{L}$/u.test(tokens[at].text) && oneOf('= :')(next as Token);
}

/** The words and signs among the tokens that were not used and are not harmless. */
export function wordsLeftOut(tokens: readonly Token[], used: ReadonlySet<Token>): Token[] {
  const outsidePhrases = new Set(withoutHarmlessPhrases(tokens));
  const isUnknownWord = (token: Token, i: number): boolean =>
    is.word(token) && outsidePhrases.has(token) && !isHarmless(token) && !isNameAt(tokens, i);
  return tokens.filter((token, i) => !used.has(token) && (isUnknownWord(token, i) || isMeaningfulMark(token)));
}

/** What was left out, as it was typed. Neighbours form one stretch, with a word on each side to make it readable. */
export function stretchesOf(tokens: readonly Token[], used: ReadonlySet<Token>, leftOut: readonly Token[]): string[] {
  const reported = new Set(leftOut);
  const isReported: Test = (token) => reported.has(token);
  const endsSentence = (i: number): boolean => oneOf('. ? !')(tokens[i - 1]) && !is.glued(tokens[i]);
  const runs = splitBefore(
    tokens,
    (token, i) => used.has(token) || used.has(tokens[i - 1]) || is.lineStart(token) || endsSentence(i),
  );
  return runs.flatMap((run) => {
    const first = run.findIndex(isReported);
    const last = run.findLastIndex(isReported);
    if (first < 0) return [];
    return typed(run[is.word(run[first - 1]) ? first - 1 : first], run[is.word(run[last + 1]) ? last + 1 : last]);
  });
}
