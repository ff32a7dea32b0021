// The dots in a list of amounts, which may have decimals and units.

import { badInput, quote } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { type ChargeWork, emptyRange, generatorsAt, scaled } from '../../formulas/evaluate.ts';
import { parseItems } from '../../formulas/syntax.ts';
import { t } from '../../language/translate.ts';
import { type Amount, amountWithUnit } from '../money/amounts.ts';
import { inOneUnit } from '../money/units.ts';
import { is, splitBefore, type Token, typed } from '../tokens/token.ts';
import { fillGap, type Gap, openDots, tooManyTerms, type Way } from './dots.ts';
import { type List, listText } from './lists.ts';
import { type Expansion, expanding } from './series.ts';

interface Term extends Amount {
  readonly token: Token;
}

/** What the reading of one list shares among its dots. */
interface Context {
  readonly expansion: Expansion;
  readonly meter: ChargeWork;
  /** The whole list, with these amounts in place of the dots. */
  spell(between: readonly Amount[]): string;
}

function stepsBetween(from: bigint, to: bigint, step: bigint, piece: string): bigint[] {
  const length = Number((to - from) / step) - 1;
  if (length + 2 > LIMITS.generators) throw tooManyTerms(piece);
  return Array.from({ length }, (_, i) => from + step * BigInt(i + 1));
}

function spacingOf(previous: Token, dots: Token, next: Token): Gap['spacing'] {
  if (dots.text === '..' || (previous.end === dots.start && dots.end === next.start)) return 'touching';
  return /[,;]/.test(dots.source.slice(previous.end, next.start)) ? 'commas' : 'spaces';
}

/** What some dots stand for, with a note if they are a range where a progression may have been meant. */
function follow(
  before: readonly Term[],
  dots: Token,
  after: readonly Term[],
  { expansion, meter, spell }: Context,
): { between: Amount[]; note?: string } {
  const last = before.length - 1;
  const ends = [before[last], after[0]];
  const piece = quote(typed(ends[0].token, ends[1].token));
  const amounts = inOneUnit([...before, ...after]);
  const places = Math.max(...amounts.map((amount) => amount.places));
  const values = amounts.map((amount) => scaled(amount, places));
  const asAmounts = (all: readonly bigint[]): Amount[] =>
    all.map((digits) => ({ digits, places, unit: amounts[0].unit }));
  const [from, to] = values.slice(last);
  const step = last > 0 ? from - values[last - 1] : 0n;
  const stepReachesEnd = step !== 0n && (to - from) % step === 0n && (to - from) / step > 0n;
  // In GAP and Haskell, `[2, 4..10]` has a step.
  if (dots.text === '..' && before.length === 2 && after.length === 1 && dots.source.includes('[') && stepReachesEnd)
    return { between: asAmounts(stepsBetween(from, to, step, piece)) };

  if (dots.text !== '..' || !is.glued(dots)) {
    const isFormula = ({ text, form }: Token): boolean => places === 0 && !form && /[^\de]/.test(text);
    const terms = [...before, ...after].map(({ token }, i) => (isFormula(token) ? token.text : String(values[i])));
    const spacing = spacingOf(ends[0].token, dots, ends[1].token);
    const gap = { before: terms.slice(0, before.length), after: terms.slice(before.length), spacing, piece };
    const amountsOf = (way: Way): Amount[] =>
      asAmounts(parseItems(String(way.between())).flatMap((item) => generatorsAt(item, {}, meter)));
    const way = fillGap(gap, expansion, (one) => spell(amountsOf(one)));
    if (way !== 'range') return { between: amountsOf(way) };
  }

  if (!ends.every((end) => end.places === 0 && end.unit === after[0].unit))
    throw badInput`range-not-whole: The range ${piece} needs whole numbers of one unit, as in \`10..14\`.`;
  if (from > to) throw emptyRange(piece);
  const one = scaled({ ...amounts[before.length], digits: 1n }, places);
  const isPlain = last === 0 || step === one || (dots.text === '..' && !stepReachesEnd);
  const note = isPlain ? undefined : t`${piece} was read as every whole number between its ends.`;
  return { between: asAmounts(stepsBetween(from, to, one, piece)), note };
}

/** Puts the amounts that a list's dots stand for among those that were typed. */
export function withDotsFilled(
  list: List,
  typedAmounts: readonly Amount[],
  meter: ChargeWork,
): { amounts: Amount[]; notes: string[] } {
  const stretches = splitBefore(list, is.dots);
  if (is.dots(list[0]) || !stretches.every((stretch) => stretch.some(is.number)))
    throw openDots(quote(typed(list.findLast(is.dots) as Token)));
  const terms = list.filter(is.number).map((token, i) => ({ ...typedAmounts[i], token }));
  const parts = stretches.map((stretch) => terms.splice(0, stretch.filter(is.number).length));
  const amounts: Amount[] = [...parts[0]];
  const notes: string[] = [];
  return expanding((expansion) => {
    for (let i = 1; i < parts.length; i++) {
      const [dots, next] = stretches[i];
      // Repeats are allowed, but not heaps of them.
      if (amounts.length > typedAmounts.length + 2 * LIMITS.generators) throw tooManyTerms(quote(typed(list[0], next)));
      const spell = (between: readonly Amount[]): string =>
        [...[...amounts, ...between].map(amountWithUnit), listText(list.slice(list.indexOf(next)))].join(', ');
      // Terms between two lots of dots belong to the later ones.
      const after = i < parts.length - 1 ? parts[i].slice(0, 1) : parts[i];
      const { between, note } = follow(parts[i - 1], dots, after, { expansion, meter, spell });
      amounts.push(...between, ...parts[i]);
      if (note) notes.push(note);
    }
    return { amounts, notes };
  });
}
