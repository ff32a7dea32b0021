import type { Budget } from '../../engine/budget.ts';
import { badInput } from '../../engine/errors.ts';
import { parseItems } from '../../formulas/syntax.ts';
import { fixedDistance } from './family-distance.ts';
import { isEvenlySpaced, likeliestPatterns, type Pattern } from './family-patterns.ts';
import { type Family, familyText, writtenOut } from './family-series.ts';

const isRange = ({ body, step }: Pattern): boolean => body === 'i' && step === 1n;

/** Dots with no comma span a range, as in `6, n...2n`, unless the terms before them show another pattern. */
function spansRange(dots: string, typed: readonly string[], pattern: Pattern | undefined, budget: Budget): boolean {
  const touch = dots === '...';
  if (dots.includes(',')) return false;
  if (pattern && !isRange(pattern) && pattern.fitted >= (touch && !isEvenlySpaced(pattern) ? 3 : 2)) return false;
  return (
    touch || typed.length < 2 || (fixedDistance(typed[typed.length - 2], typed[typed.length - 1], budget) ?? 1n) === 1n
  );
}

/** Whether a pattern can be taken without asking. Of one that is evenly spaced, the reply shows every term. */
function isSure(pattern: Pattern, typed: readonly string[]): boolean {
  const { fitted, leavesOut } = pattern;
  return isEvenlySpaced(pattern) ? fitted > 1 || !leavesOut : fitted >= Math.min(2, typed.length) && !leavesOut;
}

/** Reads formulas that may have dots among them. */
export function readDots(text: string, budget: Budget): Family {
  const [before, dots, after, more] = text.split(/((?:, ?| )?\.\.\.(?:, ?| )?)/, 4);
  if (more !== undefined && /, ?\.\.\./.test(text)) {
    const refuse = badInput('dots-twice');
    throw refuse`A family may continue its terms with dots only once. Write any other range as \`n..n+3\`.`;
  }
  if (dots === undefined || more === '...') return { items: parseItems(text) };
  const [items, [end, ...rest]] = [parseItems(before), parseItems(text.slice(before.length + dots.length))];
  const typed = items.slice(items.findLastIndex(({ last }) => last) + 1).map((item) => item.text);
  const patterns = typed.length > 0 && end && !end.last ? likeliestPatterns(typed, end.text, budget) : [];
  if (items.length > 0 && after && spansRange(dots, typed, patterns[0], budget)) return { items: parseItems(text) };

  function familyWith(pattern: Pattern): Family {
    const { fitted, first, last } = pattern;
    const around = (middle: readonly string[]): Family => ({
      items: [...items.slice(0, -fitted), ...parseItems(middle.join()), ...rest],
    });
    const terms = writtenOut(pattern, budget);
    if (terms) return around([...typed.slice(-fitted), ...terms.slice(fitted, -1), end.text]);
    return isRange(pattern) ? around([`${first}..${last}`]) : { ...around([]), series: pattern };
  }
  if (patterns.length === 1 && isSure(patterns[0], typed)) return familyWith(patterns[0]);
  const suggestions = patterns.slice(0, 3).map((pattern) => familyText(familyWith(pattern)));
  const refuse = badInput('unclear-dots', {
    suggestions,
    advice: 'Say what they stand for, as in `2^i for i = 1..n`.',
  });
  throw patterns.length > 1
    ? refuse`The dots can be read in more than one way.`
    : refuse`No pattern was found for the dots.`;
}
