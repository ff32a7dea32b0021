import { badInput, InputError, quote, refusing } from '../../engine/errors.ts';
import { isSequence, SEQUENCE_NAMES } from '../../formulas/sequences.ts';
import { t } from '../../language/translate.ts';
import { DEFINED_SEQUENCE } from '../rules/notation.ts';

/** A number, which may have an `e` in it, or the `for` that brings in an index, or else a name. */
const NAME = /\d[\d.]*(?:e[-+]?\d+)?|\bfor(?= \p{L} = )|(\\?\p{L}[\p{L}\p{M}]*)(_?)/gu;

const isNameOfSequence = (name: string): boolean => isSequence(name) || name === DEFINED_SEQUENCE;

/** Puts a formula in place of a letter, with the brackets and the sign of multiplication that it needs there. */
export function substitute(text: string, letter: string, formula: string): string {
  return text.replace(new RegExp(`(?<!\\p{L})${letter}(?!\\p{L})`, 'gu'), (_, at: number) => {
    const before = text[at - 1] ?? ' ';
    const after = text[at + 1] ?? ' ';
    const standsAlone = text === letter || (before === '(' && after === ')');
    if (!standsAlone && !/^(?:\d+|\p{L})$/u.test(formula)) return `(${formula})`;
    return /[\d)]/.test(before) && /^\d/.test(formula) ? `*${formula}` : formula;
  });
}

/** Two letters that stand together, as in `kd`. In `2^kd` it is not clear where the exponent ends. */
const isProduct = (name: string, before: string): boolean => name.length === 2 && name[0] !== name[1] && before !== '^';

/** Gives each letter another name, and each product of letters its sign. */
export function renamed(text: string, rename: (letter: string) => string): string {
  return text.replace(NAME, (whole, name: string | undefined, underscore: string, at: number) => {
    if (!name || isNameOfSequence(name)) return whole;
    if (underscore || (name.length > 1 && !isProduct(name, text[at - 1]))) {
      const suggestions = [text.slice(0, at).replace(/[, ]{1,2}$/, '')];
      const refuse = refusing(InputError, { suggestions, advice: t`A family looks like \`n, n+1, fib(n)\`.` });
      throw refuse`unknown-name: ${quote(name)} is not known in a family. Formulas may use single letters, and the sequences ${SEQUENCE_NAMES.map(quote).join(', ')}.`;
    }
    return [...name].map((letter) => rename(letter.replace('N', 'n'))).join('*');
  });
}

/** Each name that is no sequence's, once. */
export function lettersIn(text: string): string[] {
  return [...new Set([...text.matchAll(NAME)].map(([, name]) => name))].filter(
    (name) => name && !isNameOfSequence(name),
  );
}

/** Offers to keep each of the first letters in turn, and to put 3, 4, … in place of the others. */
export function severalLetters(text: string, letters: readonly string[]): InputError {
  const likeliest = letters.toSorted((a, b) => Number(b === 'n') - Number(a === 'n'));
  const suggestions = likeliest
    .slice(0, 3)
    .map((kept) =>
      letters
        .filter((letter) => letter !== kept)
        .reduce((soFar, letter, i) => substitute(soFar, letter, `${i + 3}`), text),
    );
  const refuse = refusing(InputError, { suggestions });
  return refuse`several-letters: This family has several letters, ${quote(letters.join(', '))}, but only one can vary here. Scan them all with their ranges, or put numbers in place of the others, as in ${quote(suggestions[0])}. If a letter counts through the generators, give its range, as in \`n+i for i = 0..n\`.`;
}

/** The letters of some formulas. `index` is the one after a `for`, and `varying` are the others. */
export function lettersByRole(text: string): { index?: string; varying: string[] } {
  const [clause, index] = text.replaceAll('N = ', 'n = ').match(/ for (\p{L}) = .*/u) ?? [];
  if (clause?.includes(' for ', 1))
    throw badInput`for-twice: A family may have only one \`for\`, as in \`n+i for i = 0..3\`.`;
  const found = lettersIn(renamed(text, (letter) => letter));
  if (found.includes('e') && /\de/.test(renamed(text, () => 'n')))
    throw badInput`letter-e: The letter \`e\` also starts an exponent, as in \`2e+1\`. Use another, such as \`n\`.`;
  return { index, varying: found.filter((letter) => letter !== index) };
}

export function noLetter(text: string, hasRecurrence: boolean): InputError {
  if (hasRecurrence)
    return badInput`no-letter-to-vary: The formulas before the recurrence need a letter to vary, as in \`G(n), G(n+1), G(n+2)\`.`;
  const [clause] = text.match(/ for \p{L} = .*/u) ?? [];
  if (!clause)
    return badInput`no-letter: A family needs formulas in n, such as \`n, n+1, n+2\`, or a preset such as \`squares\`.`;
  const refuse = refusing(InputError, { suggestions: [text.slice(0, -clause.length)] });
  return refuse`no-letter-to-vary: ${quote(clause)} leaves no letter to vary. Give the formulas alone, and the values of their letter as \`from\` and \`to\`.`;
}
