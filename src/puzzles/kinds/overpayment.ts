// What the kinds about greedy have in common: an amount that it pays with too many coins.

import { known } from '../../compute/known.ts';
import { badInput } from '../../engine/errors.ts';
import { represent } from '../../engine/payments/choose.ts';
import { costTable } from '../../engine/tables/costs.ts';
import { cost, dot, type Vector } from '../../engine/vectors.ts';
import { verdictOf } from '../../engine/verdicts/check.ts';
import { wasteOf } from '../../engine/verdicts/waste.ts';
import { either, t } from '../../language/translate.ts';
import type { Shown } from '../../questions/question.ts';
import { failureArgument } from '../../questions/why/argument.ts';
import { paymentRow } from '../../replies/coin-illustration.ts';
import { paymentField } from '../../replies/common.ts';
import { type Detail, Format } from '../../replies/format.ts';
import type { Field, Illustration } from '../../replies/view.ts';
import type { Coins, Puzzle } from '../puzzle.ts';
import type { Range, Sets } from './draw.ts';
import { bigints, format, rowsPicture, setText, sum } from './kind.ts';

export interface Overpayment {
  readonly amount: number;
  readonly greedy: readonly number[];
  readonly minimal: readonly number[];
}

export const coinCount = (payment: readonly number[]): number => sum(payment);
export const isUsed = (count: number): boolean => count > 0;

/** The bounds keep a puzzle to what a person can do on paper. */
export interface Level extends Sets {
  /** Where the amount at stake lies. */
  readonly amounts: Range;
  /** The most coins in greedy's payment of it, and in the best one. */
  readonly longestGreedy: number;
  readonly longestBest: number;
}

export const EASY: Level = {
  hasOne: true,
  sizes: [3, 4],
  largestCoin: 25,
  amounts: [8, 45],
  longestGreedy: 9,
  longestBest: 5,
};
export const MEDIUM: Level = { ...EASY, sizes: [4, 5], largestCoin: 50, amounts: [25, 99], longestGreedy: 12 };
export const HARD: Level = { ...MEDIUM, hasOne: false, largestCoin: 40, amounts: [30, 120], longestBest: 6 };

/** The smallest counterexample up to `last`, or 0. Thousands of sets are drawn, and most stop this at once. */
export function firstFailure(coins: Coins, last: number): number {
  const costs = [0];
  for (let amount = 1; amount <= last; amount++) {
    let greedy = Number.POSITIVE_INFINITY;
    let fewest = Number.POSITIVE_INFINITY;
    for (const coin of coins) {
      if (coin > amount || costs[amount - coin] === Number.POSITIVE_INFINITY) continue;
      greedy = costs[amount - coin] + 1;
      fewest = Math.min(fewest, greedy);
    }
    if (fewest < greedy) return amount;
    costs.push(greedy);
  }
  return 0;
}

/** Greedy's payment and a minimal one, which need not differ. It is null if the amount cannot be paid. */
export function paymentsOf(coins: Coins, amount: number): Overpayment | null {
  const { greedy, minimal } = represent(coins, amount);
  return greedy && minimal && { amount, greedy: greedy.map(Number), minimal: minimal.map(Number) };
}

/** The two payments of an amount, if greedy overpays it in a way that suits the level. */
export function overpaymentAt(level: Level, coins: Coins, amount: number): Overpayment | null {
  if (amount < level.amounts[0]) return null;
  const [used, fewest] = (['greedy', 'fewest'] as const).map((rule) => costTable(coins, amount, rule)[amount]);
  return used > fewest && used <= level.longestGreedy && fewest <= level.longestBest ? paymentsOf(coins, amount) : null;
}

/** It is null for a greedy set. */
export function smallestOverpayment(coins: Coins): Overpayment | null {
  const { counterexample } = verdictOf(bigints(coins));
  return counterexample && paymentsOf(coins, Number(counterexample.amount));
}

export function requireFailure(coins: Coins): Overpayment {
  const failure = smallestOverpayment(coins);
  if (!failure) throw badInput`unsuitable-set: It is greedy, so greedy never uses too many coins.`;
  return failure;
}

export const greedyRule = ({ coins }: Puzzle): string =>
  t`Greedy always takes the largest coin that ${either(coins[0] === 1, 'fits', 'leaves a rest that can still be paid')}.`;

export const failureSentence = ({ amount }: Overpayment): string =>
  t`**${amount}** is the smallest amount that greedy pays with too many coins.`;

export const paymentFields = (coins: Coins, { greedy, minimal }: Overpayment): Field[] => [
  paymentField(format, t`Greedy`, bigints(greedy), bigints(coins)),
  paymentField(format, t`Minimal`, bigints(minimal), bigints(coins)),
];

/** The two payments, and in full what `/why` says of the set. */
export function overpaymentLesson({ coins, solution }: Puzzle<Overpayment>, detail: Detail): Field[] {
  const payments = paymentFields(coins, solution);
  const generators = bigints(coins);
  const counterexample = !detail.isBrief && verdictOf(generators).counterexample;
  if (!counterexample) return payments;
  const reasons = failureArgument(new Format(detail), generators, counterexample, known(wasteOf(generators)));
  const name = counterexample.amount === BigInt(solution.amount) ? t`Why` : t`Greedy on other amounts`;
  return [...payments, { name, value: reasons.join('\n') }];
}

export function overpaymentPicture({ coins, solution }: Puzzle<Overpayment>): Illustration | null {
  const { amount, greedy, minimal } = solution;
  const rows = [
    paymentRow(t`Greedy pays ${amount}`, 'greedy', bigints(greedy)),
    paymentRow(t`Minimal`, 'beatsGreedy', bigints(minimal)),
  ];
  return rowsPicture(coins, rows, t`Paying ${amount} with ${setText(coins)}`);
}

/** Whether a payment in a reply pays the amount at stake in the puzzle's coins, with fewer of them than greedy. */
export function beatsGreedy(
  { coins, solution }: Puzzle<Overpayment>,
  { generators }: Shown,
  payment?: Vector,
): boolean {
  return (
    payment !== undefined &&
    dot(payment, generators) === BigInt(solution.amount) &&
    cost(payment) < coinCount(solution.greedy) &&
    generators.every((coin, i) => payment[i] === 0n || coins.includes(Number(coin)))
  );
}
