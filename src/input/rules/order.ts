import { type Rule, when } from '../tokens/rule.ts';
import { is } from '../tokens/token.ts';
import { arithmetic, formulas, slashes } from './arithmetic.ts';
import * as layout from './layout.ts';
import { numberedTerms } from './notation.ts';
import {
  andSoOn,
  bracketedCounts,
  changeWords,
  counts,
  glosses,
  labelledPairs,
  labels,
  timesAsCount,
} from './remarks.ts';
import { coinNames, hundredths, nouns, poundsAsWeight, rangeEnds, units } from './units.ts';

/** The rules for a text that holds a set. Each sees what those before it have made. */
export const SET_RULES: readonly Rule[] = [
  layout.comments,
  layout.numberedLists,
  layout.dashBullets,
  changeWords,
  when(is.word, layout.declarations, layout.typeSuffixes, andSoOn, poundsAsWeight, coinNames),
  when(is.word, numberedTerms, formulas, layout.ordinals),
  slashes,
  bracketedCounts,
  timesAsCount,
  arithmetic,
  units,
  hundredths,
  when(is.word, layout.digitsInNames, nouns),
  rangeEnds,
  glosses,
  layout.records,
  labels,
  labelledPairs,
  ...counts,
  layout.describedLines,
];

export const AMOUNT_RULES: readonly Rule[] = [coinNames, arithmetic, units, hundredths, nouns, glosses];
