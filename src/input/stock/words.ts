import { respell } from '../normalise.ts';
import { withoutListMarks, withPlainNumbers } from '../wording.ts';
import { ONES, TENS, US_COINS } from '../words.ts';

/** Marks that the rewriting leaves for what only words can say. */
export const MARK = { unlimited: '∞', others: '∀', coin: '⊙' } as const;

const NUMBER = [...ONES, ...TENS].join('|');

const numberNamed = (word: string): number => {
  const lower = word.toLowerCase();
  return ONES.includes(lower) ? ONES.indexOf(lower) : 10 * (TENS.indexOf(lower) + 2);
};
const words = (pattern: string): RegExp => new RegExp(`(?<!\\p{L})(?:${pattern})(?!\\p{L})`, 'giu');

type Rewrite = readonly [pattern: RegExp, rewrite: (whole: string, first: string, second: string) => string];

const REWRITES: readonly Rewrite[] = [
  [
    /[[(]\s*([^\s,()[\]]+)\s*,\s*([^\s,()[\]]+)\s*[\])](?=\s*[,\]}([])|(?<=[\])],?\s*)[[(]([^,()[\]]+,[^,()[\]]+)[\])]/g,
    (pair) => `${pair.slice(1, -1).replace(',', ':')},`,
  ],
  [/[✕✖]|(?<![A-Z])X(?=\s*[\d\p{Sc}])/gu, () => '*'],
  [/[-=]>|→|\s[-—]\s|=/g, () => ':'],
  [/^\s*(?:stock|counts?|limits?|quantit(?:y|ies)|qty|till|supply)\s*:/i, () => ''],
  [words('no others?|nothing else'), () => `0 of ${MARK.others}`],
  [words('(?:all )?(?:the )?(?:rest|others?)|everything(?: else)?|each(?: other)?|every'), () => MARK.others],
  [words('unlimited|infinite(?:ly many)?|inf(?:inity)?|no limit|plenty|lots|many|any'), () => MARK.unlimited],
  [words('no|out of|without'), () => '0 of'],
  ...US_COINS.map(([name, cents]): Rewrite => [words(name), () => ` ${cents}¢`]),
  [words('a dozen'), () => '12 of'],
  [
    words(`(${TENS.join('|')})-(${ONES.slice(1, 10).join('|')})`),
    (_, tens, ones) => String(numberNamed(tens) + numberNamed(ones)),
  ],
  [
    words(`(${NUMBER})e?s|(\\p{L}+t)ies`),
    (whole, word, stem) =>
      word || TENS.includes(`${stem.toLowerCase()}y`) ? `${numberNamed(word ?? `${stem}y`)}${MARK.coin}` : whole,
  ],
  [words(NUMBER), (word) => String(numberNamed(word))],
  [words('none'), () => '0'],
  [words('an?'), () => '1 of'],
  [/(?<=\d|¢|\dp)\s?s(?!\p{L})/gu, () => MARK.coin],
  [
    words(
      '(?:coin|bill|(?:bank)?note|plate|piece|stamp|weight|pc)s?|left|only|just|ha(?:ve|s)|got|i(?: ve)?|we|there|is|are|the|in stock|available|at most|up to|max',
    ),
    () => ' ',
  ],
  [words('and|but|plus'), () => ','],
  [/x(?=\s*[\d\p{Sc}∞])|(?<=[\d∞]\s*)x|(?<!\p{L})(?:x|times)(?!\p{L})/gu, () => '*'],
  [/[^\s*,:]+/g, withPlainNumbers],
];

/** Rewrites the ways in which people tell a stock to numbers, units and marks. */
export function plainStock(typed: string, isBritish: boolean): string {
  const text = withoutListMarks(respell(typed))
    .replace(/[.!]\s*$/, '')
    .replace(words('penn(?:y|ies)'), isBritish ? ' 1p' : '$&');
  return REWRITES.reduce((result, [pattern, rewrite]) => result.replace(pattern, rewrite), text);
}
