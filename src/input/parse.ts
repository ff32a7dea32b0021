import { ascending } from '../engine/arithmetic.ts';
import { InputError, LimitError } from '../engine/errors.ts';
import { type Generators, sortedSet, toGenerators } from '../engine/generators.ts';
import { LIMITS, TOO_LARGE } from '../engine/limits.ts';
import { resolveAmountGroups, resolveDigitGroups } from './digit-groups.ts';
import { type Decimal, evaluate, requirePositive, scaled, tooManyDigits } from './evaluate.ts';
import { normalise } from './normalise.ts';
import { COIN_PRESETS, findPreset } from './presets.ts';
import { quote } from './quote.ts';
import { type Item, parseItems } from './syntax.ts';
import { combineUnits, formatAmount, isKnownUnit, isSubunit, SUBUNIT_PLACES, type Unit, unitNames } from './units.ts';

/** A set as it was read. */
export interface CoinSet {
  /** Scaled to integers, in ascending order. */
  readonly generators: Generators;
  readonly unit: Unit;
  /** The generators that were given more than once. */
  readonly duplicates: readonly bigint[];
}

export interface CoinSetWithTarget extends CoinSet {
  readonly target: bigint;
}

interface Reading {
  readonly values: readonly Decimal[];
  readonly names: readonly string[];
  readonly decimalCommas: boolean;
  readonly presetCurrency?: Omit<Unit, 'places'>;
}

const inMainUnit = ({ digits, places }: Decimal, unitName = ''): Decimal => ({
  digits,
  places: isSubunit(unitName) ? places + SUBUNIT_PLACES : places,
});

function readSet(typed: string): Reading {
  const bare = normalise(typed);
  const preset = findPreset(COIN_PRESETS, typed);
  const text = preset?.text ?? resolveDigitGroups(bare);
  const items = parseItems(text);
  if (items.length === 0) throw new InputError('There are no generators. Give at least one, as in `3, 7, 10`.');
  const names = unitNames(items);
  combineUnits(names);
  let count = 0;
  const values = items.flatMap((item, i) => {
    const numbers = evaluate(item);
    // Repeats are allowed, but only heaps of ranges can have more numbers than a text may have characters.
    count += numbers.length;
    if (count > LIMITS.characters) throw new LimitError(`Too many generators: the limit is ${LIMITS.generators}.`);
    requirePositive(numbers[0], item);
    return numbers.map((value) => inMainUnit(value, names[i]));
  });
  const decimalCommas = bare.includes(';') && /\d,\d/.test(bare) && text.includes('.');
  return { values, names, decimalCommas, presetCurrency: preset?.currency };
}

function toCoinSet({ values, names }: Pick<Reading, 'values' | 'names'>, leastPlaces = 0): CoinSet {
  const places = values.reduce((most, value) => Math.max(most, value.places), leastPlaces);
  const all = values.map((value) => scaled(value, places));
  const generators = toGenerators(all);
  const duplicates = sortedSet(all.sort(ascending).filter((coin, i) => coin === all[i - 1]));
  return { generators, unit: { places, ...combineUnits(names) }, duplicates };
}

/** Reads a set as people type it. Throws an `InputError` or a `LimitError` that names the cause. */
export function parseGenerators(text: string): CoinSet {
  return toCoinSet(readSet(text));
}

function readOne(typed: string, what: string, resolve: (text: string) => string): { item: Item; value: Decimal } {
  const items = parseItems(resolve(normalise(typed)));
  const [item] = items;
  if (items.length !== 1 || item.last)
    throw new InputError(`${what} must be one number, such as \`28\`, not ${quote(typed)}.`);
  return { item, value: evaluate(item)[0] };
}

/** Reads one whole number, which may be negative. */
export function parseInteger(text: string, what: string): bigint {
  const { item, value } = readOne(text, what, (bare) => resolveAmountGroups(bare, false, false));
  const scale = 10n ** BigInt(value.places);
  if (item.unit || value.digits % scale !== 0n)
    throw new InputError(`${what} must be a whole number, not ${quote(text)}.`);
  return value.digits / scale;
}

/** Coins without a unit take the target's, unless they might count its hundredths. */
function adoptUnit(set: Reading, item: Item, name: string): Pick<Reading, 'values' | 'names'> {
  const { values, presetCurrency } = set;
  if (presetCurrency?.main && presetCurrency.sub) {
    const { main, sub } = presetCurrency;
    return { values: values.map((value) => inMainUnit(value, sub)), names: [main, sub] };
  }
  const hasDecimals = values.some(({ places }) => places > 0);
  const { main } = combineUnits([name]);
  if (main && /\p{Sc}/u.test(main) && !hasDecimals) {
    throw new InputError(
      `${quote(item.text)} has a currency, and the coins have none. Give them one too, as in \`1¢ 5¢ 25¢\` or \`$1 $5\`.`,
    );
  }
  return { values: hasDecimals ? values : values.map((value) => inMainUnit(value, name)), names: [name] };
}

/** The unit of a target that was typed without one. */
function impliedUnit(set: Reading, item: Item, value: Decimal): string | undefined {
  const { main, sub } = set.presetCurrency ?? combineUnits(set.names);
  const mixed = main && sub && !set.presetCurrency;
  const wholeHundredths = sub && set.values.every(({ places }) => places <= SUBUNIT_PLACES);
  if (mixed || (wholeHundredths && value.places > 0)) {
    const readings = `${quote((main ?? (sub === 'p' ? '£' : '$')) + item.text)} or ${quote(item.text + sub)}`;
    throw new InputError(`${quote(item.text)} is ambiguous without a unit. Write ${readings}.`);
  }
  return set.presetCurrency ? undefined : (sub ?? main);
}

/** Reads a set and an amount, and scales them together. */
export function parseWithTarget(generators: string, target: string, what = 'The target'): CoinSetWithTarget {
  const set = readSet(generators);
  const hasDecimals = set.values.some(({ places }) => places > 0);
  const { item, value } = readOne(target, what, (bare) => resolveAmountGroups(bare, hasDecimals, set.decimalCommas));
  if (value.digits < 0n)
    throw new InputError(`${what} ${quote(item.text)} is negative. Write an amount such as \`28\`.`);
  if (item.unit && !set.names.some((name) => name.toLowerCase() === item.unit?.name.toLowerCase())) unitNames([item]);
  const name = item.unit?.name ?? impliedUnit(set, item, value);
  const { values, names } = name && set.names.length === 0 ? adoptUnit(set, item, name) : set;
  const amount = inMainUnit(value, name);
  const coins = toCoinSet({ values, names: name ? [...names, name] : names }, amount.places);
  const scaledTarget = scaled(amount, coins.unit.places);
  if (scaledTarget >= TOO_LARGE) throw tooManyDigits(item.text);
  return { ...coins, target: scaledTarget };
}

/** An amount as text that reads back the same, beside the set that it belongs to. */
export function printAmount({ generators, unit }: Pick<CoinSet, 'generators' | 'unit'>, amount: bigint): string {
  // Three decimals could be taken for thousands; an exponent rules that out.
  const unambiguous = (digits: string): string => (/^[1-9]\d{0,2}\.\d{3}$/.test(digits) ? `${digits}e0` : digits);
  // A unit that the parser does not know counts only when it is repeated.
  const unreadable = generators.length === 1 && unit.main && !isKnownUnit(unit.main);
  return formatAmount(amount, unreadable ? { places: unit.places } : unit, unambiguous);
}

/** Text that `parseGenerators` reads back as the same generators. */
export function printGenerators(set: Pick<CoinSet, 'generators' | 'unit'>): string {
  return set.generators.map((coin) => printAmount(set, coin)).join(', ');
}
