import { valueIfKnown } from '../../compute/clock.ts';
import { cost, type Vector } from '../../engine/vectors.ts';
import { printAmount } from '../../input/parse.ts';
import { askButton } from '../../replies/buttons.ts';
import { coinIllustration, type PaymentRow } from '../../replies/coin-illustration.ts';
import {
  ranOutOfTime,
  readingNote,
  setArgument,
  shellWord,
  showKnown,
  terminalField,
  whyUnknown,
} from '../../replies/common.ts';
import { paymentField } from '../../replies/explanation.ts';
import { type Detail, Format } from '../../replies/format.ts';
import { type Field, present, type View } from '../../replies/view.ts';
import { type RepresentReport, STEP_STYLES } from './job.ts';
import { stepsField } from './steps.ts';

function classicalField(format: Format, { set, classical: { payment, left } }: RepresentReport): Field {
  if (left === 0n) return paymentField(format, 'Textbook greedy', payment, set.generators);
  const start =
    cost(payment) > 0n ? `${format.payment(payment, set.generators)} leaves ${format.amount(left)}, and no` : 'No';
  return { name: 'Textbook greedy · stuck', value: `${start} coin fits.`, inline: true };
}

function paymentRows(
  format: Format,
  { classical }: RepresentReport,
  greedy: Vector,
  minimal: Vector | undefined,
): PaymentRow[] {
  const optimal = minimal && cost(minimal) === cost(greedy);
  return present<PaymentRow>([
    classical.left > 0n && { title: 'Textbook greedy · stuck', ...classical },
    { title: `${optimal ? 'Greedy and minimal' : 'Greedy'} · ${format.coins(greedy)}`, payment: greedy },
    minimal && !optimal && { title: `Minimal · ${format.coins(minimal)}`, payment: minimal },
  ]);
}

function comparison(
  format: Format,
  greedy: Vector,
  minimal: Vector | undefined,
): Pick<View, 'tone'> & { sentence: string } {
  const uses = `Greedy uses **${format.coins(greedy)}**`;
  if (!minimal) return { tone: 'unknown', sentence: `${uses}. Whether fewer will do is not known.` };
  if (cost(minimal) === cost(greedy)) return { tone: 'yes', sentence: `${uses}, which is the fewest possible.` };
  return { tone: 'no', sentence: `${uses}, but **${format.number(cost(minimal))}** are enough.` };
}

export function representView(report: RepresentReport, detail: Detail): View {
  const { set, steps, greedy, neighbours } = report;
  const { generators } = set;
  const format = new Format(detail, set.unit);
  const [target, name] = [format.amount(set.target), format.titleSet(generators)];
  const terminal =
    ranOutOfTime(greedy, report.minimal) &&
    terminalField(format, `represent ${setArgument(set)} ${shellWord(printAmount(set, set.target))}`);
  const classical = classicalField(format, report);
  const note = readingNote(format, set);
  if (!greedy.known) {
    const paragraphs = [`Can it be paid? ${whyUnknown(greedy)}`, note];
    return {
      tone: 'unknown',
      title: `⏳ No payment yet for ${target} with ${name}`,
      paragraphs,
      fields: [classical, terminal],
    };
  }
  if (!greedy.value) {
    const nearest =
      neighbours &&
      showKnown(neighbours, ({ below, above }) => `${format.amount(below)} and ${format.amount(above ?? 0n)}`);
    const around = Object.values(valueIfKnown(neighbours) ?? {}).filter((amount) => amount > 0n);
    return {
      tone: 'no',
      title: `🚫 ${target} cannot be paid with ${name}`,
      paragraphs: ['No combination of these coins adds up to it.', note],
      fields: [nearest ? { name: 'Nearest payable amounts', value: nearest, inline: true } : null],
      buttons: around.map((amount) => askButton(`Pay ${format.amount(amount)}`, 'represent', set, amount)),
    };
  }
  const minimal = valueIfKnown(report.minimal) ?? undefined;
  const isOptimal = minimal !== undefined && cost(minimal) === cost(greedy.value);
  // Where the textbook's greedy is not stuck, it makes the same payment.
  const isStuck = report.classical.left > 0n;
  const { tone, sentence } = comparison(format, greedy.value, minimal);
  return {
    tone,
    title: `🪙 Paying ${target} with ${name}`,
    paragraphs: [sentence, note],
    fields: [
      paymentField(format, isOptimal ? 'Greedy and minimal' : 'Greedy', greedy.value, generators),
      minimal
        ? !isOptimal && paymentField(format, 'Minimal', minimal, generators)
        : { name: 'Minimal', value: showKnown(report.minimal, String), inline: true },
      isStuck && classical,
      steps && set.target > 0n && stepsField(format, steps, set, greedy.value),
      terminal,
    ],
    footer: [
      isStuck &&
        'Textbook greedy takes the largest coin that fits. Greedy takes the largest that leaves a payable rest',
    ],
    illustration: coinIllustration(
      'coins.png',
      paymentRows(format, report, greedy.value, minimal),
      generators,
      set.unit,
    ),
    buttons: [
      ...STEP_STYLES.map(
        (style) =>
          style !== steps && set.target > 0n && askButton(`Steps by ${style}`, 'represent', set, set.target, style),
      ),
      askButton('Check the set', 'check', set),
    ],
  };
}
