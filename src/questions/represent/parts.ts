import { askButton } from '../../replies/asked.ts';
import { ranOutOfTime, terminalField } from '../../replies/common.ts';
import { textbookSentence } from '../../replies/explanation.ts';
import type { Format } from '../../replies/format.ts';
import { type Button, type Field, present } from '../../replies/view.ts';
import { stockText, terminalWords } from '../purse.ts';
import type { RepresentReport, StepStyle } from './job.ts';

// What the replies for a payment, for a gap and with change have in common.

export function classicalField(format: Format, { set, classical, stock }: RepresentReport): Field | false {
  return !format.detail.isBrief && { name: 'Textbook greedy', value: textbookSentence(format, set, classical, stock) };
}

export function withNoLimitField(format: Format, report: RepresentReport): Field | false {
  const { set, greedy, minimal, ways, exchange = null } = report;
  const words = present([
    `represent ${terminalWords(report, set.target)}`,
    exchange ? '--change' : !ranOutOfTime(greedy, minimal) && '--ways',
  ]);
  return ranOutOfTime(greedy, minimal, exchange ?? ways) && terminalField(format, words.join(' '));
}

/** Asks again, with the same coins and stock. */
export function againButton(label: string, report: RepresentReport, target: bigint, steps?: StepStyle): Button | null {
  return askButton(label, 'represent', report.set, target, steps ?? '', stockText(report));
}

export function changeButton(report: RepresentReport): Button | null {
  return askButton('Allow change', 'represent', report.set, report.set.target, '', stockText(report), 'true');
}
