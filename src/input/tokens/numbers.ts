// The grammar of one number, in digits or in words, which every reader shares.

import { JOINERS } from '../vocabulary.generated.ts';
import { digitGroups, severalDots } from './digit-groups.ts';
import { otherLanguages } from './other-languages.ts';
import { applyRules, type Cursor, glued, maybe, only, type Rule, rule, together, when } from './rule.ts';
import { scan, UNSPACED } from './scan.ts';
import { EDGE, factorOf, is, isMultiplier, oneOf, smallOf, type Token } from './token.ts';

/** The words for "and" and "or" separate. Many are a single letter, so they must stand apart and in lower case. */
const joiners: Rule = rule([JOINERS.join(' ')], ([{ text, gap }], next) => {
  if (text === 'and' && next.peek().text === '/' && next.peek(1).text === 'or') next.position += 2;
  const standsApart = (gap !== 'none' || next.before().text === ',') && !is.glued(next.peek()) && next.peek() !== EDGE;
  const isVariable = text !== text.toLowerCase() || oneOf('+ = * ^')(next.peek());
  const joins = /^(?:and|or)$/i.test(text) || UNSPACED.test(text) || (standsApart && !isVariable);
  return joins && { kind: 'separator', uses: [] };
});

/** Takes a number below 100, such as `twenty-five`. In `twenty five-cent coins` the five belongs to what follows. */
function takeSmall(next: Cursor): number {
  const size = smallOf(next.peek()) ?? 0;
  next.take((word) => smallOf(word) !== undefined);
  const hyphen = next.peek().text === '-' ? 1 : 0;
  const ones = smallOf(next.peek(hyphen)) ?? 0;
  const standsAlone = !hyphen && (next.peek(1).text === '-' || next.peek().text.endsWith('s'));
  if (size < 20 || ones === 0 || ones > 9 || standsAlone) return size;
  next.position += hyphen + 1;
  return size + ones;
}

function takeFactor(next: Cursor, suits: (factor: number) => boolean): number | undefined {
  const hyphen = next.peek().text === '-' ? 1 : 0;
  const factor = factorOf(next.peek(hyphen));
  if (factor === undefined || !suits(factor)) return undefined;
  next.position += hyphen + 1;
  return factor;
}

/** Takes a number below 1000, such as `two hundred and five`, but only the first of `one hundred and two hundred`. */
function takeGroup(next: Cursor, size = takeSmall(next)): number {
  if (size === 0 || !takeFactor(next, (factor) => factor === 100)) return size;
  const end = next.position;
  next.take(oneOf('and'));
  const rest = takeSmall(next);
  if (rest > 0 && factorOf(next.peek()) !== 100) return 100 * size + rest;
  next.position = end;
  return 100 * size;
}

const numberWords: Rule = rule([(token) => smallOf(token) !== undefined || oneOf('a half')(token)], ([first], next) => {
  const isHalf = oneOf('half')(first);
  if (isHalf) next.take(is.article);
  if (smallOf(first) !== undefined) next.position--;
  else if (!isMultiplier(next.peek())) return false;
  const size = isHalf ? 0.5 : is.article(first) ? 1 : undefined;
  let total = 0n;
  let end = 0;
  let lastFactor = Number.POSITIVE_INFINITY;
  for (let group = takeGroup(next, size); !end || group > 0; group = takeGroup(next)) {
    const factor = takeFactor(next, () => true) ?? 1;
    if (group * factor >= lastFactor) break;
    // A half always has a multiplier, and every multiplier is even.
    total += (BigInt(2 * group) * BigInt(factor)) / 2n;
    [end, lastFactor] = [next.position, factor];
    next.take(oneOf('and'));
  }
  next.position = end;
  const form = /s$/i.test(next.peek(-1).text) ? 'coin' : 'words';
  return { kind: 'number', text: String(total), form, uses: next.taken };
});

/** `2½`, and `2 ½` unless spaces part the list, as in `1 ½ ¼`. */
const mixedNumbers: Rule = rule([is.number, ({ form }) => form === 'fraction'], ([whole, part], next) => {
  const isMixed = is.digits(whole) && (is.glued(part) || ![next.before(), next.peek()].some(is.number));
  const text = whole.text + (part.text[0] === '0' ? part.text.slice(1) : `+${part.text}`);
  return isMixed && { text, form: 'fraction', uses: [whole, part] };
});

const ABBREVIATIONS: Readonly<Record<string, string>> = { m: 'million', b: 'billion', l: 'lakh', cr: 'crore' };

/** `M` is a million. The others may be units, so they multiply only after money, or like a `k` in the same text. */
const abbreviations: Rule = when('m b l cr', (tokens) => {
  const hasOthers = tokens.some((token, i) => is.number(tokens[i - 1]) && is.glued(token) && isMultiplier(token));
  return rule(['m b l cr'], ([{ text, key, gap }], next) => {
    const isMoney = next.before(2).kind === 'sign' && is.glued(next.before()) && next.peek().text !== '=';
    const isMultiple = is.number(next.before()) && (isMoney || (gap === 'none' && (hasOthers || text === 'M')));
    return isMultiple && { text: ABBREVIATIONS[key], uses: [] };
  })(tokens);
});

/** `5k`, `5-million` and `2 hundred thousand`. In `5 k = 3` the letter is a name. */
const multipliers: Rule = rule(
  [is.number, maybe(glued('-')), isMultiplier, maybe(isMultiplier)],
  ([number, , ...words], next) => {
    const factor = String(words.reduce((product, word) => product * BigInt(factorOf(word) ?? 1), 1n));
    // An exponent moves the decimal point, where a product would keep the places that were typed.
    const text = /^10+$/.test(factor) && /^[\d.]+$/.test(number.text) ? `e${factor.length - 1}` : `*${factor}`;
    return (
      !(words[0].key === 'k' && next.peek().text === '=') && {
        form: 'multiplied',
        uses: next.taken,
        ...together([number, { text }]),
      }
    );
  },
);

/** The dash of `5.–` and `Rs 100/-` says that there are no cents. */
const noCents: Rule = rule([is.number, glued('. , /'), glued('-'), maybe(glued('-'))], ([number, mark], next) => {
  const isSign = is.glued(next.peek()) && (is.number(next.peek()) || next.peek().kind === 'sign');
  return !isSign && (mark.text !== '/' || [next.before(), next.before(2)].some(oneOf('rs ₹'))) && only(number);
});

const inWords = when(is.word, numberWords, abbreviations, multipliers);

/** The tokens of a text, with each number as one. `commas` says what a comma between digits means. */
export const tokenise = (text: string, commas: Rule = digitGroups): readonly Token[] =>
  applyRules([...otherLanguages, joiners, severalDots, commas, mixedNumbers, inWords, when('-', noCents)], scan(text));
