import { badInput } from '../../engine/errors.ts';
import { plural } from '../../replies/format.ts';
import type { Button, View } from '../../replies/view.ts';
import { isDaily } from '../daily.ts';
import { type Bill, type Judgement, paymentText } from '../kinds/kind.ts';
import { kindOf } from '../kinds.ts';
import type { Obstacle } from '../moves.ts';
import { HINT_COST, pointsFor, RANKED_ROUNDS } from '../points.ts';
import type { Puzzle } from '../puzzle.ts';
import type { Play } from '../tables/plays.ts';
import type { Round } from '../tables/rounds.ts';
import { puzzleId } from './puzzle.ts';
import { pointsIn, timestamp } from './round.ts';

export const BAR_MESSAGES: Record<Obstacle, string> = {
  over: 'This round is over.',
  peeked: 'You have seen the answer, so you are sitting this one out.',
  voted: 'You have voted already. There is one vote each.',
  solved: 'You have solved this one already.',
  'no attempts': 'You have no attempts left.',
  erased: 'You played this round before your data was erased, so you cannot play it again.',
  repeated: 'That answer has been counted already.',
};

const NO_POINTS = `This round is for fun: only your first ${RANKED_ROUNDS} rounds of a day earn points.`;

const whenSolutionComes = ({ id, deadline }: Round): string =>
  isDaily(id)
    ? 'You can see the solution now with `/puzzle daily`.'
    : `The solution comes when the round ends (${timestamp(deadline, 'R')}).`;

export const barMessage = (bar: Obstacle, round: Round): string =>
  bar === 'no attempts' ? `${BAR_MESSAGES[bar]} ${whenSolutionComes(round)}` : BAR_MESSAGES[bar];

export function voteMessage(round: Round, { reason }: Judgement, { ranked }: Play): string {
  const text = `🗳️ ${reason} ${whenSolutionComes(round)}`;
  return ranked ? text : `${text} ${NO_POINTS}`;
}

export const tryAgainButton = (id: Button['id']): Button => ({ id, label: 'Try again', style: 'primary' });

function headline({ grade, direction }: Judgement): string {
  if (grade !== 'none') return grade === 'best' ? '✅ Correct!' : '☑️ Correct, but not the fewest';
  return direction ? `${direction === 'higher' ? '⬆️' : '⬇️'} No, the answer is ${direction}` : '❌ Not this time';
}

function scoreSentence(round: Round, { ranked, points, place }: Play): string {
  const rank = place === null || isDaily(round.id) ? '' : `, in ${place === 1 ? 'first place' : `place ${place}`}`;
  return ranked ? `You score **${pointsIn(round, points)}**${rank}.` : NO_POINTS;
}

function attemptsSentence(round: Round, { attempts, hinted, ranked }: Play): string {
  const { puzzle } = round;
  const left = kindOf(puzzle).attempts - attempts;
  if (left === 0) return `That was your last attempt. ${whenSolutionComes(round)}`;
  const worth = pointsFor(puzzle, 'best', { hinted: hinted === 1, misses: attempts });
  const next = kindOf(puzzle).halvesOnMiss && ranked ? ` The next is worth ${pointsIn(round, worth)}.` : '';
  return `You have ${plural(left, 'attempt')} left.${next}`;
}

/** What a member is told of an answer. `retry` is the id of the button that lets them answer in the same way again. */
export function answerView(round: Round, judgement: Judgement, play: Play, retry: Button['id']): View {
  const { grade, reason, help } = judgement;
  const canRetry = grade !== 'best' && play.attempts < kindOf(round.puzzle).attempts;
  return {
    tone: grade === 'none' ? 'no' : 'yes',
    title: headline(judgement),
    paragraphs: [
      reason,
      grade !== 'none' && scoreSentence(round, play),
      grade !== 'best' && attemptsSentence(round, play),
    ],
    fields: help,
    buttons: [canRetry && tryAgainButton(retry)],
  };
}

export function hintMessage(hint: string): string {
  return `💡 ${hint} The hint costs ${HINT_COST} of the points for your next scoring answer.`;
}

// Paying by tapping coins. Each button's id holds the tray as it will be after that tap, so nothing is stored.

/** One digit for each coin in the tray, in the order of the taps. It is the coin's place in the set. */
export type Taps = string;

export const tapId = (round: string, taps: Taps): string => puzzleId('tap', `${round}:${taps}`);

export function coinsIn({ coins }: Puzzle, taps: Taps): number[] {
  const tapped = [...taps].map((place) => coins[Number(place)]);
  if (!tapped.every(Boolean)) throw badInput`wrong-tray: That tray does not belong to this round.`;
  return tapped;
}

function advice(left: number, isFull: boolean, smallest: number): string {
  if (isFull) return 'Greedy uses no more coins than this, so undo some.';
  if (left === 0) return 'That adds up. Submit it, or look for fewer coins.';
  return left < smallest ? 'No coin fits what is left, so undo one.' : 'Tap a coin to add it.';
}

export function trayView(round: string, puzzle: Puzzle, { amount, fewerThan: greedy }: Bill, taps: Taps): View {
  const { coins } = puzzle;
  const tapped = coinsIn(puzzle, taps);
  const total = tapped.reduce((sum, coin) => sum + coin, 0);
  const left = amount - total;
  const isFull = tapped.length >= greedy;
  const payment = coins.map((coin) => tapped.filter((other) => other === coin).length);
  const coinButton = (coin: number, place: number): Button => ({
    id: tapId(round, taps + place),
    label: String(coin),
    isDisabled: isFull || coin > left,
  });
  return {
    tone: 'plain',
    title: `🪙 Pay ${amount} with fewer than ${greedy} coins`,
    paragraphs: [
      taps ? `${plural(tapped.length, 'coin')}: ${paymentText(coins, payment)}` : 'Your tray is empty.',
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
