// Gathers the reader's words in many languages. Doing so at run time would stall the bot on its first question.

import { writeFileSync } from 'node:fs';
import { LOCALES } from 'to-words';
import type { Currency } from '../src/input/money/units.ts';

const LANGUAGES =
  'en es pt fr it de nl sv da nb fi pl ro hu el ru uk bg hr tr id ms vi sw fil hy ar fa he ur hi bn ta th zh zh-Hant ja ko';

type Names = Partial<Record<'name' | 'singular' | 'plural' | 'symbol', string>>;

const wordsOf = ({ name, singular, plural, symbol }: Names = {}): string[] =>
  [name, singular, plural, symbol].flatMap((words) => words?.split(' ').filter(Boolean).slice(-1) ?? []);
const distinct = (words: readonly string[]): string[] => [...new Set(words)].filter(Boolean);

/** The code, symbols and English name come from `Intl`, and the local names from `to-words`. */
function currencies(): Currency[] {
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
      symbols: distinct([...symbols, ...own.map(({ symbol }) => symbol.replace(/\.$/, ''))]),
      names: distinct([...wordsOf({ name }), ...own.flatMap(wordsOf)]),
      // `Intl` gives no places to a subunit that has fallen out of use, so its size is not known.
      subunitNames: places > 0 ? distinct(own.flatMap(({ fractionalUnit }) => wordsOf(fractionalUnit))) : [],
      subunitPlaces: Math.max(2, places),
    };
  });
}

/** The words for "and" and "or". */
function joiners(): string[] {
  const found = LANGUAGES.split(' ').flatMap((language) =>
    (['conjunction', 'disjunction'] as const).map((type) =>
      new Intl.ListFormat(language, { type }).format(['1', '2']).replace(/[\d\s\p{P}]/gu, ''),
    ),
  );
  const notChosenByIntl = 'oraz albo sowie ed u či та або 与 與 及 以及 と や か 와 과'.split(' ');
  // In English these join nothing, as in `2 of 5`.
  return distinct([...found, ...notChosenByIntl]).filter((word) => word !== 'of' && word !== 'at');
}

/** Words such as "million", each with its power of ten. */
function multipliers(): [string, number][] {
  const found = LANGUAGES.split(' ').flatMap((language) => {
    const format = new Intl.NumberFormat(language, {
      notation: 'compact',
      compactDisplay: 'long',
      numberingSystem: 'latn',
    });
    return [3, 4, 5, 6, 7, 8, 9].flatMap((power) =>
      [1, 2, 5].flatMap((digit): [string, number][] => {
        const [, word] =
          format.format(digit * 10 ** power).match(new RegExp(`^${digit}\\s?([\\p{L}\\p{M}]+)$`, 'u')) ?? [];
        return word ? [[word.toLowerCase(), power]] : [];
      }),
    );
  });
  // In English, `mil` is a million and `bin` is no number. Elsewhere both are a thousand.
  return [...new Map(found)].filter(([word]) => word !== 'mil' && word !== 'bin');
}

export function writeVocabulary(path: string): void {
  const lines = [
    '// Written by scripts/vocabulary.ts, from Unicode CLDR and the package to-words (MIT).',
    "import type { Currency } from './money/units.ts';",
    `export const CURRENCIES: readonly Currency[] = ${JSON.stringify(currencies())};`,
    `export const JOINERS: readonly string[] = ${JSON.stringify(joiners())};`,
    `export const MULTIPLIER_NAMES: readonly [string, number][] = ${JSON.stringify(multipliers())};`,
  ];
  writeFileSync(path, `${lines.join('\n')}\n`);
}
