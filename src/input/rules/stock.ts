// Rules for the ways in which people tell how many coins they have.

import { isSameWord } from '../money/units.ts';
import { glued, maybe, phrases, type Rule, rule, together } from '../tokens/rule.ts';
import { changed, is, oneOf, type Token, typed } from '../tokens/token.ts';
import { isCounted } from '../words/english.ts';
import { comments, dashBullets, declarations, numberedLists } from './layout.ts';
import { BRITISH_COINS, US_COINS, units } from './units.ts';

/** These stand where a number would. */
export const NO_LIMIT_SIGN = '∞';
export const OTHERS = 'the others';

export const EACH = 'each';

export const isPluralCoin = (token: Token): boolean => token.form === 'coin' && /s$/i.test(typed(token));

const count = (text: string): Partial<Token> => ({ kind: 'number', text, form: 'count' });

const words = phrases({
  'unlimited, infinite, infinitely many, inf, infinity, no limit, plenty, lots, many, any, ∞': count(NO_LIMIT_SIGN),
  "no, not, never, don't, can't, cannot, none, nothing, out, ran out, except, without, without any": count('0'),
  "not any, not have any, don't have any, all but, all except, everything but, everything except": count('0'),
  'a, an': count('1'),

  'rest, other, others, all other, all others, all the rest, else, everything, everything else, each, each other, every':
    { kind: 'number', text: OTHERS, form: 'coin' },
  times: { kind: 'mark', text: '×' },
  'but, plus': { kind: 'separator', text: ',' },
  "left, only, just, have, has, got, own, i, i've, ive, we, there, is, are, the, in stock, available, at most, up to, no more than, not more than, max, using, use, with, my, do, int, const":
    'drop',
});

const plurals = (words: string): string => `${words} ${words.replace(/\w+/g, '$&s')}`;

/** Words that say what is counted, or that head a column. */
const things = rule([isCounted], () => 'drop');
const headings = rule(
  [`${plurals('stock count limit qty till supply denomination value number')} quantity quantities`, maybe(': =')],
  () => 'drop',
);

/** A plus sign joins entries, so it is arithmetic only straight after a power, as in `2×2^64+1`. */
const powers = rule([is.number, '^', is.digits], (_, next) => {
  if (glued('+ -')(next.peek()) && is.digits(next.peek(1)) && !oneOf('× * x')(next.peek(2))) next.position += 2;
  return { uses: next.taken, ...together(next.taken) };
});

const lonePair = rule(['pair couple'], ([word]) => ({ ...count('2'), uses: [word] }));
const pairs = rule([is.digits, 'pair pairs couple'], (uses) => ({ ...count(String(2n * BigInt(uses[0].text))), uses }));

/** In `two each of 45 and 25` the count is for all that follow. */
const eachOf = rule(
  [({ text }) => text === OTHERS, 'of'],
  (_, next) => is.number(next.peek()) && { kind: 'mark', text: EACH, uses: [] },
);

/** `only quarters and dimes` names all that there is, and no count. */
const onlyThese: Rule = (tokens) => {
  const [first, second] = tokens;
  if (!first || !oneOf('only just')(first) || !second || !isPluralCoin(second)) return tokens;
  const as = (made: Partial<Token>): Token => changed(first, { gap: 'space', ...made });
  return [
    as(count('0')),
    as({ kind: 'number', text: OTHERS, form: 'coin' }),
    as({ kind: 'separator' }),
    as(count(NO_LIMIT_SIGN)),
    ...tokens.slice(1),
  ];
};

/** A noun that every coin has is their unit, and says nothing more in the stock. */
const ownNoun = (noun: string): Rule => rule([(word) => is.word(word) && isSameWord(word.text, noun)], () => 'drop');

export const STOCK_LAYOUT: readonly Rule[] = [comments, numberedLists, dashBullets, declarations];

/** The rules for every word that a stock may have. */
export const stockVocabulary = (isBritish: boolean, noun?: string): Rule[] => [
  ...(noun ? [ownNoun(noun)] : []),
  things,
  headings,
  isBritish ? BRITISH_COINS : US_COINS,
  onlyThese,
  words,
  eachOf,
  powers,
  pairs,
  lonePair,
  units,
];
