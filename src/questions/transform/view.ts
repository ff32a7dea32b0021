import type { Known } from '../../compute/clock.ts';
import { abs } from '../../engine/arithmetic.ts';
import type { Generators } from '../../engine/generators.ts';
import type { Verdict } from '../../engine/verdicts/check.ts';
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
import type { View } from '../../replies/view.ts';
import type { TransformReport } from './job.ts';

function describe(format: Format, { operation, by, ideal }: TransformReport): { action: string; meaning: string } {
  if (operation === 'shift')
    return { action: `shifted by ${format.amount(by)}`, meaning: 'The shift is added to each generator.' };
  if (operation === 'quotient') {
    return {
      action: `divided by ${format.number(by)}`,
      meaning: `The quotient holds each x for which ${format.number(by)}·x can be paid.`,
    };
  }
  const elements = ideal === 'whole' ? 'the whole semigroup S' : 'the semigroup S without 0';
  return {
    action: `duplicated by ${format.amount(by)}`,
    meaning: `The duplication is 2·S ∪ (2·E + ${format.amount(by)}), where E is ${elements}.`,
  };
}

function side(format: Format, generators: Generators, verdict: Known<Verdict>): string {
  const words = showKnown(verdict, ({ generators: coins, counterexample: found }) =>
    found
      ? `❌ Not greedy: at **${format.amount(found.amount)}** it takes ${format.payment(found.greedy, coins)} instead of ${format.payment(found.minimal, coins)}.`
      : '✅ Greedy.',
  );
  return `${format.set(generators)}\n${words}`;
}

function change({ before, after }: TransformReport): string | false {
  if (!before.known || !after.known) return false;
  if (before.value.greedy) return after.value.greedy ? '**Greediness is kept.**' : '**Greediness is lost.**';
  return after.value.greedy ? '**Greediness is gained.**' : '**Neither set is greedy.**';
}

export function transformView(report: TransformReport, detail: Detail): View {
  const { set, operation, by, ideal, result, before, after } = report;
  const format = new Format(detail, set.unit);
  const { action, meaning } = describe(format, report);
  const amount = operation === 'quotient' ? String(by) : `${by < 0n ? '-' : ''}${printAmount(set, abs(by))}`;
  const command = `transform ${setArgument(set)} --operation ${operation} --by ${shellWord(amount)}${ideal === 'whole' ? '' : ` --ideal ${ideal}`}`;
  return {
    tone: after.known ? (after.value.greedy ? 'yes' : 'no') : 'unknown',
    title: `🔀 ${format.titleSet(set.generators)} ${action}`,
    paragraphs: [
      change(report),
      meaning,
      operation !== 'shift' && 'The new set is its minimal generators, and the verdict is about those.',
      readingNote(format, set),
    ],
    fields: [
      { name: 'Before', value: side(format, set.generators, before), inline: true },
      { name: 'After', value: result.known ? side(format, result.value, after) : whyUnknown(result), inline: true },
      ranOutOfTime(before, after) && terminalField(format, command),
    ],
    buttons: [result.known && askButton('Check the new set', 'check', { ...set, generators: result.value })],
  };
}
