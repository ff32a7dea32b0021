import { MULTIPLIER_NAMES } from '../vocabulary.generated.ts';

/** A piece of someone's text. A rule joins several tokens into one, which remembers those that it was made of. */
export interface Token {
  /** A sign is a currency's. A separator is a comma, a bullet, or a word for "and" or "or". */
  readonly kind: 'number' | 'word' | 'sign' | 'separator' | 'dots' | 'mark';
  /** Its plain spelling. That of a number is a formula, such as `2^64+1`. */
  readonly text: string;
  /** The same in lower case. */
  readonly key: string;
  /** The whole text, unchanged, and the token's span of it. */
  readonly source: string;
  readonly start: number;
  readonly end: number;
  /** The white space before it. A thin space may stand inside a number, as in French. */
  readonly gap: 'none' | 'thin' | 'space' | 'line';
  readonly uses: readonly Token[];
  /** How a number was written, if not in digits: `½`, `five`, `5k`, a coin such as `fives`, or a count such as `no`. A mark may stand for a formula with a letter. */
  readonly form?: 'fraction' | 'words' | 'multiplied' | 'coin' | 'count' | 'formula';
  readonly unit?: string;
  readonly isUnitFirst?: boolean;
  /** The word after a number, where that is no known unit. */
  readonly noun?: string;
  /** It has a name of its own, as in `dime: 10`. */
  readonly isLabelled?: boolean;
  readonly doubt?: Doubt;
}

/** Why a number cannot be taken as it stands, and what it may mean. This matters only if a reader wants that number. */
export interface Doubt {
  readonly message: string;
  readonly spellings: readonly string[];
}

/** All tokens have the same fields in the same order, which V8 reads several times faster. */
export function newToken(
  kind: Token['kind'],
  text: string,
  source: string,
  start: number,
  end: number,
  gap: Token['gap'],
  form?: Token['form'],
): Token {
  const none = undefined;
  return {
    kind,
    text,
    key: text.toLowerCase(),
    source,
    start,
    end,
    gap,
    uses: NOTHING,
    form,
    unit: none,
    isUnitFirst: none,
    noun: none,
    isLabelled: none,
    doubt: none,
  };
}

const NOTHING: readonly Token[] = [];

export function changed(token: Token, changes: Partial<Token>): Token {
  const result = { ...token };
  result.key = changes.text?.toLowerCase() ?? token.key;
  return Object.assign(result, changes);
}

/** What stands before the first token and after the last. */
export const EDGE: Token = newToken('mark', '', '', 0, 0, 'line');

export type Test = (token: Token) => boolean;

const TESTS = new Map<string, Test>();

/** A test for any of these texts, in any letter case. Spaces part them. */
export function oneOf(texts: string): Test {
  if (!TESTS.has(texts)) {
    const all = new Set(texts.split(' '));
    TESTS.set(texts, ({ kind, key } = EDGE) => kind !== 'number' && all.has(key));
  }
  return TESTS.get(texts) as Test;
}

/** Each of these may be asked of the place past either end of a text. */
export const is = {
  number: ({ kind } = EDGE) => kind === 'number',
  word: ({ kind } = EDGE) => kind === 'word',
  separator: ({ kind } = EDGE) => kind === 'separator',
  dots: ({ kind } = EDGE) => kind === 'dots',
  glued: ({ gap } = EDGE) => gap === 'none',
  lineStart: ({ gap } = EDGE) => gap === 'line',
  digits: ({ kind, text, unit } = EDGE) => kind === 'number' && !unit && /^\d+$/.test(text),
  formula: ({ form } = EDGE) => form === 'formula',
  article: oneOf('a an'),
  opener: oneOf('( [ { < ⟨'),
  closer: oneOf(') ] } > ⟩'),
} satisfies Record<string, Test>;

/** The text as it was typed, from one token to another. */
export const typed = (first: Token, last: Token = first): string => first.source.slice(first.start, last.end);

/** A token's plain spelling. `choice` picks among those of a doubtful one. */
export const chosen = ({ text, doubt }: Pick<Token, 'text' | 'doubt'>, choice = 0): string =>
  doubt?.spellings[choice] ?? doubt?.spellings[0] ?? text;

/** The plain spelling of some tokens, with their spaces. */
export const spelling = (tokens: readonly Token[], choice = 0): string =>
  tokens.map((token, i) => (i === 0 || is.glued(token) ? '' : ' ') + chosen(token, choice)).join('');

/** The tokens in groups, where a new one starts at each token that passes the test. */
export function splitBefore<T>(tokens: readonly T[], starts: (token: T, i: number) => boolean): T[][] {
  const groups: T[][] = [];
  tokens.forEach((token, i) => {
    if (i === 0 || starts(token, i)) groups.push([token]);
    else groups[groups.length - 1].push(token);
  });
  return groups;
}

/** As `Array.prototype.flatMap`, which is ten times slower in V8. */
export function flatMap<From, To>(items: readonly From[], expand: (item: From) => readonly To[]): To[] {
  const all: To[] = [];
  for (const item of items) for (const one of expand(item)) all.push(one);
  return all;
}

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
