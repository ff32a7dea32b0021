// Finds the parts of one option's text that are meant for other options, as in `1, 3, 4 private` and `f([3, 7], 20)`.

import { isRefusal, resultOrRefusal } from '../../engine/errors.ts';
import type { Option, Options } from '../options.ts';
import { tokenise } from '../tokens/numbers.ts';
import { is, oneOf, type Test, type Token, typed } from '../tokens/token.ts';
import { isOn, readValues } from '../values.ts';
import { isCounted, isHarmless, leadsToAmount } from '../words/english.ts';
import { parseCoinRange, printCoinRange, spellsCoinRange } from './coin-range.ts';
import { parseRanges, rangesText } from './letter-ranges.ts';
import { parse } from './reading.ts';

/** A value, and the span of the text that gives it. */
interface Found {
  readonly name: string;
  readonly value: unknown;
  readonly first: Token;
  readonly last: Token;
}

const isLink: Test = (token) => is.separator(token) || leadsToAmount(token) || oneOf('with using in : = → -')(token);

/** Cuts a span out of the text, together with the words and marks that lead up to it. */
function without(text: string, { first, last }: Found): string {
  const before = tokenise(text).filter(({ end }) => end <= first.start);
  const start = before[before.findLastIndex((token) => !isLink(token)) + 1]?.start ?? first.start;
  const after = text.slice(last.end).replace(/^\s*[,;]?\s*/, '');
  return [text.slice(0, start).trimEnd(), after].join(/^[)\]}?.]/.test(after) ? '' : ' ').trim();
}

/** A flag's name stands alone. Any other option's value runs from its name to the next option, or to the end. */
function valueAfter(name: string, option: Option, tokens: readonly Token[]): Found | undefined {
  const [first, mark] = tokens;
  const given = tokens.slice(oneOf(': =')(mark) ? 2 : 1, tokens.findLastIndex((token) => !oneOf('? . ! ,')(token)) + 1);
  if (option.kind === 'flag')
    return { name, value: true, first, last: given[0] !== mark && isOn(given[0]?.text) ? given[0] : first };
  const text = given.length > 0 ? typed(given[0], given.at(-1)) : option.choices?.[0];
  const values = resultOrRefusal(() => readValues({ [name]: option }, { [name]: text }));
  return text && !isRefusal(values) ? { name, value: values[name], first, last: given.at(-1) ?? first } : undefined;
}

/** The last option that a text calls by its name. `coins` is what most texts call their set, so it needs a colon and a range. */
function namedOption(text: string, options: Options): Found | undefined {
  const tokens = tokenise(text);
  const lastNumber = tokens.findLastIndex(is.number);
  const at = tokens.findLastIndex(({ key }, i) => {
    if (!Object.hasOwn(options, key)) return false;
    // In `give change with 1, 5` the name is an ordinary word.
    if (options[key].kind === 'flag') return !is.word(tokens[i - 1]) || i > lastNumber;
    return i > 0 && (key !== 'coins' || (oneOf(': =')(tokens[i + 1]) && spellsCoinRange(tokens.slice(i + 2))));
  });
  return at >= 0 ? valueAfter(tokens[at].key, options[tokens[at].key], tokens.slice(at)) : undefined;
}

/** The most tokens that a range has, as in `at least 3 and at most 5 coins`. */
const LONGEST_RANGE = 8;

/** A limit on the number of coins near the end of a text: `with 3 coins`, `at most 5 stamps` or `max 4`. */
function coinRange(text: string): Found | undefined {
  const tokens = tokenise(text).slice(-2 * LONGEST_RANGE);
  for (const [from, first] of tokens.entries())
    for (let to = Math.min(tokens.length, from + LONGEST_RANGE); to > from; to--) {
      const phrase = tokens.slice(from, to);
      const last = tokens[to - 1];
      const isLimit = phrase.some(isCounted)
        ? !is.number(first) || oneOf('with using in')(tokens[from - 1])
        : oneOf('at max min')(first) && to === tokens.length;
      if (isLimit && !isCounted(first) && spellsCoinRange(phrase))
        return { name: 'coins', value: printCoinRange(parseCoinRange(typed(first, last))), first, last };
    }
  return undefined;
}

/** The one amount in a set's text that is no coin, unless a word says that it is something else. */
function amountToPay(text: string): Found | undefined {
  const { tokens, lists } = parse(text);
  const coins = new Set(lists()[0]);
  const others = tokens.filter(
    (token) => is.number(token) && !coins.has(token) && !token.noun && token.unit !== 'coins',
  );
  const [amount] = others;
  const before = tokens[tokens.indexOf(amount) - 1];
  const isOther = is.word(before) && !leadsToAmount(before) && !isHarmless(before) && !amount.unit;
  if (others.length !== 1 || amount.isLabelled || isOther) return undefined;
  return { name: 'target', value: typed(amount), first: amount, last: amount };
}

/** The ranges of letters at the end of some formulas, as in `a, a+d for a = 2..9, d = 1..3`. */
function letterRanges(text: string): Found | undefined {
  const tokens = tokenise(text);
  const last = tokens[tokens.length - 1];
  const first = tokens.find(
    (token, i) => i > 0 && token.text.length === 1 && is.word(token) && tokens[i + 1]?.text === '=',
  );
  const ranges = first && resultOrRefusal(() => rangesText(parseRanges(typed(first, last))));
  return first && typeof ranges === 'string' ? { name: 'ranges', value: ranges, first, last } : undefined;
}

/** Takes out of a text what belongs to these options. `isSet` says that it is the text of a set. */
export function takeOptions(
  text: string,
  options: Options,
  isSet: boolean,
): { rest: string; values: Record<string, unknown> } {
  const values: Record<string, unknown> = {};
  let rest = text;
  function take(found: Found | false | undefined): boolean {
    if (!found || found.name in values) return false;
    values[found.name] = found.value;
    rest = without(rest, found);
    return true;
  }
  while (take(namedOption(rest, options)));
  take(options.coins && coinRange(rest));
  take(options.ranges && letterRanges(rest));
  take(isSet && options.target && amountToPay(rest));
  return { rest, values };
}
