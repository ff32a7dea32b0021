import { valueIfKnown } from '../../compute/clock.ts';
import type { Vector } from '../../engine/vectors.ts';
import { textbookSentence } from '../../replies/explanation.ts';
import { type Detail, Format } from '../../replies/format.ts';
import type { Examples } from '../terms.ts';
import type { RepresentReport } from './job.ts';

export function representExamples(
  { set, stock, classical, greedy, minimal }: RepresentReport,
  detail: Detail,
): Examples {
  const format = new Format(detail, set);
  const pays = (rule: string, payment?: Vector | null): string | undefined | null =>
    payment && `Here ${rule} ${format.amount(set.target)} is ${format.payment(payment, set.generators)}.`;
  return {
    Greedy: pays("greedy's payment of", valueIfKnown(greedy)),
    'Textbook greedy': textbookSentence(format, set, classical, stock),
    Minimal: pays('a minimal payment of', valueIfKnown(minimal)),
  };
}
