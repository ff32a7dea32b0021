import type { Change } from '../../engine/design/repair.ts';
import { sortedSet } from '../../engine/generators.ts';
import { LIMITS } from '../../engine/limits.ts';
import { printAmount } from '../../input/readers/set.ts';
import { askButton } from '../../replies/buttons.ts';
import {
  ranOutOfTime,
  readingNote,
  setArgument,
  shellWord,
  showKnown,
  terminalField,
  whyUnknown,
} from '../../replies/common.ts';
import { type Detail, Format } from '../../replies/format.ts';
import { present, type View } from '../../replies/view.ts';
import type { RepairReport } from './job.ts';

function changeList(format: Format, changes: readonly Change[], effect: string): string {
  const line = (altering: boolean, remark: string): string | false => {
    const coins = changes.filter((change) => change.changesPayable === altering).map((change) => change.coin);
    return coins.length > 0 && `**${format.list(coins)}** (${remark})`;
  };
  const lines = present([line(false, 'the same amounts can be paid'), line(true, effect)]);
  return (changes[0]?.changesPayable ? lines.reverse() : lines).join('\n') || 'No single coin does it.';
}

export function repairView(report: RepairReport, detail: Detail): View {
  const { set, verdict, removals, prefix } = report;
  const { additions, searchedUpTo, exhaustive } = report.found;
  const format = new Format(detail, set.unit);
  const name = format.titleSet(set.generators);
  const command = `repair ${setArgument(set)}`;
  if (!verdict.known) {
    return {
      tone: 'unknown',
      title: `⏳ No verdict for ${name}`,
      paragraphs: [whyUnknown(verdict)],
      fields: [terminalField(format, command)],
    };
  }
  if (verdict.value.greedy) {
    const paragraphs = ['There is nothing to repair.', readingNote(format, set)];
    return {
      tone: 'yes',
      title: `✅ ${name} is greedy already`,
      paragraphs,
      buttons: [askButton('Semigroup', 'semigroup', set)],
    };
  }
  const { amount } = verdict.value.counterexample;
  const tried =
    searchedUpTo > 0n
      ? `Every coin from ${format.amount(1n)} to ${format.amount(searchedUpTo)} was tried.`
      : 'No coin was tried.';
  const beyond = exhaustive ? 'No larger one can help.' : `Larger ones, up to ${format.amount(amount)}, may also work.`;
  const added =
    additions.length > 0
      ? changeList(format, additions, 'more amounts can be paid')
      : exhaustive
        ? 'No single coin does it.'
        : 'None was found so far.';
  const isMendable = additions.length > 0 || (removals.known && removals.value.length > 0);
  const summary = isMendable
    ? 'Each coin in bold below makes the set greedy by itself.'
    : exhaustive && removals.known
      ? 'No single coin, added or removed, makes the set greedy.'
      : 'No single coin that mends it has been found so far.';
  const mended =
    additions.length > 0 &&
    set.generators.length < LIMITS.generators &&
    sortedSet([...set.generators, additions[0].coin]);
  return {
    tone: 'plain',
    title: `🔧 Repairing ${name}`,
    paragraphs: [`Greedy first fails at **${format.amount(amount)}**. ${summary}`, readingNote(format, set)],
    fields: [
      { name: 'Add one coin', value: `${added}\n${tried} ${beyond}` },
      {
        name: 'Remove one coin',
        value: showKnown(removals, (changes) => changeList(format, changes, 'fewer amounts can be paid')),
      },
      {
        name: 'The smallest coins, as far as they are greedy',
        value: showKnown(prefix, (generators) => format.set(generators)),
      },
      (!exhaustive || ranOutOfTime(removals, prefix)) &&
        terminalField(format, `${command} --up-to ${shellWord(printAmount(set, amount))}`),
    ],
    buttons: [
      mended && askButton(`Check with ${format.amount(additions[0].coin)}`, 'check', { ...set, generators: mended }),
    ],
  };
}
