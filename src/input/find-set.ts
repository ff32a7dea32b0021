import { InputError, isRefusal } from '../engine/errors.ts';
import { quote } from '../quote.ts';
import { respell } from './normalise.ts';
import { COIN_PRESETS, findPreset } from './presets.ts';
import { type Candidate, listsInProse } from './prose.ts';
import { type CoinSet, parseGenerators } from './readers/set.ts';
import { withCoinNames, withoutListMarks } from './wording.ts';
import { NUMBER_WORDS } from './words.ts';

export interface FoundSet extends CoinSet {
  readonly ignored: readonly string[];
  /** Other sets that the message may mean, the likeliest first. */
  readonly alternatives: readonly CoinSet[];
}

const DISCORD_MARKUP = /<(?:@[!&]?|#|t:|a?:\w+:)\d+(?::\w)?>|https?:\/\/\S+|\|\||__|~~|(?<![\d)])\*\*|\*\*(?![\d(])/g;
const BRACKETED = /\{[^{}]*\}|⟨[^⟨⟩]*⟩|<[^<>]*>|\[[^[\]]*\]/g;
/** The numbers in such a call are not the generators. */
const OTHER_CALL = /\w*(?:gaps|range|apery|interval|elements|linspace)\w*(?=[([]+\s*\d)/i;
const ANY_NUMBER = new RegExp(
  `\\d+(?:\\.\\d+|,0\\d\\d)*|[¼-¾⅐-⅞]|\\b(?:${NUMBER_WORDS})\\b|(?<=\\d,? (?:and |or )?)one\\b|\\bone(?=,? (?:and |or )?\\d)`,
  'gi',
);
/** Each candidate is parsed on the event loop. */
const MOST_CANDIDATES = 12;

function tryParsing(text: string): CoinSet | Error {
  try {
    return parseGenerators(text);
  } catch (error) {
    if (isRefusal(error)) return error;
    throw error;
  }
}

const numbersOf = (text: string): string[] => text.match(ANY_NUMBER) ?? [];

/** Several lines with several numbers on one of them are not one list: the first may be a count. */
function isOneList(text: string): boolean {
  const lines = text.split(/(?<![,;[{(]\s*)\n(?!\s*[\]})])/).filter((line) => /\d/.test(line));
  return lines.length < 2 || lines.every((line) => numbersOf(line).length === 1);
}

function bracketedLists(text: string): Candidate[] {
  return [...text.matchAll(BRACKETED)].flatMap(({ 0: list, index }) => {
    const set = numbersOf(list).length > 1 && tryParsing(list);
    return set && !(set instanceof Error)
      ? [{ start: index, end: index + list.length, text: list, weight: Number.POSITIVE_INFINITY }]
      : [];
  });
}

function namedPreset(text: string): CoinSet {
  const preset = COIN_PRESETS.find(({ name }) => new RegExp(`(?<!\\d ?)\\b${name}\\b`, 'i').test(text));
  if (preset) return parseGenerators(preset.name);
  const numbers = numbersOf(text);
  const seen = numbers.length > 1 ? ` Its numbers, ${quote(numbers.join(', '))}, are not written as a list.` : '';
  throw new InputError(
    `That message has no set of coins in it.${seen} A set looks like \`3, 7, 10\` or \`{1, 5, 10}\`.`,
  );
}

/** The set that a message is about, and every number in it that was not taken. */
export function findGenerators(message: string): FoundSet {
  const plain = typeof message === 'string' ? message.replace(DISCORD_MARKUP, ' ').replace(/^>+ /gm, '') : message;
  const text = withCoinNames(withoutListMarks(respell(plain)));
  const whole = isOneList(text) && tryParsing(plain);
  if (
    whole &&
    !(whole instanceof Error) &&
    (whole.generators.length > 1 || findPreset(COIN_PRESETS, plain) || !/\p{L}/u.test(text))
  )
    return { ignored: [], ...whole, alternatives: [] };

  const call = text.match(OTHER_CALL)?.[0];
  if (call)
    throw new InputError(`The numbers in ${quote(call)} are not generators. List the generators, as in \`3, 7, 10\`.`);
  const bracketed = bracketedLists(text);
  const loose = listsInProse(text).filter(
    ({ start, end }) => !bracketed.some((list) => list.start < end && start < list.end),
  );
  const candidates = [...bracketed, ...loose.sort((a, b) => b.weight - a.weight)].slice(0, MOST_CANDIDATES);
  if (candidates.length === 0) return { ...namedPreset(text), ignored: numbersOf(text), alternatives: [] };

  const [best, ...others] = candidates.map((candidate) => tryParsing(candidate.text));
  // A fault in the likeliest list is named, so that no lesser one is taken for it.
  if (best instanceof Error) throw best;
  const { start, end } = candidates[0];
  const ignored = [...numbersOf(text.slice(0, start)), ...(best.ignored ?? []), ...numbersOf(text.slice(end))];
  const sets = [best, ...others].filter((set): set is CoinSet => !(set instanceof Error));
  const distinct = sets.filter(
    (set, i) => sets.findIndex((other) => String(other.generators) === String(set.generators)) === i,
  );
  return { ...best, ignored, alternatives: distinct.slice(1) };
}
