import { InputError, LimitError } from '../engine/errors.ts';
import { LIMITS } from '../engine/limits.ts';

/** The one white space that may stand inside a number, as in French or in TeX's `1\,000`. */
export const THIN_SPACE = '\u2009';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const CLOSERS: ReadonlyMap<string, string> = new Map(
  ['()', '[]', '{}', '<>', '⟨⟩', '⟦⟧', '【】', '「」'].map(([a, b]) => [a, b]),
);

/** Only calls whose arguments are generators. `Range[10]` or `NumericalSemigroupByGaps(…)` would be misread. */
const CALL =
  /^(?:(?:numerical_?)?semigroup(?:By(?:Minimal)?Generators)?|frobenius(?:_?number)?|genus|gaps|gcd|set|list|tuple|vector|array|checkGreedy|\w+OfNumericalSemigroup)\s*(?=[([])/i;
const NAME = /^(?:gap>|sage:|in\[\d+\]\s*:=|(?:generators|coins)\s*:|\p{L}[\p{L}\p{N}_]*(?:_\{\w+\})?\s*:?=)\s*/iu;

/** Each script's digits are ten code points in a row, from its zero. */
function asciiDigit(digit: string): string {
  const point = digit.codePointAt(0) as number;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(point - before - 1))) before++;
  return String(before % 10);
}

/** Unicode's own folding is no use here: it turns `10²` into `102`. */
const REWRITES: readonly [RegExp, (found: string, first: string) => string][] = [
  [/\p{Cf}|\p{Variation_Selector}/gu, () => ''],
  [/[\uFF01-\uFF5E]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0)],
  [/[⁰¹²³⁴-⁹]+/g, (raised) => `^${[...raised].map((digit) => SUPERSCRIPTS.indexOf(digit)).join('')}`],
  [/(?![0-9])\p{Nd}/gu, asciiDigit],
  [/[、､،]/g, () => ', '],
  [/٫/g, () => '.'],
  [/。/g, () => '.'],
  [/…|\\[lc]?dots/g, () => '...'],
  [/[−–]/g, () => '-'],
  [/[×·⋅]|\\(?:cdot|times)/g, () => '*'],
  [/÷/g, () => '/'],
  [/[\u2329\u3008‹《]|\\langle/g, () => '⟨'],
  [/[\u232A\u3009›》]|\\rangle/g, () => '⟩'],
  [/```[a-z]+\n/g, () => ' '],
  [/\\(?:left|right|[bB]igg?[lr]?)(?![a-zA-Z])|\\!/g, () => ''],
  [/\\(?:mathbb|mathcal|mathbf|text|mathrm)\{([^{}]*)\}/g, (_, inner) => inner],
  [/\\,|\u202F/g, () => THIN_SPACE],
  [/\\(?:q?quad|[;: ()[\]])|~(?=\d)(?<=,~)/g, () => ' '],
  [/\\([{}$])/g, (_, escaped) => escaped],
  [/(?<=\d)(?:\{,\}|['’])(?=\d{3}(?!\d))/g, () => '_'],
  [/\^\{([^{}]*)\}/g, (_, exponent) => `^(${exponent})`],
  [/(?<![\d$])\$(\d+)\$(?!\d)/g, (_, digits) => digits],
  [/"generators"\s*,/g, () => ''],
  // The quotes round a spreadsheet's cell, and its empty cells, are no separators of their own.
  [/(?<=^|[,;])"(\d*)"(?=[,;]|$)/g, (_, digits) => digits],
  [/,{2,}/g, () => ','],
  [/["'`“”„‘’«»]/g, () => ' '],
];

function requireShallow(text: string): void {
  let depth = 0;
  for (const character of text) {
    if ('([{<⟨'.includes(character)) depth++;
    if (')]}>⟩'.includes(character)) depth = Math.max(0, depth - 1);
    if (depth > LIMITS.nesting)
      throw new LimitError(`That is nested too deeply: the limit is ${LIMITS.nesting} brackets.`);
  }
}

/** Whether the first character is a bracket that only the last one closes. */
function isWrapped(text: string): boolean {
  const [opener, closer] = [text[0], CLOSERS.get(text[0])];
  let depth = 0;
  for (let i = 0; closer && i < text.length; i++) {
    if (text[i] === opener) depth++;
    if (text[i] === closer && --depth === 0) return i === text.length - 1;
  }
  return false;
}

function trimPunctuation(text: string): string {
  let end = text.length;
  while (end > 0 && /[\s,;.!?]/.test(text[end - 1]) && !text.endsWith('..', end)) end--;
  return text.slice(0, end).replace(/^[\s,;]+/, '');
}

function unwrapOnce(text: string): string {
  if (/^\[\s*\d+\s*,\s*\d+\s*\.\.\s*\d+\s*\]$/.test(text)) {
    throw new InputError(
      'In GAP `[a,b..c]` is a range with a step, and here it is not. List the members, as in `2, 4, 6`.',
    );
  }
  if (isWrapped(text) || /^\$(?:[^$]+|\$[^$]+\$)\$$/.test(text)) return text.slice(1, -1);
  return text.replace(NAME, '').replace(CALL, '');
}

/** Gives each symbol one spelling. */
export function respell(typed: string): string {
  if (typeof typed !== 'string') throw new InputError('The input must be text, such as `3, 7, 10`.');
  // Endless brackets pass both limits, and the nesting is the cause.
  requireShallow(typed.slice(0, LIMITS.characters));
  if (typed.length > LIMITS.characters)
    throw new LimitError(`That is too long: the limit is ${LIMITS.characters} characters.`);
  const text = REWRITES.reduce((result, [pattern, rewrite]) => result.replace(pattern, rewrite), typed);
  requireShallow(text);
  return text;
}

/** Takes off what surrounds the numbers. */
export function unwrap(text: string): string {
  for (let before = ''; text !== before; ) {
    before = text;
    text = unwrapOnce(trimPunctuation(text));
  }
  return text;
}

export const normalise = (typed: string): string => unwrap(respell(typed));
