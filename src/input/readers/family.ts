import { type Budget, within } from '../../engine/budget.ts';
import { badInput, InputError, overLimit, refusing } from '../../engine/errors.ts';
import { type Generators, toGenerators } from '../../engine/generators.ts';
import { LIMITS } from '../../engine/limits.ts';
import { generatorsAt } from '../../formulas/evaluate.ts';
import { isPrime } from '../../formulas/sequences.ts';
import { parseItems } from '../../formulas/syntax.ts';
import { FAMILY_PRESETS, findPreset } from '../presets.ts';
import { exponents, FAMILY_RULES, indexClauses } from '../rules/notation.ts';
import { digitGroups } from '../tokens/digit-groups.ts';
import { applyRules, Cursor, refuseDoubts, rule } from '../tokens/rule.ts';
import { scan } from '../tokens/scan.ts';
import { EDGE, is, oneOf, spelling, type Token } from '../tokens/token.ts';
import { inPlainLetters } from './family-letters.ts';
import { type DotsPattern, isEvenlySpaced, likeliestPatterns } from './patterns.ts';
import { type Family, familyText, fixedDistance, readSeries, seriesAt, writtenOut } from './series.ts';
import { offering } from './suggestions.ts';

const isRange = ({ body, step }: DotsPattern): boolean => body === 'i' && step === 1n;

/** Dots with no comma span a range, as in `6, n...2n`, unless the terms before them show another pattern. */
function spansRange(dots: string, typed: readonly string[], pattern: DotsPattern | undefined, budget: Budget): boolean {
  const touch = dots === '...';
  if (dots.includes(',')) return false;
  if (pattern && !isRange(pattern) && pattern.fitted >= (touch && !isEvenlySpaced(pattern) ? 3 : 2)) return false;
  return (
    touch || typed.length < 2 || (fixedDistance(typed[typed.length - 2], typed[typed.length - 1], budget) ?? 1n) === 1n
  );
}

/** Whether a pattern can be taken without asking. Of one that is evenly spaced, the reply shows every term. */
function isSure(pattern: DotsPattern, typed: readonly string[]): boolean {
  const { fitted, leavesOut } = pattern;
  return isEvenlySpaced(pattern) ? fitted > 1 || !leavesOut : fitted >= Math.min(2, typed.length) && !leavesOut;
}

/** Reads formulas that may have dots among them. */
function readDots(text: string, budget: Budget): Family {
  const [before, dots, after, more] = text.split(/((?:, ?| )?\.\.\.(?:, ?| )?)/, 4);
  if (more !== undefined && /, ?\.\.\./.test(text))
    throw badInput`dots-twice: A family may continue its terms with dots only once. Write any other range as \`n..n+3\`.`;
  if (dots === undefined || more === '...') return { items: parseItems(text) };
  const items = parseItems(before);
  const [end, ...rest] = parseItems(text.slice(before.length + dots.length));
  const typed = items.slice(items.findLastIndex(({ last }) => last) + 1).map((item) => item.text);
  const patterns = typed.length > 0 && end && !end.last ? likeliestPatterns(typed, end.text, budget) : [];
  if (items.length > 0 && after && spansRange(dots, typed, patterns[0], budget)) return { items: parseItems(text) };

  function familyWith(pattern: DotsPattern): Family {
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
  const refuse = refusing(InputError, {
    suggestions,
    advice: 'Say what they stand for, as in `2^i for i = 1..n`.',
  });
  throw patterns.length > 1
    ? refuse`unclear-dots: The dots can be read in more than one way.`
    : refuse`unclear-dots: No pattern was found for the dots.`;
}

export interface Formulas extends Family {
  /** As they were read, on one line. */
  readonly text: string;
  /** The same, without a preset's condition. */
  readonly unconditional: string;
  /** With repeats, in no special order, whatever a preset's condition. It throws as `at` does. */
  valuesAt(n: bigint): bigint[];
  /** Throws an `InputError` or a `LimitError` for an n that gives no valid set. */
  at(n: bigint): Generators;
}

const commas = rule(['and ; & 、 ،'], () => ({ kind: 'separator', text: ',', uses: [] }));

/** Takes off the name, the call and the brackets round the whole list, as in `S_n = NumericalSemigroup(n, n+1);`. */
function unwrapped(all: readonly Token[]): readonly Token[] {
  const nameEnd = all.findLastIndex(
    ({ text }, i) => /^[=:]$/.test(text) || (text === '>' && all[i - 1]?.text === 'gap'),
  );
  const hasName = !all.slice(0, Math.max(0, nameEnd)).some(is.separator);
  const tokens = all.slice(hasName ? nameEnd + 1 : 0, all.findLastIndex((token) => !oneOf('. ! ? ; ,')(token)) + 1);
  const isCall = tokens.length > 0 && is.word(tokens[0]) && !/^(?:binom|choose|C$)/i.test(tokens[0].text);
  const next = new Cursor(tokens.slice(isCall ? 1 : 0));
  const inner = next.takeBracketed();
  const isWrapped =
    inner && next.peek() === EDGE && (!isCall || inner.some(is.separator) || /semigroup/i.test(tokens[0].text));
  return isWrapped ? unwrapped(inner) : tokens;
}

/** For comparing and writing out formulas, so that reading always ends. A character takes about one step. */
const MOST_STEPS = 500_000;

function familyOf(text: string): Family {
  const tokens = applyRules([digitGroups, commas, exponents], scan(text));
  refuseDoubts(tokens, spelling);
  const plain = applyRules([indexClauses, unwrapped, ...FAMILY_RULES], tokens);
  refuseDoubts(plain, spelling);
  const written = spelling(plain).replace(/ {2,}/g, ' ');
  if (written.length > LIMITS.characters)
    throw overLimit`expansion-too-long: Written out, that is too long: the limit is ${LIMITS.characters} characters.`;
  const [formulas, range] = inPlainLetters(written).split(/ for i = (.*)/);
  const family = within(MOST_STEPS, (budget) =>
    range === undefined ? readDots(formulas, budget) : readSeries(formulas, range, budget),
  );
  if (!family) throw overLimit`expansion-too-long: Written out, those formulas would be too long.`;
  return family;
}

/** Reads formulas in one letter, or the name of a family. */
export function parseFormulas(typed: string): Formulas {
  const preset = findPreset(FAMILY_PRESETS, scan(typed));
  const family = offering(preset?.text ?? typed, familyOf, familyText);
  const { items, series } = family;
  const text = familyText(family);
  const valuesAt = (n: bigint): bigint[] => [
    ...items.flatMap((item) => generatorsAt(item, n)),
    ...(series ? seriesAt(series, n) : []),
  ];
  return {
    ...family,
    text: preset?.primesOnly ? `${text} (all prime)` : text,
    unconditional: text,
    valuesAt,
    at(n): Generators {
      const values = valuesAt(n);
      if (preset?.primesOnly && !values.every(isPrime)) throw badInput`not-prime: Not all three are prime.`;
      return toGenerators(values);
    },
  };
}
