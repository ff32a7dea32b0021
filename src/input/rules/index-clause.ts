// The ways in which papers give the range of an index. Each becomes `for i = …`.

import { applyRules, type Cursor, glued, type Made, maybe, type Rule, rule } from '../tokens/rule.ts';
import { is, oneOf, spelling, type Test, type Token } from '../tokens/token.ts';
import { FAMILY_RULES } from './notation.ts';

const OPENING = 'for where with : | , \\mid';
const LESS = '< ≤ ⩽ \\le \\leq';

const atMost = rule(['<', glued('=')], () => ({ text: '≤', uses: [] }));
const toAsDots = rule(['to'], () => ({ kind: 'dots', text: '..', uses: [] }));

/** Takes the tokens up to the end of the family, which may be a closing bracket or a full stop. */
function takeRest(next: Cursor): readonly Token[] {
  const from = next.taken.length;
  while (next.takeBracketed() || next.take((token) => !is.closer(token) && token.text !== '.'));
  return next.taken.slice(from);
}

function clause(letter: Token, range: string, next: Cursor): Made {
  return { kind: 'mark', text: ` for ${letter.text} = ${range}`, uses: next.taken };
}

const plainText = (tokens: readonly Token[]): string => spelling(applyRules([toAsDots, ...FAMILY_RULES], tokens));

/** A letter is an index if it follows `for` or a formula has used it, so `Family: S = n, n+1` has none. */
export const indexClauses: Rule = (tokens) => {
  const firstUse = new Map<string, number>();
  for (const { text, start } of tokens.filter((token) => is.word(token) && token.text.length <= 2).reverse())
    for (const letter of text) firstUse.set(letter, start);
  const followsFor = new Set(tokens.filter((token, i) => /^[a-z]$/.test(token.text) && tokens[i - 1]?.key === 'for'));
  const isIndex: Test = (token) => followsFor.has(token) || (firstUse.get(token.text) ?? token.start) < token.start;
  const opening = [OPENING, maybe('for where with')];
  const assigned = rule([...opening, isIndex, '= in from ∈ \\in'], ([, , letter], next) =>
    clause(letter, plainText((oneOf('{ [')(next.peek()) && next.takeBracketed()) || takeRest(next)), next),
  );
  const bounded = rule([...opening, is.digits, LESS, isIndex, LESS], ([, , low, above, letter, below], next) => {
    const first = BigInt(low.text) + (above.text === '<' ? 1n : 0n);
    return clause(letter, `${first}..${plainText(takeRest(next))}${below.text === '<' ? '-1' : ''}`, next);
  });
  return applyRules([atMost, assigned, bounded], tokens);
};
