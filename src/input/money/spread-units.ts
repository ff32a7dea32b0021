import { InputError, quote, refusing } from '../../engine/errors.ts';
import { t } from '../../language/translate.ts';
import { type Token, typed } from '../tokens/token.ts';
import { withUnit } from './amounts.ts';
import { isMoney, isSameWord, isSubunit, subunitOf } from './units.ts';

const LONGEST_UNIT = 12;

function withoutUnit(number: Token, suggestions: readonly string[] = []): InputError {
  const refuse = refusing(InputError, { suggestions });
  return refuse`missing-unit: ${quote(typed(number))} has no unit, though others do. Give each its unit, as in \`25¢ $1\`.`;
}

/** In `10, 20, 50, 1 euro` the numbers start again, and those before that count cents. */
function requireOneScale(numbers: readonly Token[], unit: string): void {
  const sizes = numbers.map(({ text }) => Number(text));
  const falls = [...sizes.keys()].filter((i) => sizes[i] <= sizes[i - 1]);
  const isRising = falls.length === 1;
  const restarts = isRising
    ? sizes[sizes.length - 1] <= sizes[sizes.length - 3]
    : falls.length === sizes.length - 2 && sizes[0] <= sizes[2];
  if (sizes.length < 4 || !restarts || isSubunit(unit) || !isMoney(unit)) return;
  const turn = isRising ? falls[0] : sizes.findIndex((size, i) => size > sizes[i - 1]);
  const spelt = (asCents: (text: string) => string): string =>
    numbers.map(({ text }, i) => (i < turn === isRising ? asCents(text) : withUnit(text, unit))).join(', ');
  const suggestions = [
    spelt((text) => `${text}c`),
    spelt((text) => `${text}p`),
    spelt((text) => withUnit(`${text}e-2`, unit)),
  ];
  throw withoutUnit(numbers.find((number) => !number.unit) as Token, suggestions);
}

/** A word that is no known unit is passed over as a noun if it ends the list, and no other stands inside it. */
function requireOneNoun(numbers: readonly Token[]): void {
  const last = numbers[numbers.length - 1];
  const refuse = refusing(InputError, { advice: t`Write the coins alone, as in \`3, 7, 10\`, or each with its unit.` });
  for (const number of numbers) {
    const { noun } = number;
    if (!noun) continue;
    // A letter or `mil` may be a multiplier, or a slip of the finger, as in `1O`.
    if (numbers.length === 1 || /^(?:[a-z]|mil)$/i.test(noun) || /\d[a-z]+$/i.test(typed(number)))
      throw refuse`unknown-unit: ${quote(noun)} in ${quote(typed(number))} is not a number, nor a unit that is known.`;
    if (!isSameWord(noun, last.noun ?? ''))
      throw refuse`stray-noun: ${quote(noun)} stands among the numbers, so they may not be one list.`;
  }
}

/** The unit of each number, or none at all. One may stand for several, as in `$1, 2, 5` or `10, 50 cents, 1, 2 euros`. */
export function spreadUnits(numbers: readonly Token[]): string[] {
  const names = numbers.map(({ unit, noun }) => unit ?? noun ?? '');
  const hasNoUnits = numbers.every(({ unit }) => !unit);
  const isEachNamed = names.every(
    (name) => name && name.length <= LONGEST_UNIT && (hasNoUnits || isSameWord(name, names[0])),
  );
  if (isEachNamed && numbers.length > 1) return names;
  requireOneNoun(numbers);
  if (hasNoUnits) return [];
  if (numbers[0].isUnitFirst && numbers.slice(1).every(({ unit }) => !unit)) {
    requireOneScale(numbers, names[0]);
    return numbers.map(() => names[0]);
  }
  const units: string[] = [];
  for (const [i, { unit, isUnitFirst }] of numbers.entries()) {
    if (!unit) continue;
    const covered = numbers.slice(units.length, i + 1);
    if (isUnitFirst && covered.length > 1) break;
    requireOneScale(covered, unit);
    units.push(...covered.map(() => unit));
  }
  if (units.length < numbers.length) {
    const main = numbers.find(({ unit }) => unit)?.unit as string;
    const allIn = (unit: string): string =>
      numbers.map((number) => withUnit(number.text, number.unit ?? unit)).join(', ');
    throw withoutUnit(numbers[units.length], [subunitOf(main) ?? main, main].map(allIn));
  }
  return units;
}
