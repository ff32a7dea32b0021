// Paying by tapping coins. Each button's id holds the tray as it will be after that tap, so nothing is stored.

import { badInput } from '../../engine/errors.ts';
import { Detail, Format, plural } from '../../replies/format.ts';
import type { Button, View } from '../../replies/view.ts';
import { coinCount, type OpenPuzzle } from '../puzzle.ts';
import { puzzleId } from './buttons.ts';
import { generatorsOf } from './puzzle.ts';

/** One digit for each coin in the tray, in the order of the taps. It is the coin's place in the set. */
export type Taps = string;

export const tapId = (round: string, taps: Taps): string => puzzleId('tap', `${round}:${taps}`);

export function coinsIn({ kind, coins }: OpenPuzzle, taps: Taps): number[] {
  const tapped = [...taps].map((place) => coins[Number(place)]);
  if (kind !== 'beat' || !tapped.every(Boolean)) throw badInput('wrong-tray')`That tray does not belong to this round.`;
  return tapped;
}

function advice(left: number, isFull: boolean, smallest: number): string {
  if (isFull) return 'Greedy uses no more coins than this, so undo some.';
  if (left === 0) return 'That adds up. Submit it, or look for fewer coins.';
  return left < smallest ? 'No coin fits what is left, so undo one.' : 'Tap a coin to add it.';
}

export function trayView(round: string, puzzle: OpenPuzzle, taps: Taps): View {
  const { coins, solution } = puzzle;
  const tapped = coinsIn(puzzle, taps);
  const total = tapped.reduce((sum, coin) => sum + coin, 0);
  const [left, greedy] = [solution.amount - total, coinCount(solution.greedy)];
  const isFull = tapped.length >= greedy;
  const payment = coins.map((coin) => BigInt(tapped.filter((other) => other === coin).length));
  const coinButton = (coin: number, place: number): Button => ({
    id: tapId(round, taps + place),
    label: String(coin),
    isDisabled: isFull || coin > left,
  });
  return {
    tone: 'plain',
    title: `🪙 Pay ${solution.amount} with fewer than ${greedy} coins`,
    paragraphs: [
      taps
        ? `${plural(tapped.length, 'coin')}: ${new Format(new Detail()).payment(payment, generatorsOf(puzzle))}`
        : 'Your tray is empty.',
      `The total is **${total}**, with **${left}** left to pay.`,
    ],
    footer: [advice(left, isFull, coins[0])],
    buttons: coins.map(coinButton),
    controls: [
      { id: tapId(round, taps.slice(0, -1)), label: 'Undo', isDisabled: !taps },
      { id: puzzleId('pay', `${round}:${taps}`), label: 'Submit', style: 'primary', isDisabled: left !== 0 },
    ],
  };
}
