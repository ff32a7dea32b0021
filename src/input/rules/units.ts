// Rules that give a number its unit, or the noun that may be one.

import { isMoney, isPrefix, isSameUnit, isSubunit, isUnit, leadingWord, subunitOf } from '../money/units.ts';
import { glued, maybe, mentions, only, phrases, type Rule, rule, when } from '../tokens/rule.ts';
import { changed, changesNumbers, EDGE, is, oneOf, type Test, type Token, typed } from '../tokens/token.ts';

const isBare: Test = (token) => is.number(token) && !token.unit;
const mayLead: Test = (token) => (token.kind === 'sign' || is.word(token)) && isPrefix(token.text);

/** `$5` and `Rs. 10`. In `25¢ $1` and `5 € 10 €`, the spaces and the unit before show whose each sign is. */
const unitBefore: Rule = (tokens) => {
  let lastEnd = 0;
  return rule([mayLead, maybe('.'), isBare], ([unit, dot, number], next) => {
    const follows = isBare(next.before()) && next.before().end !== lastEnd && !is.lineStart(unit);
    if (follows && (is.glued(unit) || !is.glued(number) || dot !== EDGE)) return false;
    if (is.word(unit) ? number.form === 'words' : dot !== EDGE) return false;
    lastEnd = number.end;
    return only(number, { unit: unit.text, isUnitFirst: true, uses: [unit, number] });
  })(tokens);
};

/** `euro cents` and `US dollars` are one unit each. */
const qualifiedUnit: Rule = rule([is.word, (word) => is.word(word) && isUnit(word)], ([first, unit], next) => {
  const isQualifier = isUnit(first)
    ? isSubunit(unit.text)
    : /^\p{Lu}|^(?:new|old)$/u.test(first.text) && isMoney(unit.text);
  return (
    isQualifier &&
    [next.before(), next.before(2)].some(is.number) && { text: unit.text, uses: [first, unit].filter(isUnit) }
  );
});

/** `5 kg` and `5-cent`. In `$5 USD` the unit is said twice, and in `7 c = 10` the letter is a name. */
const unitAfter: Rule = rule(
  [is.number, maybe(glued('-')), (word) => isUnit(word) || word.text === 'ps'],
  ([number, , unit], next) => {
    if (is.word(unit) && unit.text.length === 1 && next.peek().text === '=' && !is.glued(unit)) return false;
    const name = number.unit ?? leadingWord(unit).replace(/^ps$/, 'p');
    const saysNoMore = unit.text === 'ps' || isSameUnit(name, unit.text);
    return (
      (!number.unit || is.word(unit)) && only(number, { unit: name, uses: saysNoMore ? [number, unit] : [number] })
    );
  },
);

/** `20s` and `20's` are coins, and the dashes of `6-, 9- and 20-piece` wait for the last word. */
const endings: Rule = rule([is.number, 's -'], ([number, ending], next) => {
  if (ending.text === '-') return is.glued(ending) && is.separator(next.peek()) && only(number);
  return /\S/.test(ending.source[ending.start - 1]) && only(number, { form: 'coin', uses: [number, ending] });
});

/** `2 pounds 50` and `3€50`. In `5 € 10 20` the numbers go on. */
export const hundredths: Rule = rule(
  [({ unit = '' }) => Boolean(unit && subunitOf(unit)), isBare],
  ([whole, part], next) => {
    const isJoined = !whole.isUnitFirst && (is.glued(part) || /\p{L}$/u.test(typed(whole)));
    const isOneAmount = isJoined && /^\d+ \d\d$/.test(`${whole.text} ${part.text}`) && !is.number(next.peek());
    return isOneAmount && { text: `${whole.text}.${part.text}`, uses: [whole, part] };
  },
);

export const units: Rule = when(
  ({ kind, text }) => kind === 'word' || kind === 'sign' || text === '-',
  unitBefore,
  qualifiedUnit,
  unitAfter,
  endings,
);

const isNeverANoun = oneOf(
  'x a an the then of each for is are as if with by from to through thru till until bis hasta times mod over factorial more less but not',
);
const mayBeNoun: Test = (word) => is.word(word) && !isNeverANoun(word) && (!changesNumbers(word) || word.key === 'mil');

/** `7 zorps` and `7-zorp`. In `3 b = 7` the word starts a name. */
export const nouns: Rule = rule([isBare, maybe(glued('-')), mayBeNoun], ([number, hyphen, word], next) => {
  const startsName = !is.glued(word) && !is.lineStart(number) && oneOf(': =')(next.peek()) && is.number(next.peek(1));
  const isHyphenated = is.glued(word) && word.text.length > 1;
  return !startsName && (hyphen === EDGE || isHyphenated) && only(number, { noun: leadingWord(word) });
});

/** A unit at one end of a range, as in `$5..8` and `5..8 kg`, is for both. */
export const rangeEnds: Rule = when(is.dots, (tokens) =>
  tokens.map((token, i) => {
    const isRangeAt = (at: number): boolean => is.dots(tokens[at]) && is.glued(tokens[at]) && is.glued(tokens[at + 1]);
    const start = isRangeAt(i - 1) ? tokens[i - 2] : EDGE;
    const end = isRangeAt(i + 1) ? tokens[i + 2] : EDGE;
    const other = start?.isUnitFirst ? start : end.isUnitFirst ? EDGE : end;
    return other !== EDGE && isBare(token) && !token.noun ? changed(token, { unit: other.unit, uses: [token] }) : token;
  }),
);

export const poundsAsWeight: Rule = when(
  'lb lbs kg oz ounce ounces plate plates weight weights barbell dumbbell dumbbells kettlebells gym',
  phrases({ 'pound, pounds': { text: 'lb' } }),
);

const coin = (text: string, unit: string): Partial<Token> => ({
  kind: 'number',
  text,
  unit,
  isUnitFirst: !isSubunit(unit),
  form: 'coin',
});

const namesWith = (penny: string): Rule =>
  phrases({
    'penny, pennies': coin('1', penny),
    'nickel, nickels': coin('5', '¢'),
    'dime, dimes': coin('10', '¢'),
    'quarter, quarters': coin('25', '¢'),
    'half dollar, half dollars, half a dollar': coin('50', '¢'),
    'a dollar, silver dollar, silver dollars': coin('1', '$'),
    'a euro': coin('1', '€'),
    'a pound': coin('1', '£'),
  });

export const BRITISH_COINS: Rule = namesWith('p');
export const US_COINS: Rule = namesWith('¢');

/** As in `dimes, quarters and dollars`. */
const dollarCoins = rule(['dollar dollars'], ([word], next) => {
  const isListed = is.separator(next.before()) || (next.before() === EDGE && is.separator(next.peek()));
  return isListed && { ...coin('1', '$'), uses: [word] };
});

/** As in `5 penny stamps`. */
const pennyAsUnit = rule([is.number, maybe('-'), 'penny'], (uses) => only(uses[0], { unit: 'p', uses }));

export const coinNames: Rule = (tokens) =>
  mentions('nickel nickels dime dimes quarter quarters')(tokens)
    ? dollarCoins(US_COINS(tokens))
    : (mentions('p pence £ gbp uk british sterling')(tokens) ? BRITISH_COINS : US_COINS)(pennyAsUnit(tokens));
