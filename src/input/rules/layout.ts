// Rules for what stands round the numbers of a list: bullets, comments and the declarations of code.

import { glued, joined, maybe, type Rule, rule, when } from '../tokens/rule.ts';
import { changed, changesNumbers, EDGE, is, oneOf, splitBefore, type Test, type Token } from '../tokens/token.ts';

const BULLET = { kind: 'separator', text: '•' } as const;

/** A comment is dropped only after a number, since a list may stand in one. */
export const comments: Rule = when('// /* #', (tokens) => {
  const from = tokens.find(is.number)?.start ?? Number.POSITIVE_INFINITY;
  return rule(['// /* #'], ([{ text, start, gap }], next) => {
    if (start < from || (text === '#' && (gap === 'none' || is.glued(next.peek())))) return false;
    next.takeWhile((token) => (text === '/*' ? token.text !== '*/' : !is.lineStart(token)));
    next.take(oneOf('*/'));
    return 'drop';
  })(tokens);
});

/** `1. 25  2. 10  3. 1`, where the ordinals count up from 1. */
export const numberedLists: Rule = when('. )', (tokens) => {
  const ordinals: string[] = [];
  const marked = rule([is.digits, glued('. )')], ([ordinal], next) => {
    if (is.glued(ordinal) || next.peek().gap !== 'space') return false;
    ordinals.push(ordinal.text);
    return { ...BULLET, uses: [ordinal] };
  })(tokens);
  // In `1. 2. 5.` an item would be empty.
  const hasItems = marked.every(({ text }, i) => text !== '•' || marked[i + 1]?.text !== '•');
  return ordinals.length > 1 && hasItems && ordinals.every((text, i) => Number(text) === i + 1) ? marked : tokens;
});

/** A plus sign at the start of a line may also carry on a sum, unless the text starts with one. */
export const dashBullets: Rule = rule(['- * +'], ([dash], next) => {
  const isBullet = is.lineStart(dash) && next.peek().gap === 'space' && (dash.text !== '+' || dash.source[0] === '+');
  return isBullet && { ...BULLET, uses: [] };
});

/** `int coins[3] =` before a list. The size of an array and the digits of a type are part of the name. */
export const declarations: Rule = when(
  '=',
  rule([is.word], (_, next) => {
    const isSize: Test = (token) =>
      is.digits(token) &&
      (oneOf('] >')(next.peek(1)) || /^(?:[uif]|u?int|float)(?:8|16|32|64|128)$/.test(next.peek(-1).key + token.text));
    next.takeWhile(
      (token) => !is.lineStart(token) && (is.word(token) || oneOf('[ ] < > _ : ; ,')(token) || isSize(token)),
      10,
    );
    const isDeclared = next.take(oneOf('=')) && [next.peek(), next.peek(1)].some(is.opener);
    return (
      isDeclared && {
        kind: 'mark',
        text: '=',
        uses: next.taken.filter((token) => !changesNumbers(token) && !token.form),
      }
    );
  }),
);

/** In `long[] coins = {1L, 5L}` the `L` is no litre. */
export const typeSuffixes: Rule = when(
  ({ text, uses }) => text === '=' && uses.filter(is.word).length > 1,
  rule(
    [is.number, maybe('_'), glued('u l ll ul ull f m n i usize'), maybe(glued(is.digits))],
    (uses) => /^(?:32|64|)$/.test(uses[3].text) && { uses },
  ),
);

/** The digits in `s1 =` and `x_2:` belong to a name. In any other word they may be meant, and are told. */
export const digitsInNames: Rule = rule(
  [is.word, maybe('_'), maybe('{'), glued(is.digits)],
  ([word, low, brace, digits], next) => {
    const isTimes = oneOf('x')(word) && (is.number(next.before()) || next.before().text === '(');
    if (isTimes || !/^[a-z]+$/i.test(word.text) || (brace !== EDGE && (low === EDGE || !next.take(oneOf('}')))))
      return false;
    return { text: word.text + digits.text, uses: oneOf('= :')(next.peek()) ? [digits] : [] };
  },
);

/** `1st` is a word. */
export const ordinals: Rule = rule([is.digits, glued('st nd rd th')], ([number, ending]) => ({
  kind: 'word',
  text: number.text + ending.text,
  uses: [],
}));

const asItem = (amount: Token): Token[] => [joined([amount], { ...BULLET, uses: [] }), amount];

/** What a record calls its coin, from the surest name to any that is not a count's. */
const COIN_KEYS = [/denom|face|nominal/, /value|worth|cents|^coin$/, /^(?!count|qty|quantity|stock|id$|coins$)../];

/** Records such as `{value: 2, count: 30}, {value: 5, count: 12}` keep only their coins. */
export const records: Rule = when(': =', (tokens) => {
  const byKey = new Map<string, Token[]>();
  for (const [i, token] of tokens.entries()) {
    if (!is.number(token)) continue;
    if (!is.word(tokens[i - 2]) || !oneOf(': =')(tokens[i - 1])) return tokens;
    const { key } = tokens[i - 2];
    if (!byKey.get(key)?.push(token)) byKey.set(key, [token]);
  }
  const repeated = [...byKey].filter(([, amounts]) => amounts.length > 1);
  const [coins] = COIN_KEYS.flatMap((name) => repeated.filter(([key]) => name.test(key)));
  return coins ? coins[1].flatMap(asItem) : tokens;
});

/** The one amount of a line that gives it and describes it. */
function describedAmount(line: readonly Token[]): Token | undefined {
  const at = line.findIndex(is.number);
  // A number in words may describe it, as in `0.85 two-sheet`.
  const isRival = (token: Token, i: number): boolean =>
    is.dots(token) || (i > at && is.number(token) && token.form !== 'words');
  if (at < 0 || line.some(isRival)) return undefined;
  const isBulleted = line[0].text === '•';
  const amount = line[at];
  const after = line[at + 1] ?? EDGE;
  if (at > (isBulleted ? 1 : 0)) return isBulleted && (amount.unit || amount.noun) ? amount : undefined;
  const isDescribed = oneOf('- — : = →')(after) && !is.glued(line[at + 2]);
  return isDescribed || (isBulleted && (after === EDGE || is.word(after) || after.form === 'words'))
    ? amount
    : undefined;
}

/** Lines such as `• 3 points - penalty`, one after another, keep only their amounts. */
export const describedLines: Rule = (tokens) => {
  const lines = splitBefore(
    tokens,
    (token, i) => token.text === '•' || (is.lineStart(token) && tokens[i - 1].text !== '•'),
  );
  const amounts = lines.length > 1 ? lines.map(describedAmount) : [];
  if (!amounts.some(Boolean)) return tokens;
  // Nouns that differ are descriptions, and no unit.
  const nouns = new Set(amounts.flatMap((amount) => (amount ? [amount.noun?.replace(/s$/, '')] : [])));
  return lines.flatMap((line, i) => {
    const amount = (amounts[i - 1] || amounts[i + 1]) && amounts[i];
    if (!amount) return line;
    const [bullet, coin] = asItem(nouns.size > 1 ? changed(amount, { noun: undefined, uses: [amount] }) : amount);
    return [line[0].text === '•' ? line[0] : bullet, coin];
  });
};
