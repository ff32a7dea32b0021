import { z } from 'zod';
import type { ButtonHandler, Request } from '../../bot/command.ts';
import { badInput } from '../../engine/errors.ts';
import { DAILY_PREFIX, dayIn, isPractice, PRACTICE_PREFIX } from '../daily.ts';
import { KIND_NAMES } from '../kinds.ts';
import { DIFFICULTIES, LONGEST_MATCH, LONGEST_MINUTES, MINUTE_MS } from '../puzzle.ts';
import { currentRound } from '../rounds.ts';
import type { Round } from '../tables/rounds.ts';
import { PERIODS } from '../tables/scores.ts';
import { solutionView } from '../views/round.ts';
import { share } from './daily.ts';
import type { Game } from './game.ts';
import { play } from './moves.ts';
import { practiceOn } from './practice.ts';
import { decideErasure, showLeaders, showStandings } from './records.ts';
import { start, turnSolution } from './rounds.ts';

const DIGITS = z.string().regex(/^\d+$/);
const upTo = (most: number): z.ZodType<number, string> => DIGITS.transform(Number).pipe(z.number().min(1).max(most));
const PAGE = upTo(999_999);
const CHANNEL_ROUND = z.string().regex(/^\d+(-\d+)?$/);
const DAILY_ROUND = z.templateLiteral([DAILY_PREFIX, z.iso.date()]);
const PRACTICE_ROUND = z.templateLiteral([PRACTICE_PREFIX, z.iso.date()]).refine((id) => dayIn(id) >= 0);
const ROUND = z.union([CHANNEL_ROUND, DAILY_ROUND, PRACTICE_ROUND]);

/** An action, and what it is about. */
const PARTS = z.union([
  z.tuple([z.enum(['answer', 'submit', 'tray', 'undo', 'hint', 'yes', 'no']), ROUND]),
  z.tuple([z.enum(['tap', 'pay']), ROUND, z.string().regex(/^\d*$/)]),
  z.tuple([z.literal('coin'), ROUND, z.string().regex(/^\d$/)]),
  z.tuple([z.enum(['end', 'first', 'details']), CHANNEL_ROUND]),
  z.tuple([z.literal('standings'), CHANNEL_ROUND, PAGE]),
  z.tuple([z.literal('leaders'), z.enum(PERIODS), PAGE]),
  z.tuple([z.literal('reveal'), PRACTICE_ROUND]),
  z.tuple([z.literal('share'), DAILY_ROUND]),
  z.tuple([z.enum(['forget', 'forget-server', 'keep']), DIGITS]),
  // The kind, the level, the length of a round in milliseconds, and for a rematch the number of rounds.
  z.tuple([
    z.literal('again'),
    z.enum([...KIND_NAMES, 'mixed']),
    z.enum(DIFFICULTIES),
    upTo(LONGEST_MINUTES * MINUTE_MS),
    upTo(LONGEST_MATCH).optional(),
  ]),
]);
type Parts = z.output<typeof PARTS>;

async function roundNamed(game: Game, request: Request, id: string): Promise<Round> {
  if (isPractice(id)) return practiceOn(game, request, dayIn(id));
  const round = await currentRound(game.database, id);
  if (!round || round.state === 'waiting') throw badInput`round-not-stored: This round is no longer stored.`;
  return round;
}

async function press(game: Game, request: Request, parts: Parts): Promise<void> {
  switch (parts[0]) {
    case 'again': {
      const [, kind, difficulty, ms, rounds] = parts;
      return start(game, request, { kind, difficulty, minutes: ms / MINUTE_MS, rounds });
    }
    case 'forget':
    case 'forget-server':
    case 'keep':
      return decideErasure(game, request, parts[0], parts[1]);
    case 'leaders':
      return showLeaders(game, request, parts[1], parts[2]);
  }
  const round = await roundNamed(game, request, parts[1]);
  switch (parts[0]) {
    case 'first':
    case 'details':
      return turnSolution(game, request, round, parts[0]);
    case 'standings':
      return showStandings(game, request, round, parts[2]);
    case 'reveal':
      return void (await request.responder.show(solutionView({ round, plays: [] })));
    case 'share':
      return share(game, request, round);
    default:
      return play(game, request, round, parts[0], parts[2]);
  }
}

export const puzzleButtons = (game: Game): ButtonHandler<Parts> => ({
  parts: PARTS,
  press: (request, parts) => press(game, request, parts),
});
