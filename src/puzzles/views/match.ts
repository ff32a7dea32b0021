import { plural } from '../../replies/format.ts';
import type { Field } from '../../replies/view.ts';
import type { Board, MatchScore } from '../rounds.ts';
import { medal, nameOf, placeAmong, playersField, withMinus } from './players.ts';

/** More winners than this are counted, and not named. */
const MOST_NAMED = 3;

export function standingsField({ plays }: Board, { standings, isFinal }: MatchScore, most?: number): Field {
  const lines = standings.map((player) => {
    const { points, user_id } = player;
    const gain = plays.find((play) => play.user_id === user_id)?.points ?? 0;
    const change = gain === 0 ? '' : ` (${gain > 0 ? '+' : ''}${gain})`;
    const place = placeAmong(standings, points);
    return `${points > 0 ? medal(place) : `#${place}`} ${nameOf(player)} · ${withMinus(`**${points}**${change}`)}`;
  });
  return playersField(isFinal ? 'Final standings' : 'Standings', lines, '\n', most);
}

export function winnerSentence({ standings }: MatchScore): string {
  const best = standings[0]?.points ?? 0;
  if (best <= 0) return 'Nobody finished with any points, so there is no winner.';
  const names = standings.filter(({ points }) => points === best).map(nameOf);
  const winners = names.length > MOST_NAMED ? plural(names.length, 'player') : new Intl.ListFormat('en').format(names);
  return `🎉 **${winners}** ${names.length > 1 ? 'share the win' : 'wins'} with ${plural(best, 'point')}!`;
}

export function whatFollows(
  { round: { match_round, match_length }, plays }: Board,
  { isFinal }: MatchScore,
): string | false {
  if (!isFinal) return `Round ${match_round + 1} of ${match_length} follows in a few seconds.`;
  const early = `The match ended after ${match_round} of its ${match_length} rounds`;
  return match_round < match_length && `${early}${plays.length === 0 ? ', with no answer in the last' : ''}.`;
}
