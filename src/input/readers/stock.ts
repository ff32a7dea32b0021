import { badInput, InputError, quote, refusing, resultOrRefusal } from '../../engine/errors.ts';
import { sortedSet } from '../../engine/generators.ts';
import type { Stock } from '../../engine/stock.ts';
import { listed, msg, plural, t, translated } from '../../language/translate.ts';
import { formatAmount, subunitPlaces } from '../money/amounts.ts';
import { combineUnits, isKnownUnit } from '../money/units.ts';
import type { CoinPreset } from '../presets.ts';
import { EACH, isPluralCoin, NO_LIMIT_SIGN, OTHERS, STOCK_LAYOUT, stockVocabulary } from '../rules/stock.ts';
import { digitGroupsIn, dottedThousands } from '../tokens/digit-groups.ts';
import { tokenise } from '../tokens/numbers.ts';
import { applyRules, type Rule } from '../tokens/rule.ts';
import { changed, changesNumbers, is, oneOf, splitBefore, type Test, type Token, typed } from '../tokens/token.ts';
import { isReversing } from '../words/english.ts';
import { parse, type Reading, readSet } from './reading.ts';
import { type CoinSet, printAmount, scaleTogether, unitsOf } from './set.ts';
import { offering } from './suggestions.ts';
import { stretchesOf } from './unused.ts';
import { decimalOf } from './values.ts';

// Groups the numbers of a stock two by two. Which of a pair is the coin may only show beside the set.

const EXAMPLE = msg('Write a count and a coin for each, as in `3×20, 10×50`.');

/** What ties a number to the one before it: `3×20`, `3 of 20`, `3 each of 20`, `20: 3` or `20 x3`. */
type Joint = 'times' | 'of' | 'each' | 'label' | 'repeat';

export interface Term {
  readonly number: Token;
  readonly joint?: Joint;
  /** The marks before it, which show the rows of a table. */
  readonly boundary: string;
}

/** Two numbers in the order typed, or a coin that counts once. */
export type Pair = readonly [first: Token, second?: Token, joint?: Joint];

const [isTimes, isLabel] = ['× * x ·', ': = → ( - —'].map(oneOf);
const isMark = oneOf(`× * x · : = → - — of ${EACH} + . ! ( ) [ ] { } < > ⟨ ⟩`);

function jointOf([first, second]: readonly Token[], before: Token, number: Token): Joint | undefined {
  if (!first)
    return before.form === 'count' && before.text !== NO_LIMIT_SIGN && !is.lineStart(number) ? 'of' : undefined;
  if (isTimes(first)) return !is.glued(first) && is.glued(number) ? 'repeat' : 'times';
  if (isLabel(first)) return isTimes(second) ? 'repeat' : 'label';
  return first.key === 'of' ? 'of' : first.key === EACH ? 'each' : undefined;
}

const isUnknownWord: Test = (token) => is.word(token) && !isMark(token);

/** Refuses what may not be passed over: a sign, a word that changes a count, or one that a negation may be about. */
function refuseStrays(tokens: readonly Token[]): void {
  for (const [i, token] of tokens.entries()) {
    const isMinus = token.text === '-' && !is.glued(token) && (i === 0 || is.glued(tokens[i + 1]));
    const isKnown = is.number(token) || is.separator(token) || (isMark(token) && !isMinus);
    if (isKnown) continue;
    const isNegated = tokens[i - 1]?.form === 'count' && tokens[i - 1].text === '0';
    if (isReversing(token))
      throw badInput`bound-in-stock: ${quote(typed(token))} cannot be read in a stock, which only says how many there are of each coin. ${translated(EXAMPLE)}`;
    if (
      !is.word(token) ||
      isNegated ||
      (changesNumbers(token) && tokens.slice(Math.max(0, i - 1), i + 3).some(is.number))
    )
      throw badInput`stray-in-stock: ${quote(typed(token))} in the stock is neither a count nor a coin. ${translated(EXAMPLE)}`;
  }
}

function termsOf(all: readonly Token[]): Term[] {
  refuseStrays(all);
  // A word that is passed over hands its line break on.
  const tokens = all.flatMap((token) =>
    !isUnknownWord(token) ? token : is.lineStart(token) ? changed(token, { text: '' }) : [],
  );
  const pieces = splitBefore(tokens, (_, i) => is.number(tokens[i - 1])).filter((piece) => piece.some(is.number));
  return pieces.map((piece, i) => {
    const marks = piece.slice(0, -1);
    const number = piece[piece.length - 1];
    const space = piece.some(is.lineStart) ? '\n' : number.source[number.start - 1] === '\t' ? '\t' : '';
    // A later colon is that of a record's key.
    const parting = marks.filter((mark, at) => at === 0 || !oneOf(': =')(mark));
    const joint = i > 0 ? jointOf(marks, pieces[i - 1].at(-1) as Token, number) : undefined;
    return { number, joint, boundary: parting.map(({ text }) => text).join('') + space };
  });
}

/** The terms two by two, between one separator and the next. */
function pairsOf(terms: readonly Term[]): Pair[] {
  const hasRepeats = terms.some(({ joint }) => joint === 'repeat');
  const pairs: Pair[] = [];
  let shared: Token | undefined;
  for (const group of splitBefore(terms, ({ joint, boundary }) => !joint && boundary !== '' && boundary !== '\t'))
    for (let i = 0; i < group.length; i += 2) {
      const { number, joint } = group[i];
      const second = group[i + 1];
      // In `no 5 dimes` the 5 may be a count.
      const mayShare = shared && (i === 0 || isCoin(group[i - 1].number));
      if (joint || !(second || mayShare || hasRepeats))
        throw badInput`stock-pair: ${quote(typed(group[0].number, group.at(-1)?.number))} lacks a count or a coin. ${translated(EXAMPLE)}`;
      // In `no pennies or nickels` a coin by itself shares the count before it. Beside `5 (x3)` it counts once.
      pairs.push(second ? [number, second.number, second.joint] : shared ? [shared, number, 'of'] : [number]);
      const isAllOrNone = number.form === 'count' && (number.text === '0' || number.text === NO_LIMIT_SIGN);
      if (second) shared = second.joint === 'each' || isAllOrNone ? number : undefined;
    }
  return pairs;
}

/** The ways to read the terms as a table: rows of coin and count, or an array of coins and then one of counts. */
function tablesOf(terms: readonly Term[]): Pair[][] {
  const half = terms.length / 2;
  const inside = terms[1]?.boundary;
  if (half % 1 !== 0 || !/^[,;|\t]$/.test(inside)) return [];
  const joint = /^\W*(?:count|qty|quantity)\W+(?:\d+\W+)?(?:coin|denomination|value)/i.test(terms[0].number.source)
    ? 'times'
    : 'label';
  const numbers = terms.map(({ number }) => number);
  const breaksAt = (startsRow: (i: number) => boolean): boolean =>
    terms.every(({ boundary }, i) => i === 0 || (boundary === inside) !== startsRow(i));
  const tables: Pair[][] = [];
  if ((half > 1 || /[[(]{2}/.test(terms[0].boundary)) && breaksAt((i) => i % 2 === 0))
    tables.push(Array.from({ length: half }, (_, i) => [numbers[2 * i], numbers[2 * i + 1], joint]));
  if (half > 1 && /[\]})]/.test(terms[half].boundary) && breaksAt((i) => i === half))
    tables.push(Array.from({ length: half }, (_, i) => [numbers[i], numbers[half + i], joint]));
  return tables;
}

/** A function from a number to its place among the generators, or −1. `terms` are all the numbers of the stock. */
function coinFinder(
  { generators, unit }: CoinSet,
  preset: CoinPreset | undefined,
  terms: readonly Token[],
): (term: Token) => number {
  const own = [unit.main, unit.sub].flatMap((name) => name ?? []);
  const joined = combineUnits([...own, ...terms.map(({ unit }) => unit ?? '')].filter(Boolean));
  const toSub = subunitPlaces(joined.unit);
  // Plain whole coins count cents if they are a currency's preset, or if the stock speaks of cents.
  const countCents = own.length === 0 && unit.places === 0 && (preset?.currency || joined.unit.sub);
  const mainPlaces = countCents ? toSub : unit.places;

  /** The powers of ten by which a term may be scaled. */
  function scalesOf({ text, unit: name }: Token): number[] {
    if (name) return [joined.isSub(name) ? mainPlaces - toSub : mainPlaces];
    if (!unit.sub) return [unit.places];
    if (preset) return [text.includes('.') ? unit.places : unit.places - toSub];
    return [unit.places, unit.places - toSub];
  }

  const places = new Map(generators.map((coin, i) => [coin, i]));
  return (term) => {
    if (term.form === 'count') return -1;
    const { digits, places: decimals } = decimalOf(term);
    const found = scalesOf(term)
      .map((scale) => {
        const top = digits * 10n ** BigInt(Math.max(0, scale));
        const bottom = 10n ** BigInt(decimals - Math.min(0, scale));
        return top % bottom === 0n ? places.get(top / bottom) : undefined;
      })
      .filter((place) => place !== undefined);
    if (found.length < 2) return found[0] ?? -1;
    const readings = found.map((i) => formatAmount(generators[i], unit));
    const { source, start, end } = term;
    const refuse = refusing(InputError, {
      suggestions: readings.map((coin) => source.slice(0, start) + coin + source.slice(end)),
    });
    throw refuse`ambiguous-stock-coin: ${quote(typed(term))} is ambiguous: it may be ${listed(readings.map(quote), 'disjunction')}.`;
  };
}

/** For each generator its count, null if it was called unlimited, and undefined if the stock does not name it. */
export type NamedStock = readonly (Stock[number] | undefined)[];

/** A coin's place, and its count. */
type Entry = readonly [place: number | typeof OTHERS, count: bigint | null];
type FindCoin = (term: Token) => number;

const isCoin = ({ unit, form }: Token): boolean => Boolean(unit) || form === 'coin';

function countOf(term: Token): bigint | null {
  if (term.text === NO_LIMIT_SIGN) return null;
  const { digits, places } = isCoin(term) ? { digits: -1n, places: 0 } : decimalOf(term);
  if (digits < 0n || places > 0)
    throw badInput`not-a-count: ${quote(typed(term))} is not a count. ${translated(EXAMPLE)}`;
  return digits;
}

function entryOf(coin: Token, count: bigint | null, find: FindCoin): Entry {
  const place = coin.text === OTHERS ? OTHERS : find(coin);
  if (place === -1)
    throw badInput`stock-coin-unknown: The stock names ${quote(typed(coin))}, which is not one of the coins. Add it to them, or take it out of the stock.`;
  return [place, count];
}

/** The readings that succeed. If none does, the first one's fault is thrown. */
function tryEach<T>(readings: readonly (() => T)[]): T[] {
  const results = readings.map(resultOrRefusal);
  const found = results.filter((result): result is T => !(result instanceof Error));
  if (found.length === 0) throw results[0];
  return found;
}

/** Where nothing marks the coin, all pairs are read the same way round: as is usual, unless only the other way fits. */
function readPairs(pairs: readonly Pair[], find: FindCoin): Entry[] {
  const read = (isReversed: boolean) => (): Entry[] =>
    pairs.map(([first, second, joint]) => {
      if (!second) return entryOf(first, 1n, find);
      const isMarkedFirst = isCoin(first) || second.form === 'count';
      const isMarkedLast = first.form === 'count' || joint === 'of' || joint === 'each';
      const isUsuallyFirst = joint === 'label' || joint === 'repeat';
      const isCoinFirst = !isCoin(second) && (isMarkedFirst || (!isMarkedLast && isUsuallyFirst !== isReversed));
      return isCoinFirst ? entryOf(first, countOf(second), find) : entryOf(second, countOf(first), find);
    });
  const readings = tryEach([read(false), read(true)]);
  return readings.find(namesEachOnce) ?? readings[0];
}

const namesEachOnce = (entries: readonly Entry[]): boolean => new Map(entries).size === entries.length;

/** A count for each coin, in the order in which the coins were typed. */
function asCounts(terms: readonly Token[], coins: Reading): Entry[] {
  const { all } = scaleTogether(coins, combineUnits(unitsOf(coins)));
  if (terms.length !== all.length)
    throw badInput`stock-length: There ${plural(all.length, 'is # coin', 'are # coins')}, but the stock lists ${terms.length}. ${translated(EXAMPLE)}`;
  const places = new Map(sortedSet(all).map((coin, i) => [coin, i]));
  return terms.map((term, i) => [places.get(all[i]) as number, countOf(term)]);
}

function stockOf(entries: readonly Entry[], { generators }: CoinSet): NamedStock {
  const counts = new Map<Entry[0], bigint | null>();
  for (const [place, count] of entries) {
    const before = counts.get(place);
    counts.set(place, before === null || count === null ? null : (before ?? 0n) + count);
  }
  return generators.map((_, i) => counts.get(counts.has(i) ? i : OTHERS));
}

/** Text that `parseStock` reads back as the same stock. */
export function printStock(set: CoinSet, stock: NamedStock): string {
  const isWhole = !stock.includes(undefined) && stock.includes(null);
  const named = [...stock.keys()].filter((i) => stock[i] !== undefined && !(isWhole && stock[i] === null));
  const entries = named.map((i) => `${stock[i] ?? NO_LIMIT_SIGN}×${printAmount(set, set.generators[i])}`);
  return [...entries, ...(isWhole ? [t`${NO_LIMIT_SIGN} rest`] : [])].join(' ');
}

function readTokens(tokens: readonly Token[], coins: Reading, set: CoinSet): NamedStock {
  const terms = termsOf(tokens);
  const numbers = terms.map(({ number }) => number);
  if (numbers.length === 0) throw badInput`empty-stock: The stock is empty. ${translated(EXAMPLE)}`;
  if (numbers.length === 1 && numbers[0].text === NO_LIMIT_SIGN) return stockOf([[OTHERS, null]], set);
  const find = coinFinder(set, coins.preset, numbers);
  for (const table of tablesOf(terms)) {
    const entries = resultOrRefusal(() => readPairs(table, find));
    if (!(entries instanceof Error) && namesEachOnce(entries)) return stockOf(entries, set);
  }
  // An unknown word may be a count, as in `drei 1-Cent`, so beside one each coin needs a count of its own.
  const isList = terms.every(({ joint }) => !joint) && !tokens.some(isUnknownWord);
  const hasCoins = numbers.some(isCoin);
  // A purse, emptied coin by coin. In `1, 1, 1` the repeats are likelier to be counts.
  const isPurse = hasCoins
    ? numbers.length > 1 && numbers.every((coin) => isCoin(coin) && !isPluralCoin(coin))
    : numbers.some(({ text }) => text !== numbers[0].text);
  const stocks = tryEach([
    ...(isList && !hasCoins ? [(): Entry[] => asCounts(numbers, coins)] : []),
    () => readPairs(pairsOf(terms), find),
    ...(isList && isPurse ? [(): Entry[] => numbers.map((coin) => entryOf(coin, 1n, find))] : []),
  ]).map((entries) => stockOf(entries, set));
  if (stocks.every((stock) => String(stock) === String(stocks[0]))) return stocks[0];
  const suggestions = [...new Set(stocks.map((stock) => printStock(set, stock)))];
  const refuse = refusing(InputError, { suggestions });
  throw refuse`ambiguous-stock: ${quote(numbers[0].source)} is ambiguous: it may be ${suggestions.map(quote).reduce((earlier, last) => t`${earlier} or ${last}`)}.`;
}

export interface StockReading {
  readonly named: NamedStock;
  /** The words that were passed over, as they were typed. */
  readonly unused: readonly string[];
}

/** Reads how many there are of each coin of `set`, which was typed as `generators`. */
export function parseStock(typedStock: string, generators: string, set: CoinSet): StockReading {
  const coins = readSet(parse(generators));
  const { main, sub } = coins.preset?.currency ?? set.unit;
  const vocabulary = stockVocabulary(main === '£' || sub === 'p', main && !isKnownUnit(main) ? main : undefined);
  const numeralsIn = (text: string, commas: Rule): readonly Token[] =>
    tokenise(text, (tokens) => commas(set.unit.places > 0 ? tokens : dottedThousands(tokens)));
  const readWith = (text: string, commas: Rule): NamedStock =>
    readTokens(applyRules([...STOCK_LAYOUT, ...vocabulary], numeralsIn(text, commas)), coins, set);
  const separating: Rule = (tokens) => tokens;
  // A comma separates, unless it only makes sense inside a number.
  function read(text: string): NamedStock {
    const mayGroup = (set.unit.places > 0 ? /\d,\d/ : /\d,\d{3}/).test(text);
    const mustGroup = /\d(?:,0\d|[\u2009\u202F]\d)/.test(text);
    const ways = mustGroup ? [digitGroupsIn('units')] : mayGroup ? [separating, digitGroupsIn('units')] : [separating];
    return tryEach(ways.map((commas) => () => readWith(text, commas)))[0];
  }
  const named = offering(typedStock, read, (stock) => printStock(set, stock));
  // Comments and the names of arrays have words too, so this looks at the text without the rules of layout.
  const tokens = applyRules(vocabulary, numeralsIn(typedStock, separating));
  const known = new Set(tokens.filter((token) => !isUnknownWord(token) && !is.separator(token) && token.text !== '-'));
  return { named, unused: stretchesOf(tokens, known, tokens.filter(isUnknownWord)) };
}
