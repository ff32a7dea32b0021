import { withUnit } from '../money/units.ts';
import { chosen, is, type Token } from '../tokens/token.ts';

/** A number as plain text with its unit. `choice` picks among the spellings of a doubtful one. */
export function amountText(number: Token, choice = 0): string {
  const digits = chosen(number, choice);
  return withUnit(
    digits.replace(/^(\d+)e(\d)$/, (_, size, power) => size + '0'.repeat(Number(power))),
    number.unit,
  );
}

/** A list as plain text that reads as the same list. */
export const listText = (list: readonly Token[], choice = 0): string =>
  list
    .map((token) => (is.dots(token) ? token.text : amountText(token, choice)))
    .join(', ')
    .replaceAll(', .., ', '..');
