import { isSameWord } from './money/currencies.ts';
import { isKnownUnit, isPrefix, isSubunit } from './money/units.ts';
import { isNeverAUnit, joiner } from './words.ts';

/** A part of a message that may be a set. */
export interface Candidate {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The likelier, the higher. */
  readonly weight: number;
}

/** A number with what clings to it, and the prose up to the next one. */
interface Mention {
  readonly start: number;
  readonly end: number;
  readonly number: string;
  readonly prefix: string;
  /** The word after it, or the unit among the first two. */
  readonly word: string;
  readonly isUnit: boolean;
  readonly gap: string;
}

const DIGITS =
  '(?:\\d+(?:[.,_]\\d+)*|(?<![\\p{L}.])\\.\\d+|(?=[¼-¾⅐-⅞]))[¼-¾⅐-⅞]?(?:e\\d+|[kKM](?!\\p{L})|\\s?(?:thousand|million|lakh|crore|[千万萬천만]))?';
const NUMBER = new RegExp(
  `(?:(?<=[\\s,])-(?=\\d))?${DIGITS}(?:(?:\\s*[+^]\\s*|[-*/]|\\s[*/]\\s|\\*\\*|\\.{2,3})${DIGITS})*`,
  'gu',
);
const WORD = '[\\p{L}\\p{M}]+|\\p{Sc}';
const PREFIX = /(?:(?<![\p{L}\d])\p{L}{0,3}\p{Sc}|\p{Sc}|(?<![\p{L}\d])\p{L}{1,4}\.?) ?$/u;
const TAIL = new RegExp(`^[- ]?(${WORD})(?: (${WORD}))?`, 'u');
const GLOSS = /\s*\([^()\d]*\)/g;

/** Chinese, Japanese and Korean put no space after a unit. */
const firstWord = (word: string): string => (/^[\p{sc=Han}\p{sc=Hangul}]/u.test(word) ? [...word][0] : word);

function mentionsIn(text: string): Mention[] {
  const numbers = [...text.matchAll(NUMBER)].filter(([number]) => number !== '');
  const prefixIn = (before: string): string => {
    const found = before.match(PREFIX)?.[0] ?? '';
    return found && isPrefix(found.replace(/[. ]/g, '')) ? found : '';
  };
  const startsWithPrefix = prefixIn(text.slice(0, numbers[0]?.index ?? 0)) !== '';
  const prefixes = numbers.map(({ index }, i) => {
    const before = text.slice(i > 0 ? numbers[i - 1].index + numbers[i - 1][0].length : 0, index);
    const found = prefixIn(before);
    // In `5 € 10 €` each sign belongs to the number before it.
    const isSuffix = i > 0 && before.trim() === found.trim() && found.endsWith(' ') && !startsWithPrefix;
    return isSuffix ? '' : found;
  });
  return numbers.map(({ 0: number, index }, i) => {
    const end = index + number.length;
    const gap = text.slice(end, i + 1 < numbers.length ? numbers[i + 1].index - prefixes[i + 1].length : undefined);
    const [, first = '', second = ''] = gap.replace(new RegExp(joiner(), 'gu'), ',').match(TAIL) ?? [];
    const word = isSubunit(second) || (/^[A-Z]{2}$/.test(first) && isKnownUnit(second)) ? second : firstWord(first);
    return {
      start: index - prefixes[i].length,
      end,
      number,
      prefix: prefixes[i],
      word,
      isUnit: word !== '' && isKnownUnit(word),
      gap,
    };
  });
}

type Link = 'comma' | 'word' | 'space' | null;

/** What joins a number to the next, if they are in one list. */
function linkAfter({ gap, word, isUnit, prefix }: Mention, next: Mention, rest: readonly Mention[]): Link {
  const parts = gap
    .replace(GLOSS, '')
    .replace(new RegExp(joiner(), 'gu'), '&')
    .match(/^-?([\p{L}\p{M}\p{Sc} ]*?) *([,;]? *&|[,;]|) *(?:an? )?$/u);
  if (!parts) return /^[,;]\s+$/.test(gap) ? 'comma' : null;
  const [, words, separator] = parts;
  const count = words.split(' ').filter(Boolean).length;
  const isRepeated = !isNeverAUnit(word) && (separator ? rest : [next]).some((later) => isSameWord(later.word, word));
  const most = separator === '' ? 1 : 3;
  if (count > most || (count > 0 && !isUnit && !isRepeated && !(prefix && next.prefix && separator))) return null;
  return separator.includes('&') ? 'word' : separator ? 'comma' : 'space';
}

/** A list ends after its "and", and does not go from commas to spaces. Units on both sides carry it on. */
function chainsOf(mentions: readonly Mention[]): Mention[][] {
  const chains: Mention[][] = [];
  let previous: Link = null;
  for (const [i, mention] of mentions.entries()) {
    const link: Link = i > 0 ? linkAfter(mentions[i - 1], mention, mentions.slice(i, i + 20)) : null;
    const isSlackening: boolean =
      (previous === 'word' && link !== 'word') || (previous === 'comma' && link === 'space');
    const goesOn: boolean = link !== null && (!isSlackening || mentions[i - 1].isUnit || mention.prefix !== '');
    if (goesOn) chains[chains.length - 1].push(mention);
    else chains.push([mention]);
    previous = goesOn ? link : null;
  }
  // In `5 and 11 cents, 39 cannot be paid` the list ends with its unit.
  return chains.map((chain) =>
    chain.slice(
      0,
      chain.findLastIndex(({ isUnit, prefix }) => isUnit || (prefix && chain[1]?.prefix)) + 1 || undefined,
    ),
  );
}

function candidateOf(chain: readonly Mention[]): Candidate {
  const hasNouns = chain.slice(0, -1).some(({ word, isUnit, prefix }) => word && !isUnit && !prefix);
  const items = chain.map(({ prefix, number, word, isUnit }) =>
    `${prefix}${number} ${!prefix && (isUnit || hasNouns) ? word : ''}`.trim(),
  );
  const numbers = chain.flatMap(({ number, word }) =>
    number.split(',').map((part) => part + (isKnownUnit(word || '-') ? word : '')),
  );
  const hasUnit = chain.some(({ isUnit, prefix }) => isUnit || prefix);
  const weight = new Set(numbers).size + (hasUnit ? 2.5 : 0) - (new Set(numbers).size < numbers.length ? 2 : 0);
  return { start: chain[0].start, end: chain[chain.length - 1].end, text: items.join(', '), weight };
}

/** The runs of numbers in a text that read as lists. */
export function listsInProse(text: string): Candidate[] {
  const isList = (chain: readonly Mention[]): boolean => chain.length > 1 || /\d,\d|\.\./.test(chain[0].number);
  return chainsOf(mentionsIn(text)).filter(isList).map(candidateOf);
}
