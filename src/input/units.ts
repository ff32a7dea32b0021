import { InputError } from '../engine/errors.ts';
import { quote } from './quote.ts';
import type { Item } from './syntax.ts';

/** How to show a scaled integer in the asker's own terms. */
export interface Unit {
  /** The integers count steps of 10^−places of the main unit. */
  readonly places: number;
  /** A currency's symbol, or the name of any other unit. */
  readonly main?: string;
  /** The hundredth of a currency, if it was typed. */
  readonly sub?: string;
}

export const PLAIN: Unit = { places: 0 };
export const SUBUNIT_PLACES = 2;

const CURRENCY_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    $: 'dollar dollars usd',
    '€': 'euro euros eur',
    '£': 'pound pounds gbp',
    '¢': 'cent cents',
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
/** These read as algebra or as prose, never as a unit. */
const NEVER_UNITS: ReadonlySet<string> = new Set(['n', 'x', 'e', 'i', 'to', 'or']);

const canonical = (name: string): string => CURRENCY_WORDS.get(name.toLowerCase()) ?? name.toLowerCase();
export const isSubunit = (name: string): boolean => SUBUNITS.has(canonical(name));
export const isCurrencySymbol = (name: string): boolean => /^\p{Sc}$/u.test(name) && !isSubunit(name);
export const isKnownUnit = (name: string): boolean =>
  isSubunit(name) || isCurrencySymbol(canonical(name)) || MEASURES.has(canonical(name));

/** Joins the units that were typed into one, or says why they do not go together. */
export function combineUnits(names: readonly string[]): Omit<Unit, 'places'> {
  const distinct = [...new Set(names.map(canonical))];
  const [mains, subs] = [distinct.filter((name) => !isSubunit(name)), distinct.filter(isSubunit)];
  const [main, sub] = [mains.at(0), subs.at(0)];
  const stranger = subs.find((name) =>
    main ? !SUBUNITS.get(name)?.includes(main) : SUBUNITS.get(name) !== SUBUNITS.get(subs[0]),
  );
  const other = mains.at(1) ?? stranger;
  if (other) {
    const money = distinct.every((name) => isSubunit(name) || isCurrencySymbol(name));
    const pair = `${quote(main ?? subs[0])} and ${quote(other)}`;
    throw new InputError(
      `${pair} are two ${money ? 'currencies' : 'units'}. Use one, as in \`25¢ $1\` or \`1.25kg 5kg\`.`,
    );
  }
  return { ...(main && { main }), ...(sub && { sub }) };
}

/** The unit of each item. One may stand for all, as in `$1, 2, 5` or `1, 5, 10 cents`. */
export function unitNames(items: readonly Item[]): string[] {
  const marked = items.flatMap(({ unit }) => unit ?? []);
  if (marked.length === 0) return [];
  const repeated =
    marked.length === items.length && items.length > 1 && new Set(marked.map(({ name }) => canonical(name))).size === 1;
  const unknown = marked.find(
    ({ name }) => !isKnownUnit(name) && (!repeated || NEVER_UNITS.has(canonical(name)) || name.length > 12),
  );
  if (unknown)
    throw new InputError(
      `${quote(unknown.name)} is not a number, nor a unit of every item. Write numbers, such as \`3, 7, 10\`.`,
    );
  const bare = items.find(({ unit }) => !unit);
  if (!bare) return marked.map(({ name }) => name);
  const [only] = marked;
  if (marked.length === 1 && items.at(only.before ? 0 : -1)?.unit) return items.map(() => only.name);
  throw new InputError(`${quote(bare.text)} has no unit, though others do. Give each its unit, as in \`25¢ $1\`.`);
}

function decimal(value: bigint, places: number): string {
  if (value < 0n) return `-${decimal(-value, places)}`;
  const digits = String(value).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** A scaled integer in the asker's unit. `shorten` may abbreviate its digits. */
export function formatAmount(
  value: bigint,
  { places, main, sub }: Unit,
  shorten: (digits: string) => string = String,
): string {
  if (sub && (!main || value < 10n ** BigInt(places))) return shorten(decimal(value, places - SUBUNIT_PLACES)) + sub;
  const digits = shorten(decimal(value, places));
  return main && isCurrencySymbol(main) ? main + digits : digits + (main ?? '');
}
