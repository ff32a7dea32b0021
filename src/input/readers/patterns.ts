// The series that fit the terms on both sides of some dots. Each puts an index in place of one part of such a term.

import { type Budget, within } from '../../engine/budget.ts';
import { substitute } from './family-letters.ts';
import { areEqual, distances, fixedDistance, plus, type Series, termOf } from './series.ts';

export interface DotsPattern extends Series {
  /** How many of the terms before the dots it starts with. */
  readonly fitted: number;
  /** The number of its terms, if that does not depend on n. */
  readonly length: bigint | null;
  /** Whether it leaves out a term that looks like one of its own, as steps of 4 do in `1, 2, 4, 8, ..., n`. */
  readonly leavesOut: boolean;
}

/** Like `n, n+2, ..., n+8`, it has a fixed step and a fixed number of terms. */
export const isEvenlySpaced = ({ body, length, last }: DotsPattern): boolean =>
  body === 'i' && length !== null && last.includes('n');

export const isPlainNumber = (term = ''): boolean => /^[1-9]\d*$/.test(term);

/** The indexes to try for a term that does not show its own, such as the 9 of `1, 3, 9, ..., 3^n`. */
const SMALL_INDEXES = Array.from({ length: 31 }, (_, i) => String(i));

/** Where each number, each n and the inside of each bracket start and end. */
function spansOf(formula: string): [start: number, end: number][] {
  const spans: [number, number][] = [];
  const opened: number[] = [];
  for (const { 0: piece, index } of formula.matchAll(/[\d.]+(?:e[-+]?\d+)?|[()n]/g)) {
    if (piece === '(') opened.push(index + 1);
    else spans.push(piece === ')' ? [opened.pop() as number, index] : [index, index + piece.length]);
  }
  return spans;
}

const withoutBrackets = (body: string): string => body.replace(/(?<![a-z])\(i\)(?![a-z])/g, 'i');

/** The formula with i in place of each of its parts in turn. */
function bodiesOf(formula: string, budget: Budget): string[] {
  // Each body is as long as the formula, and each will be read.
  budget.spend(formula.length ** 2 / 4);
  return spansOf(formula).map(([start, end]) =>
    withoutBrackets(`${formula.slice(0, start)}i${formula.slice(end).replace(/^[a-z]/, '*$&')}`),
  );
}

/** An index may occur several times, as n does in `n(n+1)/2`, and as the first bracket does in `(2n)((2n)+1)/2`. */
function bodiesWithRepeats(formula: string): string[] {
  const [bracket] = formula.match(/\([^()]*\)/) ?? [];
  const bodies = [formula.replaceAll('n', 'i'), bracket ? formula.replaceAll(bracket, '(i)') : 'i'];
  return bodies.map(withoutBrackets);
}

const LAST_NUMBER = /\d+(?=\D*$)/;

/** Where no term shows a power, as in `3, 6, 12, ..., 96`, the last numbers of two terms give its base. */
function geometricBody(earlier = '', latest = ''): string[] {
  const [small, large] = [earlier, latest].map((term) => BigInt(term.match(LAST_NUMBER)?.[0] ?? 0));
  if (small === 0n || large <= small || large % small !== 0n || large > 10n ** 9n) return [];
  let factor = large;
  const ratio = large / small;
  while (factor % ratio === 0n) factor /= ratio;
  return [
    latest.replace(LAST_NUMBER, `(${factor > 1n ? `${factor}*` : ''}${ratio}^i)`).replace(/^\(([^()]*)\)$/, '$1'),
  ];
}

/** The indexes at which a body gives this term. There can be several, as for Fibonacci's 1. */
function indexesOf(term: string | undefined, body: string, budget: Budget): string[] {
  if (term === undefined) return [];
  if (body === 'i') return [term];
  const parts = spansOf(term).map((span) => term.slice(...span));
  // A term with more parts than the body has its index among them.
  const candidates = new Set([...parts, ...(parts.length > spansOf(body).length ? [] : SMALL_INDEXES)]);
  return [...candidates].filter((index) => areEqual(substitute(body, 'i', index), term, budget));
}

/** Takes a series that starts at the last typed term back over as many as it fits. Its steps must reach its end. */
function fittedTo(typed: readonly string[], series: Series, budget: Budget): DotsPattern[] {
  const { body, step, last } = series;
  const reachesEnd = (distance: bigint): boolean => distance > 0n && distance % step === 0n;
  if (![...distances(series.first, last, budget)].some(reachesEnd)) return [];
  const misfit = typed.findLastIndex((term, i) => !areEqual(termOf(series, i + 1 - typed.length), term, budget));
  const fitted = typed.length - 1 - misfit;
  const first = body === 'i' ? typed[misfit + 1] : plus(series.first, step * BigInt(1 - fitted));
  const distance = fixedDistance(first, last, budget);
  const leavesOut = indexesOf(typed[misfit], body, budget).some((one) => fixedDistance(one, first, budget) !== null);
  return [{ ...series, first, fitted, length: distance && distance / step + 1n, leavesOut }];
}

function patternsWith(body: string, typed: readonly string[], end: string, budget: Budget): DotsPattern[] {
  const [last] = indexesOf(end, body, budget);
  const latest = last ? indexesOf(typed.at(-1), body, budget) : [];
  const earlier = latest.length > 0 ? indexesOf(typed.at(-2), body, budget) : [];
  return latest.flatMap((first) => {
    const steps = earlier.map((index) => fixedDistance(index, first, budget) ?? 0n).filter((step) => step > 0n);
    return (steps.length > 0 ? steps : [1n]).flatMap((step) => fittedTo(typed, { body, first, step, last }, budget));
  });
}

/** Whether the terms were typed in the pattern's own form. So `fib(2), fib(3), ...` is not taken for `1, 2, ...`. */
function isSpeltOut(pattern: DotsPattern, typed: readonly string[]): boolean {
  const bare = (text: string): string => text.replace(/[ ()*]/g, '');
  const isAlike = (term: string, position: number): boolean => bare(term) === bare(termOf(pattern, position));
  return pattern.body !== 'i' && pattern.fitted > 1 && typed.slice(-pattern.fitted).every(isAlike);
}

/** The patterns that pass the test, or all of them if none does. */
function preferring(patterns: readonly DotsPattern[], test: (pattern: DotsPattern) => boolean): readonly DotsPattern[] {
  return patterns.some(test) ? patterns.filter(test) : patterns;
}

function search(typed: readonly string[], end: string, budget: Budget): DotsPattern[] {
  const latest = typed[typed.length - 1];
  const bodies = [
    'i',
    ...[end, latest].flatMap((term) => bodiesOf(term, budget)),
    ...[end, ...typed.slice(-4)].flatMap(bodiesWithRepeats),
    ...geometricBody(...typed.slice(-2)),
  ];
  // The values of `1^2, 2^2, ..., 10^2` have a fixed step too, but whoever types a formula means that.
  const showsFormula = !isPlainNumber(latest) && !latest.includes('n') && (typed.length > 1 || !isPlainNumber(end));
  const suits = (body: string): boolean => body !== 'i' || !showsFormula;
  const all = [...new Set(bodies)].filter(suits).flatMap((body) => patternsWith(body, typed, end, budget));
  const preferences: ((pattern: DotsPattern) => boolean)[] = [
    ({ fitted }) => all.every((other) => other.fitted <= fitted),
    isEvenlySpaced,
    // Dots stand for at least one term.
    ({ fitted, length }) => length !== BigInt(fitted + 1),
    (pattern) => isSpeltOut(pattern, typed),
  ];
  const areAlike = (a: DotsPattern, b: DotsPattern): boolean =>
    a.fitted === b.fitted && [0, 1, 2].every((i) => areEqual(termOf(a, a.fitted + i), termOf(b, b.fitted + i), budget));
  const simplest = (pattern: DotsPattern): DotsPattern =>
    all.find((one) => one === pattern || areAlike(one, pattern)) ?? pattern;
  return [...new Set(preferences.reduce(preferring, all).map(simplest))];
}

/** A search that has found nothing within about 20 ms is on terms that are too long for it. */
const SEARCH_STEPS = 60_000;

/** The likeliest ways to go on from the typed terms to the end. No two of them give the same terms. */
export function likeliestPatterns(typed: readonly string[], end: string, budget: Budget): DotsPattern[] {
  // A set may have many dots.
  budget.spend(SEARCH_STEPS / 2);
  const found = within(SEARCH_STEPS, (share) => search(typed, end, share));
  // Terms that are too long for the search may still be evenly spaced.
  return found ?? patternsWith('i', typed, end, budget).filter(isEvenlySpaced);
}
