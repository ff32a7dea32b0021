import { MULTIPLIER_NAMES } from '../vocabulary.generated.ts';
import { oneOf, type Test, type Token } from './token.ts';

const ONES =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';
const SMALL: ReadonlyMap<string, number> = new Map([
  ...ONES.split(' ').map((word, i) => [word, i] as const),
  ...TENS.split(' ').map((word, i) => [word, 20 + 10 * i] as const),
]);
const MORE_POWERS = {
  hundred: 2,
  k: 3,
  千: 3,
  grand: 3,
  lakh: 5,
  lac: 5,
  mn: 6,
  mio: 6,
  crore: 7,
  bn: 9,
  trillion: 12,
};
const FACTORS: ReadonlyMap<string, number> = new Map([
  ...[...MULTIPLIER_NAMES, ...Object.entries(MORE_POWERS)].map(([word, power]) => [word, 10 ** power] as const),
  ['dozen', 12],
]);

/** A word's value in the singular or the plural, as in `sixes` and `twenties`. */
function lookUp(values: ReadonlyMap<string, number>, { kind, key: word }: Token): number | undefined {
  if (kind !== 'word') return undefined;
  return (
    values.get(word) ??
    (word.length > 3 && word.endsWith('s')
      ? values.get(word.replace(/ies$/, 'y').replace(/(?<=x)es$|s$/, ''))
      : undefined)
  );
}

/** The value of a word for a number below 100. */
export const smallOf = (token: Token): number | undefined => lookUp(SMALL, token);
/** What a word such as "million" multiplies by. */
export const factorOf = (token: Token): number | undefined => lookUp(FACTORS, token);
export const isMultiplier: Test = (token) => factorOf(token) !== undefined;

const isVague = oneOf('half halves mil mill zillion squared cubed');

/** Whether a word changes a number beside it, so that leaving it out must be told. A lone `k` may be a variable. */
export const changesNumbers: Test = (token) => (isMultiplier(token) && token.text !== 'k') || isVague(token);
