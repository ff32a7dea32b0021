import { lazy } from '../../engine/budget.ts';
import { badInput, overLimit } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { JOINERS } from '../vocabulary.generated.ts';
import { is, newToken, type Token } from './token.ts';

const r = String.raw;
const DIGITS = r`\p{Nd}(?:\p{Cf}*\p{Nd})*`;
/** These scripts put no space round a word for "and". */
export const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Arabic}]/u;
const UNSPACED_JOINER = r`(?:${JOINERS.filter((word) => UNSPACED.test(word)).join('|')})(?=\s?[\p{Nd}\p{Sc}])`;
/** Part of a text that is struck through is one word, so its numbers are no coins. */
const STRUCK = '(?!^~~[^~]*~~$)~~[^~]+~~';

/** What can stand at a place in the text. The first that fits is taken. */
const PIECES = {
  number: r`(?:${DIGITS}|(?<![\p{L}.])(?=\.\d))(?:(?:[_.．٫]|(?:['’]|\{,\})(?=\d{3}(?!\d)))${DIGITS})*(?:[eE][-+]?\d+)?`,
  separator: r`[,，;；&、､،•◦▪‣●]|\|(?!\|)`,
  power: r`(?<=[\w)])\*\*(?=[\d(-]|[a-z]\b)|(?<= )\*\*(?= )`,
  /** Discord's mentions, links and formatting, and the quotes of code and spreadsheets. */
  space: r`[\s"'“”„‘’«»]|\x60{3}[a-z]+\n|\x60|<(?:@[!&]?|#|t:|a?:\w+:)\d+(?::\w)?>|https?://\S+|\|\||__|(?!${STRUCK})~~|\*\*|^>+ |(?<=,)~|\\(?:q?quad|[,;:()[\]]| (?!\{))`,
  invisible: r`[\p{Cf}\p{Variation_Selector}]|\\(?:left|right|[bB]igg?[lr]?)(?![a-zA-Z])|\\!`,
  dots: r`\.{2,}|(?:\. ){2}\.|[…⋯]|\\[lc]?dots[bc]?`,
  fraction: '[¼-¾⅐-⅞]',
  /** These stand for several tokens. */
  script: r`[⁰¹²³⁴-⁹⁺⁻ⁿ]+|[₀-₋ₙₖ]+|\^\{[^{}]*\}|\\(?:text|math|operatorname)[a-z]*\{[^{}]*\}`,
  /** A pair of dollar signs round some TeX is no money. */
  texStart: r`(?<!\d\s?)\$\$?(?=(?:\\\$|[^$])+\$(?!\s?\.?\p{N}))`,
  sign: r`\\\$|[a-zA-Z]{1,3}\$(?=\s?\.?\p{N})|\p{Sc}`,
  /** A spreadsheet's `#DIV/0!` is one word, and so is the unit of `20kgx4`. */
  word: r`${STRUCK}|#[A-Z][A-Z/0]+[!?]?|[nN]/[aA]\b|(?<=\d)[a-z]{1,3}(?=x\d)|(?<=\d)[千万萬亿億천만억]|${UNSPACED_JOINER}|\p{L}(?:(?!${UNSPACED_JOINER}|[ⁿₙₖ])[\p{L}\p{M}])*(?:['’][a-z]+)?`,
  mark: r`\\[a-zA-Z]+|\\[{}]|@\p{L}+|:=|[-=]>|<-(?= )|//|/\*|\*/|\P{ASCII}`,
};
/** They are slow to compile, and the library is often loaded to read no text at all. */
const patterns = lazy(() =>
  Object.entries(PIECES).map(([kind, pattern]) => ({
    kind: kind as keyof typeof PIECES,
    pattern: new RegExp(pattern, 'muy'),
  })),
);

const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '-': '− – ‐ ‑',
    '×': r`✕ ✖ \times`,
    '·': r`⋅ \cdot`,
    '/': '÷',
    '.': '。',
    '=': ':= <-',
    '→': '-> =>',
    '•': '◦ ▪ ‣ ●',
    '⟨': '\u2329 \u3008 ‹ 《 \\langle',
    '⟩': '\u232A \u3009 › 》 \\rangle',
    '[': '⟦ 【 「',
    ']': '⟧ 】 」',
    '{': r`\{`,
    '}': r`\}`,
    $: r`\$`,
  }).flatMap(([plain, others]) => others.split(' ').map((other) => [other, plain])),
);

/** Unicode's own folding is no use for a whole text: it turns `10²` into `102`. */
const narrow = (text: string): string => (text[0] > '\uFF00' ? text.normalize('NFKC') : text);

/** Each script's digits are ten code points in a row, from its zero. */
function asciiDigit(digit: string): string {
  const point = digit.codePointAt(0) as number;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(point - before - 1))) before++;
  return String(before % 10);
}

const plainDigits = (text: string): string =>
  text
    .replace(/[．٫]/g, '.')
    .replace(/[\p{Cf}_'’{,}]/gu, '')
    .replace(/(?!\d)\p{Nd}/gu, asciiDigit)
    .toLowerCase();

const FRACTIONS: ReadonlyMap<string, string> = new Map(
  [...'¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞'].map((sign) => {
    const [top, bottom] = sign.normalize('NFKD').split('⁄').map(Number);
    return [sign, 1000 % bottom === 0 ? String(top / bottom) : `${top}/${bottom}`];
  }),
);

function widened(gap: Token['gap'], space: string): Token['gap'] {
  if (gap === 'line' || space.endsWith('\n') || space === '\r') return 'line';
  return gap === 'none' && (space === '\u2009' || space === '\u202F' || space === '\\,') ? 'thin' : 'space';
}

function plainScript(text: string): string {
  const inner = text.match(/\{(.*)\}/s)?.[1];
  if (inner !== undefined) return text[0] === '^' ? `^(${inner})` : ` ${inner}`;
  const level = text.normalize('NFKD');
  return (/^[₀-ₙ]/.test(text) ? '_' : '^') + (/^\d+$/.test(level) ? level : `(${level})`);
}

/** The kind of the piece that starts here, and its end. */
function pieceAt(source: string, start: number): [kind: keyof typeof PIECES, end: number] {
  for (const { kind, pattern } of patterns()) {
    pattern.lastIndex = start;
    if (pattern.test(source)) return [kind, pattern.lastIndex];
  }
  return ['mark', start + 1];
}

function plainText(kind: keyof typeof PIECES, piece: string): string {
  if (kind === 'number') return /^[\d.]+$/.test(piece) ? piece : plainDigits(piece);
  if (kind === 'dots') return piece === '..' ? piece : '...';
  return kind === 'fraction' ? (FRACTIONS.get(piece) as string) : (SPELLINGS.get(piece) ?? narrow(piece));
}

function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let start: number = 0;
  let texEnd: string = '';
  let gap: Token['gap'] = 'line';
  const add = (kind: Token['kind'], text: string, end: number, form?: Token['form']): void => {
    tokens.push(newToken(kind, text, source, start, end, gap, form));
    gap = 'none';
  };
  while (start < source.length) {
    const [kind, end] = pieceAt(source, start);
    const piece = source.slice(start, end);
    if (texEnd && piece[0] === '$') texEnd = texEnd.slice(piece.length);
    else if (kind === 'texStart') texEnd = piece;
    else if (kind === 'space') gap = widened(gap, piece);
    else if (kind === 'script')
      for (const [i, inner] of tokensOf(plainScript(piece)).entries()) {
        if (i > 0) gap = inner.gap;
        add(inner.kind, inner.text, end);
      }
    else if (kind === 'fraction') add('number', plainText(kind, piece), end, kind);
    else if (kind !== 'invisible') add(kind === 'power' ? 'mark' : kind, plainText(kind, piece), end);
    start = end;
  }
  return tokens;
}

/** The tokens of a text, each with one spelling however it was typed. */
export function scan(text: string): Token[] {
  if (typeof text !== 'string') throw badInput`text-type: The input must be text, such as \`3, 7, 10\`.`;
  const tokens = tokensOf(text.slice(0, LIMITS.characters));
  let depth = 0;
  // Endless brackets pass both limits, and the nesting is the cause.
  for (const token of tokens) {
    depth = is.opener(token) ? depth + 1 : is.closer(token) ? Math.max(0, depth - 1) : depth;
    if (depth > LIMITS.nesting)
      throw overLimit`too-deep: That is nested too deeply: the limit is ${LIMITS.nesting} brackets.`;
  }
  if (text.length > LIMITS.characters)
    throw overLimit`text-too-long: That is too long: the limit is ${LIMITS.characters} characters.`;
  return tokens;
}
