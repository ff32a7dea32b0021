import { missingPermissions } from '../../bot/channel.ts';
import type { Request } from '../../bot/command.ts';
import { badInput } from '../../engine/errors.ts';
import { either, t, translated } from '../../language/translate.ts';
import { type Button, present } from '../../replies/view.ts';
import { readDay } from '../daily.ts';
import { readTime, readZone } from '../local-time.ts';
import { standingIn } from '../moves.ts';
import { dailyRound } from '../new-rounds.ts';
import { hasSolved } from '../points.ts';
import { endSchedule, setSchedule, todayIn } from '../schedule.ts';
import { claimShare, findPlay, releaseShare } from '../tables/plays.ts';
import type { Round } from '../tables/rounds.ts';
import { statsOf } from '../tables/scores.ts';
import { scheduledView, shareView, streakSentence } from '../views/daily.ts';
import { BAR_MESSAGES } from '../views/moves.ts';
import { puzzleButton } from '../views/puzzle.ts';
import { openView, solutionView } from '../views/round.ts';
import type { Game } from './game.ts';
import { publicLanguage, showIn } from './language.ts';
import { inviteIn, managedPlace } from './place.ts';
import { practiceOn, practiceView } from './practice.ts';

export const shareButton = ({ id }: Round): Button => puzzleButton('share', id, t`Share, without spoilers`, 'primary');

export async function streakOf({ database }: Game, { user, guild }: Request): Promise<number> {
  return (await statsOf(database, user, guild)).streaks.current;
}

/** Each member gets a copy of their own, so that one who is done can see the solution. */
export async function daily(game: Game, request: Request, date?: string): Promise<void> {
  const { user, guild, responder } = request;
  const { database } = game;
  const { day, endsAt } = await todayIn(database, guild);
  const wanted = date === undefined ? day : readDay(date, day);
  if (wanted !== day) return void (await responder.show(practiceView(await practiceOn(game, request, wanted))));
  const round = await dailyRound(database, game.make, day);
  const { bar } = await database.read((sql) => standingIn(sql, round, user));
  const play = await database.read((sql) => findPlay(sql, round.id, user));
  const view = (bar ? solutionView : openView)({ round: { ...round, deadline: endsAt }, plays: [] });
  const streak = streakSentence(await streakOf(game, request));
  await responder.show({
    ...view,
    paragraphs: [...present(view.paragraphs), bar && BAR_MESSAGES[bar](), streak],
    buttons: [hasSolved(play) && shareButton(round), ...present(view.buttons)],
  });
}

export async function share(game: Game, request: Request, round: Round): Promise<void> {
  const { user, name, responder } = request;
  const play = await game.database.read((sql) => findPlay(sql, round.id, user));
  if (!hasSolved(play)) throw badInput`nothing-to-share: There is no result of yours to share.`;
  const streak = await streakOf(game, request);
  const language = await publicLanguage(game, request);
  if (!(await game.database.write((sql) => claimShare(sql, play, request.id))))
    throw badInput`already-shared: You have shared this result already.`;
  responder.isPrivate = false;
  const hasArrived = await showIn(language, request, () => shareView(round, { ...play, name }, streak));
  if (!hasArrived || responder.isPrivate) await game.database.write((sql) => releaseShare(sql, play));
}

async function requireCanPost(request: Request, channel: string, role: string | undefined): Promise<void> {
  const { botPermissions: granted, guild, services, mentionableRoles } = request;
  const missing = granted && (await missingPermissions(services.client, channel, granted));
  if (!granted || !missing)
    throw badInput`not-in-server: To post by myself I must be a member of this server, and see this channel. Add me with ${inviteIn(request)}.`;
  if (missing.length > 0) {
    // Few servers would want the bot in all their voice channels, so the link does not ask for Connect.
    const link = !missing.includes('Connect') && inviteIn(request);
    throw badInput`missing-permissions: To post in this channel I still need: **${missing.map(translated).join('**, **')}**. Grant that in the channel's settings${either(link, ', or add me again with #')}.`;
  }
  if (role === guild) throw badInput`ping-everyone: I do not ping everyone. Choose a role that members can opt in to.`;
  if (role && !mentionableRoles.includes(role) && !granted.has('MentionEveryone'))
    throw badInput`cannot-ping: I cannot ping that role. Turn on **Allow anyone to @mention this role** in its settings, or give me **Mention All Roles** here.`;
}

export async function schedule(
  game: Game,
  request: Request,
  { at, timezone = 'UTC', role }: { at: string; timezone?: string; role?: string },
): Promise<void> {
  const { guild, channel } = managedPlace(request);
  const wanted = {
    guild_id: guild,
    channel_id: channel,
    time: readTime(at),
    zone: readZone(timezone),
    role_id: role ?? null,
  };
  await requireCanPost(request, channel, role);
  if (!(await request.responder.accept())) return;
  // The posts will come with no interaction to tell the server's language, so this stores it.
  await publicLanguage(game, request);
  const { schedule: saved, before } = await setSchedule(game.database, wanted);
  await request.responder.show(scheduledView(saved, before));
}

export async function unschedule({ database }: Game, request: Request): Promise<void> {
  const { guild } = managedPlace(request);
  if (!(await request.responder.accept())) return;
  const before = await endSchedule(database, guild);
  await request.responder.tell(
    before
      ? t`The daily puzzle no longer comes to <#${before.channel_id}>. \`/puzzle daily\` still works.`
      : t`This server has no schedule.`,
  );
}
