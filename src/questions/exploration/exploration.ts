// What the web page lets a visitor step through, and the payments that it shows coin by coin.

import { type SubtractionStep, subtractionTable } from '../../engine/greedy-steps.ts';
import { greedyAndMinimal } from '../../engine/payments/choose.ts';
import type { Swap } from '../../engine/payments/swaps.ts';
import type { Stock } from '../../engine/stock.ts';
import { cost, type Vector } from '../../engine/vectors.ts';
import type { CoinSet } from '../../input/readers/set.ts';
import { either, t } from '../../language/translate.ts';
import { coinIllustration, paymentRow } from '../../replies/coin-illustration.ts';
import { Detail, elided, Format } from '../../replies/format.ts';
import type { Illustration } from '../../replies/view.ts';
import type { TableExploration } from './table.ts';

/** A sentence about some coins, with those coins if they can be drawn. */
export interface Scene {
  readonly sentence: string;
  readonly coins: Illustration | null;
}

/** The middle of a longer run of one coin is a single choice. */
const LONGEST_RUN = 8n;

/** What greedy does with each coin that fits, and what it has taken by then. */
function choicesOf(set: CoinSet, amount: bigint, greedy: Vector, stock?: Stock): Scene[] {
  const format = new Format(new Detail(), set);

  function sentenceOf({ index, generator, count, rest, taken }: SubtractionStep): string {
    const coin = format.amount(generator);
    const leaves = format.amount(rest);
    if (taken && rest === 0n) return t`A coin of ${coin} pays all that is left, so greedy takes it and is done.`;
    if (taken)
      return t`A coin of ${coin} leaves ${leaves}, which can be paid${either(stock, ' from the stock')}, so greedy takes it.`;
    if (stock?.[index] === count) return t`A coin of ${coin} would fit, but there is none left in the stock.`;
    return t`A coin of ${coin} would leave ${leaves}, which cannot be paid${either(stock, ' from the stock')}, so greedy goes on to a smaller coin.`;
  }

  /** Greedy is done with the coins above `index`, and has taken `count` of that one. */
  function scene(sentence: string, index: number, count: bigint, left: bigint): Scene {
    const taken = greedy.map((all, i) => (i > index ? all : i === index ? count : 0n));
    const row = { ...paymentRow(t`Taken so far`, 'greedy', taken), left };
    return { sentence: elided(sentence), coins: coinIllustration('steps.png', [row], set) };
  }

  return subtractionTable(set.generators, amount, greedy, LONGEST_RUN).flatMap((row, i, rows) => {
    if ('repeated' in row) {
      // The row after a run says where the run ends.
      const { index, generator, count, target } = rows[i + 1] as SubtractionStep;
      return scene(
        t`In the same way, greedy takes ${row.repeated} more coins of ${format.amount(generator)}. That leaves ${format.amount(target)}.`,
        index,
        count,
        target,
      );
    }
    const { index, count, taken, rest, target } = row;
    if (rest < 0n) return [];
    return taken ? scene(sentenceOf(row), index, count + 1n, rest) : scene(sentenceOf(row), index, count, target);
  });
}

export interface ExploredAmount {
  readonly label: string;
  /** Greedy beside minimal. Only the bars of a chart have it. For a single amount, the answer already shows both. */
  readonly comparison?: Scene;
  readonly choices: readonly Scene[];
}

/** Amounts whose payments the web page shows coin by coin. If the view has a chart of costs, each is one of its bars. */
export interface PaymentExploration {
  readonly kind: 'payments';
  readonly amounts: readonly ExploredAmount[];
  /** The index of the amount to show first. */
  readonly start: number;
}

/** The swaps of a set, and a payment to try them on first. */
export interface SwapExploration {
  readonly kind: 'swaps';
  readonly set: Pick<CoinSet, 'generators' | 'unit'>;
  readonly swaps: readonly Swap[];
  readonly start: Vector;
}

/** For each cell of a family's map, its set and the address of that set's check. */
export interface MapExploration {
  readonly kind: 'map';
  readonly cells: readonly { readonly sentence: string; readonly address?: string }[];
}

export type Exploration = MapExploration | PaymentExploration | SwapExploration | TableExploration;

const labelOf = (set: CoinSet, amount: bigint): string => elided(new Format(new Detail(), set).amount(amount));

export function exploreOne(set: CoinSet, amount: bigint, greedy: Vector, stock?: Stock): Exploration {
  return {
    kind: 'payments',
    amounts: [{ label: labelOf(set, amount), choices: choicesOf(set, amount, greedy, stock) }],
    start: 0,
  };
}

export function exploredBar(set: CoinSet, amount: bigint): ExploredAmount {
  const label = labelOf(set, amount);
  const payments = greedyAndMinimal(set.generators, amount);
  if (!payments)
    return { label, comparison: { sentence: t`These coins cannot pay ${label}.`, coins: null }, choices: [] };
  const { greedy, minimal } = payments;
  const written = (payment: Vector): string => new Format(new Detail(), set).payment(payment, set.generators);
  const fails = cost(minimal) < cost(greedy);
  const sentence = fails
    ? t`Greedy pays ${label} as ${written(greedy)}, but ${written(minimal)} has fewer coins.`
    : t`Greedy pays ${label} ${either(amount > 0n, 'as', 'with')} ${written(greedy)}, and no payment has fewer coins.`;
  const rows = [
    paymentRow(t`Greedy`, 'greedy', greedy),
    paymentRow(t`Minimal`, fails ? 'beatsGreedy' : 'greedy', minimal),
  ];
  const coins = coinIllustration('coins.png', rows, set);
  return { label, comparison: { sentence, coins }, choices: choicesOf(set, amount, greedy) };
}
