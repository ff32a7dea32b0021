import { valueIfKnown } from '../../compute/scheduler.ts';
import type { Neighbours } from '../../engine/payments/neighbours.ts';
import { readingNote, showKnown, whyUnknown } from '../../replies/common.ts';
import type { Format } from '../../replies/format.ts';
import { present, type View } from '../../replies/view.ts';
import { stockField } from '../purse.ts';
import type { RepresentReport } from './job.ts';
import { allowChange, askToPay, classicalField } from './parts.ts';

function cause(format: Format, { set, withoutStock }: RepresentReport): string {
  if (!withoutStock) return 'No combination of these coins adds up to it.';
  if (!withoutStock.known)
    return `Nothing in the stock adds up to it. Would more coins help? ${whyUnknown(withoutStock)}`;
  return withoutStock.value
    ? `**The stock is to blame.** With more of the coins it could be paid, as ${format.payment(withoutStock.value, set.generators)}.`
    : '**The coins are to blame.** They do not add up to it, however many there are of each.';
}

function nearest(format: Format, { below, above }: Neighbours): string {
  return `${format.amount(below)}${above === null ? ', which is the whole stock' : ` and ${format.amount(above)}`}`;
}

/** For an amount that cannot be paid. */
export function gapView(format: Format, report: RepresentReport): View {
  const { set, stock, neighbours } = report;
  const around = present(Object.values(valueIfKnown(neighbours) ?? {}));
  return {
    tone: 'no',
    title: `🚫 ${format.amount(set.target)} cannot be paid with ${stock ? 'this stock of ' : ''}${format.titleSet(set.generators)}`,
    paragraphs: [cause(format, report), readingNote(format, set)],
    fields: [
      neighbours && {
        name: 'Nearest amounts that can be paid',
        value: showKnown(neighbours, (found) => nearest(format, found)),
        inline: true,
      },
      stock && classicalField(format, report),
      stockField(format, report),
    ],
    next: [
      ...around.map((amount) => ({ label: `Pay ${format.amount(amount)}`, asked: askToPay(report, amount) })),
      allowChange(report),
    ],
  };
}
