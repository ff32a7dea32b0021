import { ComponentType, TextInputStyle } from 'discord.js';
import type { Request } from '../../bot/command.ts';
import { InputError, LimitError } from '../../engine/errors.ts';
import { plural } from '../../replies/format.ts';
import { isDaily } from '../daily.ts';
import { JUDGING } from '../jobs.ts';
import { type Bar, barTo, type Mover, recordAnswer, recordHint } from '../moves.ts';
import type { OpenPuzzle } from '../puzzle.ts';
import { statsOf } from '../records.ts';
import { type Board, boardOf, currentRound, endRound } from '../rounds.ts';
import { eraseMember, findPlay } from '../tables/plays.ts';
import { type Round, updateRound } from '../tables/rounds.ts';
import { answerMessage, BAR_MESSAGES, hintMessage } from '../views/moves.ts';
import { type PuzzleAction, puzzleId, roundView } from '../views/round.ts';
import type { Game } from './game.ts';
import { canEditPost } from './posts.ts';

const LONGEST_ANSWER = 200;

const moverOf = ({ user, guild }: Request, round: Round): Mover => ({ round: round.id, user, guild });

const needsNewToken = (round: Round): boolean => !isDaily(round.id) && !canEditPost(round);

/** Puts the round as it now stands on the pressed post, which works however old the post is. */
async function rewritePost(game: Game, { responder }: Request, id: string): Promise<boolean> {
  return responder.replaceSource(roundView((await boardOf(game.database, id)) as Board));
}

async function refuse(game: Game, request: Request, round: Round, bar: Bar): Promise<void> {
  if (bar === 'over') await rewritePost(game, request, round.id);
  await request.responder.tell(BAR_MESSAGES[bar]);
}

/** Confirms a stored move, and shows it on the post. Where the post's token has died, this interaction's takes over. */
async function confirm(game: Game, request: Request, round: Round, text: string): Promise<void> {
  const { responder, token } = request;
  const renewed = needsNewToken(round) && (await rewritePost(game, request, round.id));
  await responder.tell(text);
  if (renewed)
    await game.database.write((sql) => updateRound(sql, round.id, { post_token: token, post_token_at: Date.now() }));
  if (!isDaily(round.id)) await game.posts.refresh(round.id);
}

async function openAnswerForm(game: Game, request: Request, round: Round, puzzle: OpenPuzzle): Promise<void> {
  const bar = barTo(round, await game.database.read((sql) => findPlay(sql, round.id, request.user)));
  if (bar) return refuse(game, request, round, bar);
  const [label, placeholder] =
    puzzle.kind === 'beat'
      ? [`Pay ${puzzle.solution.amount} with fewer coins`, 'count × coin + …, or a list of coins']
      : ['The smallest amount where greedy fails', 'One number'];
  const component = {
    type: ComponentType.TextInput,
    custom_id: 'answer',
    style: TextInputStyle.Short,
    max_length: LONGEST_ANSWER,
    placeholder,
  } as const;
  await request.responder.openForm({
    custom_id: puzzleId('submit', round.id),
    title: `Coins {${puzzle.coins.join(', ')}}`,
    components: [{ type: ComponentType.Label, label, component }],
  });
}

async function submitAnswer(game: Game, request: Request, round: Round, puzzle: OpenPuzzle): Promise<void> {
  const [{ compute }, { database }] = [request.services, game];
  const answer = request.fields.answer ?? '';
  if (answer.length > LONGEST_ANSWER)
    throw new LimitError(`An answer may have ${LONGEST_ANSWER} characters. No attempt was used.`);
  const judgement = await compute.errand(JUDGING, { puzzle, answer }).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(`${error.message} No attempt was used.`) : error;
  });
  const move = await recordAnswer(database, moverOf(request, round), request.id, judgement.grade);
  if (move.bar) return refuse(game, request, round, move.bar);
  const text = answerMessage(puzzle, judgement, move.play);
  if (judgement.grade === 'none') return request.responder.tell(text);
  const stats = isDaily(round.id) && (await statsOf(database, request.user, null).catch(() => null));
  await confirm(game, request, round, stats ? `${text} Your streak: ${plural(stats.streaks.current, 'day')}.` : text);
}

async function giveHint(game: Game, request: Request, round: Round, puzzle: OpenPuzzle): Promise<void> {
  const { bar } = await recordHint(game.database, moverOf(request, round));
  await (bar ? refuse(game, request, round, bar) : request.responder.tell(hintMessage(puzzle)));
}

async function vote(game: Game, request: Request, round: Round, saysGreedy: boolean): Promise<void> {
  const grade = saysGreedy === (round.puzzle.solution === null) ? 'best' : 'none';
  const { bar } = await recordAnswer(game.database, moverOf(request, round), request.id, grade);
  await (bar
    ? refuse(game, request, round, bar)
    : confirm(
        game,
        request,
        round,
        `🗳️ Your vote is in: **${saysGreedy ? 'greedy' : 'not greedy'}**. The answer comes when the round ends.`,
      ));
}

/** Resolves to false, and ends nothing, if the request came too late to answer. */
export async function endEarly(game: Game, request: Request, round: Round, next: 'reply' | 'source'): Promise<boolean> {
  const { user, isModerator, responder } = request;
  if (user !== round.starter_id && !isModerator)
    throw new InputError('Only the member who started this round, or a moderator, can end it.');
  if (!(await responder.accept(next))) return false;
  await endRound(game.database, round.id);
  return true;
}

async function decideErasure(game: Game, { user, responder }: Request, asker: string, erase: boolean): Promise<void> {
  if (user !== asker) throw new InputError('That question was for another member. Use `/puzzle forget-me`.');
  if (erase) await game.database.erase((sql) => eraseMember(sql, user));
  await responder.replaceSource({
    tone: 'plain',
    title: erase ? 'Your puzzle data has been erased' : 'Nothing was erased',
  });
}

export async function pressPuzzle(game: Game, request: Request, id: string): Promise<void> {
  const [, action, subject = ''] = id.split(':') as [string, PuzzleAction, string?];
  if (action === 'forget' || action === 'keep') return decideErasure(game, request, subject, action === 'forget');
  const round = await currentRound(game.database, subject);
  if (!round) throw new InputError('This round is no longer stored. Start another with `/puzzle start`.');
  const { puzzle } = round;
  if (round.state !== 'open') return refuse(game, request, round, 'over');
  if (action === 'end') {
    if (await endEarly(game, request, round, 'source')) await rewritePost(game, request, round.id);
    return;
  }
  if (action === 'answer' && puzzle.kind !== 'vote') return openAnswerForm(game, request, round, puzzle);
  if (!(await request.responder.accept(needsNewToken(round) ? 'source' : 'reply'))) return;
  if (puzzle.kind === 'vote') await vote(game, request, round, action === 'yes');
  else await (action === 'hint' ? giveHint : submitAnswer)(game, request, round, puzzle);
}
