// From the tokens of a list to exact amounts.

import { badInput, InputError, overLimit, quote, refusing } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { type ChargeWork, type Decimal, evaluate } from '../../formulas/evaluate.ts';
import { parseItems } from '../../formulas/syntax.ts';
import { msg, t } from '../../language/translate.ts';
import type { Amount } from '../money/amounts.ts';
import { spreadUnits } from '../money/spread-units.ts';
import { ambiguous, refuseDoubts } from '../tokens/rule.ts';
import { changed, is, type Token, typed } from '../tokens/token.ts';
import { type List, listText } from './lists.ts';
import { withDotsFilled } from './ranges.ts';

/** A long number takes a time of about its length squared. This allows a set of the most and the longest generators. */
export function newMeter(): ChargeWork {
  let left = 1.1 * LIMITS.generators * (Math.log2(10) * LIMITS.digits) ** 2;
  return (bits, otherBits) => {
    left -= bits * otherBits;
    if (left < 0)
      throw overLimit`too-many-long-numbers: That has too many long numbers: the limit is ${LIMITS.generators} of ${LIMITS.digits} digits.`;
  };
}

export function decimalOf(number: Token, meter: ChargeWork = newMeter()): Decimal {
  const { text } = number;
  if (number.doubt) refuseDoubts([number], listText);
  // Most numbers are plain, and need no parser.
  if (text.length < LIMITS.digits && /^\d+(?:\.\d+)?$/.test(text))
    return {
      digits: BigInt(text.replace('.', '')),
      places: text.includes('.') ? text.length - 1 - text.indexOf('.') : 0,
    };
  return evaluate({ ...parseItems(text)[0], text: typed(number) }, {}, meter)[0];
}

/** Nobody asks about one coin, so a whole text such as `500·400·100` is as likely a list as a product. */
function chainDoubt(number: Token): Token {
  const [, sign, more] = number.text.match(/^[\d.]+([/+*-])[\d.]+((?:\1[\d.]+)*)$/) ?? [];
  const parts = sign ? number.text.split(sign) : [];
  // Two numbers are a list only with a raised dot or a falling dash. A range and a fraction have their own messages.
  const isPair = /[·⋅]/.test(typed(number)) || (sign === '-' && Number(parts[0]) > Number(parts[1]));
  if (!sign || number.form || !(more || isPair)) return number;
  const readings = {
    [msg('a list')]: parts.join(', '),
    [msg('one number')]: `(${parts[0]})${sign}${parts.slice(1).join(sign)}`,
  };
  return ambiguous([number], readings);
}

/** In `1, 2, 5k` the multiplier may be meant for all. */
function multiplierDoubt(list: List): List {
  const at = list.findIndex(({ form }) => form === 'multiplied');
  if (at < 1 || at !== list.findLastIndex(({ form }) => form === 'multiplied')) return list;
  const [, size, factor] = list[at].text.match(/^([\d.]+)(.*)$/) ?? [];
  if (!list.slice(0, at).every(({ text }) => Number(text) < Number(size))) return list;
  const message = t`${quote(typed(list[0], list[at]))} is ambiguous: the multiplier may belong to each number, or to the last alone.`;
  return list.map((token, i) =>
    i < at ? changed(token, { doubt: { message, spellings: [token.text + factor, token.text] } }) : token,
  );
}

function notPositive(list: List, number: Token, digits: bigint): InputError {
  const piece = quote(typed(number));
  const instead = (text: string): string =>
    listText(list.map((token) => (token === number ? changed(token, { text }) : token)));
  if (digits === 0n) {
    const suggestions = [listText(list.filter((token) => token !== number))];
    const refuse = refusing(InputError, { suggestions, advice: t`Use positive numbers, as in \`3, 7, 10\`.` });
    return refuse`zero-generator: ${piece} gives zero, which is no generator.`;
  }
  if (/^\d+-\d+$/.test(number.text)) {
    const range = number.text.replace('-', '..');
    const suggestions = [instead(range), instead(number.text.replace('-', ', '))];
    return refusing(InputError, {
      suggestions,
    })`minus-or-range: ${piece} is negative. A range is written ${quote(range)}.`;
  }
  const refuse = refusing(InputError, { suggestions: [instead(number.text.replace(/^-/, ''))] });
  return refuse`negative-generator: ${piece} is negative, and generators are positive. For a subtraction, write \`10 - 3\`.`;
}

/** The amounts of a list in the order typed, and what the asker should know of how its dots were read. */
export function amountsOf(typedList: List): { amounts: Amount[]; notes: string[] } {
  if (typedList.length === 0)
    throw badInput`no-generators: There are no generators. Give at least one, as in \`3, 7, 10\`.`;
  const list = typedList.length === 1 ? typedList.map(chainDoubt) : multiplierDoubt(typedList);
  refuseDoubts(list, listText);
  const numbers = list.filter(is.number);
  const units = spreadUnits(numbers);
  const meter = newMeter();
  const values = new Map<string, Decimal>();
  const amounts = numbers.map((number, i) => {
    if (!values.has(number.text)) values.set(number.text, decimalOf(number, meter));
    const { digits, places } = values.get(number.text) as Decimal;
    if (digits <= 0n) throw notPositive(list, number, digits);
    return { digits, places, unit: units[i] };
  });
  return numbers.length < list.length ? withDotsFilled(list, amounts, meter) : { amounts, notes: [] };
}
