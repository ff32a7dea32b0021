// The values that the letters of a family take, as in `a = 2..14, d = 1..8`.

import { InputError, quote, refusing } from '../../engine/errors.ts';
import { msg, t } from '../../language/translate.ts';
import { parseInteger } from './amount.ts';

export interface LetterRange {
  readonly letter: string;
  readonly from: bigint;
  readonly to: bigint;
}

const r = String.raw;
const UP_TO = r`(?:\.{2,3}|…| to |(?<=\d)[-–](?=\d+$))`;
const ASSIGNED = new RegExp(r`^(\p{L}) ?(?:=|:|∈| in | from ) ?[[{]?(.+?)(?: ?${UP_TO} ?(.+?))?[\]}]?$`, 'u');
const BOUNDED = /^(.+?) ?(<=?|≤) ?(\p{L}) ?(<=?|≤) ?(.+)$/u;

const refuse = refusing(InputError, { advice: msg('Write ranges such as `a = 2..14, d = 1..8`.') });

function endOf(text: string, piece: string): bigint {
  if (/(?<!\p{L})(?!(?<=\d)[ek])\p{L}(?!\p{L})/u.test(text))
    throw refuse`range-in-letters: The ends of ${quote(piece)} must be numbers, and cannot depend on a letter.`;
  return parseInteger(text, t`An end of ${quote(piece)}`);
}

function rangeOf(piece: string): LetterRange {
  const [, low, above, between, below, high] = piece.match(BOUNDED) ?? [];
  if (between) {
    const from = endOf(low, piece) + (above === '<' ? 1n : 0n);
    return { letter: between, from, to: endOf(high, piece) - (below === '<' ? 1n : 0n) };
  }
  const [, letter, first, last = first] = piece.match(ASSIGNED) ?? [];
  if (!letter) throw refuse`bad-range: ${quote(piece)} is not a letter with its range.`;
  return { letter, from: endOf(first, piece), to: endOf(last, piece) };
}

/** In the order typed. A letter that stands alone shares the next range, as in `a, b = 1..9`. */
export function parseRanges(text: string): LetterRange[] {
  const pieces = text
    .replace(/[^\S\n]+/g, ' ')
    .split(/[,;\n]| and |(?<=\d) (?=\p{L} ?=)/u)
    .map((piece) => piece.trim().replaceAll('N', 'n'))
    .filter(Boolean);
  return pieces.map((piece, i) => {
    const shared = /^\p{L}$/u.test(piece) && pieces.slice(i).find((later) => later.length > 1);
    return shared ? { ...rangeOf(shared), letter: piece } : rangeOf(piece);
  });
}

export const rangesText = (ranges: readonly LetterRange[]): string =>
  ranges.map(({ letter, from, to }) => `${letter} = ${from}${from === to ? '' : `..${to}`}`).join(', ');

/** How many values each letter is offered, by the number of letters. That makes some hundreds of sets. */
const SMALL_LENGTHS = [20n, 20n, 20n, 8n, 5n, 3n, 3n];

/** The given ranges, and a small one for each other letter. The first letter is often a coin, so it starts at 2. */
export function withSmallRanges(letters: readonly string[], given: readonly LetterRange[]): LetterRange[] {
  return letters.map((letter, place) => {
    const from = place === 0 ? 2n : 1n;
    return (
      given.find((one) => one.letter === letter) ?? { letter, from, to: from + SMALL_LENGTHS[letters.length] - 1n }
    );
  });
}
