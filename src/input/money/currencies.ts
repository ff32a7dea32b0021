import { CURRENCIES } from '../vocabulary.generated.ts';

/** What a currency is called. */
export interface Currency {
  /** As they are written before a number. */
  readonly symbols: readonly string[];
  readonly names: readonly string[];
  readonly subunitNames: readonly string[];
  readonly subunitPlaces: number;
}

const fold = (word: string): string =>
  word
    .normalize('NFD')
    .replace(/[\u0300-\u036F.]/g, '')
    .toLowerCase();

function haveOneStem(one: string, other: string): boolean {
  const [a, b] = one.length <= other.length ? [one, other] : [other, one];
  const stem = Math.max(4, a.length - 2, b.length - 3);
  return a === b || (a.length >= 3 && b === `${a}s`) || (a.length >= stem && b.startsWith(a.slice(0, stem)));
}

/** Whether two words differ only in their endings, as `złoty` and `złotych` do. */
export const isSameWord = (one: string, other: string): boolean => one === other || haveOneStem(fold(one), fold(other));

/** In lower case a code may be a word, such as `try`, and a single letter a variable. */
const symbolKey = (symbol: string): string => (symbol.length === 2 ? fold(symbol) : symbol);
const SYMBOLS = new Set(CURRENCIES.flatMap(({ symbols }) => symbols.map(symbolKey)));

/** Words with one stem share their first three letters, so a word is compared with only a few names. */
const NAMES = new Map<string, string[]>();
for (const name of CURRENCIES.flatMap(({ names, subunitNames }) => [...names, ...subunitNames].map(fold)))
  NAMES.set(name.slice(0, 3), [...(NAMES.get(name.slice(0, 3)) ?? []), name]);

export const standsBeforeNumbers = (word: string): boolean => SYMBOLS.has(symbolKey(word));

export function namesMoney(word: string): boolean {
  const folded = fold(word);
  return standsBeforeNumbers(word) || (NAMES.get(folded.slice(0, 3)) ?? []).some((name) => haveOneStem(name, folded));
}

export const isMainOf = ({ symbols, names }: Currency, word: string): boolean =>
  symbols.some((symbol) => symbolKey(symbol) === symbolKey(word)) || names.some((name) => isSameWord(name, word));

/** A subunit is often cut to its first letters. */
export const isSubunitOf = ({ subunitNames }: Currency, word: string): boolean =>
  subunitNames.some((name) => isSameWord(name, word) || fold(name).startsWith(fold(word)));

export const findCurrency = (suits: (currency: Currency) => boolean): Currency | undefined => CURRENCIES.find(suits);
