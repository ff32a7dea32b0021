// Dots continue the terms that stand before them, or span a range.

import { badInput, type InputError, overLimit, quote } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { emptyRange, scaled } from '../../formulas/evaluate.ts';
import { type Amount, amountWithUnit, inOneUnit } from '../money/units.ts';
import { is, splitBefore, type Token, typed } from '../tokens/token.ts';
import { type List, listText } from './lists.ts';

/** The terms that some dots stand for. More than a set can hold are not listed to the end. */
type Filling = readonly bigint[];

const isTooLong = (filling: Filling): boolean => filling.length + 2 > LIMITS.generators;

/** The terms between two ends, or none at all if the steps miss the second. */
function walk(from: bigint, to: bigint, step: (term: bigint) => bigint | null): Filling[] {
  const terms: bigint[] = [];
  for (let term = from === to ? to : step(from); term !== to && !isTooLong(terms); term = step(term)) {
    if (term === null || term < to !== from < to) return [];
    terms.push(term);
  }
  return [terms];
}

/** The fillings of the geometric and of the arithmetic progression through all of these terms, where there are such. */
function progressions(before: readonly bigint[], after: readonly bigint[]): Filling[] {
  const [a, b] = before.length > 1 ? before : after;
  const from = before[before.length - 1];
  const to = after[0];
  if (b === undefined || a === b || a < b !== from < to) return [];
  // The usual ratios are put in short terms, since each step multiplies by them.
  const bottom = [1n, 2n, 3n, 4n, 5n, 10n].find((short) => (b * short) % a === 0n) ?? a;
  const top = (b * bottom) / a;
  const multiply = (term: bigint): bigint | null => ((term * top) % bottom === 0n ? (term * top) / bottom : null);
  const steps = (to - from) % (b - a) === 0n ? [multiply, (term: bigint): bigint => term + b - a] : [multiply];
  return steps
    .filter((step) => [before, after].every((terms) => terms.slice(1).every((term, i) => term === step(terms[i]))))
    .flatMap((step) => walk(from, to, step));
}

/** The one filling that some dots stand for, or why there is none, with those that may have been meant. */
type Outcome = { filling: Filling; note?: string } | { refusal: InputError; offered: Filling[] };

/** `one` is the step of a range, if its ends are whole numbers of one unit. */
function fill(
  ends: readonly Token[],
  before: readonly bigint[],
  after: readonly bigint[],
  one: bigint | null,
): Outcome {
  const [previous, dots, next] = ends;
  const from = before[before.length - 1];
  const to = after[0];
  const piece = quote(typed(previous, next));
  const touches = previous.end === dots.start && dots.end === next.start;
  const ranges = one === null ? [] : walk(from, to, (term) => (from < to ? term + one : term - one));
  const all = touches && before.length === 1 ? [] : progressions(before, after);
  // Dots stand for something, so `1, 2, ..., 4` is not geometric.
  const fits = all.filter(({ length }) => length > 0);
  const hasTwoDots = dots.text === '..';
  // In GAP and Haskell, `[2, 4..10]` has a step.
  if (hasTwoDots && before.length === 2 && dots.source.includes('[') && all.length > 0)
    return { filling: all[all.length - 1] };
  if (!(hasTwoDots && touches) && fits.length > 0) {
    if (fits.length === 1) return { filling: fits[0] };
    const refusal = badInput`ambiguous-dots: The dots in ${piece} are ambiguous: the terms may grow by one factor, or by one step.`;
    return { refusal, offered: fits };
  }
  const offered = [...[-3, -2].flatMap((start) => progressions(before.slice(start), [to])), ...ranges, []];
  if (!touches && !hasTwoDots && before.length + after.length > 2) {
    if (all.length > 0) return { filling: [] };
    const refusal = badInput`irregular-dots: The dots in ${piece} continue no pattern: the terms grow neither by one step nor by one factor.`;
    return { refusal, offered };
  }
  if (one === null) {
    const refusal = badInput`range-not-whole: The range ${piece} needs whole numbers of one unit, as in \`10..14\`.`;
    return { refusal, offered };
  }
  if (from > to) return { refusal: emptyRange(piece), offered };
  const isPlain = hasTwoDots ? fits.every(({ length }) => length === ranges[0].length) : before.length === 1;
  return {
    filling: ranges[0],
    note: isPlain ? undefined : `${piece} was read as every whole number between its ends.`,
  };
}

/** Puts the amounts that a list's dots stand for among those that were typed. */
export function followDots(list: List, typedAmounts: readonly Amount[]): { amounts: Amount[]; notes: string[] } {
  const stretches = splitBefore(list, is.dots);
  if (is.dots(list[0]) || !stretches.every((stretch) => stretch.some(is.number)))
    throw badInput`open-dots: ${quote(typed(list.findLast(is.dots) as Token))} needs a number on each side, since a set has an end.`;
  const queue = [...typedAmounts];
  const parts = stretches.map((stretch) => queue.splice(0, stretch.filter(is.number).length));
  const amounts: Amount[] = [...parts[0]];
  const notes: string[] = [];
  for (let i = 1; i < parts.length; i++) {
    // Terms between two lots of dots belong to the later ones.
    const before = parts[i - 1];
    const after = i < parts.length - 1 ? parts[i].slice(0, 1) : parts[i];
    const terms = inOneUnit([...before, ...after]);
    const places = Math.max(...terms.map((term) => term.places));
    const values = terms.map((term) => scaled(term, places));
    const isWhole = [before[before.length - 1], after[0]].every(
      (end) => end.places === 0 && end.unit === after[0].unit,
    );
    const one = isWhole ? scaled({ ...terms[before.length], digits: 1n }, places) : null;
    const ends = [stretches[i - 1].at(-1) as Token, ...stretches[i].slice(0, 2)];
    const outcome = fill(ends, values.slice(0, before.length), values.slice(before.length), one);
    const amountsOf = (filling: Filling): Amount[] =>
      filling.map((digits) => ({ digits, places, unit: terms[0].unit }));
    if ('refusal' in outcome) {
      const fits = (filling: Filling): boolean =>
        !isTooLong(filling) && filling.length * String(filling.at(-1)).length < LIMITS.characters;
      const rest = listText(list.slice(list.indexOf(ends[2])));
      const suggestions = outcome.offered
        .filter(fits)
        .map((filling) => [...[...amounts, ...amountsOf(filling)].map(amountWithUnit), rest].join(', '));
      throw Object.assign(outcome.refusal, { suggestions });
    }
    // Repeats are allowed, but not heaps of them.
    if (isTooLong(outcome.filling) || amounts.length > typedAmounts.length + 2 * LIMITS.generators)
      throw overLimit`too-many-generators: ${quote(typed(ends[0], ends[2]))} gives too many generators: the limit is ${LIMITS.generators}.`;
    amounts.push(...amountsOf(outcome.filling), ...parts[i]);
    if (outcome.note) notes.push(outcome.note);
  }
  return { amounts, notes };
}
