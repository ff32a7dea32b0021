import { largestUsed } from '../../engine/generators.ts';
import { plural } from '../../replies/format.ts';
import { isDaily } from '../daily.ts';
import type { Judgement } from '../judge.ts';
import type { Bar } from '../moves.ts';
import { coinCount, type OpenPuzzle } from '../puzzle.ts';
import { ATTEMPTS, HINT_COST, RANKED_ROUNDS } from '../rules.ts';
import type { Play } from '../tables/plays.ts';
import type { Round } from '../tables/rounds.ts';

export const BAR_MESSAGES: Record<Bar, string> = {
  over: 'This round is over.',
  peeked: 'You have seen the answer, so you are sitting this one out.',
  voted: 'You have voted already. There is one vote each.',
  solved: 'You have solved this one already.',
  'no attempts': 'You have no attempts left in this round.',
  erased: 'You played this round before your data was erased, so you cannot play it again.',
  repeated: 'That answer has been counted already.',
};

export const NO_POINTS = `This round is for fun: only your first ${RANKED_ROUNDS} rounds of a day earn points.`;

export function answerMessage({ id, puzzle }: Round, { grade, reason }: Judgement, play: Play): string {
  const left = `${plural(ATTEMPTS[puzzle.kind] - play.attempts, 'attempt')} left.`;
  if (grade === 'none') return `❌ ${reason} ${left}`;
  const place =
    play.place === null || isDaily(id) ? '' : `, in ${play.place === 1 ? 'first place' : `place ${play.place}`}`;
  const score = play.ranked ? `You score **${plural(play.points, 'point')}**${place}.` : NO_POINTS;
  return `✅ Correct! ${reason} ${score}${grade === 'good' ? ` ${left}` : ''}`;
}

export function hintMessage({ kind, coins, solution: { minimal } }: OpenPuzzle): string {
  const largest = largestUsed(coins, minimal);
  const hint =
    kind === 'beat'
      ? `A best payment has ${coinCount(minimal)} coins, and its largest is ${largest}.`
      : `In its best payment the largest coin is ${largest}, where greedy starts with a larger one.`;
  return `💡 ${hint} The hint costs ${HINT_COST} of the points for your next scoring answer.`;
}
