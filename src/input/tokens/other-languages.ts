// The rules know only English, so a word of another language gets its English spelling first. It keeps its place in the
// text, so that a refusal quotes what was typed. Every language is read whatever the asker's is, since anyone may
// press a reply's buttons.

import { lazy } from '../../engine/budget.ts';
import { SPANISH } from '../words/spanish.ts';
import { glued, type Rule } from './rule.ts';
import { scan } from './scan.ts';
import { changed, EDGE, is, isMultiplier, smallOf, type Token } from './token.ts';

/** Each entry has some English, and the phrases that mean it. */
type Entries = readonly (readonly string[])[];

export interface Vocabulary {
  readonly own: Entries;
  /** These are also English, or names in code. They count only in a text that has one of the language's own words. */
  readonly shared: Entries;
}

const VOCABULARIES = [SPANISH];

/** People often leave the accents out. */
const unaccented = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');

/** It gives the English of each phrase, and an empty text for the first words of a longer one. */
type Dictionary = ReadonlyMap<string, string>;

function dictionaryOf(entries: Entries): Dictionary {
  const phrases = entries.flatMap(([english, all]) =>
    unaccented(all)
      .split(', ')
      .map((phrase) => [phrase, english] as const),
  );
  const starts = phrases.flatMap(([phrase]) =>
    [...phrase.matchAll(/ /g)].map(({ index }) => [phrase.slice(0, index), ''] as const),
  );
  return new Map([...starts, ...phrases]);
}

/** The longest phrase that starts at a token. */
function phraseAt(
  tokens: readonly Token[],
  start: number,
  dictionary: Dictionary,
): { english: string; last: number } | undefined {
  let found: ReturnType<typeof phraseAt>;
  let phrase = '';
  for (let last = start; is.word(tokens[last]) && (last === start || !is.lineStart(tokens[last])); last++) {
    phrase += (phrase && ' ') + unaccented(tokens[last].key);
    const english = dictionary.get(phrase);
    if (english === undefined) break;
    // In `sin(30)` and `de_1` the word is a name.
    if (english && !glued('( _')(tokens[last + 1] ?? EDGE)) found = { english, last };
  }
  return found;
}

function inEnglish(tokens: readonly Token[], dictionary: Dictionary): Token[] {
  const result: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const first = tokens[at];
    const found = phraseAt(tokens, at, dictionary);
    if (!found) {
      result.push(first);
      continue;
    }
    // English says "one thousand" where other languages have the multiplier alone.
    const before = result.at(-1) ?? EDGE;
    const followsNumber =
      is.number(before) || smallOf(before) !== undefined || isMultiplier(before) || is.article(before);
    const words = scan(found.english);
    if (isMultiplier(words[0]) && !followsNumber) words.unshift(...scan('one'));
    at = found.last;
    const { end } = tokens[at];
    result.push(
      ...words.map(({ kind, text }, i) => changed(first, { kind, text, end, gap: i > 0 ? 'space' : first.gap })),
    );
  }
  return result;
}

export const otherLanguages: readonly Rule[] = VOCABULARIES.map(({ own, shared }) => {
  const ownWords = lazy(() => dictionaryOf(own));
  const allWords = lazy(() => dictionaryOf([...own, ...shared]));
  return (tokens) => {
    // A word that is the whole text, such as `once`, could mean nothing in English.
    const isOneWord = tokens.length === 1 && is.word(tokens[0]) && tokens[0].text.length > 2;
    const applies = isOneWord || tokens.some((token, at) => is.word(token) && phraseAt(tokens, at, ownWords()));
    return applies ? inEnglish(tokens, allWords()) : tokens;
  };
});
