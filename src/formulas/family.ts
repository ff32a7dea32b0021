// A whole family in plain spelling: `formulas for i = range where recurrence`. Either clause may be left out.

import { badInput, InputError, overLimit, quote, refusing } from '../engine/errors.ts';
import { LIMITS } from '../engine/limits.ts';
import { t } from '../language/translate.ts';
import { type ChargeWork, emptyRange, generatorsAt, type Letters, wholeNumber } from './evaluate.ts';
import { Recurrence } from './recurrence.ts';
import { type Item, lettersOf, parseItems } from './syntax.ts';

/** Formulas for each value of the index i. */
export interface IndexedPart {
  readonly body: readonly Item[];
  readonly first: Item;
  /** It shows the step, if that is not 1. */
  readonly second?: Item;
  readonly last: Item;
  /** As in `i = 0..n`. */
  readonly rangeText: string;
}

export interface Family {
  /** The formulas that do not use the index. */
  readonly items: readonly Item[];
  readonly series?: IndexedPart;
  readonly recurrence?: Recurrence;
}

export function badIndexRange(): InputError {
  return badInput`index-range: After \`for\` comes one rising range, which ends the family, as in \`for i = 0..n\` or \`for i = 1, 3, ..., 2n+1\`.`;
}

export function parseFamily(text: string): Family {
  const [main, definition] = text.split(/ where (.*)/s);
  const [formulas, range] = main.split(/ for i = (.*)/s);
  const recurrence = definition === undefined ? undefined : new Recurrence(definition);
  const items = parseItems(formulas, recurrence);
  if (range === undefined) return { items, recurrence };
  const ends = parseItems(range.replace(range.includes('...') ? ', ..., ' : '..', ', '), recurrence);
  if (ends.length !== (range.includes('...') ? 3 : 2) || !range.includes('..') || ends.some(({ last }) => last))
    throw badIndexRange();
  const usesIndex = (item: Item): boolean => lettersOf(item).includes('i');
  const series = {
    body: items.filter(usesIndex),
    first: ends[0],
    second: ends.length > 2 ? ends[1] : undefined,
    last: ends[ends.length - 1],
    rangeText: `i = ${range}`,
  };
  return { items: items.filter((item) => !usesIndex(item)), series, recurrence };
}

/** The values that an index takes. */
export interface Indexes {
  readonly first: bigint;
  readonly step: bigint;
  readonly count: bigint;
}

/** The number of values in a range whose ends are this far apart. */
export function countIn(rangeText: string, distance: bigint, step: bigint): bigint {
  if (step <= 0n) throw badIndexRange();
  if (distance < 0n) throw emptyRange(quote(rangeText));
  const refuse = refusing(InputError, { advice: t`End it on a step, as in \`1, 3, ..., 9\`.` });
  if (distance % step !== 0n) throw refuse`steps-miss-end: The steps of ${quote(rangeText)} miss its end.`;
  return distance / step + 1n;
}

export function indexesAt(series: IndexedPart, letters: Letters, meter?: ChargeWork): Indexes {
  const first = wholeNumber(series.first, letters, meter);
  const step = series.second ? wholeNumber(series.second, letters, meter) - first : 1n;
  return { first, step, count: countIn(series.rangeText, wholeNumber(series.last, letters, meter) - first, step) };
}

/** The count, if a set may have so many generators. */
export function asLength(count: bigint, rangeText: string): number {
  if (count <= LIMITS.generators) return Number(count);
  throw overLimit`too-many-generators: ${quote(rangeText)} has too many generators: the limit is ${LIMITS.generators}.`;
}

/** With repeats, in no special order. It throws an `InputError` or a `LimitError` where they are no valid generators. */
export function valuesAt({ items, series }: Family, letters: Letters): bigint[] {
  const values = items.flatMap((item) => generatorsAt(item, letters));
  if (!series) return values;
  const { first, step, count } = indexesAt(series, letters);
  const length = asLength(count, series.rangeText);
  for (let position = 0, i = first; position < length; position++, i += step)
    for (const item of series.body) values.push(...generatorsAt(item, { ...letters, i }));
  return values;
}
