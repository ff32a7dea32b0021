// How players and their places are written.

import { plural, t } from '../../language/translate.ts';
import type { Field } from '../../replies/view.ts';
import type { Round } from '../tables/rounds.ts';

export interface Player {
  readonly user_id: string;
  readonly name: string | null;
}

export interface Scorer extends Player {
  readonly points: number;
}

export function plainName({ name, user_id }: Player): string {
  return name?.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, '').trim() || t`Player …${user_id.slice(-4)}`;
}

/** In an embed most viewers see a mention as a raw id. A name is escaped, so it cannot format, link or mention. */
export const nameOf = (player: Player): string => plainName(player).replace(/[!#()*+\-./:<>@[\\\]_`|~]/g, '\\$&');

export const medal = (place: number): string => ['🥇', '🥈', '🥉'][place - 1] ?? `#${place}`;

/** Those with equal points share a place. */
export const placeAmong = (all: readonly Scorer[], points: number): number =>
  all.filter((other) => other.points > points).length + 1;

export const withMinus = (text: string): string => text.replaceAll('-', '−');

/** Match points are named apart, since they are not the leaderboard's. */
export const pointsIn = ({ match_id }: Pick<Round, 'match_id'>, points: number): string =>
  withMinus(match_id ? t`${plural(points, '# match point')}` : t`${plural(points, '# point')}`);

/** Less than a field holds, so that a post has room for several. */
const ROOM = 900;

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
  const rest = shown.length < entries.length ? [t`and ${entries.length - shown.length} more`] : [];
  return { name: `${name} · ${entries.length}`, value: [...shown, ...rest].join(separator) || t`Nobody` };
}
