import { within } from '../../engine/budget.ts';
import { badInput, overLimit } from '../../engine/errors.ts';
import { type Generators, toGenerators } from '../../engine/generators.ts';
import { LIMITS } from '../../engine/limits.ts';
import { generatorsAt } from '../../formulas/evaluate.ts';
import { isPrime } from '../../formulas/sequences.ts';
import { FAMILY_PRESETS, findPreset } from '../presets.ts';
import { indexClauses } from '../rules/index-clause.ts';
import { exponents, FAMILY_RULES } from '../rules/notation.ts';
import { digitGroups } from '../tokens/digit-groups.ts';
import { refuseDoubts } from '../tokens/doubt.ts';
import { applyRules, Cursor, rule } from '../tokens/rule.ts';
import { scan } from '../tokens/scan.ts';
import { EDGE, is, oneOf, spelling, type Token } from '../tokens/token.ts';
import { readDots } from './family-dots.ts';
import { inPlainLetters } from './family-letters.ts';
import { type Family, familyText, readSeries, seriesAt } from './family-series.ts';
import { offering } from './suggestions.ts';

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

/** For comparing and writing out formulas, which happens on the bot's event loop. A character takes about one step. */
const MOST_STEPS = 500_000;

function familyOf(text: string): Family {
  const tokens = applyRules([digitGroups, commas, exponents], scan(text));
  refuseDoubts(tokens, spelling);
  const plain = applyRules([indexClauses, unwrapped, ...FAMILY_RULES], tokens);
  refuseDoubts(plain, spelling);
  const written = spelling(plain).replace(/ {2,}/g, ' ');
  if (written.length > LIMITS.characters)
    throw overLimit('expansion-too-long')`Written out, that is too long: the limit is ${LIMITS.characters} characters.`;
  const [formulas, range] = inPlainLetters(written).split(/ for i = (.*)/);
  const family = within(MOST_STEPS, (budget) =>
    range === undefined ? readDots(formulas, budget) : readSeries(formulas, range, budget),
  );
  if (!family) throw overLimit('expansion-too-long')`Written out, those formulas would be too long.`;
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
      if (preset?.primesOnly && !values.every(isPrime)) throw badInput('not-prime')`Not all three are prime.`;
      return toGenerators(values);
    },
  };
}
