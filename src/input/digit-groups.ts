import { InputError } from '../engine/errors.ts';
import { THIN_SPACE } from './normalise.ts';
import { quote } from './quote.ts';

/** Digits joined by commas or thin spaces, with nothing between. */
const RUN = new RegExp(`(?<![\\d._])\\d+(?:[,${THIN_SPACE}]\\d+)+`, 'g');
const JOINT = new RegExp(`[,${THIN_SPACE}]`);
const DOTTED_THOUSANDS = /(?<![\d._])[1-9]\d{0,2}\.\d{3}(?!\d|e[-+]?\d)/gi;
const DECIMAL = /(?<!\.)\.\d/g;

const isPadded = (group: string): boolean => /^0\d/.test(group);
const isThousands = ([head, ...rest]: readonly string[]): boolean =>
  /^[1-9]\d{0,2}$/.test(head) && rest.every((group) => group.length === 3);

function ambiguous(piece: string, one: string, other: string): InputError {
  return new InputError(`${quote(piece)} is ambiguous: it may be ${one}, or ${other}. Write it in one of those ways.`);
}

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

/** Where a run stands: as the whole list, among other separators, between semicolons, or as a single amount. */
type Setting = 'alone' | 'among others' | 'between semicolons' | 'amount';

function readRun(run: string, setting: Setting): string {
  const groups = run.split(JOINT);
  const [joined, thousands, padded] = [groups.join(''), isThousands(groups), groups.slice(1).some(isPadded)];
  if (setting === 'between semicolons' && groups.length === 2 && run.includes(',')) {
    if (!thousands) return groups.join('.');
    if (groups[1] !== '000')
      throw ambiguous(run, `thousands, ${quote(joined)}`, `a decimal, ${quote(`${groups.join('.')}0`)}`);
  }
  if (thousands && (padded || setting === 'amount')) return joined;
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

function settingOf(text: string): Setting {
  if (text.includes(';')) return 'between semicolons';
  const rest = text.replace(RUN, '0');
  // Arithmetic or a unit beside a run, as in `$2,500`, also suggests one number.
  return /^[\d,.^*+/()n-]*$/.test(rest) ? 'alone' : 'among others';
}

/** Decides what each comma between digits means, so that afterwards every comma separates. */
export function resolveDigitGroups(text: string): string {
  refuseDottedThousands(text);
  const setting = settingOf(text);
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
