import { plural } from '../../replies/format.ts';
import type { Field } from '../../replies/view.ts';
import { hasSolved } from '../puzzle.ts';
import type { NamedPlay } from '../tables/plays.ts';
import type { Round } from '../tables/rounds.ts';

/** Less than a field holds, so that a post has room for several. */
const ROOM = 900;

export const medal = (place: number): string => ['🥇', '🥈', '🥉'][place - 1] ?? `#${place}`;

/** Those with equal points share a place. The most points come first. */
export const placeAmong = (all: readonly { readonly points: number }[], points: number): number =>
  all.findIndex((other) => other.points === points) + 1;

export const withMinus = (text: string): string => text.replaceAll('-', '−');

/** Match points are named apart, since they are not the leaderboard's. */
export const pointsIn = ({ match_id }: Pick<Round, 'match_id'>, points: number): string =>
  plural(points, match_id ? 'match point' : 'point');

/** In an embed most viewers see a mention as a raw id. A name is escaped, so it cannot format, link or mention. */
export function nameOf({ name, user_id }: Pick<NamedPlay, 'name' | 'user_id'>): string {
  const visible = name?.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, '').trim();
  return visible ? visible.replace(/[!#()*+\-./:<>@[\\\]_`|~]/g, '\\$&') : `Player …${user_id.slice(-4)}`;
}

export function playersField(
  name: string,
  entries: readonly string[],
  separator: string,
  most = entries.length,
): Field {
  let length = 0;
  const shown = entries.slice(0, most).filter((entry) => {
    length += entry.length + separator.length;
    return length <= ROOM;
  });
  const rest = shown.length < entries.length ? [`and ${entries.length - shown.length} more`] : [];
  return { name: `${name} · ${entries.length}`, value: [...shown, ...rest].join(separator) || 'Nobody' };
}

const markOf = ({ place }: NamedPlay): string => (place === null ? '☑️' : medal(place));
const pointsOf = ({ points, ranked }: NamedPlay): string => (ranked ? withMinus(plural(points, 'point')) : 'for fun');
const rankOf = ({ place }: NamedPlay): number => place ?? Number.MAX_SAFE_INTEGER;

/** Points can still change while a round is open, so they are shown at its end. */
export function solversField(plays: readonly NamedPlay[], withPoints: boolean, most?: number): Field {
  const solvers = plays.filter(hasSolved).sort((a, b) => rankOf(a) - rankOf(b));
  const lines = solvers.map((play) => `${markOf(play)} ${nameOf(play)}${withPoints ? ` · ${pointsOf(play)}` : ''}`);
  return playersField('Solved by', lines, '\n', most);
}

export function wrongVotersField(plays: readonly NamedPlay[], most?: number): Field | false {
  const lines = plays.filter((play) => !hasSolved(play)).map((play) => `${nameOf(play)} · ${pointsOf(play)}`);
  return lines.length > 0 && playersField('Voted wrongly', lines, '\n', most);
}
