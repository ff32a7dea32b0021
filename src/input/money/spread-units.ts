import { InputError } from '../../engine/errors.ts';
import type { Item } from '../../formulas/syntax.ts';
import { quote } from '../../quote.ts';
import { isSameWord } from './currencies.ts';
import { isKnownUnit, isMoney, isSubunit, notANumber } from './units.ts';

const LONGEST_UNIT = 12;

const withoutUnit = ({ text }: Item): InputError =>
  new InputError(`${quote(text)} has no unit, though others do. Give each its unit, as in \`25¢ $1\`.`);

/** In `10, 20, 50, 1 euro` the numbers start again, and those before that count cents. */
function requireOneScale(items: readonly Item[], name: string): void {
  const sizes = items.map(({ first }) => (first.kind === 'number' ? Number(first.digits) : Number.NaN));
  const falls = sizes.filter((size, i) => size <= sizes[i - 1]).length;
  const restarts =
    falls === 1
      ? sizes[sizes.length - 1] <= sizes[sizes.length - 3]
      : falls === sizes.length - 2 && sizes[0] <= sizes[2];
  if (sizes.length >= 4 && restarts && !isSubunit(name) && isMoney(name))
    throw withoutUnit(items.find(({ unit }) => !unit) as Item);
}

/** A word that is no known unit is one if every item has it, and is passed over as a noun if it ends the list. */
function namesOfNouns(items: readonly Item[], unknown: Item): string[] {
  const nameOf = ({ unit }: Item): string => unit?.name ?? '';
  const [word, marked] = [nameOf(unknown), items.filter(({ unit }) => unit)];
  if (items.length < 2 || word.length > 2 * LONGEST_UNIT) throw notANumber(word);
  if (marked.length === items.length && word.length <= LONGEST_UNIT) return items.map(nameOf);
  const isNoun = (item: Item): boolean => item.endsInNoun === true && isSameWord(nameOf(item), word);
  if (!marked.every(isNoun) || !items[items.length - 1].unit || /^[a-z]{1,2}$/i.test(word)) throw notANumber(word);
  return [];
}

/** The unit of each item, or none at all. One may stand for several, as in `$1, 2, 5` or `10, 50 cents, 1, 2 euros`. */
export function unitNames(items: readonly Item[]): string[] {
  const marked = items.flatMap(({ unit }) => unit ?? []);
  if (marked.length === 0) return [];
  const unknown = items.find(({ unit }) => unit && !isKnownUnit(unit.name));
  if (unknown) return namesOfNouns(items, unknown);
  if (marked.length === 1 && items[0].unit?.before) {
    requireOneScale(items, marked[0].name);
    return items.map(() => marked[0].name);
  }
  const names: string[] = [];
  for (const [i, { unit }] of items.entries()) {
    if (!unit) continue;
    const covered = items.slice(names.length, i + 1);
    if (unit.before && covered.length > 1) break;
    requireOneScale(covered, unit.name);
    names.push(...covered.map(() => unit.name));
  }
  if (names.length < items.length) throw withoutUnit(items[names.length]);
  return names;
}
