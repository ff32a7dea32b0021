import { lazy } from '../../engine/budget.ts';
import { InputError, quote, refusing } from '../../engine/errors.ts';
import { t } from '../../language/translate.ts';
import { UNSPACED } from '../tokens/scan.ts';
import { EDGE, type Test, type Token } from '../tokens/token.ts';
import { CURRENCIES } from '../vocabulary.generated.ts';
import { type Amount, hasSign, subunitPlaces, type Unit } from './amounts.ts';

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
const knownSymbols = lazy(() => new Set(CURRENCIES.flatMap(({ symbols }) => symbols.map(symbolKey))));

/** Words with one stem share their first three letters, so a word is compared with only a few names. */
const namesByStart = lazy(() => {
  const found = new Map<string, string[]>();
  for (const name of CURRENCIES.flatMap(({ names, subunitNames }) => [...names, ...subunitNames].map(fold)))
    found.set(name.slice(0, 3), [...(found.get(name.slice(0, 3)) ?? []), name]);
  return found;
});

const standsBeforeNumbers = (word: string): boolean => knownSymbols().has(symbolKey(word));

export function namesMoney(word: string): boolean {
  const folded = fold(word);
  return (
    standsBeforeNumbers(word) ||
    (namesByStart().get(folded.slice(0, 3)) ?? []).some((name) => haveOneStem(name, folded))
  );
}

const isMainOf = ({ symbols, names }: Currency, word: string): boolean =>
  symbols.some((symbol) => symbolKey(symbol) === symbolKey(word)) || names.some((name) => isSameWord(name, word));

/** A subunit is often cut to its first letters. */
const isSubunitOf = ({ subunitNames }: Currency, word: string): boolean =>
  subunitNames.some((name) => isSameWord(name, word) || fold(name).startsWith(fold(word)));

const findCurrency = (suits: (currency: Currency) => boolean): Currency | undefined => CURRENCIES.find(suits);

/** The commonest units have one spelling, however they were typed. */
const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    $: 'dollar dollars usd',
    '€': 'euro euros eur',
    '£': 'pound pounds gbp',
    '¢': 'cent cents eurocent eurocents',
    c: 'c ct',
    p: 'p pence penny',
    lb: 'lbs',
    kg: 'kgs kilo kilos',
  }).flatMap(([symbol, words]) => words.split(' ').map((word) => [word, symbol] as const)),
);
/** Each subunit, and the currencies that it may belong to. */
const SUBUNITS: ReadonlyMap<string, string> = new Map([
  ['¢', '$€'],
  ['c', '$€'],
  ['p', '£'],
]);
const MEASURES: ReadonlySet<string> = new Set('kg g mg lb oz l ml cl cm mm km kr zł chf yen coins points'.split(' '));

function canonical(name: string): string {
  const lower = name.toLowerCase();
  return SYNONYMS.get(lower) ?? (MEASURES.has(lower) || SUBUNITS.has(lower) ? lower : name);
}

/** The subunit of the dollar, the euro or the pound. */
export const subunitOf = (name: string): string | undefined =>
  [...SUBUNITS].find(([, owners]) => owners.includes(canonical(name)))?.[0];

export const isSameUnit = (one: string, other: string): boolean => canonical(one) === canonical(other);
/** A single letter may be a variable. */
export const isCommonUnit = (name: string): boolean => /^(?:[$€£¢]|kg|lb)$/.test(canonical(name)) || name === 'pence';
export const isSubunit = (name: string): boolean => SUBUNITS.has(canonical(name));
export const isMoney = (name: string): boolean => isSubunit(name) || hasSign(canonical(name)) || namesMoney(name);
/** Several rules ask about each word of a message. */
const KNOWN = new Map<string, boolean>();
const MOST_KNOWN = 2000;

export function isKnownUnit(name: string): boolean {
  if (KNOWN.size > MOST_KNOWN) KNOWN.clear();
  if (!KNOWN.has(name)) KNOWN.set(name, MEASURES.has(canonical(name)) || isMoney(name));
  return KNOWN.get(name) as boolean;
}

/** Chinese, Japanese and Korean put no space after a unit, so a word's first character may be all of it. */
export const leadingWord = ({ text }: Token): string =>
  UNSPACED.test(text) && !isKnownUnit(text) ? [...text][0] : text;
export const isUnit: Test = (token = EDGE) =>
  token.kind === 'sign' || (token.kind === 'word' && isKnownUnit(leadingWord(token)));
/** Whether it may stand before its number. */
export const isPrefix = (name: string): boolean =>
  hasSign(name) || /^(?:usd|eur|gbp)$/i.test(name) || (/^\p{L}/u.test(name) && standsBeforeNumbers(name));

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

function joinUnits(names: readonly string[]): JoinedUnits | undefined {
  const typed = [...new Set(names)];
  const isWeighed = typed.some((name) => canonical(name) === 'lb');
  const distinct = [...new Set(typed.map((name) => (isWeighed && /^pounds?$/i.test(name) ? 'lb' : canonical(name))))];
  const mains = distinct.filter((name) => !isSubunit(name));
  const subs = distinct.filter(isSubunit);
  const owners = (sub: string): string => SUBUNITS.get(sub) ?? '';
  const fit = subs.every((sub) => owners(sub) === owners(subs[0]) && owners(sub).includes(mains[0] ?? ''));
  if (fit && mains.every((name) => isSameWord(name, mains[0]))) return joined(mains, subs);

  const isSubOf = (currency: Currency, name: string): boolean =>
    !isMainOf(currency, name) &&
    (isSubunitOf(currency, name) ||
      (/^[¢c]$/.test(name) && (isSubunitOf(currency, 'cent') || currency.subunitNames.length === 0)));
  const currency = findCurrency(
    (one) =>
      distinct.every((name) => isMainOf(one, name) || isSubOf(one, name)) &&
      distinct.some((name) => isMainOf(one, name)),
  );
  const codes = new Set(typed.filter((name) => /^[A-Z]{3}$/.test(name)));
  if (currency && codes.size < 2) {
    const [large, small] = [false, true].map((wanted) => distinct.filter((name) => isSubOf(currency, name) === wanted));
    return joined(large, small, small.length > 0 ? currency.subunitPlaces : 2);
  }
  return undefined;
}

/** Joins the units that were typed into one, or names two that do not go together. */
export function combineUnits(names: readonly string[]): JoinedUnits {
  const units = joinUnits(names);
  if (units) return units;
  const [first, ...others] = new Set(names);
  const pair = [first, others.find((name) => !joinUnits([first, name])) ?? others[others.length - 1]];
  const [one, another] = pair.map(quote);
  const refuse = refusing(InputError, { advice: t`Give all amounts in one unit, as in \`5¢, 25¢, $1\`.` });
  if (pair.every(isMoney))
    throw refuse`mixed-units: ${one} and ${another} are two currencies, and the rate between them is not known.`;
  if (pair.every(isKnownUnit))
    throw refuse`mixed-units: ${one} and ${another} are two units, and the rate between them is not known.`;
  throw refuse`mixed-units: ${one} and ${another} count different things, and the rate between them is not known.`;
}

export const inMainUnit = ({ digits, places, unit }: Amount, units: JoinedUnits): Amount => ({
  digits,
  places: units.isSub(unit) ? places + subunitPlaces(units.unit) : places,
  unit: units.unit.main,
});

/** The amounts as they are if they share a unit, and otherwise in the main one. */
export function inOneUnit(amounts: readonly Amount[]): readonly Amount[] {
  const units = combineUnits(amounts.flatMap(({ unit }) => unit ?? []));
  return units.unit.main && units.unit.sub ? amounts.map((amount) => inMainUnit(amount, units)) : amounts;
}
