import { InputError } from '../../engine/errors.ts';
import { quote } from '../../quote.ts';
import { isPrefix } from '../money/units.ts';
import { MARK } from './words.ts';

/** A count or a coin. Which it is may only show beside the set. */
export interface Term {
  /** A number, or the mark for no limit or for the other coins. */
  readonly number: string;
  unit?: string;
  /** It was written as only a coin is, as in `20s`. */
  isCoin?: boolean;
  /** What ties it to the term before it. */
  readonly joint?: Joint;
}

/** `3×20`, `3 of 20`, and `20: 3` or `20 (3)` or `20 x3`. */
export type Joint = 'times' | 'of' | 'label';

const NUMBER = String.raw`(?:\d+(?:_\d+)*(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?(?:\^\d+(?:[-+]\d+(?!\d*\s*\*))?)?`;
const TOKEN = new RegExp(
  [
    `(?<number>${NUMBER}|[${MARK.unlimited}${MARK.others}])`,
    String.raw`(?<of>of(?!\p{L}))`,
    String.raw`(?<label>[:(]|(?<=\s)\*(?=\d))`,
    String.raw`(?<times>\*)`,
    String.raw`(?<end>[,;&+|\n)[\]{}])`,
    String.raw`(?<unit>[a-z]{1,3}\$|\p{Sc}|\p{L}[\p{L}\p{M}]*)`,
    String.raw`\S`,
  ].join('|'),
  'giu',
);

export const STOCK_EXAMPLE = 'Write a count and a coin for each, as in `3×20, 10×50`.';

/** The terms between one separator and the next, for each such stretch. */
export function termsOf(text: string): Term[][] {
  const groups: Term[][] = [[]];
  let joint: Joint | undefined;
  let prefix: string | undefined;
  for (const { 0: token, index, groups: kind = {} } of text.matchAll(TOKEN)) {
    const terms = groups[groups.length - 1];
    const last = terms.at(-1);
    const after = text.slice(index + token.length);
    const endsTerm = last && !joint && !last.unit && /\d/.test(last.number);
    const isGlued = /\d/.test(text[index - 1] ?? '');
    const leadsNumber =
      /^\s*\.?\d/.test(after) && !(endsTerm && (isGlued || (/^\s/.test(after) && terms.length % 2 === 0)));

    if (kind.number) {
      terms.push({ number: token, unit: prefix, joint });
      [joint, prefix] = [undefined, undefined];
    } else if (kind.end) {
      if (!joint || !last) groups.push([]);
    } else if (kind.of || kind.label || kind.times) joint ??= kind.of ? 'of' : kind.label ? 'label' : 'times';
    else if (token === MARK.coin && last) last.isCoin = true;
    else if (kind.unit && !prefix && leadsNumber && isPrefix(token)) prefix = token;
    else if (kind.unit && endsTerm) last.unit = token;
    else throw new InputError(`${quote(token)} in the stock is neither a count nor a coin. ${STOCK_EXAMPLE}`);
  }
  return groups.filter((terms) => terms.length > 0);
}
