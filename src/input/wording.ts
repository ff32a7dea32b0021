import { ambiguous, quote } from '../quote.ts';
import { numbersIn, type Trimmed } from './code.ts';
import { AMOUNT_WORDS, joiner, MULTIPLIERS, US_COINS } from './words.ts';

const BULLET = /^[ \t]*[-*+][ \t]+(?=\S)/gm;
const ORDINAL = /(?<=^|\s)(\d{1,3})[.)][ \t]+(?=\S)/g;

/** Takes the marks off a bulleted or numbered list, and joins its lines by commas. */
export function withoutListMarks(text: string): string {
  const ordinals = [...text.matchAll(ORDINAL)];
  const isNumbered = ordinals.length > 1 && ordinals.every(([, number], i) => Number(number) === i + 1);
  const isBulleted = (text.match(BULLET)?.length ?? 0) > 1;
  const marked = text
    .replace(/[•◦▪‣●]/g, '\0')
    .replace(isNumbered ? ORDINAL : /$^/, '\0')
    .replace(isBulleted ? BULLET : /$^/, '\0');
  if (!marked.includes('\0') || text.includes('\0')) return text;
  const [lead, ...items] = marked.split('\0');
  return `${lead}${items.map((item, i) => (i < items.length - 1 ? item.trim().replace(/[,;.]$/, '') : item)).join(', ')}`;
}

const NAMED_VALUE = /(?<=^|[,;\n])\s*(\p{L}[\p{L}\d_ -]*?)\s*[:=]\s*(?=\p{Sc}?[\d.])/gu;
const IS_AMOUNT = new RegExp(`^(?:${AMOUNT_WORDS})$`, 'i');

/** `penny: 1, dime: 10`. The first name may have gone already. */
function withoutNames(text: string): string {
  const names = [...text.matchAll(NAMED_VALUE)].map(([, name]) => name);
  const items = text.split(/[,;\n]/).filter((item) => item.trim());
  const areAllNamed = names.length >= items.length - 1 && !names.some((name) => IS_AMOUNT.test(name));
  return areAllNamed && items.every((item) => numbersIn(item).length <= 1) ? text.replace(NAMED_VALUE, ' ') : text;
}

const GLOSS = /([^\s,;&]+(?: \p{L}+)?)\s*\(([^()]*[\p{L}\p{Sc}][^()]*)\)/gu;
const significant = (number: string): string => number.replace(/\D/g, '').replace(/^0+|0+$/g, '');

/** `£1 (100p)` and `25 cents (quarter)` say one thing twice, and `dime (10¢)` gives its amount in the brackets. */
function withoutGlosses(text: string): Trimmed {
  const ignored: string[] = [];
  const plain = text.replace(GLOSS, (whole, before: string, gloss: string, at: number) => {
    if (/\de\d/i.test(gloss)) return whole;
    const [said, again] = [before.match(/\d[\d.]*/g)?.at(-1), gloss.match(/\d[\d.]*/g) ?? []];
    const followsNumber = said !== undefined || /\d\s*$/.test(text.slice(0, at));
    if (!followsNumber)
      return again.length === 1 && /^\p{L}[\p{L} -]*$/u.test(before) && /[\s,]$|^$/.test(text.slice(0, at))
        ? gloss
        : again.length === 0
          ? before
          : whole;
    ignored.push(...again.filter((number) => significant(number) !== significant(said ?? '')));
    return before;
  });
  return { text: plain, ignored };
}

/** After a number a coin's name is what is counted, and stays. */
export function withCoinNames(text: string): string {
  const priced = US_COINS.reduce(
    (result, [name, cents]) =>
      result.replace(
        new RegExp(`(?<![\\d¢][\\s-]*|cents? |\\(|\\ba )\\b(?:a )?${name}\\b(?!\\W{0,2}[(:=])`, 'gi'),
        `${cents}¢`,
      ),
    text,
  );
  return priced === text ? text : priced.replace(/(?<=¢[\s,&]+(?:and |or )?)(?:a )?dollars?(?: coins?)?\b/gi, '$$1');
}

const MULTIPLIED = new RegExp(
  `(\\d+(?:\\.\\d+)?)(?:([kKM])(?!\\p{L})|\\s?(${Object.keys(MULTIPLIERS).slice(3).join('|')})s?(?![a-z]))`,
  'gu',
);

/** Numbers that are written in part with words or signs: `5k`, `2½`, `5.–`. */
export function withPlainNumbers(text: string): string {
  const multiplied = [...text.matchAll(MULTIPLIED)];
  const earlier = numbersIn(text.slice(0, multiplied[0]?.index ?? 0));
  if (
    multiplied.length === 1 &&
    earlier.length > 0 &&
    earlier.every((number) => Number(number) < Number(multiplied[0][1]))
  )
    throw ambiguous(
      text,
      `a multiple of each number, as in ${quote('1k, 2k')}`,
      `of the last alone, as in ${quote('1, 2000')}`,
    );
  return text
    .replace(
      /(?:(\d+)|(?<=(?:^|,)\s*)(\d+) (?=.(?:\D*,|\D*$)))?([¼½¾⅕⅖⅗⅘⅛⅜⅝⅞⅒])/g,
      (_, glued, spaced, sign: string) => {
        const [top, bottom] = sign.normalize('NFKD').split('⁄').map(Number);
        return `${glued ?? spaced ?? 0}.${String((1000 * top) / bottom).replace(/0+$/, '')}${bottom === 8 ? 'e0' : ''}`;
      },
    )
    .replace(MULTIPLIED, (_, number, letter, word) => `${number}e${MULTIPLIERS[letter ?? word]}`)
    .replace(/(?<=\p{L})\.(?!\.)/gu, ' ')
    .replace(/(?<=\d)[.,]--?(?![\d\p{Sc}])|(?<=(?:Rs|₹)\s*[\d,]+)\/-/gu, '')
    .replace(/(?<=\d)-(?=\p{L}{2})/gu, ' ');
}

/** Rewrites the ways in which people list things to numbers, units and commas. */
export function withoutWording(typed: string): Trimmed {
  const joined = /\p{L}/u.test(typed) ? typed.replace(new RegExp(joiner(), 'gu'), ' & ') : typed;
  const { text, ignored } = withoutGlosses(withoutNames(joined));
  // As in `6-, 9- and 20-piece`.
  return { text: withPlainNumbers(withCoinNames(text).replace(/(?<=\d)-(?=\s*[,&])/g, '')), ignored };
}

const CHAIN = /^[\s([{]*\d+(?:\.\d+)?\s*([·⋅/+*×–-])\s*\d+(?:\.\d+)?((?:\s*\1\s*\d+(?:\.\d+)?)*)[\s)\]}.]*$/;

/** Nobody asks about one coin, so a whole text such as `500·400·100` is as likely a list as a product. */
export function refuseChain(typed: string): void {
  const [, sign, more] = typed.match(CHAIN) ?? [];
  if (!sign || (!more && '+*×'.includes(sign))) return;
  const numbers = typed.match(/[\d.]*\d/g) as string[];
  // These have their own messages: a range written with a dash, and a fraction.
  if (!more && (sign === '/' || ('-–'.includes(sign) && Number(numbers[0]) <= Number(numbers[1])))) return;
  const operator = { '·': '*', '⋅': '*', '×': '*', '–': '-' }[sign] ?? sign;
  throw ambiguous(
    typed,
    `a list, ${quote(numbers.join(', '))}`,
    `one number, ${quote(`(${numbers[0]})${operator}${numbers.slice(1).join(operator)}`)}`,
  );
}
