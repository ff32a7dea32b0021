import { type Known, ranOutOfTime, showKnown, valueIfKnown, whyUnknown } from '../../compute/known.ts';
import { gcdOf } from '../../engine/arithmetic.ts';
import type { Exchange } from '../../engine/payments/exchange.ts';
import type { Neighbours } from '../../engine/payments/neighbours.ts';
import { coinsToReach, UNLIMITED } from '../../engine/stock.ts';
import { cost, dot, type Vector } from '../../engine/vectors.ts';
import { printAmount } from '../../input/readers/set.ts';
import { ask, checkTheSet, terminalField } from '../../replies/asked.ts';
import { type PaymentRow, paymentRow, paymentsIllustration, stuckRow } from '../../replies/coin-illustration.ts';
import { paymentField, textbookSentence } from '../../replies/common.ts';
import { csvFile } from '../../replies/csv.ts';
import { type Detail, type Format, plural, tally } from '../../replies/format.ts';
import { type Asked, type Field, type Next, type Optional, present, type View } from '../../replies/view.ts';
import { type Exploration, exploreOne } from '../exploration/exploration.ts';
import { exploreTable } from '../exploration/table.ts';
import { namedOnly, stockedValues, stockField, unnamedWarning, withNamedOnly } from '../purse.ts';
import type { Terms } from '../terms.ts';
import { type RepresentReport, type StepStyle, unnamedCoins } from './job.ts';
import { stepsField } from './steps.ts';

// What the replies for a payment, for a gap and with change have in common.

function classicalField(format: Format, { set, classical, stock }: RepresentReport): Field | false {
  return !format.detail.isBrief && { name: 'Textbook greedy', value: textbookSentence(format, set, classical, stock) };
}

/** Asks again, with the same coins and stock. */
function askToPay(
  report: RepresentReport,
  target: bigint,
  options: { steps?: StepStyle; change?: boolean; ways?: boolean } = {},
): Asked {
  return ask('represent', { ...stockedValues(report), target: printAmount(report.set, target), ...options });
}

function withNoLimitField(format: Format, report: RepresentReport): Field | false {
  const { set, greedy, minimal, ways, exchange } = report;
  const options = exchange ? { change: true } : { ways: !ranOutOfTime(greedy, minimal) };
  return (
    ranOutOfTime(greedy, minimal, exchange ?? ways) && terminalField(format, askToPay(report, set.target, options))
  );
}

const allowChange = (report: RepresentReport): Next => ({
  label: 'Allow change',
  asked: askToPay(report, report.set.target, { change: true }),
});

/** The table of all amounts needs the whole of a first screen. */
const isFilledByTable = ({ table }: RepresentReport, { isBrief }: Detail): boolean => isBrief && table?.known === true;

function cause(format: Format, { set, withoutStock }: RepresentReport): string {
  if (!withoutStock) return 'No combination of these coins adds up to it.';
  if (!withoutStock.known)
    return `Nothing in the stock adds up to it. Would more coins help? ${whyUnknown(withoutStock)}`;
  return withoutStock.value
    ? `**The stock is to blame.** With more of the coins it could be paid, as ${format.payment(withoutStock.value, set.generators)}.`
    : '**The coins are to blame.** They do not add up to it, however many there are of each.';
}

function nearest(format: Format, { set, nearestPayments }: RepresentReport, { below, above }: Neighbours): string {
  function paid(amount: bigint): string {
    const payment = nearestPayments.find((one) => dot(one, set.generators) === amount);
    return `**${format.amount(amount)}**${payment ? ` = ${format.payment(payment, set.generators)}` : ''}`;
  }
  return above === null ? `${paid(below)}, which is the whole stock` : `${paid(below)}\n${paid(above)}`;
}

/** For an amount that cannot be paid. */
function gapView(format: Format, report: RepresentReport): View {
  const { set, stock, neighbours } = report;
  const around = present(Object.values(valueIfKnown(neighbours) ?? {}));
  const payInstead = (amount: bigint): Next => ({
    label: `Pay ${format.amount(amount)}`,
    asked: askToPay(report, amount),
  });
  return {
    tone: 'no',
    title: `🚫 ${format.amount(set.target)} cannot be paid with ${stock ? 'this stock of ' : ''}${format.titleSet(set.generators)}`,
    paragraphs: [cause(format, report)],
    fields: [
      neighbours && {
        name: 'Nearest amounts that can be paid',
        value: showKnown(neighbours, (found) => nearest(format, report, found)),
      },
      stepsField(format, report),
      stock && classicalField(format, report),
      stockField(format, report),
    ],
    next: isFilledByTable(report, format.detail) ? [] : [...around.map(payInstead), allowChange(report)],
  };
}

function whyNoExchange(format: Format, { set: { generators, target }, stock = UNLIMITED }: RepresentReport): string {
  const divisor = gcdOf(generators);
  if (target % divisor !== 0n) return `Every coin is a multiple of ${format.amount(divisor)}, and the amount is not.`;
  return coinsToReach(generators, stock, target, generators.length) === null
    ? 'The whole stock is worth less than that.'
    : 'Whatever is handed over from the stock, these coins cannot make the change.';
}

function exactSentence(format: Format, { minimal }: RepresentReport): string {
  if (!minimal.known) return `How many coins does paying exactly take? ${whyUnknown(minimal)}`;
  return minimal.value ? `Paying exactly takes ${format.coins(minimal.value)}.` : 'It cannot be paid exactly.';
}

function exchangeSentence(format: Format, report: RepresentReport, { paid, change }: Exchange): string {
  if (cost(change) === 0n) return `Change does not help. The best is to pay exactly, with **${format.coins(paid)}**.`;
  const [over, back] = [paid, change].map((payment) => format.amount(dot(payment, report.set.generators)));
  const total = plural(cost(paid) + cost(change), 'coin');
  return `Hand over **${over}** and take **${back}** back, so that **${total}** change hands. ${exactSentence(format, report)}`;
}

/** For a question that allows change. */
function changeView(format: Format, report: RepresentReport, exchange: Known<Exchange | null>): View {
  const { set, named, stock } = report;
  const { generators, target } = set;
  const amount = format.amount(target);
  const name = format.titleSet(generators);
  const payExactly = { label: 'Pay exactly', asked: askToPay(report, target) };
  if (!exchange.known) {
    return {
      tone: 'unknown',
      title: `⏳ Paying ${amount} with ${name}`,
      paragraphs: [`Would change help? ${whyUnknown(exchange)}`, exactSentence(format, report)],
      fields: [stockField(format, report), withNoLimitField(format, report)],
      next: [payExactly],
    };
  }
  if (!exchange.value) {
    return {
      tone: 'no',
      title: `🚫 ${amount} cannot be paid with ${stock ? 'this stock of ' : ''}${name}, even with change`,
      paragraphs: [whyNoExchange(format, report)],
      fields: [stockField(format, report)],
    };
  }
  const { paid, change } = exchange.value;
  const hasChange = cost(change) > 0n;
  const minimal = valueIfKnown(report.minimal);
  const usesUnnamed = namedOnly(report) && paid.some((count, i) => count > 0n && named?.[i] === undefined);
  const rows = present([
    paymentRow('Hand over', 'beatsGreedy', paid),
    hasChange && paymentRow('Change', 'plain', change),
  ]);
  return {
    tone: 'plain',
    title: `🪙 Paying ${amount} with ${name}`,
    paragraphs: [exchangeSentence(format, report, exchange.value), usesUnnamed && unnamedWarning(format, report)],
    fields: [
      paymentField(format, 'Hand over', paid, generators),
      hasChange && paymentField(format, 'Change', change, generators),
      hasChange && !format.detail.isBrief && minimal && paymentField(format, 'Paying exactly', minimal, generators),
      stockField(format, report),
      stepsField(format, report),
    ],
    footer: [stock && hasChange && 'The stock limits only what is handed over.'],
    illustration: paymentsIllustration(rows, set, target),
    next: [payExactly, usesUnnamed && withNamedOnly(allowChange(report).asked)],
  };
}

function paymentRows({ classical }: RepresentReport, greedy: Vector, minimal: Vector | undefined): PaymentRow[] {
  const optimal = minimal && cost(minimal) === cost(greedy);
  return present<PaymentRow>([
    classical.left > 0n && stuckRow(classical),
    paymentRow(optimal ? 'Greedy and minimal' : 'Greedy', 'greedy', greedy),
    minimal && !optimal && paymentRow('Minimal', 'beatsGreedy', minimal),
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
  return { tone: 'no', sentence: `${uses}, but **${cost(minimal)}** are enough.` };
}

function waysSentence({ ways, stock }: RepresentReport): string {
  const within = stock ? ' from this stock' : '';
  if (!ways.known) return `How many ways are there to pay it${within}? ${whyUnknown(ways)}`;
  return ways.value === 1n
    ? `There is no other way to pay it${within}.`
    : `There are **${tally(ways.value)}** ways to pay it${within}.`;
}

function unnamedSentence(format: Format, report: RepresentReport): string | false {
  const coins = unnamedCoins(report);
  const { set, fromNamed } = report;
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

/** A first reply has room for only one button that shows steps. */
function stepQuestions(report: RepresentReport, detail: Detail): Optional<Next> {
  const { set, steps } = report;
  const { isBrief } = detail;
  const showing = (style: StepStyle): Asked => askToPay(report, set.target, { steps: style });
  if (set.target === 0n || isFilledByTable(report, detail)) return [];
  if (isBrief && !steps) return [{ label: 'Show steps', asked: showing('division') }];
  return [
    steps !== 'subtraction' && { label: 'Steps by subtraction', asked: showing('subtraction') },
    steps !== 'division' && { label: 'Steps by division', asked: showing('division') },
    steps !== 'table' && !isBrief && !report.stock && { label: 'Table of all amounts', asked: showing('table') },
  ];
}

function paymentView(report: RepresentReport, format: Format): View {
  const { set, stock, greedy } = report;
  const { generators } = set;
  const { isBrief } = format.detail;
  const target = format.amount(set.target);
  const name = format.titleSet(generators);
  const asRead = stockField(format, report);
  const terminal = withNoLimitField(format, report);
  if (!greedy.known) {
    return {
      tone: 'unknown',
      title: `⏳ No payment found for ${target} with ${name}`,
      paragraphs: [`Can it be paid? ${whyUnknown(greedy)}`],
      fields: [asRead, classicalField(format, report), terminal],
    };
  }
  const payment = greedy.value as Vector;
  const minimal = valueIfKnown(report.minimal) ?? undefined;
  const isOptimal = minimal !== undefined && cost(minimal) === cost(payment);
  // Where the textbook's greedy is not stuck, it makes the same payment.
  const isStuck = report.classical.left > 0n;
  const { tone, sentence } = comparison(format, payment, minimal);
  const table = stepsField(format, report);
  // A table of steps takes the room of the payments and their picture.
  const showsPayments = !(isBrief && table) || report.table?.known === false;
  const payments = (): Optional<Field> => [
    paymentField(format, isOptimal ? 'Greedy and minimal' : 'Greedy', payment, generators),
    minimal
      ? !isOptimal && paymentField(format, 'Minimal', minimal, generators)
      : { name: 'Minimal', value: showKnown(report.minimal, String), inline: true },
    isStuck && classicalField(format, report),
  ];
  const rows = paymentRows(report, payment, minimal);
  return {
    tone,
    title: `🪙 Paying ${target} with ${name}`,
    paragraphs: [sentence, unnamedSentence(format, report), showsPayments && waysSentence(report)],
    fields: showsPayments ? [...payments(), asRead, table, terminal] : [table],
    footer: [
      isStuck && !isFilledByTable(report, format.detail) && 'Without looking ahead, greedy gets stuck.',
      !isStuck && !isBrief && stock && 'Simply taking the largest coin that fits pays as greedy does here.',
    ],
    illustration: showsPayments ? paymentsIllustration(rows, set, set.target) : null,
    next: [
      ...stepQuestions(report, format.detail),
      showsPayments && { label: 'List the ways', asked: ask('ways', askToPay(report, set.target).values) },
      showsPayments && checkTheSet(set),
      !isBrief && allowChange(report),
    ],
  };
}

function viewWithoutFile(report: RepresentReport, format: Format): View {
  if (report.exchange) return changeView(format, report, report.exchange);
  return valueIfKnown(report.greedy) === null ? gapView(format, report) : paymentView(report, format);
}

export function representView(report: RepresentReport, format: Format): View {
  const view = viewWithoutFile(report, format);
  return report.csv?.known ? { ...view, files: [csvFile('table.csv', report.csv.value)] } : view;
}

export function representTerms(report: RepresentReport, format: Format): Terms {
  const { set, stock, classical, exchange } = report;
  const amount = format.amount(set.target);
  const [greedy, minimal] = [report.greedy, report.minimal]
    .map(valueIfKnown)
    .map((payment) => payment && format.payment(payment, set.generators));
  return {
    Greedy: greedy && `Here greedy's payment of ${amount} is ${greedy}.`,
    'Textbook greedy': !exchange && classical.left > 0n && textbookSentence(format, set, classical, stock),
    Minimal: !exchange && minimal && `Here a minimal payment of ${amount} is ${minimal}.`,
    Stock: stock !== undefined,
    'Way to pay': !exchange && Boolean(greedy),
    Change: exchange !== undefined,
  };
}

/** An answer with change is not about greedy's payment, so it has nothing to step through. */
export function representExploration({ set, stock, exchange, greedy, table }: RepresentReport): Exploration | null {
  if (table?.known) return exploreTable(set, table.value);
  const payment = valueIfKnown(greedy);
  return payment && !exchange ? exploreOne(set, set.target, payment, stock) : null;
}
