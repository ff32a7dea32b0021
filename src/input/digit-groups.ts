import { InputError } from '../engine/errors.ts';
import { ambiguous, quote } from '../quote.ts';
import { THIN_SPACE } from './normalise.ts';

/** Digits joined by commas or thin spaces, with nothing between. */
const RUN = new RegExp(`(?<![\\d._])\\d+(?:[,${THIN_SPACE}]\\d+)+`, 'g');
const JOINT = new RegExp(`[,${THIN_SPACE}]`);
const DOTTED_THOUSANDS = /(?<![\d._])[1-9]\d{0,2}\.\d{3}(?!\d|e[-+]?\d)/gi;
const DECIMAL = /(?<!\.)\.\d/g;

const isPadded = (group: string): boolean => /^0\d/.test(group);
const isThousands = ([head, ...rest]: readonly string[]): boolean =>
  /^[1-9]\d{0,2}$/.test(head) && rest.every((group) => group.length === 3);

/** As in India: `1,25,500`. */
const isLakhs = (groups: readonly string[]): boolean => /^[1-9]\d?(?:,\d\d)+,\d{3}$/.test(groups.join());

/** In `1,5,1,000` the `000` is no generator, so it belongs to the group before it. */
function joinPaddedGroups(run: string, groups: readonly string[]): string {
  const numbers: string[][] = [];
  for (const group of groups) {
    if (isPadded(group) && numbers.length > 0) numbers[numbers.length - 1].push(group);
    else numbers.push([group]);
  }
  const mayJoinFurther = numbers.some((number, i) => i > 0 && isThousands([...numbers[i - 1], ...number]));
  if (mayJoinFurther || numbers.some((number) => number.length > 1 && !isThousands(number))) {
    throw new InputError(
      `In ${quote(run)} it is ambiguous which commas separate numbers. Write \`1000, 2500\`, and decimals as \`0.05\`.`,
    );
  }
  return numbers.map((number) => number.join('')).join(', ');
}

/** Where a run stands: as the whole list, among other separators, or as a single amount. */
type Setting = 'alone' | 'among others' | 'between semicolons' | 'each with a unit' | 'in rupees' | 'amount';

function readRun(run: string, setting: Setting): string {
  const groups = run.split(JOINT);
  const [joined, thousands, padded] = [groups.join(''), isThousands(groups), groups.slice(1).some(isPadded)];
  if (setting === 'between semicolons' && groups.length === 2 && run.includes(',')) {
    if (!thousands) return groups.join('.');
    if (groups[1] !== '000')
      throw ambiguous(run, `thousands, ${quote(joined)}`, `a decimal, ${quote(`${groups.join('.')}0`)}`);
  }
  if (setting === 'each with a unit' && groups.length === 2 && groups[1].length <= 2) return groups.join('.');
  const isOneNumber = setting === 'amount' || setting === 'each with a unit';
  if (thousands && (padded || isOneNumber)) return joined;
  if (isLakhs(groups) && (isOneNumber || groups.slice(1, -1).some(isPadded))) return joined;
  if (isLakhs(groups) && setting === 'in rupees')
    throw ambiguous(run, `one number, ${quote(joined)}`, `several, ${quote(groups.join(', '))}`);
  if (padded) return joinPaddedGroups(run, groups);
  if (thousands && setting !== 'alone')
    throw ambiguous(run, `one number, ${quote(joined)}`, `several, ${quote(groups.join(', '))}`);
  return groups.join(', ');
}

/** `1.000` is a thousand in much of the world. It is a decimal only beside another that can be nothing else. */
function refuseDottedThousands(text: string): void {
  const suspects = text.match(DOTTED_THOUSANDS) ?? [];
  const [first] = suspects;
  const grouped = text.match(/(?<![\d.])[1-9]\d{0,2}(?:\.\d{3}){2,}/)?.[0];
  if (grouped)
    throw new InputError(`${quote(grouped)} has dots for thousands. Write ${quote(grouped.replaceAll('.', ''))}.`);
  if (first && suspects.length === text.match(DECIMAL)?.length) {
    const decimal = first.endsWith('0') ? first.replace(/\.?0+$/, '') : `${first}0`;
    throw ambiguous(first, `thousands, ${quote(first.replace('.', ''))}`, `a decimal, ${quote(decimal)}`);
  }
}

/** In `1,5, 2,5` and `1,25 2,5 5`, numbers that would be out of order as a list are in order as decimals. */
function refuseDecimalCommas(text: string): void {
  const numbers = text.match(/\d+(?:,\d+)*/g) ?? [];
  if (numbers.length < 2 || !numbers.every((number) => /^\d+(?:,\d\d?)?$/.test(number))) return;
  const [pieces, decimals] = [
    numbers.flatMap((number) => number.split(',')),
    numbers.map((number) => number.replace(',', '.')),
  ];
  const isSuspect =
    pieces.length > numbers.length + 1 || new Set(pieces).size < pieces.length || /,\d+\s?[\p{L}\p{Sc}]/u.test(text);
  if (isSuspect && !/[-+*/^.]|\de/.test(text) && isInOrder(decimals.map(Number)) && !isInOrder(pieces.map(Number)))
    throw ambiguous(text, `decimals, ${quote(decimals.join(', '))}`, `whole numbers, ${quote(pieces.join(', '))}`);
}

const isInOrder = (values: readonly number[]): boolean =>
  [1, -1].some((sign) => values.every((value, i) => i === 0 || sign * (value - values[i - 1]) > 0));

function settingOf(text: string, formulas: boolean): Setting {
  if (text.includes(';')) return 'between semicolons';
  const rest = text.replace(RUN, '0');
  const items = rest.split(/,|&|\n|\s(?=[^\d\s]+\d)|(?<=\d\s?[^\d\s,]+)\s+(?=\d)/).filter((item) => /\d/.test(item));
  const areRunsNumbers = (text.match(RUN) ?? []).every((run) => {
    const groups = run.split(JOINT);
    return groups.length === 2 || isThousands(groups) || isLakhs(groups);
  });
  // Nobody has a fraction of a cent, so `10,20 cent` is two coins.
  const hasUnits =
    items.every((item) => /\p{L}(?<!\de)|\p{Sc}/u.test(item)) && !/,\d+\s?(?:¢|[cp]\b|ct|cent|pence)/.test(text);
  if (!formulas && items.length > 1 && hasUnits && areRunsNumbers) return 'each with a unit';
  if (/₹|rs|inr|rupee/i.test(text)) return 'in rupees';
  // Arithmetic or a unit beside a run, as in `$2,500`, also suggests one number.
  return /^[\d,.^*+/()n-]*$/.test(rest) ? 'alone' : 'among others';
}

/** Decides what each comma between digits means, so that afterwards every comma separates. */
export function resolveDigitGroups(text: string, { formulas = false } = {}): string {
  refuseDottedThousands(text);
  const setting = settingOf(text, formulas);
  if (setting === 'among others' || setting === 'in rupees') refuseDecimalCommas(text);
  const spaced = text.match(/(?<![\d.,_])[1-9]\d{0,2}(?:[ \u00A0]\d{3})*?[ \u00A0]0\d\d(?!\d)(?: \d{3})*/)?.[0];
  if (spaced)
    throw new InputError(
      `A space separates numbers, so ${quote(spaced)} is not one. Write ${quote(spaced.replace(/\s/g, ''))}.`,
    );
  const cell = text.match(/(?<=^|;)\s*([1-9]\d{0,2}(?:[ \u00A0]\d{3})+)(?:,\d+)?\s*(?=;|$)/)?.[1];
  if (cell && setting === 'between semicolons') {
    throw ambiguous(
      cell,
      `one number, ${quote(cell.replace(/\s/g, ''))}`,
      `several, ${quote(cell.replace(/\s/g, '; '))}`,
    );
  }
  return text.replace(RUN, (run) => readRun(run, setting));
}

/** The same for a single amount, which follows the habits of the set that it belongs to. */
export function resolveAmountGroups(text: string, setHasDecimals: boolean, setHasDecimalCommas: boolean): string {
  if (!setHasDecimals || setHasDecimalCommas) refuseDottedThousands(text);
  return text.replace(RUN, (run) => readRun(run, setHasDecimalCommas ? 'between semicolons' : 'amount'));
}
