import { SEQUENCE_NAMES } from '../../formulas/sequences.ts';
import { isUnit } from '../money/units.ts';
import { type Cursor, joined, type Rule, rule, together, when } from '../tokens/rule.ts';
import { changed, EDGE, is, oneOf, splitBefore, type Test, type Token } from '../tokens/token.ts';
import { isFormulaWord } from './notation.ts';

const isOperand: Test = ({ kind, form, unit }) => kind === 'number' && form !== 'words' && form !== 'coin' && !unit;
export const isOperator: Test = oneOf('+ - * × · / ^ **');
const [isSign, isOpening] = ['+ -', `( + - ${SEQUENCE_NAMES.join(' ')}`].map(oneOf);

/** Whether the next token is a bracket, a sign or a call. A large prime would take a sieve, and stall the bot. */
function opensOperand(next: Cursor): boolean {
  const { text } = next.peek();
  const after = next.peek(1);
  if (!is.word(next.peek())) return text === '(' || !isSign(after);
  return after.text === '(' && (!/prime/i.test(text) || /^\d{1,4}\)$/.test(next.peek(2).text + next.peek(3).text));
}

/** Moves to the end of the longest formula that starts at the cursor. */
function takeFormula(next: Cursor): void {
  let depth = 0;
  let end = next.position;
  do {
    for (; isOpening(next.peek()) && opensOperand(next); next.position++) if (next.peek().text === '(') depth++;
    if (!next.take(isOperand)) break;
    for (; depth > 0 && next.peek().text === ')'; next.position++) depth--;
    if (depth === 0) end = next.position;
    // In `3 -7` the minus is a sign.
    if (depth === 0 && next.peek().text === '-' && !is.glued(next.peek()) && is.glued(next.peek(1))) break;
  } while (next.take(isOperator));
  next.position = end;
}

function inFormula(part: Token): Pick<Token, 'text' | 'doubt'> {
  if (!is.number(part)) return part.text === '×' || part.text === '·' ? { text: '*' } : part;
  return part.form && /[*/+]/.test(part.text) ? { text: `(${part.text})` } : part;
}

export const arithmetic: Rule = rule([(token) => isOperand(token) || isOpening(token)], ([first], next) => {
  if (is.number(first) && !isOperator(next.peek())) return false;
  const isAttached = (is.word(next.before()) || is.number(next.before())) && !is.lineStart(first);
  // `Bit-1` and `n + 1` have no sign, and the brackets of `dime (10)` are no arithmetic.
  if (isSign(first) && next.before() !== EDGE && (!is.glued(next.peek()) || (is.glued(first) && isAttached)))
    return false;
  if (first.text === '(' && isAttached && next.peek(1).text === ')' && next.peek(2).text !== '^') return false;
  next.position = next.start;
  takeFormula(next);
  const uses = next.taken;
  return uses.length > 1 && { kind: 'number', form: undefined, uses, ...together(uses.map(inFormula)) };
});

/** In `2c/6c` and `1/2/5 kg` the slashes part amounts. In `1/2 kg` one divides. */
export const slashes: Rule = when('/', (tokens) => {
  const names = new Set(tokens.filter((token, i) => isUnit(token) || (is.word(token) && is.number(tokens[i - 1]))));
  const isName: Test = (token) => names.has(token);
  return splitBefore(
    tokens,
    (token, i) =>
      !is.number(token) &&
      token.text !== '/' &&
      !isName(token) &&
      !(token.text === '.' && isName(tokens[i - 1]) && is.glued(tokens[i + 1])),
  ).flatMap((chain) => {
    const [amounts, cuts, named] = [is.number, oneOf('/'), isName].map((test) => chain.filter(test).length);
    const isList = cuts === amounts - 1 && (named >= amounts || (amounts > 2 && chain.some(isUnit)));
    return chain.map((token) =>
      isList && token.text === '/' ? changed(token, { kind: 'separator', text: ',' }) : token,
    );
  });
});

const isLetter: Test = (token = EDGE) => is.word(token) && /^[a-zα-ω]$/i.test(token.text);
const isJoining = oneOf('+ ^ * ·');
const isInFormula: Test = (token) =>
  is.number(token) || isLetter(token) || isOperator(token) || isFormulaWord(token) || oneOf('( ) _')(token);

/** Whether the token at this place is of one piece with the one before it. */
function carriesOn(tokens: readonly Token[], at: number): boolean {
  const [before, token, after] = tokens.slice(at - 1, at + 2);
  const isSpacedFactor = is.number(before) && isLetter(token) && [tokens[at - 2], after].some(oneOf('+ ='));
  const touch = is.glued(token) || isJoining(token) || isJoining(before) || isSpacedFactor;
  return touch && isInFormula(before) && isInFormula(token) && !is.lineStart(token);
}

/** The letters of `5p + 10p` and `4x20` are no variables. */
function hasVariable(piece: readonly Token[]): boolean {
  const isVariable = (token: Token, i: number): boolean => {
    const numbers = [piece[i - 1], piece[i + 1]].filter(is.number).length;
    return isLetter(token) && !(numbers > 0 && isUnit(token)) && !(numbers === 2 && token.key === 'x');
  };
  return piece.some(isVariable) && piece.slice(1, -1).some((token) => isJoining(token) || token.text === '-');
}

/** The coefficients of `x + 4y + 9z`, as a list. */
function coefficientsOf(piece: readonly Token[]): Token[] | undefined {
  const terms = splitBefore(piece, oneOf('+'));
  const found = terms.map((term) =>
    term
      .map(({ text }) => text)
      .join('')
      .match(/^\+?([\d.]*)[*·]?([a-z]_?\(?\d*\)?)$/i),
  );
  const letters = new Set(found.map((match) => match?.[2]));
  if (terms.length < 2 || letters.has(undefined) || letters.size < terms.length || !found.some((match) => match?.[1]))
    return undefined;
  return terms.flatMap((term, i) => [
    changed(term[0], { kind: 'separator', text: ',' }),
    joined(term, { kind: 'number', text: found[i]?.[1] || '1', uses: term }),
  ]);
}

/** A formula with a letter is one mark, so that no number in it is taken for a coin. A lone linear form gives its coefficients. */
export const formulas: Rule = when('+ - * ^ ·', (tokens) => {
  const pieces = splitBefore(tokens, (_, i) => !carriesOn(tokens, i));
  return pieces.flatMap((piece, i) => {
    if (!hasVariable(piece)) return piece;
    const isInList = [pieces[i - 1]?.at(-1), pieces[i + 1]?.[0]].some(is.separator);
    return (!isInList && coefficientsOf(piece)) || joined(piece, { kind: 'mark', text: '', form: 'formula', uses: [] });
  });
});
