import { ranOutOfTime, showKnown, whyStopped } from '../../compute/known.ts';
import type { Change } from '../../engine/design/repair.ts';
import { sortedSet } from '../../engine/generators.ts';
import { LIMITS } from '../../engine/limits.ts';
import { canGetStuck } from '../../engine/payments/stuck.ts';
import { printAmount } from '../../input/readers/set.ts';
import { ask, askAbout, checkTheSet, setText, terminalField } from '../../replies/asked.ts';
import { ifItLooksAhead, LOOKS_AHEAD, textbookRemark } from '../../replies/common.ts';
import type { Format } from '../../replies/format.ts';
import { present, type View } from '../../replies/view.ts';
import type { RepairReport } from './job.ts';

const NONE = 'No single coin does it.';

/** The coins, and behind Details what each does to the amounts that can be paid. */
function changeList(format: Format, changes: readonly Change[], effect: 'more' | 'fewer'): string {
  const list = (some: readonly Change[]): string =>
    `**${format.list(some.map(({ coin }) => coin)).replace(/, (?=[^,]*$)/, ' or ')}**`;
  if (changes.length === 0) return NONE;
  if (format.detail.isBrief) return list(changes);
  const line = (changesPayable: boolean): string | false => {
    const some = changes.filter((change) => change.changesPayable === changesPayable);
    return some.length > 0 && `${list(some)}: ${changesPayable ? effect : 'the same'} amounts can then be paid.`;
  };
  return present([changes[0].changesPayable, !changes[0].changesPayable].map(line)).join('\n');
}

/** A coin that is finer than the step in which the set was typed is not tried, so the sentences name that step. */
function additionsText(format: Format, { found }: RepairReport, failure: bigint): string {
  const { additions, searchedUpTo, exhaustive } = found;
  const { step } = format;
  const every = step ? `Every multiple of ${step}` : 'Every whole number';
  const tried = searchedUpTo > 0n ? `${every} up to ${format.amount(searchedUpTo)} was tried` : 'No coin was tried';
  if (exhaustive) {
    const list = step && additions.length === 0 ? 'None was found.' : changeList(format, additions, 'more');
    return format.detail.isBrief && !step ? list : `${list}\n${tried}, and no larger coin can help.`;
  }
  const list = additions.length > 0 ? changeList(format, additions, 'more') : 'None was found so far.';
  return `${list}\n${tried}. Larger ones, up to ${format.amount(failure)}, may work.`;
}

function summaryOf(format: Format, { found, removals }: RepairReport): string {
  if (found.additions.length > 0 || (removals.known && removals.value.length > 0))
    return 'Any one of the changes below makes the set greedy.';
  if (!found.exhaustive || !removals.known)
    return 'No change of a single coin has been found that makes the set greedy.';
  const { step } = format;
  return step
    ? `The set does not become greedy by removing one coin, or by adding one that is a multiple of ${step}.`
    : 'No single coin, added or removed, makes the set greedy.';
}

export function repairView(report: RepairReport, format: Format): View {
  const { set, verdict, removals, prefix } = report;
  const { additions, exhaustive } = report.found;
  const name = format.titleSet(set.generators);
  if (!verdict.known) {
    return {
      tone: 'unknown',
      title: `⏳ No verdict for ${name}`,
      paragraphs: [`It is not known whether this set needs a repair. ${whyStopped(verdict)}`],
      fields: [terminalField(format, askAbout('repair', set))],
    };
  }
  if (verdict.value.greedy) {
    return {
      tone: 'yes',
      title: `✅ ${name} is greedy already${ifItLooksAhead(verdict.value)}`,
      paragraphs: ['There is nothing to repair.', textbookRemark(verdict.value)],
      next: [checkTheSet(set), { label: 'Semigroup', asked: askAbout('semigroup', set) }],
    };
  }
  const { amount } = verdict.value.counterexample;
  const losesSmallest = removals.known && removals.value.some(({ coin }) => coin === set.generators[0]);
  const mended = additions.length > 0 &&
    set.generators.length < LIMITS.generators && {
      ...set,
      generators: sortedSet([...set.generators, additions[0].coin]),
    };
  return {
    tone: 'plain',
    title: `🔧 Repairing ${name}`,
    paragraphs: [`Greedy first fails at **${format.amount(amount)}**. ${summaryOf(format, report)}`],
    fields: [
      { name: 'Add one coin', value: additionsText(format, report, amount) },
      {
        name: 'Remove one coin',
        value: showKnown(removals, (changes) => changeList(format, changes, 'fewer')),
      },
      !format.detail.isBrief && {
        name: 'Remove the largest coins',
        value: showKnown(prefix, (kept) => `Removing one after another, the first greedy set is ${format.set(kept)}.`),
      },
      (!exhaustive || ranOutOfTime(removals, prefix)) &&
        terminalField(format, ask('repair', { generators: setText(set), 'up-to': printAmount(set, amount) })),
    ],
    footer: [(canGetStuck(set.generators) || losesSmallest) && LOOKS_AHEAD],
    next: [mended && { label: `Check with ${format.amount(additions[0].coin)}`, asked: askAbout('check', mended) }],
  };
}
