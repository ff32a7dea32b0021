import { InputError } from '../../engine/errors.ts';
import { type Decimal, evaluate } from '../../formulas/evaluate.ts';
import { parseItems } from '../../formulas/syntax.ts';
import { ambiguous, quote } from '../../quote.ts';
import { resolveAmountGroups } from '../digit-groups.ts';
import { combineUnits, formatAmount, isKnownUnit, isSubunit, subunitPlaces } from '../money/units.ts';
import type { CoinPreset } from '../presets.ts';
import type { CoinSet } from '../readers/set.ts';
import type { Term } from './terms.ts';

export function numberOf({ number }: Term, hasDecimals = false): Decimal {
  return evaluate(parseItems(resolveAmountGroups(number, hasDecimals, false))[0])[0];
}

export function spell({ number, unit = '' }: Term): string {
  return /\p{Sc}(?<!¢)/u.test(unit) ? unit + number : `${number}${unit.length > 2 ? ' ' : ''}${unit}`;
}

/** A function from a term to its place among the generators, or −1. `terms` are all that the stock has. */
export function coinFinder(
  { generators, unit }: CoinSet,
  preset: CoinPreset | undefined,
  terms: readonly Term[],
): (term: Term) => number {
  const own = [unit.main, unit.sub].flatMap((name) => name ?? []);
  const typed = terms.flatMap((term) => term.unit ?? []);
  const unknown = own.length === 0 && typed.find((name) => !isKnownUnit(name));
  if (unknown) throw new InputError(`${quote(unknown)} in the stock is no unit of the coins.`);
  const joined = combineUnits([...own, ...typed]);
  const toSub = subunitPlaces(joined.unit);
  // Plain whole coins count cents if they are a currency's preset, or if the stock speaks of cents.
  const countCents =
    own.length === 0 && unit.places === 0 && (preset?.currency || joined.unit.sub || typed.some(isSubunit));
  const mainPlaces = countCents ? toSub : unit.places;

  /** The powers of ten by which a term may be scaled. */
  function scalesOf({ number, unit: name }: Term): number[] {
    if (name) return [joined.isSub(name) ? mainPlaces - toSub : mainPlaces];
    if (!unit.sub) return [unit.places];
    return preset && !number.includes('.') ? [unit.places - toSub] : [unit.places, unit.places - toSub];
  }

  const places = new Map(generators.map((coin, i) => [coin, i]));
  return (term) => {
    if (!/\d/.test(term.number)) return -1;
    const { digits, places: decimals } = numberOf(term, unit.places > 0);
    const found = scalesOf(term).flatMap((scale) => {
      const [top, bottom] = [digits * 10n ** BigInt(Math.max(0, scale)), 10n ** BigInt(decimals - Math.min(0, scale))];
      return top % bottom === 0n ? (places.get(top / bottom) ?? []) : [];
    });
    const [one, other] = found.map((i) => quote(formatAmount(generators[i], unit)));
    if (other) throw ambiguous(term.number, one, other);
    return found[0] ?? -1;
  };
}
