// Coins that a text takes away from a set or adds to it, as in `usd without nickels` and `gbp with a 25p coin`.

import { resultOrRefusal } from '../../engine/errors.ts';
import { scaled } from '../../formulas/evaluate.ts';
import type { Amount } from '../money/amounts.ts';
import { combineUnits, inOneUnit, isMoney, isSubunit } from '../money/units.ts';
import { type CoinPreset, presetIn } from '../presets.ts';
import { ADD, REMOVE } from '../rules/remarks.ts';
import { is, oneOf, type Token } from '../tokens/token.ts';
import { isMember, type List } from './lists.ts';
import { runsOf } from './sentences.ts';
import { amountsOf } from './values.ts';

export interface Change {
  readonly isRemoval: boolean;
  /** From the word that brings it in to its last coin. */
  readonly tokens: readonly Token[];
  readonly list: List;
}

const standsBeforeCoins = oneOf('a an the any using extra new additional coin coins of { [ (');
const standsAfterSet = oneOf('coin coins but and , ( ) ] } ⟩');

/** The place of the last token before `at` that is no filler. */
function skipBack(tokens: readonly Token[], at: number, isFiller: (token: Token) => boolean, stop?: Token): number {
  let place = at - 1;
  while (place >= 0 && tokens[place] !== stop && isFiller(tokens[place])) place--;
  return place;
}

/**
 * What a word does to the set, if a list follows it. Some words have other uses, as in `Pay 6 and 7 with 1, 3, 4`, so they
 * count only straight after a preset, or after a typed set where they bring in a single coin.
 */
function effectOf([word, next]: readonly Token[], list: List, follows?: 'preset' | 'coins'): string | undefined {
  if (word.text === REMOVE || word.text === ADD) return word.text;
  if (follows && word.text === '-' && next.text === '{') return REMOVE;
  if (follows !== 'preset' && !(follows === 'coins' && list.length === 1)) return undefined;
  if (oneOf(follows === 'preset' ? 'not but' : 'not')(word)) return REMOVE;
  return oneOf(follows === 'preset' ? 'with and & +' : 'with')(word) ? ADD : undefined;
}

export function changesIn(tokens: readonly Token[]): Change[] {
  const presetEnd = presetIn(tokens)?.words.at(-1);
  const found = runsOf(tokens).flatMap((run) => {
    const start = skipBack(tokens, run[0], standsBeforeCoins);
    const end = run[run.length - 1] + 1;
    const list = tokens.slice(run[0], end).filter(isMember);
    // In `with 3 coins` the number is a count.
    if (start < 0 || list.some(({ unit }) => unit === 'coins')) return [];
    const before = tokens[skipBack(tokens, start, standsAfterSet, presetEnd)];
    const follows = before && before === presetEnd ? 'preset' : is.number(before) ? 'coins' : undefined;
    const effect = effectOf(tokens.slice(start, end), list, follows);
    return effect ? [{ isRemoval: effect === REMOVE, tokens: tokens.slice(start, end), list }] : [];
  });
  const inChanges = found.reduce((count, { list }) => count + list.filter(is.number).length, 0);
  // If there is no set to add them to, the added coins are themselves the set.
  const hasSet = presetEnd || tokens.filter(is.number).length - inChanges > 1;
  return found.filter(({ isRemoval }) => isRemoval || hasSet);
}

/** An amount in the terms of a set's coins, or undefined if it could be taken in two ways. */
function inTermsOf(coins: readonly Amount[], amount: Amount, preset?: CoinPreset): Amount | undefined {
  const { digits, places } = amount;
  const [own, other] = new Set(coins.map(({ unit }) => unit));
  if (own) return amount.unit ? amount : other ? undefined : { ...amount, unit: own };
  const main = preset?.currency?.main;
  const unit = amount.unit ?? (places > 0 ? main : undefined);
  if (!unit || !isMoney(unit)) return { digits, places };
  const countsCents = coins.every((coin) => coin.places === 0);
  const isSub = main ? combineUnits([main, unit]).isSub(unit) : isSubunit(unit);
  if (isSub) return { digits, places: countsCents ? places : places + 2 };
  if (!countsCents) return { digits, places };
  const finest = Math.max(2, places);
  return main ? { digits: scaled(amount, finest), places: finest - 2 } : undefined;
}

/** The coins after a change, or undefined if it takes away a coin that is not there, or adds one that is. */
export function afterChange(coins: readonly Amount[], change: Change, preset?: CoinPreset): Amount[] | undefined {
  const read = resultOrRefusal(() => amountsOf(change.list).amounts);
  // The refusal's suggestions would have only the changed coins, and would lose the rest of the set.
  if (read instanceof Error) throw Object.assign(read, { suggestions: [] });
  const named = read.flatMap((amount) => inTermsOf(coins, amount, preset) ?? []);
  const all = inOneUnit([...coins, ...named]);
  const places = Math.max(...all.map((amount) => amount.places));
  const values = all.map((amount) => scaled(amount, places));
  const there = new Set(values.slice(0, coins.length));
  const changed = new Set(values.slice(coins.length));
  if (named.length < read.length || [...changed].some((value) => there.has(value) !== change.isRemoval))
    return undefined;
  return change.isRemoval ? coins.filter((_, i) => !changed.has(values[i])) : [...coins, ...named];
}
