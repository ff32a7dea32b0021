import { createRequire } from 'node:module';
import { LRUCache } from 'lru-cache';
import { lazy } from '../../engine/lazy.ts';

/** What a currency is called. The code, symbols and English name come from `Intl`, the rest from `to-words`. */
export interface Currency {
  /** As they are written before a number. */
  readonly symbols: readonly string[];
  readonly names: readonly string[];
  readonly subunitNames: readonly string[];
  readonly subunitPlaces: number;
}

interface Names {
  readonly name?: string;
  readonly singular?: string;
  readonly plural?: string;
  readonly symbol?: string;
}

const foldWord = (word: string): string =>
  word
    .normalize('NFD')
    .replace(/[\u0300-\u036F.]/g, '')
    .toLowerCase();

/** Whether two words differ only in their endings, as `złoty` and `złotych` do. */
export function isSameWord(one: string, other: string): boolean {
  const [a, b] = [one, other].map(foldWord).sort((x, y) => x.length - y.length);
  const stem = Math.max(4, a.length - 2, b.length - 3);
  return a === b || (a.length >= 3 && b === `${a}s`) || (a.length >= stem && a.slice(0, stem) === b.slice(0, stem));
}

const wordsOf = ({ name, singular, plural, symbol }: Names = {}): string[] =>
  [name, singular, plural, symbol].flatMap((words) => words?.split(' ').filter(Boolean).slice(-1) ?? []);

/** Gathering these takes a tenth of a second, which plain numbers and the commonest symbols never pay. */
const currencies = lazy((): Currency[] => {
  const { LOCALES }: typeof import('to-words') = createRequire(import.meta.url)('to-words');
  const locales = Object.entries(LOCALES).map(([tag, Locale]) => ({ tag, ...new Locale().config.currency }));
  const english = new Intl.DisplayNames('en', { type: 'currency' });
  return Intl.supportedValuesOf('currency').map((currency) => {
    const formats = (['symbol', 'narrowSymbol'] as const).map(
      (currencyDisplay) => new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay }),
    );
    const signs = formats.flatMap(
      (format) => format.formatToParts(1).find(({ type }) => type === 'currency')?.value ?? [],
    );
    // A currency's code starts with that of its country, and the euro has many.
    const own = locales.filter(({ tag, symbol }) =>
      symbol === '€' ? currency === 'EUR' : tag.endsWith(currency.slice(0, 2)),
    );
    const symbols = [currency, ...signs, ...(signs[1] === '$' ? [`${currency.slice(0, 2)}$`] : [])];
    const places = formats[0].resolvedOptions().maximumFractionDigits ?? 0;
    const name = currency.startsWith('X') ? undefined : english.of(currency)?.replace(/ \(.*/, '');
    return {
      symbols: [...symbols, ...own.map(({ symbol }) => symbol.replace(/\.$/, ''))].filter(Boolean),
      names: [...wordsOf({ name }), ...own.flatMap(wordsOf)],
      // `Intl` gives no places to a subunit that has fallen out of use, so its size is not known.
      subunitNames: places > 0 ? own.flatMap(({ fractionalUnit }) => wordsOf(fractionalUnit)) : [],
      subunitPlaces: Math.max(2, places),
    };
  });
});

/** In lower case a code may be a word, such as `try`, and a single letter a variable. */
const isSymbolOf = ({ symbols }: Currency, word: string): boolean =>
  symbols.some((symbol) => symbol === word || (symbol.length === 2 && foldWord(symbol) === foldWord(word)));

export const isMainOf = (currency: Currency, word: string): boolean =>
  isSymbolOf(currency, word) || currency.names.some((name) => isSameWord(name, word));

/** A subunit is often cut to its first letters. */
export const isSubunitOf = ({ subunitNames }: Currency, word: string): boolean =>
  subunitNames.some((name) => isSameWord(name, word) || foldWord(name).startsWith(foldWord(word)));

/** A message has many words, and each is looked up several times. */
function remembering(test: (word: string) => boolean): (word: string) => boolean {
  const known = new LRUCache<string, boolean>({ max: 2000, memoMethod: test });
  return (word) => known.memo(word);
}

export const standsBeforeNumbers: (word: string) => boolean = remembering((word) =>
  currencies().some((currency) => isSymbolOf(currency, word)),
);

export const namesMoney: (word: string) => boolean = remembering((word) =>
  currencies().some(
    (currency) => isMainOf(currency, word) || currency.subunitNames.some((name) => isSameWord(name, word)),
  ),
);

export const findCurrency = (suits: (currency: Currency) => boolean): Currency | undefined => currencies().find(suits);
