// What dots stand for, in a fixed set and in a family alike. The terms on both sides of them are formulas in plain spelling.

import { badInput, InputError, type LimitError, overLimit, refusing, resultOrRefusal } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { t } from '../../language/translate.ts';
import { type DotsPattern, isEvenlySpaced, isPlainNumber, likeliestPatterns } from './patterns.ts';
import { type Expansion, fixedDistance, writtenOut } from './series.ts';

export interface Gap {
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** As in `1...9`, `1 ... 9` and `1, ..., 9`. */
  readonly spacing: 'touching' | 'spaces' | 'commas';
  /** The dots and their two neighbours, quoted for a message. */
  readonly piece: string;
}

/** One way to go on from the terms before some dots to the one after them. */
export interface Way {
  /** The terms that the dots stand for, or their pattern if the number of terms depends on a letter. */
  between(): readonly string[] | DotsPattern;
  /** It can be taken without asking, if it is the only one. */
  readonly isSure: boolean;
  /** Enough terms show it to overrule a range, which is what dots with no comma usually mean. */
  readonly isEvident: boolean;
}

export const isRange = ({ body, step }: DotsPattern): boolean => body === 'i' && step === 1n;

/** The terms between two ends, or none at all if the steps miss the second. More than a set can hold are not listed. */
function walk(from: bigint, to: bigint, step: (term: bigint) => bigint | null): bigint[][] {
  const terms: bigint[] = [];
  for (let term = step(from); term !== to && terms.length < LIMITS.generators; term = step(term)) {
    if (term === null || term < to !== from < to) return [];
    terms.push(term);
  }
  return [terms];
}

/** What the geometric and the arithmetic progression through all of these terms have between them, where there are such. */
function progressions(before: readonly bigint[], after: readonly bigint[]): bigint[][] {
  const [a, b] = before.length > 1 ? before : after;
  const from = before[before.length - 1];
  const to = after[0];
  if (b === undefined || a === b || a < b !== from < to || from === to) return [];
  // The usual ratios are put in short terms, since each step multiplies by them.
  const bottom = [1n, 2n, 3n, 4n, 5n, 10n].find((short) => (b * short) % a === 0n) ?? a;
  const top = (b * bottom) / a;
  const multiply = (term: bigint): bigint | null => ((term * top) % bottom === 0n ? (term * top) / bottom : null);
  const steps = (to - from) % (b - a) === 0n ? [multiply, (term: bigint): bigint => term + b - a] : [multiply];
  return steps
    .filter((step) => [before, after].every((terms) => terms.slice(1).every((term, i) => term === step(terms[i]))))
    .flatMap((step) => walk(from, to, step));
}

export function openDots(dots: string): InputError {
  return badInput`open-dots: ${dots} needs a term on each side, since a set has an end. Write one such as \`2, 4, 6, ..., 20\`.`;
}

export function tooManyTerms(piece: string): LimitError {
  return overLimit`too-many-generators: ${piece} gives too many generators: the limit is ${LIMITS.generators}.`;
}

/** Plain numbers go on as the progression that fits them all. One that fits only the last few is offered. */
function waysOfNumbers({ spacing, piece, ...gap }: Gap): Way[] {
  const isOther = (term: string): boolean => !isPlainNumber(term);
  const before = gap.before.slice(gap.before.findLastIndex(isOther) + 1).map(BigInt);
  const after = gap.after.slice(0, [...gap.after, 'n'].findIndex(isOther)).map(BigInt);
  const wayOf = (terms: readonly bigint[], isSure: boolean): Way => ({
    between(): string[] {
      if (terms.length + 2 > LIMITS.generators) throw tooManyTerms(piece);
      return terms.map(String);
    },
    isSure,
    isEvident: isSure && terms.length > 0 && (spacing !== 'touching' || before.length > 1),
  });
  const fitting = progressions(before, after);
  // Dots stand for something, so `1, 2, ..., 4` is not geometric.
  const filled = fitting.filter(({ length }) => length > 0);
  if (fitting.length > 0) return (filled.length > 0 ? filled : [[]]).map((terms) => wayOf(terms, true));
  const lastFew = [-3, -2].flatMap((start) => progressions(before.slice(start), [after[0]]));
  return lastFew.map((terms) => wayOf(terms, false));
}

/** Other terms go on by the formula that they share. */
function waysOfFormulas({ before, after, spacing }: Gap, expansion: Expansion): Way[] {
  return likeliestPatterns(before, after[0], expansion).map((pattern) => {
    const { body, fitted, length, leavesOut } = pattern;
    return {
      between: () => writtenOut(pattern, expansion)?.slice(fitted, -1) ?? pattern,
      // Of one that is evenly spaced, the reply shows every term.
      isSure: isEvenlySpaced(pattern) ? fitted > 1 || !leavesOut : fitted >= Math.min(2, before.length) && !leavesOut,
      isEvident: !isRange(pattern) && fitted >= (spacing === 'touching' && (body !== 'i' || length === null) ? 3 : 2),
    };
  });
}

/** Dots with no comma span a range, as in `6, n...2n`, unless the terms before them rise in other steps. */
function mayBeRange({ before, after, spacing }: Gap, expansion: Expansion): boolean {
  // In `10, ..., 13` nothing shows another step.
  if (spacing === 'commas')
    return [before.at(-1), after[0]].every(isPlainNumber) && ![before.at(-2), after[1]].some(isPlainNumber);
  const step =
    before.length < 2 ? null : fixedDistance(before[before.length - 2], before[before.length - 1], expansion);
  return spacing === 'touching' || (step ?? 1n) === 1n;
}

/**
 * The one way to fill a gap, or `range` for every whole number in it. If there is none, the refusal offers the text that
 * `spell` makes of each way.
 */
export function fillGap(gap: Gap, expansion: Expansion, spell: (way: Way) => string): Way | 'range' {
  const { before, after, piece } = gap;
  const ways = [before.at(-1), after[0]].every(isPlainNumber) ? waysOfNumbers(gap) : waysOfFormulas(gap, expansion);
  if (!ways.some(({ isEvident }) => isEvident) && mayBeRange(gap, expansion)) return 'range';
  if (ways.length === 1 && ways[0].isSure) return ways[0];
  const suggestions = ways.map((way) => resultOrRefusal(() => spell(way))).filter((text) => typeof text === 'string');
  const refuse = refusing(InputError, {
    suggestions,
    advice: t`List the terms, or say what they are, as in \`2^i for i = 1..9\`.`,
  });
  throw ways.filter(({ isSure }) => isSure).length > 1
    ? refuse`ambiguous-dots: The dots in ${piece} are ambiguous: they can be read in more than one way.`
    : refuse`irregular-dots: The dots in ${piece} continue no pattern.`;
}
