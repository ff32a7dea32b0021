import { InputError } from '../../engine/errors.ts';
import { quote } from '../../quote.ts';
import { UNSPACED } from '../tokens/scan.ts';
import { EDGE, type Test, type Token } from '../tokens/token.ts';
import {
  type Currency,
  findCurrency,
  isMainOf,
  isSameWord,
  isSubunitOf,
  namesMoney,
  standsBeforeNumbers,
} from './currencies.ts';

/** How to show a scaled integer in the asker's own terms. */
export interface Unit {
  /** The integers count steps of 10^−places of the main unit. */
  readonly places: number;
  /** A currency's symbol, or the name of any other unit. */
  readonly main?: string;
  /** A currency's subunit, if it was typed. */
  readonly sub?: string;
  /** The subunit's own places, where it is no hundredth. */
  readonly subPlaces?: number;
}

export const PLAIN: Unit = { places: 0 };
export const subunitPlaces = ({ subPlaces = 2 }: Omit<Unit, 'places'>): number => subPlaces;

/** The commonest currencies have one spelling, however they were typed. */
const CURRENCY_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    $: 'dollar dollars usd',
    '€': 'euro euros eur',
    '£': 'pound pounds gbp',
    '¢': 'cent cents eurocent eurocents',
    c: 'c ct',
    p: 'p pence penny',
  }).flatMap(([symbol, words]) => words.split(' ').map((word) => [word, symbol] as const)),
);
/** Each subunit, and the currencies that it may belong to. */
const SUBUNITS: ReadonlyMap<string, string> = new Map([
  ['¢', '$€'],
  ['c', '$€'],
  ['p', '£'],
]);
const MEASURES: ReadonlySet<string> = new Set(
  'kg g mg lb lbs oz l ml cl cm mm km kr zł chf yen coins points'.split(' '),
);

function canonical(name: string): string {
  const lower = name.toLowerCase();
  return CURRENCY_WORDS.get(lower) ?? (MEASURES.has(lower) || SUBUNITS.has(lower) ? lower : name);
}

export const isSubunit = (name: string): boolean => SUBUNITS.has(canonical(name));
const hasSign = (name: string): boolean => /\p{Sc}/u.test(name) && !isSubunit(name);
export const isMoney = (name: string): boolean => isSubunit(name) || hasSign(canonical(name)) || namesMoney(name);
export const isKnownUnit = (name: string): boolean => MEASURES.has(canonical(name)) || isMoney(name);
/** Chinese, Japanese and Korean put no space after a unit, so a word's first character may be all of it. */
export const leadingWord = ({ text }: Token): string =>
  UNSPACED.test(text) && !isKnownUnit(text) ? [...text][0] : text;
export const isUnit: Test = (token = EDGE) =>
  token.kind === 'sign' || (token.kind === 'word' && isKnownUnit(leadingWord(token)));
/** Whether it may stand before its number. */
export const isPrefix = (name: string): boolean =>
  hasSign(name) || /^(?:usd|eur|gbp)$/i.test(name) || (/^\p{L}/u.test(name) && standsBeforeNumbers(name));

/** The word that is the unit, as in `euro cents`, `US dollars` or `cent stamps`. */
export const unitAmong = (words: readonly string[]): string | undefined =>
  words.length < 2 ? words[0] : (words.find(isSubunit) ?? words.find(isKnownUnit) ?? words[0]);

export const notANumber = (word: string): InputError =>
  new InputError(`${quote(word)} is not a number, nor a unit of every item. Write numbers, such as \`3, 7, 10\`.`);

/** One unit for all that were typed, and those of them that name its subunit. */
export interface JoinedUnits {
  readonly unit: Omit<Unit, 'places'>;
  isSub(name: string | undefined): boolean;
}

function joined(mains: readonly string[], subs: readonly string[], subPlaces = 2): JoinedUnits {
  return {
    unit: {
      ...(mains[0] && { main: mains[0] }),
      ...(subs[0] && { sub: subs[0] }),
      ...(subPlaces !== 2 && { subPlaces }),
    },
    isSub: (name) => name !== undefined && subs.includes(canonical(name)),
  };
}

/** Joins the units that were typed into one, or says why they do not go together. */
export function combineUnits(names: readonly string[]): JoinedUnits {
  const distinct = [...new Set(names.map(canonical))];
  const [mains, subs] = [distinct.filter((name) => !isSubunit(name)), distinct.filter(isSubunit)];
  const owners = (sub: string): string => SUBUNITS.get(sub) ?? '';
  const fit = subs.every((sub) => owners(sub) === owners(subs[0]) && owners(sub).includes(mains[0] ?? ''));
  if (fit && mains.every((name) => isSameWord(name, mains[0]))) return joined(mains, subs);

  const isSubOf = (currency: Currency, name: string): boolean =>
    !isMainOf(currency, name) &&
    (isSubunitOf(currency, name) ||
      (/^[¢c]$/.test(name) && (isSubunitOf(currency, 'cent') || currency.subunitNames.length === 0)));
  const currency = findCurrency(
    (one) =>
      distinct.some((name) => isMainOf(one, name)) &&
      distinct.every((name) => isMainOf(one, name) || isSubOf(one, name)),
  );
  const codes = new Set(names.filter((name) => /^[A-Z]{3}$/.test(name)));
  if (currency && codes.size < 2) {
    const [large, small] = [false, true].map((wanted) => distinct.filter((name) => isSubOf(currency, name) === wanted));
    return joined(large, small, small.length > 0 ? currency.subunitPlaces : 2);
  }
  const other = distinct.find((name) => !isSameWord(name, distinct[0])) ?? distinct[1];
  throw new InputError(
    `${quote(distinct[0])} and ${quote(other)} are two ${distinct.every(isMoney) ? 'currencies' : 'units'}. Use one, as in \`25¢ $1\` or \`1.25kg 5kg\`.`,
  );
}

function decimal(value: bigint, places: number): string {
  if (value < 0n) return `-${decimal(-value, places)}`;
  const digits = String(value).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** A scaled integer in the asker's unit. `shorten` may abbreviate its digits. */
export function formatAmount(value: bigint, unit: Unit, shorten: (digits: string) => string = String): string {
  const { places, main = '', sub } = unit;
  const after = (name: string): string => (name.length > 3 || /[A-Z]/.test(name) ? ` ${name}` : name);
  if (sub && (!main || value < 10n ** BigInt(places)))
    return shorten(decimal(value, places - subunitPlaces(unit))) + after(sub);
  const digits = shorten(decimal(value, places));
  return hasSign(main) ? main + digits : digits + after(main);
}
