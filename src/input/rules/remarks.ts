// Rules for what is said of one coin: its name, its value once more, or how many there are of it.

import { isMoney, isUnit } from '../money/units.ts';
import { type Cursor, maybe, only, phrases, type Rule, rule, upTo, when } from '../tokens/rule.ts';
import { EDGE, is, oneOf, type Test, type Token, typed } from '../tokens/token.ts';
import { ADDING, REMOVING } from '../words/english.ts';
import { isOperator } from './arithmetic.ts';

const isInWords: Test = ({ form }) => form === 'words' || form === 'coin';
const isValue: Test = (token) => is.number(token) && !isInWords(token);
const isName: Test = (token) => is.word(token) || (isInWords(token) && !token.noun);
const significant = ({ text }: Token): string => text.replace(/\D/g, '').replace(/^0+|0+$/g, '');

/** `£1 (100p)` and `25 cents (quarter)` say one thing twice. Any other number in the brackets is left out. */
export const glosses: Rule = rule(
  [is.number, upTo(2, is.word), '(', upTo(12, (token) => !oneOf(`( ) ${REMOVE} ${ADD}`)(token)), ')'],
  ([amount, , opener], next) => {
    const inner = next.taken.slice(next.taken.indexOf(opener));
    const numbers = inner.filter(is.number);
    const isRemark =
      inner.some((token) => is.word(token) || token.unit || token.noun) &&
      numbers.length <= (isValue(amount) || (amount.form === 'words' && amount.unit) ? 1 : 0);
    const repeats = (gloss: Token): boolean =>
      significant(gloss) === significant(amount) &&
      (Number(gloss.text) === Number(amount.text) ||
        gloss.text === amount.text ||
        (gloss.unit !== amount.unit && isMoney(gloss.unit ?? '')));
    return isRemark && { uses: [amount, ...numbers.filter(repeats)] };
  },
);

/** What people call the amount that they want paid, and other numbers that stand beside a set. */
const namesAmount = oneOf('amount amt target total sum change money size len length n k v');

/** Whether a number follows that is not itself the name of another. */
function listGoesOn(next: Cursor): boolean {
  const ahead = is.separator(next.peek()) ? 1 : 0;
  return (is.number(next.peek(ahead)) && !oneOf(': = (')(next.peek(ahead + 1))) || is.dots(next.peek(ahead));
}

/** An amount and its name. The name is left out, unless it says the same, as in `dime: 0.10`. */
const withName = (tokens: readonly Token[], amount: Token): Token[] =>
  tokens.flatMap((token) => (!is.number(token) ? token.uses : significant(token) === significant(amount) ? token : []));

/** `penny: 1`, `Groat-4` and `a try (5 points)`. In `coins: 1, 5` the name is the whole list's. */
export const labels: Rule = rule(
  [isName, upTo(3, isName), '( : = → - —', maybe('worth for'), is.number],
  ([first, last, mark, , amount], next) => {
    const name = last === EDGE ? first : last;
    const uses = withName(next.taken, amount);
    const isSubtraction = mark.text === '-' && typed(name).length < 3;
    if (namesAmount(name) || (name.key === 'goal' && mark.text === '=' && !amount.unit) || isSubtraction) return false;
    if (mark.text !== '(') return !listGoesOn(next) && only(amount, { isLabelled: true, uses });
    const isCall = is.glued(mark) && !amount.unit && !amount.noun;
    next.takeWhile(is.word, 2);
    return !isCall && next.take(oneOf(')')) && only(amount, { isLabelled: !amount.unit, uses });
  },
);

const isLongName: Test = (token) => isName(token) && typed(token).length > 2;

/** `('crown', 60)` and `[60, "crown"]`. */
export const labelledPairs: Rule = when(
  isName,
  rule(['( [', isLongName, upTo(2, isName), ',', isValue, ') ]'], (found) =>
    only(found[4], { isLabelled: true, uses: withName(found, found[4]) }),
  ),
  rule(['( [', isValue, ',', isLongName, upTo(2, isName), ') ]'], (found) =>
    only(found[1], { isLabelled: true, uses: withName(found, found[1]) }),
  ),
);

/** The count in `(2) 45 lb` would pass for arithmetic. */
export const bracketedCounts: Rule = rule(
  ['(', is.digits, ')'],
  (_, next) => next.peek().gap === 'space' && (is.number(next.peek()) || next.peek().kind === 'sign') && 'drop',
);

/** `4×20` is a product, unless the text speaks of things that one can count. */
export const timesAsCount: Rule = when('× *', (tokens) => {
  const hasUnits = tokens.some((token, i) => token.kind === 'sign' || (is.number(tokens[i - 1]) && isUnit(token)));
  if (!hasUnits && !tokens.some(oneOf('have has got own owns hold holds contains'))) return tokens;
  return rule([hasUnits ? '× *' : '×'], (_, next) => {
    const isInFormula =
      [next.before(2), next.peek(1)].some(isOperator) || next.before().text === ')' || next.before(2).kind === 'sign';
    return !isInFormula && { kind: 'word', text: 'x', uses: [] };
  })(tokens);
});

const isCount: Test = (token) => is.digits(token) && token.form !== 'coin' && !token.noun;
/** As in `1 pair of` and `10 notes of`. */
const isCountOf: Test = (token) => isCount(token) || token.unit === 'coins' || /s$|^pair$/i.test(token.noun ?? '');

/** Nothing joins `3 20p`, so it must stand in a list of such pairs. */
const standsApart = (coin: Token, next: Cursor): boolean =>
  ![next.before(), next.peek()].some(is.number) &&
  [next.before(), next.peek(), next.peek(1)].some(is.separator) &&
  !/\s/.test(typed(coin));

/** The count beside a coin is left out, and the reply says so. */
export const counts: readonly Rule[] = [
  // `20kg x4` and `20 x4`, but `4x20` and `4 x 20`
  rule([is.number, 'x', is.number], ([first, times, second]) => {
    const isCountLast = !isCount(first) || (!is.glued(times) && is.glued(second) && isCount(second));
    return isCount(isCountLast ? second : first) && only(isCountLast ? first : second);
  }),
  // `{20: 4, 10: 2}`
  rule([isValue, ':', isCount], ([coin], next) => !listGoesOn(next) && only(coin)),
  // `10 of 20p` and `2 pairs of 45`
  rule(
    [isCountOf, 'of', is.number],
    ([count, , coin]) => Boolean(coin.unit || !isCount(count) || isInWords(count)) && only(coin),
  ),
  // `three 20p`, `2 $20 bills` and `3 quarters`
  rule([is.number, is.number], ([count, coin], next) => {
    const isCoin = coin.form === 'coin' || coin.isUnitFirst || (coin.unit && standsApart(coin, next));
    return Boolean(isCoin || (count.form === 'words' && (isValue(coin) || coin.unit))) && isCount(count) && only(coin);
  }),
];

export const andSoOn: Rule = phrases({ 'etc, etcetera, so on, so forth, usw': { kind: 'dots', text: '...' } });

export const REMOVE = '∖';
export const ADD = '∪';

export const changeWords: Rule = phrases({
  [REMOVING]: { kind: 'mark', text: REMOVE },
  [ADDING]: { kind: 'mark', text: ADD },
});
