import { valueIfKnown } from '../../compute/clock.ts';
import { textbookSentence } from '../../replies/explanation.ts';
import { type Detail, Format } from '../../replies/format.ts';
import { type Examples, verdictExamples } from '../terms.ts';
import { boundsText, whySpare } from './details.ts';
import type { CheckReport } from './job.ts';

export function checkExamples(report: CheckReport, detail: Detail): Examples {
  const { set, stuckAt, divisor } = report;
  const format = new Format(detail, set);
  const { frobenius, range } = boundsText(format, report.bounds);
  return {
    ...verdictExamples(format, valueIfKnown(report.verdict)),
    'Textbook greedy': stuckAt !== null && textbookSentence(format, { ...set, target: stuckAt }),
    Prefix: set.generators.length > 2 && `One here is ${format.set(set.generators.slice(0, 2))}.`,
    Gap: set.generators[0] > divisor && `These coins cannot pay ${format.amount(set.generators[0] - divisor)}.`,
    'Frobenius number': frobenius && `Here it is ${frobenius}.`,
    'Critical range': range && `Here it is ${range}.`,
    'Spare coins and minimal generators': whySpare(format, report),
  };
}
