import { greedyAndMinimal } from '../../engine/payments/choose.ts';
import type { Stock } from '../../engine/stock.ts';
import { cost, type Vector } from '../../engine/vectors.ts';
import type { CoinSet } from '../../input/readers/set.ts';
import { coinIllustration, paymentRow } from '../../replies/coin-illustration.ts';
import { Detail, Format } from '../../replies/format.ts';
import { elided } from '../../replies/long-numbers.ts';
import { choicesOf, type Scene } from './choices.ts';

export interface ExploredAmount {
  readonly label: string;
  /** Greedy beside minimal. Only the bars of a chart have it. For a single amount, the answer already shows both. */
  readonly comparison?: Scene;
  readonly choices: readonly Scene[];
}

/** Amounts whose payments the web page shows coin by coin. If the view has a chart of costs, each is one of its bars. */
export interface Exploration {
  readonly amounts: readonly ExploredAmount[];
  /** The index of the amount to show first. */
  readonly start: number;
}

const labelOf = (set: CoinSet, amount: bigint): string => elided(new Format(new Detail(), set).amount(amount));

export function exploreOne(set: CoinSet, amount: bigint, greedy: Vector, stock?: Stock): Exploration {
  return { amounts: [{ label: labelOf(set, amount), choices: choicesOf(set, amount, greedy, stock) }], start: 0 };
}

export function exploredBar(set: CoinSet, amount: bigint): ExploredAmount {
  const [label, payments] = [labelOf(set, amount), greedyAndMinimal(set.generators, amount)];
  if (!payments)
    return { label, comparison: { sentence: `These coins cannot pay ${label}.`, coins: null }, choices: [] };
  const { greedy, minimal } = payments;
  const written = (payment: Vector): string => new Format(new Detail(), set).payment(payment, set.generators);
  const fails = cost(minimal) < cost(greedy);
  const sentence = `Greedy pays ${label} ${amount > 0n ? 'as' : 'with'} ${written(greedy)}, ${fails ? `but ${written(minimal)} has` : 'and no payment has'} fewer coins.`;
  const rows = [
    paymentRow('Greedy', 'greedy', greedy),
    paymentRow('Minimal', fails ? 'beatsGreedy' : 'greedy', minimal),
  ];
  const coins = coinIllustration('coins.png', rows, set.generators, set.unit);
  return { label, comparison: { sentence, coins }, choices: choicesOf(set, amount, greedy) };
}
