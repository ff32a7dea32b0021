// What every reply about a set says of how it was read.

import { quoteUpTo } from '../engine/errors.ts';
import type { CoinSet } from '../input/readers/set.ts';
import { t, translated } from '../language/translate.ts';
import { Detail, Format } from '../replies/format.ts';
import { type Next, present, type View } from '../replies/view.ts';

/** A stretch of unused text may take the room of this many characters for each entry that a list may have. */
const CHARACTERS_PER_ENTRY = 10;

export function unusedSentence(unused: readonly string[], format: Format = new Format(new Detail())): string {
  const longest = CHARACTERS_PER_ENTRY * format.detail.items;
  if (unused.some(({ length }) => length > longest)) format.detail.shortened = true;
  return t`Not used: ${format.some([...new Set(unused)], (stretch) => quoteUpTo(longest, stretch)).join(', ')}.`;
}

function readingLines(format: Format, { generators, duplicates, unused, notes = [], preset }: CoinSet): string[] {
  return present([
    unused &&
      present([
        '⚠️',
        generators.length > 0 && t`Read as **${format.titleSet(generators)}**.`,
        unusedSentence(unused, format),
      ]).join(' '),
    ...notes.slice(0, 2).map((note) => `⚠️ ${note}`),
    preset && t`Amounts are in ${translated(preset.counts as string)}.`,
    duplicates.length > 0 && t`You gave ${format.list(duplicates)} more than once, and each coin counts once.`,
  ]);
}

/** The view under the lines that say how its set was read, with buttons for what may have been meant. */
export function withReading(view: View, set: CoinSet | undefined, offers: readonly Next[], detail: Detail): View {
  if (!set) return view;
  const lead = readingLines(new Format(detail, set), set).join('\n');
  // A doubt about the reading comes before any further question, and a first reply has no room for both.
  const next = detail.isBrief && offers.length > 0 ? offers.slice(0, 2) : [...offers, ...present(view.next)];
  return { ...view, lead, next };
}
