import { valueIfKnown } from '../../compute/clock.ts';
import { cost, type Vector } from '../../engine/vectors.ts';
import { askButton } from '../../replies/buttons.ts';
import { coinIllustration, type PaymentRow } from '../../replies/coin-illustration.ts';
import { readingNote, showKnown, whyUnknown } from '../../replies/common.ts';
import { paymentField } from '../../replies/explanation.ts';
import { type Detail, Format, grouped } from '../../replies/format.ts';
import { present, type View } from '../../replies/view.ts';
import { gapView } from './gap.ts';
import { type RepresentReport, STEP_STYLES, unnamedCoins } from './job.ts';
import { againButton, classicalField, stockField, withNoLimitField } from './parts.ts';
import { stepsField } from './steps.ts';

function paymentRows(
  format: Format,
  { classical }: RepresentReport,
  greedy: Vector,
  minimal: Vector | undefined,
): PaymentRow[] {
  const optimal = minimal && cost(minimal) === cost(greedy);
  return present<PaymentRow>([
    classical.left > 0n && { title: 'Textbook greedy · stuck', paint: 'plain', ...classical },
    {
      title: `${optimal ? 'Greedy and minimal' : 'Greedy'} · ${format.coins(greedy)}`,
      paint: 'greedy',
      payment: greedy,
    },
    minimal && !optimal && { title: `Minimal · ${format.coins(minimal)}`, paint: 'beatsGreedy', payment: minimal },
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

function waysSentence(format: Format, { ways, stock }: RepresentReport): string {
  const within = stock ? ' from this stock' : '';
  if (!ways.known) return `How many ways are there to pay it${within}? ${whyUnknown(ways)}`;
  const count = ways.value < 10n ** 15n ? grouped(ways.value) : format.number(ways.value);
  return ways.value === 1n
    ? `There is no other way to pay it${within}.`
    : `There are **${count}** ways to pay it${within}.`;
}

function unnamedSentence(format: Format, report: RepresentReport): string | false {
  const [coins, { set, fromNamed }] = [unnamedCoins(report), report];
  if (coins.length === 0) return false;
  const warning = `⚠️ This uses coins of **${format.list(coins)}**. The stock does not name them, so I took them to be unlimited.`;
  if (!fromNamed) return warning;
  if (!fromNamed.known) return `${warning} Can the named coins alone pay it? ${whyUnknown(fromNamed)}`;
  if (!fromNamed.value) return `${warning} The named coins alone **cannot** pay it.`;
  const [greedy, minimal] = [fromNamed.value.greedy, fromNamed.value.minimal].map(
    (payment) => `**${format.coins(payment)}** (${format.payment(payment, set.generators)})`,
  );
  const fewest =
    cost(fromNamed.value.greedy) === cost(fromNamed.value.minimal)
      ? 'which is the fewest possible'
      : `but ${minimal} are enough`;
  return `${warning} From the named coins alone, greedy uses ${greedy}, ${fewest}.`;
}

export function representView(report: RepresentReport, detail: Detail): View {
  const { set, steps, stock, greedy } = report;
  const { generators } = set;
  const format = new Format(detail, set.unit);
  if (greedy.known && !greedy.value) return gapView(format, report);
  const [target, name] = [format.amount(set.target), format.titleSet(generators)];
  const [asRead, terminal] = [stock && stockField(format, set, stock), withNoLimitField(format, report)];
  const classical = classicalField(format, report);
  const note = readingNote(format, set);
  if (!greedy.known) {
    return {
      tone: 'unknown',
      title: `⏳ No payment yet for ${target} with ${name}`,
      paragraphs: [`Can it be paid? ${whyUnknown(greedy)}`, note],
      fields: [classical, asRead, terminal],
    };
  }
  const payment = greedy.value as Vector;
  const minimal = valueIfKnown(report.minimal) ?? undefined;
  const isOptimal = minimal !== undefined && cost(minimal) === cost(payment);
  // Where the textbook's greedy is not stuck, it makes the same payment.
  const isStuck = report.classical.left > 0n;
  const { tone, sentence } = comparison(format, payment, minimal);
  return {
    tone,
    title: `🪙 Paying ${target} with ${name}`,
    paragraphs: [sentence, unnamedSentence(format, report), waysSentence(format, report), note],
    fields: [
      paymentField(format, isOptimal ? 'Greedy and minimal' : 'Greedy', payment, generators),
      minimal
        ? !isOptimal && paymentField(format, 'Minimal', minimal, generators)
        : { name: 'Minimal', value: showKnown(report.minimal, String), inline: true },
      isStuck && classical,
      asRead,
      steps && set.target > 0n && stepsField(format, steps, report, payment),
      terminal,
    ],
    footer: [
      isStuck
        ? 'Textbook greedy takes the largest coin that fits. Greedy takes the largest that leaves a payable rest'
        : stock && 'Textbook greedy, which takes the largest coin that fits, pays as greedy does here',
    ],
    illustration: coinIllustration('coins.png', paymentRows(format, report, payment, minimal), generators, set.unit),
    buttons: [
      ...STEP_STYLES.map(
        (style) => style !== steps && set.target > 0n && againButton(`Steps by ${style}`, report, set.target, style),
      ),
      askButton('Check the set', 'check', set),
    ],
  };
}
