import type { Budget } from '../../engine/budget.ts';
import { badInput, overLimit } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { generatorsAt, wholeValue } from '../../formulas/evaluate.ts';
import { type Item, listText, parseItems } from '../../formulas/syntax.ts';
import { quote } from '../../quote.ts';
import { fixedDistance } from './family-distance.ts';
import { substitute } from './family-letters.ts';

/** Formulas in n and i, for i = first, first + step, …, last. The two ends are formulas in n. */
export interface Series {
  readonly body: string;
  readonly first: string;
  readonly step: bigint;
  readonly last: string;
}

export interface Family {
  readonly items: readonly Item[];
  /** The part whose length depends on n. One of a fixed length is written out among the items. */
  readonly series?: Series;
}

/** The formula plus a number, which is merged with any that it ends in. */
export function plus(formula: string, number: bigint): string {
  if (number === 0n) return formula;
  if (/^-?\d+$/.test(formula)) return String(BigInt(formula) + number);
  const [, stem, own = ''] = formula.match(/^(.*?)((?<=[n)\d]) ?[-+] ?\d+)?$/) as RegExpMatchArray;
  const sum = BigInt(own.replaceAll(' ', '')) + number;
  return sum === 0n ? stem : `${stem}${sum > 0n ? '+' : ''}${sum}`;
}

export const termOf = ({ body, first, step }: Series, position: number): string =>
  substitute(body, 'i', plus(first, step * BigInt(position)));

const rangeText = ({ first, step, last }: Series): string =>
  `i = ${step === 1n ? `${first}..${last}` : `${first}, ${plus(first, step)}, ..., ${last}`}`;

/** On one line, as text that reads as the same family. */
export function familyText({ items, series }: Family): string {
  return [listText(items), series && `${series.body} for ${rangeText(series)}`].filter(Boolean).join(', ');
}

/** The number of terms, given how far apart the two ends are. */
function lengthOf(series: Series, distance: bigint): number {
  const range = quote(rangeText(series));
  if (distance < 0n) throw badInput('empty-range')`${range} is an empty range.`;
  if (distance % series.step !== 0n) throw badInput('steps-miss-end')`The steps of ${range} miss its end.`;
  if (distance / series.step >= LIMITS.generators)
    throw overLimit('too-many-generators')`${range} has too many generators: the limit is ${LIMITS.generators}.`;
  return Number(distance / series.step) + 1;
}

/** Its terms as formulas in n, or null if their number depends on n. */
export function writtenOut(series: Series, budget: Budget): string[] | null {
  const distance = fixedDistance(series.first, series.last, budget);
  if (distance === null) return null;
  return Array.from({ length: lengthOf(series, distance) }, (_, position) => {
    const term = termOf(series, position).replace(/(?<=[n)\d]) ?\+ ?0(?=[),]|$)/g, '');
    budget.spend(term.length);
    return term;
  });
}

/** Throws an `InputError` or a `LimitError` for an n at which it gives no valid generators. */
export function seriesAt(series: Series, n: bigint): bigint[] {
  const [first, last] = [series.first, series.last].map((end) => {
    const value = wholeValue(parseItems(end)[0].first, n, end);
    if (value === null) throw badInput('not-whole')`${quote(end)} is not a whole number.`;
    return value;
  });
  const numbered = { ...series, first: String(first) };
  return Array.from({ length: lengthOf(series, last - first) }, (_, position) => parseItems(termOf(numbered, position)))
    .flat()
    .flatMap((item) => generatorsAt(item, n));
}

/** Reads the two sides of ` for i = `. */
export function readSeries(formulas: string, range: string, budget: Budget): Family {
  const [start, end = start, more] = range.split(/\.{2,3}/);
  const [typed, ends] = [start, end].map((part) => parseItems(part).map(({ text }) => text));
  const steps = new Set(typed.slice(1).map((term, i) => fixedDistance(typed[i], term, budget) ?? 0n));
  const [step = 1n] = steps;
  if (more !== undefined || typed.length === 0 || ends.length !== 1 || steps.size > 1 || step <= 0n) {
    const refuse = badInput('index-range');
    throw refuse`After \`for\` comes one rising range, which ends the family, as in \`for i = 0..n\` or \`for i = 1, 3, ..., 2n+1\`.`;
  }
  // This finds any fault in the syntax now, and not at each n.
  parseItems(substitute(formulas, 'i', 'n'));
  const pieces = formulas.split(',').map((piece) => piece.trim());
  const hasIndex = (piece: string): boolean => substitute(piece, 'i', 'n') !== piece;
  if (!pieces.some(hasIndex)) throw badInput('unused-index')`No formula uses the letter that comes after \`for\`.`;
  const series = { body: pieces.filter(hasIndex).join(', '), first: typed[0], step, last: ends[0] };
  const others = pieces.filter((piece) => !hasIndex(piece));
  const terms = writtenOut(series, budget);
  return { items: parseItems([...others, ...(terms ?? [])].join(', ')), series: terms ? undefined : series };
}
