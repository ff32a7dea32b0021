import { ascending } from '../../engine/arithmetic.ts';
import { InputError, LimitError } from '../../engine/errors.ts';
import { type Generators, sortedSet, toGenerators } from '../../engine/generators.ts';
import { LIMITS, TOO_LARGE } from '../../engine/limits.ts';
import { type Decimal, evaluate, requirePositive, scaled, tooManyDigits } from '../../formulas/evaluate.ts';
import { type Item, parseItems } from '../../formulas/syntax.ts';
import { quote } from '../../quote.ts';
import { withoutCode } from '../code.ts';
import { resolveAmountGroups, resolveDigitGroups } from '../digit-groups.ts';
import { unitNames } from '../money/spread-units.ts';
import {
  combineUnits,
  formatAmount,
  isKnownUnit,
  isMoney,
  isSubunit,
  type JoinedUnits,
  notANumber,
  subunitPlaces,
  type Unit,
} from '../money/units.ts';
import { normalise, respell, unwrap } from '../normalise.ts';
import { COIN_PRESETS, type CoinPreset, findPreset } from '../presets.ts';
import { refuseChain, withoutListMarks, withoutWording, withPlainNumbers } from '../wording.ts';

/** A set as it was read. */
export interface CoinSet {
  /** Scaled to integers, in ascending order. */
  readonly generators: Generators;
  readonly unit: Unit;
  /** The generators that were given more than once. */
  readonly duplicates: readonly bigint[];
  /** The numbers in the text that were not taken, as they were typed. */
  readonly ignored?: readonly string[];
  /** The preset that it is, where a reply must say what its numbers count. */
  readonly preset?: CoinPreset;
}

export interface CoinSetWithTarget extends CoinSet {
  readonly target: bigint;
}

interface Reading {
  readonly values: readonly Decimal[];
  /** The unit of each value, or none. */
  readonly names: readonly string[];
  readonly decimalCommas: boolean;
  readonly ignored: readonly string[];
  readonly preset?: CoinPreset;
}

const inMainUnit = ({ digits, places }: Decimal, name: string | undefined, { unit, isSub }: JoinedUnits): Decimal => ({
  digits,
  places: isSub(name) ? places + subunitPlaces(unit) : places,
});

function readSet(typed: string): Reading {
  const preset = findPreset(COIN_PRESETS, typed);
  const spelt = withoutListMarks(respell(preset?.text ?? typed));
  refuseChain(typed);
  const code = withoutCode(spelt);
  const { text: bare, ignored } = withoutWording(unwrap(code.text));
  const text = resolveDigitGroups(bare);
  const items = parseItems(text);
  if (items.length === 0) throw new InputError('There are no generators. Give at least one, as in `3, 7, 10`.');
  const units = unitNames(items);
  const [values, names]: [Decimal[], string[]] = [[], []];
  for (const [i, item] of items.entries()) {
    const numbers = evaluate(item);
    requirePositive(numbers[0], item);
    // Repeats are allowed, but only heaps of ranges can have more numbers than a text may have characters.
    if (values.push(...numbers) > LIMITS.characters)
      throw new LimitError(`Too many generators: the limit is ${LIMITS.generators}.`);
    if (units.length > 0) names.push(...numbers.map(() => units[i]));
  }
  const decimalCommas = /\d,\d/.test(bare) && text.includes('.') && !bare.includes('.');
  return { values, names, decimalCommas, preset, ignored: [...code.ignored, ...ignored] };
}

function scaleTogether(
  { values, names }: Reading,
  units: JoinedUnits,
  leastPlaces = 0,
): { all: bigint[]; places: number } {
  const amounts = values.map((value, i) => inMainUnit(value, names[i], units));
  const places = amounts.reduce((most, value) => Math.max(most, value.places), leastPlaces);
  return { all: amounts.map((value) => scaled(value, places)), places };
}

function toCoinSet(reading: Reading, units: JoinedUnits, leastPlaces = 0): CoinSet {
  const { ignored, preset } = reading;
  const { all, places } = scaleTogether(reading, units, leastPlaces);
  const generators = toGenerators(all);
  const duplicates = sortedSet(all.sort(ascending).filter((coin, i) => coin === all[i - 1]));
  return {
    generators,
    unit: { places, ...units.unit },
    duplicates,
    ...(ignored.length > 0 && { ignored }),
    ...(preset?.counts && places === 0 && { preset }),
  };
}

/** Reads a set as people type it. Throws an `InputError` or a `LimitError` that names the cause. */
export function parseGenerators(text: string): CoinSet {
  const set = readSet(text);
  return toCoinSet(set, combineUnits(set.names));
}

/** For each coin in the order in which it was typed, its place among the generators. */
export function placesAsTyped(text: string): number[] {
  const set = readSet(text);
  const { all } = scaleTogether(set, combineUnits(set.names));
  const generators = sortedSet(all);
  return all.map((coin) => generators.indexOf(coin));
}

function readOne(typed: string, what: string, resolve: (text: string) => string): { item: Item; value: Decimal } {
  const items = parseItems(resolve(withPlainNumbers(normalise(typed))));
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

/** Reads an amount that belongs to no set. */
export function parseAmount(text: string, what: string): { amount: bigint; unit: Unit } {
  const { item, value } = readOne(text, what, (bare) => resolveAmountGroups(bare, false, false));
  const name = item.unit?.name;
  if (name && !isKnownUnit(name)) throw notANumber(name);
  const units = combineUnits(name ? [name] : []);
  const { digits, places } = inMainUnit(value, name, units);
  return { amount: digits, unit: { places, ...units.unit } };
}

/** Coins without a unit take the target's, unless they might count its hundredths. */
function adoptUnit({ values, preset }: Reading, item: Item, name: string, amount: Decimal): string {
  if (preset?.currency?.sub) return preset.currency.sub;
  const hasDecimals = values.some(({ places }) => places > 0);
  if (isSubunit(name)) return hasDecimals ? '' : name;
  const mayBeCents = amount.places > 0 || values.some(({ digits }) => digits > amount.digits);
  if (!hasDecimals && mayBeCents && isMoney(name)) {
    throw new InputError(
      `${quote(item.text)} has a currency, and the coins have none. Give them one too, as in \`1¢ 5¢ 25¢\` or \`$1 $5\`.`,
    );
  }
  return name;
}

/** The unit of a target that was typed without one. */
function impliedUnit({ preset, names, values }: Reading, item: Item, { digits, places }: Decimal): string | undefined {
  const { main, sub } = preset?.currency ?? combineUnits(names).unit;
  if (!sub) return main;
  // No whole coins pay a fraction of a cent, so decimals count the main unit.
  const isFraction = places > 0 && (main !== undefined || values.every((value) => value.places === 0));
  if (main && isFraction) return main;
  if (preset) return undefined;
  if (!main && !isFraction) return sub;
  const large = main ?? (sub === 'p' ? '£' : '$');
  const small = isFraction && places <= 2 ? String(scaled({ digits, places }, 2)) : item.text;
  throw new InputError(
    `${quote(item.text)} is ambiguous without a unit. Write ${quote(formatAmount(digits, { places, main: large }))} or ${quote(small + sub)}.`,
  );
}

/** Reads a set and an amount, and scales them together. */
export function parseWithTarget(generators: string, target: string, what = 'The target'): CoinSetWithTarget {
  const set = readSet(generators);
  const hasDecimals = set.values.some(({ places }) => places > 0);
  const { item, value } = readOne(target, what, (bare) => resolveAmountGroups(bare, hasDecimals, set.decimalCommas));
  if (value.digits < 0n)
    throw new InputError(`${what} ${quote(item.text)} is negative. Write an amount such as \`28\`.`);
  const typed = item.unit?.name;
  if (typed && set.names.length === 0 && !isKnownUnit(typed)) throw notANumber(typed);
  const name = typed ?? impliedUnit(set, item, value);
  const names = name && set.names.length === 0 ? set.values.map(() => adoptUnit(set, item, name, value)) : set.names;
  const presetMain = name && set.preset?.currency?.main;
  const units = combineUnits([presetMain, ...names, name].filter((one) => one) as string[]);
  const amount = inMainUnit(value, name, units);
  const coins = toCoinSet({ ...set, names }, units, amount.places);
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
