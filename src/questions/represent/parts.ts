import { printAmount } from '../../input/readers/set.ts';
import { type Asked, ask, terminalField } from '../../replies/asked.ts';
import { ranOutOfTime } from '../../replies/common.ts';
import { textbookSentence } from '../../replies/explanation.ts';
import type { Format } from '../../replies/format.ts';
import type { Field, Next } from '../../replies/view.ts';
import { stockedValues } from '../purse.ts';
import type { RepresentReport, StepStyle } from './job.ts';

// What the replies for a payment, for a gap and with change have in common.

export function classicalField(format: Format, { set, classical, stock }: RepresentReport): Field | false {
  return !format.detail.isBrief && { name: 'Textbook greedy', value: textbookSentence(format, set, classical, stock) };
}

/** Asks again, with the same coins and stock. */
export function askToPay(
  report: RepresentReport,
  target: bigint,
  options: { steps?: StepStyle; change?: boolean; ways?: boolean } = {},
): Asked {
  return ask('represent', { ...stockedValues(report), target: printAmount(report.set, target), ...options });
}

export function withNoLimitField(format: Format, report: RepresentReport): Field | false {
  const { set, greedy, minimal, ways, exchange } = report;
  const options = exchange ? { change: true } : { ways: !ranOutOfTime(greedy, minimal) };
  return (
    ranOutOfTime(greedy, minimal, exchange ?? ways) && terminalField(format, askToPay(report, set.target, options))
  );
}

export const allowChange = (report: RepresentReport): Next => ({
  label: 'Allow change',
  asked: askToPay(report, report.set.target, { change: true }),
});
