// Reads one amount, by itself or beside a set.

import { badInput, InputError, quote, refusing } from '../../engine/errors.ts';
import { TOO_LARGE } from '../../engine/limits.ts';
import { scaled, tooManyDigits } from '../../formulas/evaluate.ts';
import { listed, t } from '../../language/translate.ts';
import { type Amount, amountWithUnit, type Unit, withUnit } from '../money/amounts.ts';
import { combineUnits, inMainUnit, inOneUnit, isMoney, isSameWord, isSubunit } from '../money/units.ts';
import { AMOUNT_RULES } from '../rules/order.ts';
import { digitGroupsIn, dottedThousands } from '../tokens/digit-groups.ts';
import { tokenise } from '../tokens/numbers.ts';
import { applyRules } from '../tokens/rule.ts';
import { is, oneOf, type Token } from '../tokens/token.ts';
import { isThing, leadsToAmount } from '../words/english.ts';
import { amountText, wholeList } from './lists.ts';
import type { Reading } from './reading.ts';
import { type CoinSet, readWithAlternatives, toCoinSet, unitsOf } from './set.ts';
import { offering, turnsNumber } from './suggestions.ts';
import { numbersLeftOut, stretchesOf, withParts, wordsLeftOut } from './unused.ts';
import { decimalOf } from './values.ts';

export interface CoinSetWithTarget extends CoinSet {
  readonly target: bigint;
}

const hasDecimals = ({ amounts }: Reading): boolean => amounts.some(({ places }) => places > 0);

/** An amount follows the habits of the set that it belongs to. */
function tokensOf(text: string, set?: Reading): [numerals: readonly Token[], tokens: readonly Token[]] {
  const commas = digitGroupsIn(set?.hasDecimalCommas ? 'semicolons' : 'one amount');
  const dotsAreDecimal = set && hasDecimals(set) && !set.hasDecimalCommas;
  const numerals = tokenise(text, (tokens) => commas(dotsAreDecimal ? tokens : dottedThousands(tokens)));
  return [numerals, applyRules(AMOUNT_RULES, numerals)];
}

/** As in `2 dollars and 50 cents`. */
const isSum = ([large, small, more]: readonly Token[]): boolean =>
  small && !more && isSubunit(small.unit ?? '') && small.form !== 'coin' && !isSubunit(large.unit ?? '¢');

function readAmount(text: string, what: string, set?: Reading): Amount & Pick<Reading, 'unused'> {
  const [numerals, tokens] = tokensOf(text, set);
  const { list } = wholeList(tokens.filter((token) => !leadsToAmount(token) && !oneOf('the of')(token)));
  const used = withParts([
    ...list,
    ...numerals.filter((word) => leadsToAmount(word) || isThing(word) || word.text === list[0]?.noun),
  ]);
  const parts = numbersLeftOut(numerals, used).length > 0 ? [] : list;
  if (!(parts.length === 1 || isSum(parts)) || !is.number(parts[0]))
    throw badInput`not-one-number: ${what} must be one number, such as \`28\`, not ${quote(text)}.`;
  const { noun } = parts[0];
  const [first, second] = inOneUnit(parts.map((part) => ({ ...decimalOf(part), unit: part.unit ?? part.noun })));
  if (noun && !(set && unitsOf(set).some((unit) => isSameWord(unit, noun))))
    throw badInput`unknown-unit: ${quote(noun)} in ${quote(text)} is not a number, nor a unit that is known. Write an amount such as \`28\` or \`$4.20\`.`;
  const unused = stretchesOf(numerals, used, wordsLeftOut(numerals, used));
  if (!second) return { ...first, unused };
  const places = Math.max(first.places, second.places);
  return { ...first, places, digits: scaled(first, places) + scaled(second, places), unused };
}

/** Reads an amount, or offers each number that stands by itself in its text: as it is, and then in the set's unit. */
function offeringNumbers<Result>(
  text: string,
  read: (text: string) => Result,
  meaningOf: (result: Result) => string,
  { main, sub }: Omit<Unit, 'places'> = {},
): Result {
  return offering(text, read, meaningOf, () => {
    const asOne = text
      .slice(0, 100)
      .replace(/(?<=\d)\s(?=\d{3})/g, '')
      .replace(/(?<=\d),(?=\d\d?\b)/, '.');
    const [numerals, tokens] = tokensOf(asOne);
    const numbers = tokens.filter(is.number);
    // A number out of `3 quarters` or `a third of a million` would be another amount.
    const areChoices = numbers.length === 2 && (tokens.every(is.digits) || tokens.some(is.separator));
    if (!(numbers.length === 1 || areChoices) || turnsNumber(numerals) || tokens.some(oneOf('of'))) return [];
    const inOwnUnit = ({ text: digits, unit }: Token): string =>
      withUnit(digits, unit && (isSubunit(unit) ? sub : main));
    return [...numbers.map((number) => amountText(number)), ...numbers.map(inOwnUnit)];
  });
}

/** Reads one whole number, which may be negative. */
export function parseInteger(text: string, what: string): bigint {
  const read = (one: string): bigint => {
    const { digits, places, unit } = readAmount(one, what);
    const scale = 10n ** BigInt(places);
    if (unit || digits % scale !== 0n)
      throw badInput`not-whole: ${what} must be a whole number, such as \`28\`, not ${quote(one)}.`;
    return digits / scale;
  };
  return offeringNumbers(text, read, String);
}

/** Reads an amount that belongs to no set. */
export function parseAmount(text: string, what: string): { amount: bigint } & Pick<CoinSet, 'unit' | 'unused'> {
  const amount = offeringNumbers(text, (one) => readAmount(one, what), amountWithUnit);
  const units = combineUnits(amount.unit ? [amount.unit] : []);
  const { digits, places } = inMainUnit(amount, units);
  return {
    amount: digits,
    unit: { places, ...units.unit },
    ...(amount.unused.length > 0 && { unused: amount.unused }),
  };
}

/** Coins without a unit take the target's, unless they might count its hundredths. */
function adoptedUnit(set: Reading, target: Amount, unit: string): string | undefined {
  if (set.preset?.currency?.sub) return set.preset.currency.sub;
  if (isSubunit(unit)) return hasDecimals(set) ? undefined : unit;
  const mayBeCents = target.places > 0 || set.amounts.some(({ digits }) => digits > target.digits);
  if (hasDecimals(set) || !mayBeCents || !isMoney(unit)) return unit;
  const bare = [String(scaled(target, Math.max(2, target.places))), amountWithUnit({ ...target, unit: undefined })];
  const refuse = refusing(InputError, { suggestions: bare });
  throw refuse`coins-without-unit: ${quote(amountWithUnit(target))} has a currency, and the coins have none. Give them one too, as in \`1¢ 5¢ 25¢\`, or give the amount in the coins' own unit.`;
}

/** The unit of a target that was typed without one. */
function impliedUnit(set: Reading, target: Amount): string | undefined {
  const { main, sub } = set.preset?.currency ?? combineUnits(unitsOf(set)).unit;
  if (!sub) return main;
  // No whole coins pay a fraction of a cent, so decimals count the main unit.
  const isFraction = target.places > 0 && (main !== undefined || !hasDecimals(set));
  if (main && isFraction) return main;
  if (set.preset) return undefined;
  if (!main && !isFraction) return sub;
  const digits = amountWithUnit(target);
  const small = isFraction && target.places <= 2 ? String(scaled(target, 2)) : digits;
  const suggestions = [withUnit(digits, main ?? (sub === 'p' ? '£' : '$')), withUnit(small, sub)];
  const refuse = refusing(InputError, { suggestions });
  throw refuse`ambiguous-unit: ${quote(digits)} is ambiguous without a unit. Write ${listed(suggestions.map(quote), 'disjunction')}.`;
}

function withTarget(set: Reading, text: string, what: string): CoinSetWithTarget {
  const typed = readAmount(text, what, set);
  if (typed.digits < 0n)
    throw badInput`negative-amount: ${what} ${quote(text)} is negative. Write an amount such as \`28\`.`;
  const unit = typed.unit ?? impliedUnit(set, typed);
  const adopted = unit && unitsOf(set).length === 0 ? adoptedUnit(set, typed, unit) : undefined;
  const coins = adopted ? { ...set, amounts: set.amounts.map((amount) => ({ ...amount, unit: adopted })) } : set;
  const units = combineUnits(
    [unit && set.preset?.currency?.main, ...unitsOf(coins), unit].flatMap((name) => name || []),
  );
  const amount = inMainUnit({ ...typed, unit }, units);
  const result = toCoinSet(coins, units, amount.places);
  const target = scaled(amount, result.unit.places);
  if (target >= TOO_LARGE) throw tooManyDigits(text);
  const unused = [...set.unused, ...typed.unused];
  return { ...result, ...(unused.length > 0 && { unused }), target };
}

/**
 * Reads a set and an amount, and scales them together. An error's `text` says which of the two its suggestions
 * replace.
 *
 * @example
 * parseWithTarget('5¢, 25¢', '$1.30').target; // 130n
 */
export function parseWithTarget(generators: string, target: string, what = t`The target`): CoinSetWithTarget {
  const [set, { alternatives, unit }] = readWithAlternatives(generators, 'option');
  if (typeof target !== 'string') throw badInput`text-type: ${what} must be text, such as \`28\`.`;
  return offeringNumbers(
    target,
    (text) => ({ ...withTarget(set, text, what), ...(alternatives && { alternatives }) }),
    (result) => `${result.target} ${result.unit.places}`,
    set.preset?.currency ?? unit,
  );
}
