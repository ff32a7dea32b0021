// What the questions about a stock or a number of coins have in common.

import type { Generators } from '../engine/generators.ts';
import { ANY_NUMBER, type CoinRange, isAnyNumber, type Stock } from '../engine/stock.ts';
import { parseCoinRange, printCoinRange } from '../input/readers/coin-range.ts';
import type { CoinSet } from '../input/readers/set.ts';
import { type NamedStock, parseStock, printStock } from '../input/readers/stock.ts';
import { plural, t } from '../language/translate.ts';
import { setText } from '../replies/asked.ts';
import type { Format } from '../replies/format.ts';
import { type Asked, type Field, type Next, present } from '../replies/view.ts';

export interface Stocked {
  readonly set: CoinSet;
  readonly stock?: Stock;
  /** The stock as it was typed, in which a coin that is not named differs from one that is called unlimited. */
  readonly named?: NamedStock;
}

export function readStock<Set extends CoinSet>(
  set: Set,
  { generators, stock }: { generators: string; stock?: string },
): Stocked & { set: Set } {
  if (stock === undefined) return { set };
  const { named, unused } = parseStock(stock, generators, set);
  const told = unused.length > 0 ? { ...set, unused: [...(set.unused ?? []), ...unused] } : set;
  return { set: told, named, stock: named.map((count) => count ?? null) };
}

export const readCoinRange = (coins?: string): CoinRange => (coins === undefined ? ANY_NUMBER : parseCoinRange(coins));

/** The values of the options that ask about the same coins and stock again. */
export const stockedValues = ({ set, named }: Stocked): { generators: string; stock?: string } => ({
  generators: setText(set),
  stock: named && printStock(set, named),
});

export const rangeText = (range: CoinRange): string => (isAnyNumber(range) ? '' : printCoinRange(range));

/** The stock as the library takes it. */
export const stockPairs = ({ set, stock }: Stocked): bigint[][] | undefined =>
  stock && set.generators.flatMap((coin, i) => (stock[i] === null ? [] : [[coin, stock[i]]]));

/** In words, because `5×10` would not show which number was taken for the coin. */
function stockLines(format: Format, generators: Generators, stock: Stock): string[] {
  const having = (count: bigint | null): bigint[] => generators.filter((_, i) => stock[i] === count);
  if (generators.length > 2 && stock[0] && having(stock[0]).length === generators.length)
    return [t`${plural(stock[0], '# coin')} of each`];
  const none = having(0n);
  const unlimited = having(null);
  const counted = [...generators.keys()].filter((i) => stock[i]);
  const inWords = (i: number): string => t`${plural(stock[i] as bigint, '# coin')} of ${format.amount(generators[i])}`;
  const limited = present([...format.some(counted, inWords), none.length > 0 && t`none of ${format.list(none)}`]);
  return present([limited.join(', '), unlimited.length > 0 && t`Unlimited: ${format.list(unlimited)}`]);
}

export function stockField(format: Format, { set, stock }: Stocked): Field | undefined {
  return stock && { name: t`The stock`, value: stockLines(format, set.generators, stock).join('\n') };
}

/** For a first screen that has no room for the field. */
export function stockFootnote(format: Format, { set, stock }: Stocked): string | false | undefined {
  return format.detail.isBrief && stock && t`The stock: ${stockLines(format, set.generators, stock).join('. ')}.`;
}

/**
 * The stock with none of the coins that it does not name, which is what people often mean. It is undefined if every coin
 * is named, or if the stock only rules coins out.
 */
export function namedOnly({ named }: Stocked): Stock | undefined {
  const stock = named?.map((count) => (count === undefined ? 0n : count));
  return named?.includes(undefined) && stock?.some((count) => count !== 0n) ? stock : undefined;
}

export function unnamedWarning(format: Format, input: Stocked): string | false {
  const unnamed = input.set.generators.filter((_, i) => input.named?.[i] === undefined);
  return (
    namedOnly(input) !== undefined &&
    t`⚠️ The stock does not name ${format.list(unnamed)}, so I took those coins to be unlimited.`
  );
}

/** The same question, with none of the coins that the stock does not name. */
export const withNamedOnly = ({ name, values }: Asked): Next => ({
  label: t`Only the named coins`,
  asked: { name, values: { ...values, stock: t`${values.stock} 0 rest` } },
});

function rangePhrase({ min, max }: CoinRange): string {
  if (max === null) return t`with at least ${plural(min, '# coin')}`;
  if (min === max) return t`with exactly ${plural(max, '# coin')}`;
  return min === 0n ? t`with at most ${plural(max, '# coin')}` : t`with ${min} to ${plural(max, '# coin')}`;
}

/** As in "with at most 3 coins from this stock". It is empty if nothing limits a payment. */
export function limitsPhrase({ stock, range }: Stocked & { readonly range: CoinRange }): string {
  return present([!isAnyNumber(range) && rangePhrase(range), stock && t`from this stock`]).join(' ');
}
