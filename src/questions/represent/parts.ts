import type { Stock } from '../../engine/stock.ts';
import { type CoinSet, printAmount } from '../../input/readers/set.ts';
import { printStock } from '../../input/readers/stock.ts';
import { askButton } from '../../replies/buttons.ts';
import { ranOutOfTime, setArgument, shellWord, terminalField } from '../../replies/common.ts';
import { textbookSentence } from '../../replies/explanation.ts';
import type { Format } from '../../replies/format.ts';
import { type Button, type Field, present } from '../../replies/view.ts';
import type { RepresentReport, StepStyle } from './job.ts';

// What the reply for a payment and the reply for a gap have in common.

/** In words, because `5×10` would not show which number was taken for the coin. */
export function stockField(format: Format, { generators }: CoinSet, stock: Stock): Field {
  const limited = [...generators.keys()].filter((i) => stock[i] !== null);
  const unlimited = generators.filter((_, i) => stock[i] === null);
  const inWords = (i: number): string => {
    const count = stock[i] as bigint;
    return `${count === 0n ? 'none' : format.coins([count])} of ${format.amount(generators[i])}`;
  };
  const lines = present([
    format.some(limited, inWords).join(', '),
    unlimited.length > 0 && `Unlimited: ${format.list(unlimited)}`,
  ]);
  return { name: 'The stock', value: lines.join('\n') };
}

export function classicalField(format: Format, { set, classical, stock }: RepresentReport): Field | false {
  return !format.detail.isBrief && { name: 'Textbook greedy', value: textbookSentence(format, set, classical, stock) };
}

const stockText = ({ set, named }: RepresentReport): string => (named ? printStock(set, named) : '');

export function withNoLimitField(format: Format, report: RepresentReport): Field | false {
  const { set, greedy, minimal, ways } = report;
  const words = present([
    `represent ${setArgument(set)} ${shellWord(printAmount(set, set.target))}`,
    stockText(report) && `--stock ${shellWord(stockText(report))}`,
    !ranOutOfTime(greedy, minimal) && '--ways',
  ]);
  return ranOutOfTime(greedy, minimal, ways) && terminalField(format, words.join(' '));
}

/** Asks again, with the same coins and stock. */
export function againButton(label: string, report: RepresentReport, target: bigint, steps?: StepStyle): Button | null {
  return askButton(label, 'represent', report.set, target, steps ?? '', stockText(report));
}
