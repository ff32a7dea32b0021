// Amounts with a unit, and how they are written. It needs none of the reader's vocabulary.

import type { Decimal } from '../../formulas/evaluate.ts';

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

/** A number with the unit that it was typed in. */
export interface Amount extends Decimal {
  readonly unit?: string;
}

export const PLAIN: Unit = { places: 0 };
export const subunitPlaces = ({ subPlaces = 2 }: Omit<Unit, 'places'>): number => subPlaces;

/** Whether it is a currency's sign, which stands before its number. */
export const hasSign = (name: string): boolean => /\p{Sc}/u.test(name) && name !== '¢';

function decimal(value: bigint, places: number): string {
  if (value < 0n) return `-${decimal(-value, places)}`;
  const digits = String(value).padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

export function withUnit(digits: string, unit = ''): string {
  return hasSign(unit) ? unit + digits : `${digits}${unit.length > 3 || /[A-Z]/.test(unit) ? ' ' : ''}${unit}`;
}

export const amountWithUnit = ({ digits, places, unit }: Amount): string => withUnit(decimal(digits, places), unit);

/**
 * A scaled integer in the asker's unit. `shorten` may abbreviate its digits.
 *
 * @example
 * formatAmount(130n, parseGenerators('0.05, 0.25').unit); // '1.30'
 */
export function formatAmount(value: bigint, unit: Unit, shorten: (digits: string) => string = String): string {
  const { places, main, sub } = unit;
  return sub && (!main || value < 10n ** BigInt(places))
    ? withUnit(shorten(decimal(value, places - subunitPlaces(unit))), sub)
    : withUnit(shorten(decimal(value, places)), main);
}
