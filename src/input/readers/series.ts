import { type Budget, within } from '../../engine/budget.ts';
import { badInput, InputError, isRefusal, overLimit, quote, refusing, resultOrRefusal } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { type ChargeWork, emptyRange, generatorsAt, wholeValue } from '../../formulas/evaluate.ts';
import { type Item, itemsText, parseItems } from '../../formulas/syntax.ts';
import { substitute } from './family-letters.ts';

// The reader compares formulas by their values at a few n. That only decides how a text is read, and the reply shows the
// reading in full, so nothing that is proved rests on it.

const SAMPLES = [12n, 13n, 24n, 35n, 60n];
/** A sample that needs a longer number is left out. */
const MOST_BITS = 20_000;

/** A character takes about one step. */
const MOST_STEPS = 500_000;

/** Compares and writes out formulas within a budget, so that reading always ends. */
export function expanding<Result>(work: (budget: Budget) => Result): Result {
  const result = within(MOST_STEPS, work);
  if (!result) throw overLimit`expansion-too-long: Written out, those formulas would be too long.`;
  return result;
}

/** The values of `to − from` at those samples where it is a whole number. */
export function* distances(from: string, to: string, budget: Budget): Generator<bigint> {
  const text = `(${to})-(${from})`;
  const meter: ChargeWork = (...lengths) => {
    const bits = Math.min(...lengths);
    if (bits > MOST_BITS) throw overLimit`too-long-to-compare: That number is too long to compare.`;
    budget.spend(bits / 100);
  };
  budget.spend(text.length);
  const items = resultOrRefusal(() => parseItems(text));
  if (isRefusal(items)) return;
  for (const n of SAMPLES) {
    budget.spend(text.length / 2);
    const value = resultOrRefusal(() => wholeValue(items[0].first, n, text, meter));
    // An error costs as much as many formulas.
    if (isRefusal(value)) budget.spend(50);
    else if (value !== null) yield value;
  }
}

/** The value of `to − from`, if that does not depend on n. */
export function fixedDistance(from: string, to: string, budget: Budget): bigint | null {
  const seen: bigint[] = [];
  for (const distance of distances(from, to, budget)) if (seen.push(distance) > 1 && distance !== seen[0]) return null;
  return seen.length > 1 ? seen[0] : null;
}

export function areEqual(a: string, b: string, budget: Budget): boolean {
  const [first] = distances(a, b, budget);
  return first === 0n && fixedDistance(a, b, budget) === 0n;
}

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
  return [itemsText(items), series && `${series.body} for ${rangeText(series)}`].filter(Boolean).join(', ');
}

/** The number of terms, given how far apart the two ends are. */
function lengthOf(series: Series, distance: bigint): number {
  const range = quote(rangeText(series));
  if (distance < 0n) throw emptyRange(range);
  if (distance % series.step !== 0n)
    throw refusing(InputError, {
      advice: 'End it on a step, as in `1, 3, ..., 9`.',
    })`steps-miss-end: The steps of ${range} miss its end.`;
  if (distance / series.step >= LIMITS.generators)
    throw overLimit`too-many-generators: ${range} has too many generators: the limit is ${LIMITS.generators}.`;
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
    if (value === null) throw badInput`not-whole: ${quote(end)} is not a whole number.`;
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
  if (more !== undefined || typed.length === 0 || ends.length !== 1 || steps.size > 1 || step <= 0n)
    throw badInput`index-range: After \`for\` comes one rising range, which ends the family, as in \`for i = 0..n\` or \`for i = 1, 3, ..., 2n+1\`.`;
  // This finds any fault in the syntax now, and not at each n.
  parseItems(substitute(formulas, 'i', 'n'));
  const pieces = formulas.split(',').map((piece) => piece.trim());
  const hasIndex = (piece: string): boolean => substitute(piece, 'i', 'n') !== piece;
  if (!pieces.some(hasIndex))
    throw badInput`unused-index: No formula uses the letter that comes after \`for\`, as in \`n+i for i = 0..3\`.`;
  const series = { body: pieces.filter(hasIndex).join(', '), first: typed[0], step, last: ends[0] };
  const others = pieces.filter((piece) => !hasIndex(piece));
  const terms = writtenOut(series, budget);
  return { items: parseItems([...others, ...(terms ?? [])].join(', ')), series: terms ? undefined : series };
}
