// Reads how many coins a payment may have.

import { badInput, quote } from '../../engine/errors.ts';
import { type CoinRange, toCoinRange } from '../../engine/stock.ts';
import { t } from '../../language/translate.ts';
import { arithmetic } from '../rules/arithmetic.ts';
import { digitGroupsIn, dottedThousands } from '../tokens/digit-groups.ts';
import { tokenise } from '../tokens/numbers.ts';
import { applyRules } from '../tokens/rule.ts';
import { is, oneOf, type Token, typed } from '../tokens/token.ts';
import { isCounted } from '../words/english.ts';
import { parseInteger } from './amount.ts';
import { offering } from './suggestions.ts';

type Bounds = (first: bigint, second: bigint) => { min?: bigint; max?: bigint };

/** The spellings of each kind of limit, without spaces, and with # for a number. */
const PHRASES: readonly (readonly [spellings: string, bounds: Bounds])[] = [
  ['# exactly# #exactly =#', (count) => ({ min: count, max: count })],
  [
    '#..# #-# #to# from#to# of#to# between#and# between#&# atleast#andatmost# atleast#&atmost# atleast#,atmost#',
    (min, max) => ({ min, max }),
  ],
  ['atmost# upto# nomorethan# max# maximum# <=# ≤# #orfewer #orless #atmost #max', (max) => ({ max })],
  ['atleast# nofewerthan# nolessthan# min# minimum# >=# ≥# #ormore #atleast #+', (min) => ({ min })],
  ['fewerthan# lessthan# under# <#', (above) => ({ max: above - 1n })],
  ['morethan# over# >#', (below) => ({ min: below + 1n })],
];

const isDash = oneOf('- – —');

function tokensOf(text: string): Token[] {
  const commas = digitGroupsIn('one amount');
  const tokens = tokenise(text, (scanned) => commas(dottedThousands(scanned))).filter((token) => !isCounted(token));
  // Here `3-5` is a range, and no subtraction.
  return tokens.length === 3 && isDash(tokens[1]) ? tokens : [...applyRules([arithmetic], tokens)];
}

const spelt = (token: Token): string =>
  is.number(token) ? '#' : is.dots(token) ? '..' : isDash(token) ? '-' : token.key;

function boundsOf(tokens: readonly Token[]): Bounds | undefined {
  const spelling = tokens.map(spelt).join('');
  return PHRASES.find(([spellings]) => spellings.split(' ').includes(spelling))?.[1];
}

export const spellsCoinRange = (tokens: readonly Token[]): boolean =>
  boundsOf(tokens.filter((token) => !isCounted(token))) !== undefined;

function readRange(text: string): CoinRange {
  const tokens = tokensOf(text);
  const bounds = boundsOf(tokens);
  if (!bounds)
    throw badInput`not-a-coin-range: ${quote(text)} is not a number of coins. The option \`coins\` says how many coins a payment has, such as \`50\`, \`at most 5\`, \`at least 3\` or \`3..5\`.`;
  const [first, second] = tokens.filter(is.number).map((number) => parseInteger(typed(number), t`The number of coins`));
  return toCoinRange(bounds(first, second));
}

/** Text that `parseCoinRange` reads back as the same range. */
export function printCoinRange({ min, max }: CoinRange): string {
  if (max === null) return t`at least ${min}`;
  return min === max ? `${min}` : min === 0n ? t`at most ${max}` : `${min}..${max}`;
}

/** Reads `50`, `at most 5`, `at least 3`, `3..5` and the like. */
export function parseCoinRange(text: string): CoinRange {
  return offering(text, readRange, printCoinRange, () => {
    const numbers = tokensOf(text).filter(is.number);
    const [first, second] = numbers.map((number) => typed(number));
    if (numbers.length === 1) return [first, t`at most ${first}`, t`at least ${first}`];
    return numbers.length === 2 ? [`${first}..${second}`, `${second}..${first}`] : [];
  });
}
