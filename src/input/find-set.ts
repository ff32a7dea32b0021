import { InputError } from '../engine/errors.ts';
import { parseGenerators } from './parse.ts';
import { COIN_PRESETS } from './presets.ts';

const DISCORD_MARKUP = /<(?:@[!&]?|#|t:|a?:\w+:)\d+(?::\w)?>|https?:\/\/\S+|\|\||__|~~|(?<![\d)])\*\*|\*\*(?![\d(])/g;
const BRACKETED = /\{[^{}]*\}|⟨[^⟨⟩]*⟩|<[^<>]*>|\[[^[\]]*\]|`[^`]+`/g;
/** A word that belongs to a list: it has a digit, or stands between numbers. */
const LIST_WORD = /\d|^(?:and|[,;&+*/^-]+|\p{Sc}|kg|cents?)[,.?!]?$/iu;

function sizeOf(text: string): number {
  try {
    return parseGenerators(text).generators.length;
  } catch {
    return 0;
  }
}

/** The longest runs of words that could be a list. A full stop or a colon ends one. */
function listsIn(text: string): string[] {
  const runs: string[][] = [[]];
  for (const word of text.split(/\s+/)) {
    if (LIST_WORD.test(word)) runs[runs.length - 1].push(word.replace(/:$/, ''));
    if (!LIST_WORD.test(word) || /(?<!\.)[.?!:]$/.test(word)) runs.push([]);
  }
  return runs.map((words) => words.join(' ').replace(/^and | and$/gi, '')).filter((run) => /\d/.test(run));
}

/** The part of a message that is a set: all of it, something in brackets, or else its longest list of numbers. */
export function findSet(message: string): string {
  const text = message.replace(DISCORD_MARKUP, ' ');
  if (sizeOf(text) > 0) return text;
  const numbersIn = (candidate: string): number => candidate.match(/\d+/g)?.length ?? 0;
  const bracketed = text.match(BRACKETED)?.find((candidate) => sizeOf(candidate) > 1);
  // The longest list is returned even if it is faulty, so that its fault is named and no part of it is misread.
  const longest = listsIn(text)
    .filter((list) => numbersIn(list) > 1)
    .sort((a, b) => numbersIn(b) - numbersIn(a))[0];
  const preset = COIN_PRESETS.find(({ name }) => new RegExp(`\\b${name}\\b`, 'i').test(text))?.name;
  const found = bracketed ?? longest ?? preset;
  if (!found)
    throw new InputError('That message has no set of coins in it. A set looks like `3, 7, 10` or `{1, 5, 10}`.');
  return found;
}
