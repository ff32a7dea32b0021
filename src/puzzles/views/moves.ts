import { either, plural, t } from '../../language/translate.ts';
import { type Button, present, type View } from '../../replies/view.ts';
import { isDaily } from '../daily.ts';
import type { Judgement } from '../kinds/kind.ts';
import { kindOf } from '../kinds.ts';
import type { Made, Obstacle, Remark } from '../moves.ts';
import { HINT_COST, pointsFor, RANKED_ROUNDS } from '../points.ts';
import type { Play } from '../tables/plays.ts';
import type { Round } from '../tables/rounds.ts';
import { judgementView } from './judgement.ts';
import { pointsIn } from './players.ts';
import { timestamp } from './round.ts';

export const BAR_MESSAGES: Record<Obstacle, () => string> = {
  over: () => t`This round is over.`,
  peeked: () => t`You have seen the answer, so you are sitting this one out.`,
  voted: () => t`You have voted already. There is one vote each.`,
  solved: () => t`You have solved this one already.`,
  'no attempts': () => t`You have no attempts left.`,
  erased: () => t`You played this round before your data was erased, so you cannot play it again.`,
};

export const forFun = ({ ranked }: Play): string | false =>
  !ranked && t`This round is for fun: only your first ${RANKED_ROUNDS} rounds of a day earn points.`;

const REMARKS: Record<Remark, () => string> = {
  repeated: () => t`You gave this answer before, so it counts once.`,
  'no better': () => t`You had these points already, so no attempt was used.`,
  'last ranked': () => t`This is the last of your ${RANKED_ROUNDS} rounds for points today. Any more are for fun.`,
};

const whenSolutionComes = ({ id, deadline }: Round): string =>
  isDaily(id)
    ? t`You can see the solution now with \`/puzzle daily\`.`
    : t`The solution comes when the round ends (${timestamp(deadline, 'R')}).`;

export const barMessage = (bar: Obstacle, round: Round): string =>
  bar === 'no attempts' ? `${BAR_MESSAGES[bar]()} ${whenSolutionComes(round)}` : BAR_MESSAGES[bar]();

export const voteMessage = (round: Round, { reason }: Judgement, { play, remark }: Made): string =>
  present([`🗳️ ${reason}`, whenSolutionComes(round), forFun(play), remark && REMARKS[remark]()]).join(' ');

export const tryAgainButton = (id: Button['id']): Button => ({ id, label: t`Try again`, style: 'primary' });

/** It names no place, since medals follow points and a later solver may earn more. */
function scoreSentence(round: Round, play: Play): string {
  const isFirst = play.place === 1 && !isDaily(round.id);
  return (
    forFun(play) ||
    t`You score **${pointsIn(round, play.points)}**${either(isFirst, ', with the bonus for solving it first')}.`
  );
}

function attemptsSentence(round: Round, { attempts, hinted, ranked }: Play): string {
  const { puzzle } = round;
  const left = kindOf(puzzle).attempts - attempts;
  if (left === 0) return t`That was your last attempt. ${whenSolutionComes(round)}`;
  const worth = pointsFor(puzzle, 'best', { hinted: hinted === 1, misses: attempts });
  const next = kindOf(puzzle).halvesOnMiss && ranked && t`The next is worth ${pointsIn(round, worth)}.`;
  return present([t`You have ${plural(left, '# attempt')} left.`, next]).join(' ');
}

/** What a member is told of an answer. `retry` is the id of the button that lets them answer in the same way again. */
export function answerView(round: Round, judgement: Judgement, { play, remark }: Made, retry: Button['id']): View {
  const { grade, reason } = judgement;
  const canRetry = grade !== 'best' && play.attempts < kindOf(round.puzzle).attempts;
  return {
    ...judgementView(judgement),
    paragraphs: [
      reason,
      grade !== 'none' && scoreSentence(round, play),
      remark && REMARKS[remark](),
      grade !== 'best' && attemptsSentence(round, play),
    ],
    buttons: [canRetry && tryAgainButton(retry)],
  };
}

export const hintMessage = (hint: string, play: Play): string =>
  `💡 ${hint} ${forFun(play) || t`The hint costs ${HINT_COST} points, but a right answer still earns at least 1.`}`;
