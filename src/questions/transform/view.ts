import { type Known, ranOutOfTime, showKnown, whyUnknown } from '../../compute/known.ts';
import { abs } from '../../engine/arithmetic.ts';
import type { Generators } from '../../engine/generators.ts';
import type { Verdict } from '../../engine/verdicts/check.ts';
import { printAmount } from '../../input/readers/set.ts';
import { either, t } from '../../language/translate.ts';
import { ask, askAbout, setText, terminalField } from '../../replies/asked.ts';
import { mustLookAhead, textbookRemark } from '../../replies/common.ts';
import type { Format } from '../../replies/format.ts';
import type { View } from '../../replies/view.ts';
import type { TransformReport } from './job.ts';

function describe(format: Format, { set, operation, by, ideal }: TransformReport): { title: string; meaning: string } {
  const name = format.titleSet(set.generators);
  if (operation === 'shift')
    return {
      title: t`🔀 ${name} shifted by ${format.amount(by)}`,
      meaning: t`A shift adds ${format.amount(by)} to each coin.`,
    };
  if (operation === 'quotient') {
    return {
      title: t`🔀 ${name} divided by ${by}`,
      meaning: t`The new coins pay an amount exactly when the old ones pay ${by} times as much.`,
    };
  }
  return {
    title: t`🔀 ${name} duplicated by ${format.amount(by)}`,
    meaning: t`The new coins pay the double of each amount that the old ones pay, and ${format.amount(by)} more than every such double${either(ideal !== 'whole', ' but 0')}.`,
  };
}

function verdictText(format: Format, verdict: Verdict): string {
  const { generators, counterexample: found } = verdict;
  if (!found) return t`✅ It is greedy${either(mustLookAhead(verdict), ', if it looks ahead')}.`;
  const amount = format.amount(found.amount);
  if (format.detail.isBrief) return t`❌ It first fails at **${amount}**.`;
  const [greedy, minimal] = [found.greedy, found.minimal].map((payment) => format.payment(payment, generators));
  return t`❌ It first fails at **${amount}**, where greedy takes ${greedy} instead of ${minimal}.`;
}

function side(format: Format, generators: Generators, verdict: Known<Verdict>): string {
  return `${format.set(generators)}\n${showKnown(verdict, (known) => verdictText(format, known))}`;
}

function change({ before, after }: TransformReport): string | false {
  if (!before.known || !after.known) return false;
  if (before.value.greedy === after.value.greedy)
    return after.value.greedy ? t`**Both sets are greedy.**` : t`**Neither set is greedy.**`;
  return after.value.greedy ? t`**The set becomes greedy.**` : t`**The set stops being greedy.**`;
}

export function transformView(report: TransformReport, format: Format): View {
  const { set, operation, by, ideal, result, before, after } = report;
  const { title, meaning } = describe(format, report);
  const amount = operation === 'quotient' ? String(by) : `${by < 0n ? '-' : ''}${printAmount(set, abs(by))}`;
  const values = { generators: setText(set), operation, by: amount, ideal: ideal === 'whole' ? undefined : ideal };
  return {
    tone: after.known ? (after.value.greedy ? 'yes' : 'no') : 'unknown',
    title,
    paragraphs: [
      change(report),
      meaning,
      operation !== 'shift' &&
        !format.detail.isBrief &&
        t`The new coins are the minimal generators, so none of them is spare.`,
    ],
    fields: [
      { name: t`Before`, value: side(format, set.generators, before), inline: true },
      { name: t`After`, value: result.known ? side(format, result.value, after) : whyUnknown(result), inline: true },
      ranOutOfTime(before, after) && terminalField(format, ask('transform', values)),
    ],
    footer: [[before, after].map((one) => one.known && textbookRemark(one.value)).find(Boolean)],
    next: [
      result.known && { label: t`Check the new set`, asked: askAbout('check', { ...set, generators: result.value }) },
    ],
  };
}
