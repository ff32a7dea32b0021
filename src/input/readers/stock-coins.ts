import { badInput } from '../../engine/errors.ts';
import { quote } from '../../quote.ts';
import { combineUnits, formatAmount, subunitPlaces } from '../money/units.ts';
import type { CoinPreset } from '../presets.ts';
import { type Token, typed } from '../tokens/token.ts';
import type { CoinSet } from './set.ts';
import { decimalOf } from './values.ts';

/** A function from a number to its place among the generators, or −1. `terms` are all the numbers of the stock. */
export function coinFinder(
  { generators, unit }: CoinSet,
  preset: CoinPreset | undefined,
  terms: readonly Token[],
): (term: Token) => number {
  const own = [unit.main, unit.sub].flatMap((name) => name ?? []);
  const joined = combineUnits([...own, ...terms.map(({ unit }) => unit ?? '')].filter(Boolean));
  const toSub = subunitPlaces(joined.unit);
  // Plain whole coins count cents if they are a currency's preset, or if the stock speaks of cents.
  const countCents = own.length === 0 && unit.places === 0 && (preset?.currency || joined.unit.sub);
  const mainPlaces = countCents ? toSub : unit.places;

  /** The powers of ten by which a term may be scaled. */
  function scalesOf({ text, unit: name }: Token): number[] {
    if (name) return [joined.isSub(name) ? mainPlaces - toSub : mainPlaces];
    if (!unit.sub) return [unit.places];
    return preset && !text.includes('.') ? [unit.places - toSub] : [unit.places, unit.places - toSub];
  }

  const places = new Map(generators.map((coin, i) => [coin, i]));
  return (term) => {
    if (term.form === 'count') return -1;
    const { digits, places: decimals } = decimalOf(term);
    const found = scalesOf(term)
      .map((scale) => {
        const [top, bottom] = [
          digits * 10n ** BigInt(Math.max(0, scale)),
          10n ** BigInt(decimals - Math.min(0, scale)),
        ];
        return top % bottom === 0n ? places.get(top / bottom) : undefined;
      })
      .filter((place) => place !== undefined);
    if (found.length < 2) return found[0] ?? -1;
    const readings = found.map((i) => formatAmount(generators[i], unit));
    const { source, start, end } = term;
    const refuse = badInput('ambiguous-stock-coin', {
      suggestions: readings.map((coin) => source.slice(0, start) + coin + source.slice(end)),
    });
    throw refuse`${quote(typed(term))} is ambiguous: it may be ${readings.map(quote).join(' or ')}.`;
  };
}
