// Paying by tapping coins. The coins' buttons keep their ids, since Discord may refuse a tap on one that has just gone.
// The id of Submit holds the tray, so nothing is stored, and what is handed in is what the member saw.

import { badInput } from '../../engine/errors.ts';
import { plural, t } from '../../language/translate.ts';
import type { Button, View } from '../../replies/view.ts';
import { type Bill, paymentText } from '../kinds/kind.ts';
import type { Coins } from '../puzzle.ts';
import { puzzleButton, puzzleId } from './puzzle.ts';

/** One digit for each coin in the tray, in the order of the taps. It is the coin's place in the set. */
export type Taps = string;

/** An id has room for this many. */
export const MOST_TAPS = 60;

export const emptyTrayId = (round: string): string => puzzleId('tap', `${round}:`);

/** The tray that a message shows, by the ids of its buttons. */
export function tapsShown(round: string, buttonIds: readonly string[]): Taps {
  const start = puzzleId('pay', `${round}:`);
  return buttonIds.find((id) => id.startsWith(start))?.slice(start.length) ?? '';
}

export function coinsIn(coins: Coins, taps: Taps): number[] {
  const tapped = [...taps].map((place) => coins[Number(place)]);
  if (!tapped.every(Boolean)) throw badInput`wrong-tray: That tray does not belong to this round.`;
  return tapped;
}

const leftToPay = (coins: Coins, { amount }: Bill, taps: Taps): number =>
  coinsIn(coins, taps).reduce((left, coin) => left - coin, amount);

export const canHold = (coins: Coins, bill: Bill, taps: Taps): boolean =>
  leftToPay(coins, bill, taps) >= 0 && taps.length <= Math.min(bill.fewerThan, MOST_TAPS);

export function trayAdvice(coins: Coins, bill: Bill, taps: Taps): string {
  if (taps.length >= bill.fewerThan) return t`Greedy uses no more coins than this, so undo some.`;
  if (leftToPay(coins, bill, taps) === 0) return t`That adds up. Submit it, or look for fewer coins.`;
  return canHold(coins, bill, `${taps}0`) ? t`Tap a coin to add it.` : t`No other coin fits, so undo one.`;
}

/** As in "3 coins: 2×7 + 1×3". */
export function trayContents(coins: Coins, taps: Taps): string {
  const tapped = coinsIn(coins, taps);
  const payment = coins.map((coin) => tapped.filter((other) => other === coin).length);
  return taps ? t`${plural(tapped.length, '# coin')}: ${paymentText(coins, payment)}` : t`Your tray is empty.`;
}

export const canSubmit = (coins: Coins, bill: Bill, taps: Taps): boolean =>
  leftToPay(coins, bill, taps) === 0 && taps.length < bill.fewerThan;

export function traySum(coins: Coins, bill: Bill, taps: Taps): string {
  const left = leftToPay(coins, bill, taps);
  return t`The total is **${bill.amount - left}**, with **${left}** left to pay.`;
}

export function trayView(round: string, coins: Coins, bill: Bill, taps: Taps, warning: string | false): View {
  const { amount, fewerThan } = bill;
  const coinButton = (coin: number, place: number): Button => ({
    ...puzzleButton('coin', `${round}:${place}`, String(coin)),
    isDisabled: !canHold(coins, bill, taps + place),
  });
  return {
    tone: 'plain',
    title: t`🪙 Pay ${amount} with fewer than ${fewerThan} coins`,
    paragraphs: [trayContents(coins, taps), traySum(coins, bill, taps)],
    footer: [trayAdvice(coins, bill, taps), warning],
    buttons: coins.map(coinButton),
    controls: [
      { ...puzzleButton('undo', round, t`Undo`), isDisabled: !taps },
      {
        ...puzzleButton('pay', `${round}:${taps}`, t`Submit`, 'primary'),
        isDisabled: !canSubmit(coins, bill, taps),
      },
    ],
  };
}
