// Rules that turn the notation of papers and of Mathematica into the plain syntax of formulas.

import { badInput, type InputError, type LimitError, overLimit, quote } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { SEQUENCE_NAMES, type SequenceName } from '../../formulas/sequences.ts';
import { either, t } from '../../language/translate.ts';
import { applyRules, type Cursor, glued, type Made, maybe, type Rule, rule, when } from '../tokens/rule.ts';
import { changed, EDGE, is, oneOf, spelling, splitBefore, type Test, type Token, typed } from '../tokens/token.ts';

/** While a family is read, this word stands for the sequence that its recurrence defines. No letter can then be mistaken for it. */
export const DEFINED_SEQUENCE = 'recurrence';

/** A capital P is left out, since papers use it for Pell numbers, primes and pentagonal numbers alike. */
const SEQUENCES: Readonly<Record<SequenceName, RegExp>> = {
  fib: /^(?:fib|fibonacci|f)$/i,
  lucas: /^(?:lucas|lucasl|l)$/i,
  pell: /^pell$/i,
  jacobsthal: /^(?:[jJ]acobsthal|JACOBSTHAL|J)$/,
  prime: /^(?:[pP]rime|PRIME|p)$/,
};
const QUOTIENT = /^(?:\\[dt]?(?:frac|binom)|[bB]inom(?:ial)?|C|choose)$/;

export const isFormulaWord: Test = ({ text }) =>
  [QUOTIENT, ...Object.values(SEQUENCES)].some((name) => name.test(text));

const MOST_FACTORS = 24;
/** In tokens. Nested brackets are read again at each level. */
const LONGEST_ARGUMENT = 400;
const tooLong = (): LimitError =>
  overLimit`notation-too-long: An index, a fraction or a binomial coefficient is too long.`;

/** What stands inside the brackets at the cursor, as arguments in plain spelling. */
function takeArguments(next: Cursor): string[] {
  const inner = next.takeBracketed() ?? [];
  if (inner.length > LONGEST_ARGUMENT) throw tooLong();
  const parts = splitBefore(applyRules(NOTATION, inner), is.separator).map((part) =>
    part.filter((token) => !is.separator(token)),
  );
  const texts = parts.map((part) =>
    spelling(part.map((token, i) => (isSpacedFactor(part[i - 1], token) ? changed(token, { gap: 'none' }) : token))),
  );
  // A binomial coefficient repeats its top, so nested ones grow fast.
  if (texts.join().length > LIMITS.characters) throw tooLong();
  return texts;
}

const isSpacedFactor = (before: Token = EDGE, token: Token): boolean =>
  !is.glued(token) &&
  /[\p{L}\d)]$/u.test(before.text) &&
  /^(?:\p{L}$|\p{L}*\()/u.test(token.text) &&
  !(is.word(before) && before.text.length > 1);

/** A single letter is no name in `p(p+1)` and `L(L+1)`. */
const isLetter = ({ text }: Token, next: Cursor): boolean =>
  text.length === 1 &&
  next.peek().text !== '_' &&
  (/[a-zJ]/.test(text) || !is.opener(next.peek()) || (next.peek(1).text === text && !is.opener(next.peek(2))));

const lacks = (name: Token, isIndex: boolean): InputError =>
  badInput`missing-brackets: ${quote(name.text)} needs ${either(isIndex, 'one index', 'two entries')} in brackets, as in \`fib(n)\` and \`binom(n, 2)\`.`;
const bracketed = (text: string): string => (/^\w+$/.test(text) ? text : `(${text})`);

/** `F_n`, `F_{n+2}` and `Fibonacci[n]`. */
const sequences: Rule = rule(
  [`fib fibonacci f lucas lucasl l pell jacobsthal j prime p ${DEFINED_SEQUENCE}`],
  ([word], next) => {
    const name =
      word.text === DEFINED_SEQUENCE ? word.text : SEQUENCE_NAMES.find((one) => SEQUENCES[one].test(word.text));
    if (!name || isLetter(word, next)) return false;
    const short = next.take(oneOf('_')) && next.take((token) => is.word(token) || is.number(token));
    const index = short ? [short.text] : takeArguments(next);
    if (index.length !== 1) throw lacks(word, true);
    return { kind: 'mark', text: `${name}(${index[0]})`, uses: next.taken };
  },
);

/** Beside dots, `F_2` and `F_{10}` are terms of a fixed set too. Elsewhere they are likelier to be names. */
export const numberedTerms: Rule = when(
  is.dots,
  rule([is.word, '_', maybe('{'), is.digits], ([word, , brace, index], next) => {
    if (brace !== EDGE) next.take(oneOf('}'));
    const name = SEQUENCE_NAMES.find((one) => SEQUENCES[one].test(word.text));
    return name && next.peek().text !== '=' && { kind: 'number', text: `${name}(${index.text})`, uses: next.taken };
  }),
);

function binomial(top: string, bottom: string): string {
  const count = Number(bottom);
  if (!/^\d+$/.test(bottom) || count < 1 || count > MOST_FACTORS)
    throw badInput`binomial-entry: The lower entry of a binomial coefficient must be a number from 1 to ${MOST_FACTORS}, not ${quote(bottom)}. Write one such as \`binom(n, 2)\`.`;
  const factors = Array.from({ length: count }, (_, i) => bracketed(i === 0 ? top : `${top}-${i}`));
  return `${factors.join('*')}/${factors.reduce((product, _, i) => product * BigInt(i + 1), 1n)}`;
}

/** `\frac{a}{b}`, `\binom{a}{2}` and `Binomial[a, 2]`. */
const quotients: Rule = rule([({ text }) => QUOTIENT.test(text)], ([name], next) => {
  if (isLetter(name, next)) return false;
  const [top, bottom, more] = [...takeArguments(next), ...(name.text[0] === '\\' ? takeArguments(next) : [])];
  if (bottom === undefined || more !== undefined) throw lacks(name, false);
  const text = name.text.endsWith('frac') ? `${bracketed(top)}/${bracketed(bottom)}` : binomial(top, bottom);
  const standsAlone = [next.before(), next.peek()].every((token) => token === EDGE || is.separator(token));
  return { kind: 'mark', text: standsAlone ? text : `(${text})`, uses: next.taken };
});

const plainMarks: Rule = rule(['× · { } [ ]'], ([{ text }]) => ({
  text: '([{'.includes(text) ? '(' : ')]}'.includes(text) ? ')' : '*',
  uses: [],
}));

/** In `2^2n` the n may or may not be in the exponent. */
export const exponents: Rule = rule(
  ['^ **', is.digits, glued((word) => is.word(word) && word.text.length === 1)],
  ([power, size, letter], next) => {
    const spellings = [`^(${size.text}${letter.text})`, `^${size.text}*${letter.text}`];
    // A raised digit shows where the exponent ends.
    if (size.start === power.start) return { text: spellings[1], uses: next.taken };
    const message = t`${quote(typed(next.before(), letter))} is ambiguous: the letter may or may not be in the exponent. Use brackets, as in \`2^(2n)\`.`;
    return { doubt: { message, spellings }, uses: next.taken };
  },
);

/** A space parts formulas, but where commas do that, it may multiply, as in Mathematica's `1 + 2 n`. */
const spacedProducts: Rule = when(is.separator, (tokens) =>
  tokens.map((token, i) => {
    const before = tokens[i - 1];
    if (!isSpacedFactor(before, token)) return token;
    if (is.number(before) && (!is.glued(before) || oneOf(', (')(tokens[i - 2] ?? before) || i === 1))
      return changed(token, { gap: 'none' });
    const message = t`The space in ${quote(typed(before, token))} is ambiguous: it may multiply, or separate two formulas. Write \`*\` or a comma there.`;
    return changed(token, { gap: 'none', doubt: { message, spellings: [`*${token.text}`, `, ${token.text}`] } });
  }),
);

/** The rules that may apply inside each other's brackets. */
const NOTATION: readonly Rule[] = [sequences, quotients, plainMarks];
export const FAMILY_RULES: readonly Rule[] = [...NOTATION, spacedProducts];

// The ways in which papers give the range of an index. Each becomes `for i = …`.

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
