import { z } from 'zod';
import type { Request } from '../../bot/command.ts';
import { InputError } from '../../engine/errors.ts';
import { DIFFICULTIES, KINDS } from '../puzzle.ts';
import { currentRound } from '../rounds.ts';
import { LONGEST_MATCH } from '../rules.ts';
import type { PuzzleAction } from '../views/buttons.ts';
import { share } from './daily.ts';
import type { Game } from './game.ts';
import { play } from './moves.ts';
import { decideErasure } from './records.ts';
import { start, turnSolution } from './rounds.ts';

/** The kind, the level, the length of a round in milliseconds, and for a rematch the number of rounds. */
const SETUP = z.tuple([
  z.enum([...KINDS, 'mixed']),
  z.enum(DIFFICULTIES),
  z.coerce.number().positive(),
  z.coerce.number().int().min(1).max(LONGEST_MATCH).optional(),
]);

export async function pressPuzzle(game: Game, request: Request, id: string): Promise<void> {
  const [, action, subject = '', ...more] = id.split(':') as [string, PuzzleAction, ...string[]];
  if (action === 'forget' || action === 'forget-server' || action === 'keep')
    return decideErasure(game, request, action, subject);
  if (action === 'again') {
    const [kind, difficulty, ms, rounds] = SETUP.parse([subject, ...more]);
    return start(game, request, { kind, difficulty, minutes: ms / 60_000, rounds });
  }
  const round = await currentRound(game.database, subject);
  if (!round || round.state === 'waiting')
    throw new InputError('This round is no longer stored. Start another with `/puzzle start`.');
  if (action === 'first' || action === 'details') return turnSolution(game, request, round, action);
  await (action === 'share' ? share(game, request, round) : play(game, request, round, action, more[0]));
}
