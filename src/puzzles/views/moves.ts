import { largestUsed } from '../../engine/generators.ts';
import { plural } from '../../replies/format.ts';
import type { Judgement } from '../judge.ts';
import type { Bar } from '../moves.ts';
import { coinCount, type OpenPuzzle } from '../puzzle.ts';
import { ATTEMPTS, HINT_COST } from '../rules.ts';
import type { Play } from '../tables/plays.ts';

export const BAR_MESSAGES: Record<Bar, string> = {
  over: 'This round is over.',
  peeked: 'You asked about this set while its round was open, so you score nothing in this round.',
  voted: 'You have voted already. There is one vote each.',
  solved: 'You have solved this one already.',
  'no attempts': 'You have no attempts left in this round.',
  repeated: 'That answer has been counted already.',
};

export function answerMessage(puzzle: OpenPuzzle, { grade, reason }: Judgement, play: Play): string {
  const left = `${plural(ATTEMPTS[puzzle.kind] - play.attempts, 'attempt')} left.`;
  if (grade === 'none') return `❌ ${reason} ${left}`;
  const score = `You score **${plural(play.points, 'point')}**, in ${play.place === 1 ? 'first place' : `place ${play.place}`}.`;
  return `✅ Correct! ${reason} ${score}${grade === 'good' ? ` ${left}` : ''}`;
}

export function hintMessage({ kind, coins, solution: { amount, minimal } }: OpenPuzzle): string {
  const largest = largestUsed(coins, minimal);
  const tens = amount - (amount % 10);
  const hint =
    kind === 'beat'
      ? `A best payment has ${coinCount(minimal)} coins, and its largest is ${largest}.`
      : `The amount is from ${Math.max(1, tens)} to ${tens + 9}, and ${coinCount(minimal)} coins can pay it.`;
  return `💡 ${hint} The hint costs ${HINT_COST} of the points for your next scoring answer.`;
}
