import { AMOUNT_WORDS } from './words.ts';

/** Text, and the numbers that were taken out of it. */
export interface Trimmed {
  readonly text: string;
  readonly ignored: readonly string[];
}

/** The digits in a name, such as `u32`, are no number. */
export const numbersIn = (text: string): string[] =>
  text.match(/(?<![\d_a-z])\d+(?:[.,]\d{3}(?!\d))*(?:\.\d+)?/gi) ?? [];

const COMMENT = /\/\/.*|\/\*.*?\*\/|(?<=\s)#\s.*/g;
const LIST = /[[{(]([^[\]{}()]*\d[^[\]{}()]*[,\s][^[\]{}()]*\d[^[\]{}()]*)[\]})]/g;
/** Calls and types that hold their numbers as they are, unlike `range` or `NumericalSemigroupByGaps`. */
const HOLDER =
  /^(?:(?:int|long|double|float|mutable|frozen|new|hash|tree|as)?(?:list|array|set|vec|vector|tuple)?(?:of)?|arrays|np|numpy|std|c|u?int\d*|integer|decimal|sorted|coins?|denom\w*|frobenius\w*|\w*change\w*|\w*coins|\w*greedy\w*|(?:numerical_?)?semigroup(?:By(?:Minimal)?Generators)?)$/i;
const ARGUMENTS = /^(?:[\s\]});]|as const|[,;]\s*(?:(?:\w+ )*\w+\s*[=:]\s*)?\d+)*$/;
const TRAILING_AMOUNT = new RegExp(`(?<=\\d\\S*)[,;\\s]+(?:${AMOUNT_WORDS})\\s*[=:]\\s*(\\S+)$`, 'i');
const TYPE_SUFFIX = /(?<=\d)(?:[uU]?[lL]{0,2}|[fmn]|_?[uif](?:32|64)|usize)\b/g;

/** The list in a declaration or a call, as in `int[] coins = {1, 5};` or `coins = [1, 5], amount = 7`. */
export function withoutCode(typed: string): Trimmed {
  const comments = typed.match(COMMENT) ?? [];
  const text = typed.replace(COMMENT, ' ').replace(' <- ', ' = ').trim();
  const ignored = comments.flatMap(numbersIn);
  const lists = [...text.matchAll(LIST)].filter(([, inside]) => !/[a-z]\d+;/.test(inside));
  if (lists.length === 1) {
    const [{ 0: whole, 1: inside, index }] = lists;
    const [head, tail] = [text.slice(0, index), text.slice(index + whole.length)];
    const [, declared = '', call] = head.match(/^(.*[=:](?<!::)(?!:))?(.*)$/s) as RegExpMatchArray;
    const isHeld = /^[\w\s.:<>[\]({!&]*$/.test(call) && (call.match(/\w+/g) ?? []).every((word) => HOLDER.test(word));
    if (isHeld && ARGUMENTS.test(tail) && (/[=:a-z]/i.test(head) || tail.includes('='))) {
      const outside = numbersIn(`${declared.replace(/\[[^\]]*\]|<[^>]*>/g, '')} ${tail}`);
      const isTyped = /\w[\s[\]>]+\w/.test(declared);
      return { text: isTyped ? inside.replace(TYPE_SUFFIX, '') : inside, ignored: [...outside, ...ignored] };
    }
  }
  const amount = text.match(TRAILING_AMOUNT);
  return amount
    ? { text: text.slice(0, amount.index), ignored: [...numbersIn(amount[1]), ...ignored] }
    : { text, ignored };
}
