// The questions that may have been meant, where a text was refused or not all of it was used.

import { InputError, isRefusal, quote, refusing, resultOrRefusal } from '../engine/errors.ts';
import { FORMULAS, GENERATORS, type Options, sharedOptions } from '../input/options.ts';
import { parseGridFormulas } from '../input/readers/family.ts';
import { parseRanges, rangesText, withSmallRanges } from '../input/readers/letter-ranges.ts';
import { takeOptions } from '../input/readers/other-options.ts';
import { type CoinSet, printAmount } from '../input/readers/set.ts';
import { givenValues } from '../input/values.ts';
import { t } from '../language/translate.ts';
import { isInScope } from '../proofs/prove.ts';
import { ask, askAbout, setText } from '../replies/asked.ts';
import { Detail, Format } from '../replies/format.ts';
import { type Asked, type Next, present } from '../replies/view.ts';
import { type Limits, type Question, setIn } from './question.ts';

/** What a front end has to offer. */
export interface Offering extends Limits {
  readonly questions: readonly Question[];
  /** The options that it adds to every question, as chat does with `private`. */
  readonly ownOptions?: Options;
}

/** The questions that a set's text may ask by itself, and what a button calls each. */
const ASKED_IN_A_TEXT: Readonly<Record<string, (set: string, target?: string) => string>> = {
  represent: (set, target) => t`Pay ${target} with ${set}`,
  ways: (set, target) => t`Ways to pay ${target} with ${set}`,
  reach: (set) => t`Reach with ${set}`,
};

const shortSet = ({ generators, unit }: CoinSet): string => new Format(new Detail(7), { unit }).set(generators);
const isAboutSet = ({ inMenu, options }: Question): boolean => inMenu || options.generators === GENERATORS;

/** A question, with the values that were found in the text of other options. */
interface Sorted {
  readonly asked: Asked;
  readonly moved: Readonly<Record<string, unknown>>;
  /** The texts that they were found in, without them. */
  readonly rests: Readonly<Record<string, string>>;
  readonly input: unknown;
}

/** Moves each value that stands in another option's text to its own option. The result must be a question that reads. */
function sortedInto(question: Question, values: Asked['values'], frontEnd: Offering): Sorted | undefined {
  const options = { ...sharedOptions(question.options), ...frontEnd.ownOptions };
  const kept = givenValues(values).filter(([name]) => name in question.options);
  const moved: Record<string, unknown> = {};
  const rests: Record<string, string> = {};
  for (const [name, text] of kept.filter(([name]) => options[name]?.kind === 'text')) {
    const { [name]: own, generators: _, ...others } = options;
    const taken = takeOptions(String(text), others, own === GENERATORS);
    if (Object.keys(taken.values).length > 0) rests[name] = taken.rest;
    Object.assign(moved, taken.values);
  }
  const all = Object.fromEntries(givenValues({ ...Object.fromEntries(kept), ...rests, ...moved }));
  const lacksValue = Object.entries(options).some(([name, { required }]) => required && !(name in all));
  if (lacksValue || Object.keys(moved).length === 0) return undefined;
  if (options.generators === FORMULAS) parseGridFormulas(String(all.generators));
  return { asked: { name: question.name, values: all }, moved, rests, input: question.read(all, frontEnd) };
}

const valueTexts = (values: Sorted['moved']): string[] =>
  Object.entries(values).map(([name, value]) => (value === true ? name : `${name}: ${value}`));

/** The question with its texts as they were typed, and each value in its own option. */
function asTyped({ asked, moved, rests }: Sorted): Next {
  return { label: present([...Object.values(rests), ...valueTexts(moved)]).join(' · '), asked };
}

/** The question with its set written out. Words that were not used stay only if no reply has named them yet. */
function writtenOut({ asked, moved: { target: _, ...moved }, input }: Sorted, keepsUnused: boolean): Next {
  const set = setIn(input) as CoinSet & { target?: bigint };
  const target = set.target === undefined ? undefined : printAmount(set, set.target);
  const headline = ASKED_IN_A_TEXT[asked.name](shortSet(set), target);
  const texts = keepsUnused && set.unused ? {} : { generators: setText(set), ...(target && { target }) };
  return {
    label: [headline, ...valueTexts(moved)].join(' · '),
    asked: { ...asked, values: { ...asked.values, ...texts } },
  };
}

function sortings(question: Question, { values }: Asked, frontEnd: Offering): { same?: Sorted; other?: Sorted } {
  const given = question.inMenu ? { generators: values.message } : values;
  const sortedFor = (one: Question): Sorted[] => {
    const sorted = resultOrRefusal(() => sortedInto(one, given, frontEnd));
    return sorted && !isRefusal(sorted) ? [sorted] : [];
  };
  const [same] = question.inMenu ? [] : sortedFor(question);
  const size = (sorted?: Sorted): number =>
    Object.keys(sorted?.moved ?? {}).filter((name) => name !== 'private').length;
  const others = frontEnd.questions.filter(
    (one) => one !== question && one.name in ASKED_IN_A_TEXT && isAboutSet(question),
  );
  const [other] = others.flatMap(sortedFor).sort((a, b) => size(b) - size(a));
  return { same, other: size(other) > size(same) ? other : undefined };
}

/** The proof of a family if it can have one, and else a scan, with small ranges for the letters that have none. */
function askAboutFamily(generators: string, givenRanges: unknown): Next | null {
  const formulas = parseGridFormulas(generators);
  if (!formulas.isInN) {
    // A word such as `hi` is a product of letters too.
    if (formulas.items.length === 1 && !formulas.series) return null;
    const ranges = rangesText(withSmallRanges(formulas.letters, parseRanges(String(givenRanges ?? ''))));
    return { label: t`Scan ${ranges}`, asked: ask('family', { generators, ranges }) };
  }
  const name = isInScope(formulas) ? 'prove' : 'family';
  return {
    label: name === 'prove' ? t`Prove ${formulas.text}` : t`Scan ${formulas.text}`,
    asked: ask(name, { generators }),
  };
}

/** What to offer in place of a question that was refused. */
export function insteadOfRefused(question: Question, asked: Asked, error: InputError, frontEnd: Offering): Next[] {
  const { same, other } = sortings(question, asked, frontEnd);
  const offers = present([other, same]).map((one) =>
    one === other || 'target' in one.moved ? writtenOut(one, true) : asTyped(one),
  );
  const text = String(asked.values.generators ?? asked.values.message);
  // `500, 1m` would be a family too.
  const mayBeFamily = error.code === 'stray-letter' || error.suggestions.length + offers.length === 0;
  const isFamilyInSet = mayBeFamily && error.text === text && isAboutSet(question);
  const lacksRanges = error.code === 'several-letters' || error.code === 'missing-range';
  const family = (isFamilyInSet || lacksRanges) && resultOrRefusal(() => askAboutFamily(text, asked.values.ranges));
  return !family || isRefusal(family) ? offers : [family, ...offers];
}

/**
 * What to offer beside the answer to a question about this set. It throws if the text sets an option that the asker left
 * empty, since the answer would then be to another question, or be public where it was to be private.
 */
export function besideAnswer(question: Question, asked: Asked, set: CoinSet | undefined, frontEnd: Offering): Next[] {
  if (!set?.unused) return [];
  const { same, other } = sortings(question, asked, frontEnd);
  const given = Object.fromEntries(givenValues(asked.values));
  const misplaced = Object.keys(same?.moved ?? {}).find((name) => !(name in given));
  if (same && misplaced) {
    const [[option, rest]] = Object.entries(same.rests);
    const refuse = refusing(InputError, { text: String(given[option]), suggestions: rest ? [rest] : [] });
    throw refuse`misplaced-option: The option ${quote(misplaced)} seems to be meant, but it was typed inside ${quote(option)}.`;
  }
  const differs = same && Object.entries(same.moved).some(([name, value]) => given[name] !== value);
  const meant = other ?? (differs && question.name in ASKED_IN_A_TEXT && same);
  // An amount to pay is seldom meant as one more coin.
  const hasOtherSets = isAboutSet(question) && ![same, other].some((one) => one?.moved.target);
  const otherSets = (hasOtherSets ? (set.alternatives ?? []) : []).slice(0, 4).map((one) => ({
    label: t`Use ${shortSet(one)}`,
    asked: question.inMenu
      ? askAbout('check', one)
      : { ...asked, values: { ...asked.values, generators: setText(one) } },
  }));
  return present([meant && writtenOut(meant, false), ...otherSets]);
}
