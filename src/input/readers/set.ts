import { ascending } from '../../engine/arithmetic.ts';
import { InputError, type LimitError, quote, resultOrRefusal } from '../../engine/errors.ts';
import { type Generators, sortedSet, toGenerators } from '../../engine/generators.ts';
import { scaled } from '../../formulas/evaluate.ts';
import { t } from '../../language/translate.ts';
import { formatAmount, type Unit } from '../money/amounts.ts';
import { combineUnits, inMainUnit, isKnownUnit, type JoinedUnits } from '../money/units.ts';
import type { CoinPreset } from '../presets.ts';
import { is } from '../tokens/token.ts';
import { isThing } from '../words/english.ts';
import { isMember } from './lists.ts';
import { leftOut, type Parsed, type Place, parse, type Reading, readSet } from './reading.ts';
import { accepted, listsOf, offering, readingsOf } from './suggestions.ts';
import { withParts } from './unused.ts';

/** A set as it was read. */
export interface CoinSet {
  /** Scaled to integers, in ascending order. */
  readonly generators: Generators;
  readonly unit: Unit;
  /** The generators that were given more than once. */
  readonly duplicates: readonly bigint[];
  /** The numbers in the text that were not taken, as they were typed. */
  readonly ignored?: readonly string[];
  /** The stretches of the text, as typed, that had no effect and are not known to be harmless. */
  readonly unused?: readonly string[];
  /** Where numbers were left out, other sets that the text may mean, the likeliest first. */
  readonly alternatives?: readonly CoinSet[];
  /** Sentences on how a doubtful part was read. */
  readonly notes?: readonly string[];
  /** The preset that it is, where a reply must say what its numbers count. */
  readonly preset?: CoinPreset;
}

export interface FoundSet extends CoinSet {
  readonly ignored: readonly string[];
  readonly alternatives: readonly CoinSet[];
}

export const unitsOf = ({ amounts }: Reading): string[] =>
  [...new Set(amounts.map(({ unit }) => unit ?? ''))].filter(Boolean);

/** The amounts as integers in the order typed, with at least this many decimal places. */
export function scaleTogether(
  reading: Reading,
  units: JoinedUnits,
  leastPlaces = 0,
): { all: bigint[]; places: number } {
  const amounts = reading.amounts.map((amount) => inMainUnit(amount, units));
  const places = amounts.reduce((most, amount) => Math.max(most, amount.places), leastPlaces);
  return { all: amounts.map((amount) => scaled(amount, places)), places };
}

export function toCoinSet(reading: Reading, units = combineUnits(unitsOf(reading)), leastPlaces = 0): CoinSet {
  const { ignored, unused, notes, preset } = reading;
  const { all, places } = scaleTogether(reading, units, leastPlaces);
  const generators = toGenerators(all.sort(ascending));
  return {
    generators,
    unit: { places, ...units.unit },
    duplicates: generators.length < all.length ? sortedSet(all.filter((coin, i) => coin === all[i - 1])) : [],
    ...(ignored.length > 0 && { ignored }),
    ...(unused.length > 0 && { unused }),
    ...(notes.length > 0 && { notes }),
    ...(preset?.counts && places === 0 && { preset }),
  };
}

/** Sets that differ only in their unit have the same answers. */
const meaningOf = ([, { generators }]: [Reading, CoinSet]): string =>
  generators.map((coin) => coin.toString(16)).join();

function readWhole(parsed: Parsed, place: Place): [Reading, CoinSet] {
  const reading = readSet(parsed, place);
  return [reading, toCoinSet(reading)];
}

/** The suggestions of a refusal are plain lists, so it names the words that they leave out. */
function namingWhatIsDropped(error: InputError | LimitError, parsed: Parsed): Error {
  if (!(error instanceof InputError) || error.suggestions.length === 0) return error;
  const inChanges = withParts(parsed.changes.flatMap(({ tokens }) => tokens));
  const offered = parsed.numerals.filter((token) => (is.number(token) || isThing(token)) && !inChanges.has(token));
  const { unused } = leftOut(parsed, [...parsed.tokens.filter(isMember), ...offered]);
  const dropped = unused.map(quote).filter((stretch) => !error.facts.includes(stretch));
  if (dropped.length > 0)
    error.message = t`${error.message} The suggestions leave out ${dropped.slice(0, 3).join(', ')}.`;
  return error;
}

/** Reads a set. If numbers are left out, it also finds the other sets that the text may mean. */
export function readWithAlternatives(text: string, place: Place): [Reading, CoinSet] {
  const parsed = parse(text);
  const read = (one: string): [Reading, CoinSet] => readWhole(one === text ? parsed : parse(one), place);
  const found = resultOrRefusal(() => offering(text, read, meaningOf, () => readingsOf(text, parsed)));
  if (found instanceof Error) throw namingWhatIsDropped(found, parsed);
  const [reading, set] = found;
  // The other lists of a text with changes would lack them.
  if (!set.ignored || parsed.changes.length > 0) return [reading, set];
  const others = [...accepted(listsOf(text, parsed), read, meaningOf, 5).values()].map(([, other]) => other);
  const taken = new Set(set.generators);
  const alternatives = others.filter(({ generators }) => generators.some((coin) => !taken.has(coin)));
  return [reading, { ...set, alternatives }];
}

/**
 * Reads a set as people type it, alone or in a sentence. An `InputError` or a `LimitError` names the cause of a
 * refusal.
 *
 * @example
 * parseGenerators('25¢, $1 and 10¢').generators; // [10n, 25n, 100n]
 */
export const parseGenerators = (text: string): CoinSet => readWithAlternatives(text, 'option')[1];

/**
 * The set that a message is about, and every number in it that was not taken.
 *
 * @example
 * findGenerators('On day 2 we tried the coins {1, 3, 4}.').generators; // [1n, 3n, 4n]
 */
export function findGenerators(message: string): FoundSet {
  return { ignored: [], alternatives: [], ...readWithAlternatives(message, 'message')[1] };
}

/** An amount as text that reads back the same, beside the set that it belongs to. */
export function printAmount({ generators, unit }: Pick<CoinSet, 'generators' | 'unit'>, amount: bigint): string {
  // Three decimals could be taken for thousands; an exponent rules that out.
  const unambiguous = (digits: string): string => (/^[1-9]\d{0,2}\.\d{3}$/.test(digits) ? `${digits}e0` : digits);
  // A unit that the parser does not know counts only when it is repeated.
  const unreadable = generators.length === 1 && unit.main && !isKnownUnit(unit.main);
  return formatAmount(amount, unreadable ? { places: unit.places } : unit, unambiguous);
}

/**
 * Text that `parseGenerators` reads back as the same generators.
 *
 * @example
 * printGenerators(parseGenerators('0.25 0.1')); // '0.10, 0.25'
 */
export function printGenerators(set: Pick<CoinSet, 'generators' | 'unit'>): string {
  return set.generators.map((coin) => printAmount(set, coin)).join(', ');
}
