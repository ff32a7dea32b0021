import { valueIfKnown } from '../../compute/scheduler.ts';
import { isAnyNumber } from '../../engine/coin-range.ts';
import type { Run } from '../../engine/reach/amount-sets.ts';
import { ask, askAbout, terminalField } from '../../replies/asked.ts';
import { ranOutOfTime, readingNote } from '../../replies/common.ts';
import { type Detail, Format } from '../../replies/format.ts';
import type { Field, Optional, View } from '../../replies/view.ts';
import { namedOnly, rangeText, stockedValues, stockField, stockFootnote, withNamedOnly } from '../purse.ts';
import { reachIllustration } from './illustration.ts';
import type { Listed, ReachReport } from './job.ts';
import { reachSentences, unnamedSentences, wordsFor } from './sentences.ts';

function gapRuns({ runs, upTo }: Listed): Run[] {
  const bounds: Run[] = [[0n, 0n], ...runs, [upTo + 1n, upTo + 1n]];
  const between = bounds.slice(1).map(([first], i): Run => [bounds[i][1] + 1n, first - 1n]);
  return between.filter(([first, last]) => first <= last);
}

/** The first screen lists what can be paid if that has an end, and otherwise what cannot. */
function runFields(format: Format, report: ReachReport): Optional<Field> {
  const { show, nouns } = wordsFor(format, report);
  const { largest, largestGap = null } = report;
  const listed = valueIfKnown(report.listed);
  if (!listed || listed.upTo === 0n) return [];
  const isWhole = listed.upTo === (largest ?? valueIfKnown(largestGap));
  const runText = ([first, last]: Run): string =>
    first === last ? show(first) : `${show(first)}${last === first + 1n ? ', ' : '–'}${show(last)}`;
  const field = (verb: string, runs: readonly Run[], isAll: boolean): Field | false =>
    runs.length > 0 && {
      name: `The ${nouns}${isAll ? '' : ` up to ${show(listed.upTo)}`} that ${verb}`,
      value: format.some(runs, runText, undefined, 'more runs').join(', '),
    };
  const payable = (): Field | false => field('can be paid', listed.runs, isWhole && largest !== null);
  const gaps = (): Field | false => field('cannot be paid', gapRuns(listed), isWhole && largest === null);
  const [main, other] = largest === null ? [gaps, payable] : [payable, gaps];
  return [main(), !format.detail.isBrief && other()];
}

export function reachView(report: ReachReport, detail: Detail): View {
  const { set, range, stock, divisor, reach, largestGap = null, gapCount = null } = report;
  const format = new Format(detail, set);
  const asked = ask('reach', { ...stockedValues(report), coins: rangeText(range) });
  const isSemigroup = !stock && isAnyNumber(range) && Boolean(valueIfKnown(largestGap));
  return {
    tone: reach.known && largestGap?.known !== false ? 'plain' : 'unknown',
    title: `👛 What ${format.titleSet(set.generators)} can pay`,
    paragraphs: [
      divisor > 1n && `These coins can pay only multiples of ${format.amount(divisor)}.`,
      reachSentences(format, report),
      unnamedSentences(format, report),
      readingNote(format, set),
    ],
    fields: [
      ...runFields(format, report),
      !detail.isBrief && stockField(format, report),
      ranOutOfTime(reach, largestGap, gapCount) && terminalField(format, asked),
    ],
    footer: [stockFootnote(format, report)],
    illustration: reachIllustration(report),
    next: [
      namedOnly(report) && withNamedOnly(asked),
      isSemigroup && { label: 'The semigroup', asked: askAbout('semigroup', set) },
    ],
  };
}
