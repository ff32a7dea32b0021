// A comma between digits may part two numbers, group thousands, or start the decimals. Its neighbours show which.

import { quote } from '../../engine/errors.ts';
import { either, msg, t } from '../../language/translate.ts';
import { isSubunit, isUnit } from '../money/units.ts';
import { ambiguous, applyRules, joined, type Rule, rule, upTo } from './rule.ts';
import { changed, EDGE, flatMap, is, isMultiplier, oneOf, splitBefore, type Token, typed } from './token.ts';

/** What a run of digits and commas stands among. */
type Setting = 'nothing' | 'other numbers' | 'possible decimals' | 'rupees' | 'semicolons' | 'units' | 'one amount';

const isPadded = (group: string): boolean => /^0\d/.test(group);
const isThousands = (groups: readonly string[]): boolean => /^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/.test(groups.join());
/** As in India: `1,25,500`. */
const isLakhs = (groups: readonly string[]): boolean => /^[1-9]\d?(?:,\d\d)+,\d{3}(?:\.\d+)?$/.test(groups.join());
const isDecimal = (groups: readonly string[]): boolean => /^\d+,\d+$/.test(groups.join());
const groupsOf = (run: readonly Token[]): string[] => run.filter(is.number).map(({ text }) => text);

const isGroup = (token: Token = EDGE): boolean => is.number(token) && token.text[0] !== '.' && !token.form;
const isJoint = (tokens: readonly Token[], i: number): boolean =>
  tokens[i].text === ',' &&
  is.glued(tokens[i]) &&
  is.glued(tokens[i + 1]) &&
  isGroup(tokens[i + 1]) &&
  is.digits(tokens[i - 1]);

/** Whether only a comma or a thin space stands between this token and the digits before it. */
const isInRun = (tokens: readonly Token[], i: number): boolean =>
  i > 0 &&
  (isJoint(tokens, i) ||
    isJoint(tokens, i - 1) ||
    (tokens[i].gap === 'thin' && isGroup(tokens[i]) && is.digits(tokens[i - 1])));

const hasRun = (tokens: readonly Token[]): boolean => tokens.some((_, i) => isInRun(tokens, i));

/** Splits the tokens into runs of digits and single others, and reads the runs in the setting that they show. */
function readRuns(tokens: readonly Token[], settingOf: (runs: readonly Token[][]) => Setting): readonly Token[] {
  if (!hasRun(tokens)) return tokens;
  const runs = splitBefore(tokens, (_, i) => !isInRun(tokens, i));
  const setting = settingOf(runs);
  return flatMap(runs, (run) => readRun(run, setting));
}

/** In `1,5,1,000` the `000` is no generator, so it belongs to the group before it. */
function withPaddedGroups(run: readonly Token[]): Token[] {
  const numbers = splitBefore(run.filter(is.number), ({ text }) => !isPadded(text));
  const all = numbers.map(groupsOf);
  const isClear = all.every(
    (groups, i) => (groups.length === 1 || isThousands(groups)) && !(i > 0 && isThousands([...all[i - 1], ...groups])),
  );
  if (isClear)
    return numbers.map((parts, i) =>
      changed(joined(parts, { text: all[i].join(''), uses: parts }), { gap: i > 0 ? 'space' : run[0].gap }),
    );
  const message = t`In ${quote(typed(run[0], run.at(-1)))} it is ambiguous which commas separate numbers. Put a space after those, as in \`5, 1,000\`.`;
  const asThousands = groupsOf(run)
    .join()
    .replace(/,(?=\d{3}\b)/g, '')
    .replaceAll(',', ', ');
  const spellings = [...['.', ''].map((joint) => all.map((groups) => groups.join(joint)).join(', ')), asThousands];
  return [joined(run, { doubt: { message, spellings }, uses: run })];
}

function readRun(run: readonly Token[], setting: Setting): readonly Token[] {
  if (run.length === 1) return run;
  const groups = groupsOf(run);
  // Most runs are plain lists.
  if (setting === 'nothing' && !groups.slice(1).some(isPadded)) return run;
  const [whole, decimal, several] = ['', '.', ', '].map((joint) => groups.join(joint));
  const thousands = isThousands(groups);
  const lakhs = isLakhs(groups);
  const padded = groups.slice(1).some(isPadded);
  const as = (text: string): Token[] => [joined(run, { text, uses: run })];
  const oneOfTwo = (readings: Record<string, string>): Token[] => [ambiguous(run, readings)];
  const hasComma = run[1].text === ',';
  if (setting === 'possible decimals') return oneOfTwo({ [msg('a decimal')]: decimal, [msg('two numbers')]: several });
  if (setting === 'semicolons' && isDecimal(groups) && hasComma && groups[1] !== '000')
    return thousands ? oneOfTwo({ [msg('thousands')]: whole, [msg('a decimal')]: `${decimal}0` }) : as(decimal);
  if (setting === 'units' && isDecimal(groups) && groups[1].length <= 2) return as(decimal);
  if ((thousands || lakhs) && (setting === 'one amount' || setting === 'units')) return as(whole);
  if ((thousands && padded) || (lakhs && groups.slice(1, -1).some(isPadded))) return as(whole);
  if (padded && !(lakhs && setting === 'rupees')) return withPaddedGroups(run);
  return thousands || (lakhs && setting === 'rupees')
    ? oneOfTwo({ [msg('one number')]: whole, [msg('several')]: several })
    : run;
}

const isInOrder = (values: readonly string[]): boolean =>
  [1, -1].some((sign) => values.every((value, i) => i === 0 || sign * (Number(value) - Number(values[i - 1])) > 0));

/** In `1,5, 2,5` and `1,25 2,5 5`, numbers that would be out of order as a list are in order as decimals. */
function mayBeDecimals(numbers: readonly string[][], hasWords: boolean): boolean {
  if (numbers.some(({ length }) => length > 2)) return false;
  const pieces = flatMap(numbers, (groups) => groups);
  const decimals = numbers.map((groups) => groups.join('.'));
  if (!decimals.every((number) => /^\d+(?:\.\d\d?)?$/.test(number))) return false;
  const isSuspect = hasWords || pieces.length > numbers.length + 1 || new Set(pieces).size < pieces.length;
  return (
    numbers.some(([first, second]) => first === '0' && second) ||
    (isSuspect && isInOrder(decimals) && !isInOrder(pieces))
  );
}

function settingOf(runs: readonly Token[][]): Setting {
  const heads = runs.map(([first]) => first);
  const inner = heads.slice(heads.findIndex(is.number), heads.findLastIndex(is.number) + 1);
  if (inner.some(oneOf(';'))) return 'semicolons';
  const numbers = runs.map(groupsOf).filter(({ length }) => length > 0);
  // One `1,000` shows what the commas of the others mean.
  if (
    numbers.every((groups) => groups.length === 1 || isThousands(groups)) &&
    numbers.some((groups) => groups.some(isPadded))
  )
    return 'one amount';
  const hasOwnUnit = (run: readonly Token[], i: number): boolean => {
    const groups = groupsOf(run);
    const after = heads[i + 1] ?? EDGE;
    // Nobody has a fraction of a cent, so `10,20 cent` is two coins.
    const mayBeOne =
      groups.length === 1 || ([isDecimal, isThousands, isLakhs].some((test) => test(groups)) && !isSubunit(after.text));
    return (
      mayBeOne &&
      (isUnit(heads[heads[i - 1]?.text === '.' ? i - 2 : i - 1]) || isUnit(after) || is.word(after)) &&
      !isMultiplier(after)
    );
  };
  if (numbers.length > 1 && runs.every((run, i) => !is.number(run[0]) || hasOwnUnit(run, i))) return 'units';
  if (
    inner.every(({ kind }) => kind !== 'mark' && kind !== 'dots') &&
    mayBeDecimals(
      numbers,
      heads.slice(1).some((head) => is.word(head) || isUnit(head)),
    )
  )
    return 'possible decimals';
  if (heads.some(oneOf('₹ rs inr rupee rupees'))) return 'rupees';
  return inner.slice(1).every(is.glued) && !heads.some(isUnit) ? 'nothing' : 'other numbers';
}

/** Each clause has its own setting. A word stays in its clause if it may be a unit or a noun. */
const commas: Rule = (tokens) => {
  if (!hasRun(tokens)) return tokens;
  const isProse = (i: number): boolean =>
    is.word(tokens[i]) &&
    !isUnit(tokens[i]) &&
    (is.number(tokens[i + 1]) || ![tokens[i - 1], tokens[i - 2]].some(is.number));
  const endsClause = (token: Token, i: number): boolean =>
    isProse(i) || oneOf('? ! : = [ ] { } ⟨ ⟩')(token) || (token.text === '.' && !oneOf('rs fr')(tokens[i - 1]));
  return flatMap(splitBefore(tokens, endsClause), (clause) => readRuns(clause, settingOf));
};

const isSpacedGroup = ({ text, gap }: Token): boolean => gap === 'space' && text.length === 3 && /^\d+$/.test(text);

/** A space separates numbers, but `1 000` cannot be two, and a cell between semicolons may be one. */
const spaces: Rule = rule([is.number, isSpacedGroup, upTo(5, isSpacedGroup)], (_, next) => {
  const groups = groupsOf(next.taken);
  const ends = [next.before(), next.peek()];
  const fillsCell = ends.some(oneOf(';')) && ends.every((end) => end === EDGE || end.text === ';');
  const readings = { [msg('one number')]: groups.join(''), [msg('several')]: groups.join(', ') };
  return isThousands(groups) && (fillsCell || groups.some(isPadded)) && ambiguous(next.taken, readings);
});

const mayBeThousands = ({ text, form }: Token): boolean =>
  text.length > 4 && /^[1-9]\d{0,2}\.\d{3}$/.test(text) && !form;

/** `1.000` is a thousand in much of the world. It is a decimal only beside another that can be nothing else. */
export const dottedThousands: Rule = (tokens) =>
  !tokens.some(mayBeThousands) || tokens.some((token) => /^\d*\.\d/.test(token.text) && !mayBeThousands(token))
    ? tokens
    : tokens.map((number) => {
        if (!mayBeThousands(number)) return number;
        const decimal = number.text.endsWith('0') ? number.text.replace(/\.?0+$/, '') : `${number.text}0`;
        return ambiguous([number], { [msg('thousands')]: number.text.replace('.', ''), [msg('a decimal')]: decimal });
      });

export const severalDots: Rule = rule(
  [({ kind, text }) => kind === 'number' && text.length > 4 && text.indexOf('.') !== text.lastIndexOf('.')],
  ([number]) => {
    const groups = number.text.split('.');
    const joint = isThousands(groups) ? '' : ', ';
    return {
      doubt: {
        message: t`${quote(number.text)} has ${either(isThousands(groups), 'dots for thousands', 'more than one decimal point')}. Write a number such as \`1000000\` or \`2.5\`.`,
        spellings: [groups.join(joint)],
      },
      uses: [number],
    };
  },
);

export const digitGroups: Rule = (tokens) => applyRules([commas, dottedThousands, spaces], tokens);

/** Where a text is known to be one amount, or to use commas in one way. */
export const digitGroupsIn =
  (setting: Setting): Rule =>
  (tokens) =>
    readRuns(tokens, () => setting);
