import { lazy } from '../engine/lazy.ts';

const LANGUAGES =
  'en es pt fr it de nl sv da nb fi pl ro hu el ru uk bg hr tr id ms vi sw fil hy ar fa he ur hi bn ta th zh ja ko';
/** Common ones that `Intl` does not choose. */
const MORE_JOINERS = 'oraz albo sowie ed u či та або 与 與 及 以及 と や か 와 과'.split(' ');
/** In English these would join nothing: `2 of 5`. */
const FALSE_FRIENDS = ['of', 'at'];

/** A pattern for "and" and "or" in the main languages. */
export const joiner: () => string = lazy(() => {
  const found = LANGUAGES.split(' ').flatMap((language) =>
    (['conjunction', 'disjunction'] as const).map((type) =>
      new Intl.ListFormat(language, { type }).format(['1', '2']).replace(/[\d\s\p{P}]/gu, ''),
    ),
  );
  const words = [...new Set([...found, ...MORE_JOINERS])].filter((word) => word && !FALSE_FRIENDS.includes(word));
  const isUnspaced = (word: string): boolean =>
    /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Arabic}]/u.test(word);
  const [unspaced, spaced] = [words.filter(isUnspaced), words.filter((word) => !isUnspaced(word))];
  return `(?:(?<=[\\s,])(?:and/or|${spaced.join('|')})(?=\\s)|(?:${unspaced.join('|')})(?=\\s*[\\d\\p{Sc}]))`;
});

export const ONES: readonly string[] =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
export const TENS: readonly string[] = 'twenty thirty forty fifty sixty seventy eighty ninety hundred'.split(' ');
export const NUMBER_WORDS: string = [...ONES.slice(2), ...TENS, 'dozen'].join('|');

const OPERATORS =
  'to|through|thru|till|until|bis|hasta|times|plus|minus|mod|over|squared|cubed|factorial|half|halves|etc|more|less|each|but|not|except|without';
const NEVER_A_UNIT = new RegExp(`^(?:[nxei]|or|zero|one|${NUMBER_WORDS}|${OPERATORS})$`, 'i');

/** Whether a word after a number changes or continues the numbers, and so cannot be passed over as a noun. */
export const isNeverAUnit = (word: string): boolean => NEVER_A_UNIT.test(word);

/** What people call the amount that they want paid, and other numbers that stand beside a set. */
export const AMOUNT_WORDS = 'amount|amt|target|total|sum|change|money|goal|size|len|length|n|k|v';

/** In cents. */
export const US_COINS: readonly (readonly [pattern: string, cents: number])[] = [
  ['half[- ]dollars?', 50],
  ['penn(?:y|ies)', 1],
  ['nickels?', 5],
  ['dimes?', 10],
  ['quarters?', 25],
];

/** As powers of ten. */
export const MULTIPLIERS: Readonly<Record<string, number>> = {
  k: 3,
  K: 3,
  M: 6,
  thousand: 3,
  lakh: 5,
  million: 6,
  crore: 7,
  billion: 9,
  千: 3,
  천: 3,
  万: 4,
  萬: 4,
  만: 4,
};
