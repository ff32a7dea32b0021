import { ranOutOfTime, showKnown, whyStopped } from '../../compute/known.ts';
import type { Change } from '../../engine/design/repair.ts';
import { sortedSet } from '../../engine/generators.ts';
import { LIMITS } from '../../engine/limits.ts';
import { canGetStuck } from '../../engine/payments/stuck.ts';
import { printAmount } from '../../input/readers/set.ts';
import { either, listed, t, translated } from '../../language/translate.ts';
import { ask, askAbout, checkTheSet, setText, terminalField } from '../../replies/asked.ts';
import { LOOKS_AHEAD, mustLookAhead, textbookRemark } from '../../replies/common.ts';
import type { Format } from '../../replies/format.ts';
import { present, type View } from '../../replies/view.ts';
import type { RepairReport } from './job.ts';

/** The coins, and behind Details what each does to the amounts that can be paid. */
function changeList(format: Format, changes: readonly Change[], effect: 'more' | 'fewer'): string {
  function list(some: readonly Change[]): string {
    const coins = format.some(some, ({ coin }) => format.amount(coin));
    return `**${listed(present([coins.slice(0, -1).join(', '), coins.at(-1)]), 'disjunction')}**`;
  }
  if (changes.length === 0) return t`No single coin does it.`;
  if (format.detail.isBrief) return list(changes);
  const line = (changesPayable: boolean): string | false => {
    const some = changes.filter((change) => change.changesPayable === changesPayable);
    if (some.length === 0) return false;
    if (!changesPayable) return t`${list(some)}: the same amounts can then be paid.`;
    return t`${list(some)}: ${either(effect === 'more', 'more', 'fewer')} amounts can then be paid.`;
  };
  return present([changes[0].changesPayable, !changes[0].changesPayable].map(line)).join('\n');
}

/** A coin that is finer than the step in which the set was typed is not tried, so the sentences name that step. */
function additionsText(format: Format, { found }: RepairReport, failure: bigint): string {
  const { additions, searchedUpTo, exhaustive } = found;
  const { step } = format;
  const last = searchedUpTo > 0n && format.amount(searchedUpTo);
  if (exhaustive) {
    const list = step && additions.length === 0 ? t`None was found.` : changeList(format, additions, 'more');
    if (format.detail.isBrief && !step) return list;
    return last
      ? t`${list}\nEvery ${either(step, 'multiple of #', 'whole number')} up to ${last} was tried, and no larger coin can help.`
      : t`${list}\nNo coin was tried, and no larger coin can help.`;
  }
  const list = additions.length > 0 ? changeList(format, additions, 'more') : t`None was found so far.`;
  const tried = last
    ? t`Every ${either(step, 'multiple of #', 'whole number')} up to ${last} was tried.`
    : t`No coin was tried.`;
  return t`${list}\n${tried} Larger ones, up to ${format.amount(failure)}, may work.`;
}

function summaryOf(format: Format, { found, removals }: RepairReport): string {
  if (found.additions.length > 0 || (removals.known && removals.value.length > 0))
    return t`Any one of the changes below makes the set greedy.`;
  if (!found.exhaustive || !removals.known)
    return t`No change of a single coin has been found that makes the set greedy.`;
  const { step } = format;
  return step
    ? t`The set does not become greedy by removing one coin, or by adding one that is a multiple of ${step}.`
    : t`No single coin, added or removed, makes the set greedy.`;
}

export function repairView(report: RepairReport, format: Format): View {
  const { set, verdict, removals, prefix } = report;
  const { additions, exhaustive } = report.found;
  const name = format.titleSet(set.generators);
  if (!verdict.known) {
    return {
      tone: 'unknown',
      title: t`⏳ No verdict for ${name}`,
      paragraphs: [t`It is not known whether this set needs a repair. ${whyStopped(verdict)}`],
      fields: [terminalField(format, askAbout('repair', set))],
    };
  }
  if (verdict.value.greedy) {
    return {
      tone: 'yes',
      title: t`✅ ${name} is greedy already${either(mustLookAhead(verdict.value), ', if it looks ahead')}`,
      paragraphs: [t`There is nothing to repair.`, textbookRemark(verdict.value)],
      next: [checkTheSet(set), { label: t`Semigroup`, asked: askAbout('semigroup', set) }],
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
    title: t`🔧 Repairing ${name}`,
    paragraphs: [t`Greedy first fails at **${format.amount(amount)}**. ${summaryOf(format, report)}`],
    fields: [
      { name: t`Add one coin`, value: additionsText(format, report, amount) },
      {
        name: t`Remove one coin`,
        value: showKnown(removals, (changes) => changeList(format, changes, 'fewer')),
      },
      !format.detail.isBrief && {
        name: t`Remove the largest coins`,
        value: showKnown(prefix, (kept) => t`Removing one after another, the first greedy set is ${format.set(kept)}.`),
      },
      (!exhaustive || ranOutOfTime(removals, prefix)) &&
        terminalField(format, ask('repair', { generators: setText(set), 'up-to': printAmount(set, amount) })),
    ],
    footer: [(canGetStuck(set.generators) || losesSmallest) && translated(LOOKS_AHEAD)],
    next: [mended && { label: t`Check with ${format.amount(additions[0].coin)}`, asked: askAbout('check', mended) }],
  };
}
