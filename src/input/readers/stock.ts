import { InputError } from '../../engine/errors.ts';
import type { Stock } from '../../engine/stock/stock.ts';
import { ambiguous, quote } from '../../quote.ts';
import { THIN_SPACE } from '../normalise.ts';
import { COIN_PRESETS, findPreset } from '../presets.ts';
import { coinFinder, numberOf, spell } from '../stock/coins.ts';
import { STOCK_EXAMPLE, type Term, termsOf } from '../stock/terms.ts';
import { MARK, plainStock } from '../stock/words.ts';
import { type CoinSet, placesAsTyped, printAmount } from './set.ts';

/** A coin's place, or `others`, and its count. */
type Entry = readonly [place: number | 'others', count: bigint | null];
type FindCoin = (term: Term) => number;

const isCoin = ({ number, unit, isCoin }: Term): boolean => Boolean(unit || isCoin || number === MARK.others);

function countOf(term: Term): bigint | null {
  if (term.number === MARK.unlimited) return null;
  const { digits, places } = isCoin(term) ? { digits: -1n, places: 0 } : numberOf(term);
  if (digits < 0n || places > 0) throw new InputError(`${quote(spell(term))} is not a count. ${STOCK_EXAMPLE}`);
  return digits;
}

function entryOf(count: Term, coin: Term, find: FindCoin): Entry {
  const place = coin.number === MARK.others ? 'others' : find(coin);
  if (place === -1) throw new InputError(`The stock names ${quote(spell(coin))}, which is not one of the coins.`);
  return [place, countOf(count)];
}

/** The readings that succeed. If none does, the first one's fault is thrown. */
function tryEach<T>(readings: readonly (() => T)[]): T[] {
  const faults: InputError[] = [];
  const found = readings.flatMap((read) => {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
      return [];
    }
  });
  if (found.length === 0) throw faults[0];
  return found;
}

/** Where nothing marks the coin, all pairs are read the same way round: as is usual, unless only the other way fits. */
function asPairs(groups: readonly Term[][], find: FindCoin): Entry[] {
  const pairs = groups.flatMap((terms) =>
    Array.from({ length: Math.ceil(terms.length / 2) }, (_, i) => {
      const [first, second] = terms.slice(2 * i);
      if (!second || (i > 0 && first.joint))
        throw new InputError(`${quote(terms.map(spell).join(' '))} lacks a count or a coin. ${STOCK_EXAMPLE}`);
      return [first, second];
    }),
  );
  const read = (isReversed: boolean) => (): Entry[] =>
    pairs.map(([first, second]) => {
      const isCoinFirst =
        isCoin(first) || second.number === MARK.unlimited
          ? !isCoin(second)
          : !isCoin(second) && second.joint !== 'of' && (second.joint === 'label') !== isReversed;
      return isCoinFirst ? entryOf(second, first, find) : entryOf(first, second, find);
    });
  const readings = tryEach([read(false), read(true)]);
  return readings.find((entries) => new Map(entries).size === entries.length) ?? readings[0];
}

/** A count for each coin, in the order in which the coins were typed. */
function asCounts(terms: readonly Term[], generators: string): Entry[] {
  const places = placesAsTyped(generators);
  if (terms.length !== places.length)
    throw new InputError(`The stock has ${terms.length} counts, for ${places.length} coins. ${STOCK_EXAMPLE}`);
  return terms.map((term, i) => [places[i], countOf(term)]);
}

function stockOf(entries: readonly Entry[], { generators }: CoinSet): Stock {
  const counts = new Map<Entry[0], bigint | null>();
  for (const [place, count] of entries) {
    const before = counts.has(place) ? (counts.get(place) as bigint | null) : 0n;
    counts.set(place, before === null || count === null ? null : before + count);
  }
  return generators.map((_, i) => counts.get(counts.has(i) ? i : 'others') ?? null);
}

/** Text that `parseStock` reads back as the same stock. */
export function printStock(set: CoinSet, stock: Stock): string {
  return set.generators
    .flatMap((coin, i) => (stock[i] === null ? [] : `${stock[i]}×${printAmount(set, coin)}`))
    .join(' ');
}

function readPlain(text: string, generators: string, set: CoinSet): Stock {
  const groups = termsOf(text);
  const terms = groups.flat();
  if (terms.length === 0) throw new InputError(`The stock is empty. ${STOCK_EXAMPLE}`);
  if (terms.length === 1 && terms[0].number === MARK.unlimited) return stockOf([], set);
  const find = coinFinder(set, findPreset(COIN_PRESETS, generators), terms);
  const isList = groups.every((group) => group.slice(1).every(({ joint }) => !joint));
  // A purse, emptied coin by coin. In `1, 1, 1` the repeats are likelier to be counts.
  const isPurse = isList && (terms.every(isCoin) || (!terms.some(isCoin) && new Set(terms.map(spell)).size > 1));
  const [stock, ...others] = tryEach([
    ...(isList && !terms.some(isCoin) ? [(): Entry[] => asCounts(terms, generators)] : []),
    () => asPairs(groups, find),
    ...(isPurse && terms.length > 1 ? [(): Entry[] => terms.map((coin) => entryOf({ number: '1' }, coin, find))] : []),
  ]).map((entries) => stockOf(entries, set));
  const other = others.find((reading) => String(reading) !== String(stock));
  if (other) throw ambiguous(text, quote(printStock(set, stock)), quote(printStock(set, other)));
  return stock;
}

/** Reads how many there are of each coin of `set`, which was typed as `generators`. */
export function parseStock(typed: string, generators: string, set: CoinSet): Stock {
  const { main } = findPreset(COIN_PRESETS, generators)?.currency ?? set.unit;
  const text = plainStock(typed, main === '£' || set.unit.sub === 'p').replace(
    new RegExp(`(?<=\\d)${THIN_SPACE}(?=\\d{3})`, 'g'),
    '',
  );
  // A comma separates, unless it only makes sense inside a number.
  const withThousands = text.replace(/(?<=\d),(?=\d{3}(?!\d))/g, '');
  const withDecimals = withThousands.replace(/(?<=\d),(?=\d)/g, '.');
  const spellings = new Set([/\d,0\d/.test(text) ? withDecimals : text, withThousands, withDecimals]);
  return tryEach([...spellings].map((spelling) => () => readPlain(spelling, generators, set)))[0];
}
