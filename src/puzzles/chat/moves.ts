import { ComponentType, TextInputStyle } from 'discord.js';
import type { Request } from '../../bot/command.ts';
import { InputError, LimitError } from '../../engine/errors.ts';
import { plural } from '../../replies/format.ts';
import type { Button } from '../../replies/view.ts';
import { dayIn, isDaily } from '../daily.ts';
import { JUDGING } from '../jobs.ts';
import { type Bar, type Mover, recordAnswer, recordHint, standingIn } from '../moves.ts';
import { coinCount, type OpenPuzzle } from '../puzzle.ts';
import { todayIn } from '../schedule.ts';
import { type Round, updateRound } from '../tables/rounds.ts';
import { type PuzzleAction, puzzleId } from '../views/buttons.ts';
import { answerMessage, BAR_MESSAGES, hintMessage, NO_POINTS } from '../views/moves.ts';
import { solutionView } from '../views/round.ts';
import { shareButton, streakOf } from './daily.ts';
import type { Game } from './game.ts';
import { canEditPost } from './posts.ts';
import { endEarly, rewritePost } from './rounds.ts';

const LONGEST_ANSWER = 200;

const moverOf = ({ user, name, guild }: Request, { id }: Round): Mover => ({ round: id, user, name, guild });

const needsNewToken = (round: Round): boolean => !isDaily(round.id) && !canEditPost(round);

async function refuse(game: Game, request: Request, round: Round, bar: Bar): Promise<void> {
  if (bar === 'over' && !isDaily(round.id)) await rewritePost(game, request, round.id);
  await request.responder.tell(BAR_MESSAGES[bar]);
}

/** Confirms a stored move, and shows it on the post. Where the post's token has died, this interaction's takes over. */
async function confirm(
  game: Game,
  request: Request,
  round: Round,
  text: string,
  buttons: readonly Button[] = [],
): Promise<void> {
  const { responder, token, guild } = request;
  const renewed = needsNewToken(round) && (await rewritePost(game, request, round.id));
  await responder.tell(text, buttons);
  if (renewed)
    await game.database.write((sql) => updateRound(sql, round.id, { post_token: token, post_token_at: Date.now() }));
  if (!isDaily(round.id)) await game.posts.turns.take(round.id);
  else if (guild !== null) await game.dailyPosts.turns.take(guild);
}

async function openAnswerForm(game: Game, request: Request, round: Round, puzzle: OpenPuzzle): Promise<void> {
  const { bar } = await game.database.read((sql) => standingIn(sql, round, request.user));
  if (bar) return refuse(game, request, round, bar);
  const [label, placeholder] =
    puzzle.kind === 'beat'
      ? [
          `Pay ${puzzle.solution.amount} with fewer than ${coinCount(puzzle.solution.greedy)} coins`,
          'count × coin + …, or a list of coins',
        ]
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
  const text = answerMessage(round, judgement, move.play);
  if (judgement.grade === 'none') return request.responder.tell(text);
  if (!isDaily(round.id)) return confirm(game, request, round, text);
  const streak = await streakOf(game, request).catch(() => 0);
  await confirm(game, request, round, streak > 0 ? `${text} Your streak: ${plural(streak, 'day')}.` : text, [
    shareButton(round),
  ]);
}

async function giveHint(game: Game, request: Request, round: Round, puzzle: OpenPuzzle): Promise<void> {
  const { bar } = await recordHint(game.database, moverOf(request, round));
  await (bar ? refuse(game, request, round, bar) : request.responder.tell(hintMessage(puzzle)));
}

async function vote(game: Game, request: Request, round: Round, saysGreedy: boolean): Promise<void> {
  const grade = saysGreedy === (round.puzzle.solution === null) ? 'best' : 'none';
  const move = await recordAnswer(game.database, moverOf(request, round), request.id, grade);
  if (move.bar) return refuse(game, request, round, move.bar);
  const text = `🗳️ Your vote is in: **${saysGreedy ? 'greedy' : 'not greedy'}**. The answer comes when the round ends.`;
  await confirm(game, request, round, move.play.ranked ? text : `${text} ${NO_POINTS}`);
}

async function refuseOtherDay({ responder }: Request, round: Round, isPast: boolean): Promise<void> {
  if (isPast) await responder.show(solutionView({ round, plays: [] }));
  await responder.tell(`${isPast ? BAR_MESSAGES.over : 'That day has not begun here.'} \`/puzzle daily\` has today's.`);
}

export async function play(game: Game, request: Request, round: Round, action: PuzzleAction): Promise<void> {
  const { puzzle } = round;
  const daysAgo = isDaily(round.id) ? (await todayIn(game.database, request.guild)).day - dayIn(round.id) : 0;
  if (daysAgo !== 0) return refuseOtherDay(request, round, daysAgo > 0);
  if (round.state !== 'open') return refuse(game, request, round, 'over');
  if (action === 'end') return endEarly(game, request, round, 'source');
  if (action === 'answer' && puzzle.kind !== 'vote') return openAnswerForm(game, request, round, puzzle);
  if (!(await request.responder.accept(needsNewToken(round) ? 'source' : 'reply'))) return;
  if (puzzle.kind === 'vote') await vote(game, request, round, action === 'yes');
  else await (action === 'hint' ? giveHint : submitAnswer)(game, request, round, puzzle);
}
