import { z } from 'zod';
import { type Command, readOptions } from '../src/bot/command.ts';
import { choice, decimal, optional, subcommand } from '../src/bot/options.ts';
import { pressPuzzle } from '../src/bot/puzzles/presses.ts';
import { daily, end, showLeaderboard, showStats, start } from '../src/bot/puzzles/subcommands.ts';
import { DIFFICULTIES, KINDS } from '../src/puzzles/puzzle.ts';
import { PERIODS } from '../src/puzzles/records.ts';
import { forgetView } from '../src/views/records.ts';

const [SHORTEST, LONGEST] = [0.1, 1440];

const schema = z.object({
  subcommand: z.enum(['start', 'end', 'daily', 'leaderboard', 'stats', 'forget-me']),
  kind: z.enum(KINDS).default('beat'),
  difficulty: z.enum(DIFFICULTIES).default('easy'),
  minutes: z.coerce.number().positive().max(LONGEST).default(2),
  period: z.enum(PERIODS).default('month'),
});

export const puzzle: Command = {
  definition: {
    name: 'puzzle',
    description: 'Quick group puzzles',
    options: [
      subcommand(
        'start',
        'Start a round in this channel',
        optional(choice('kind', 'Beat greedy (default), find where it fails, or vote on whether it does', KINDS)),
        optional(choice('difficulty', 'How hard; easy by default', DIFFICULTIES)),
        optional(decimal('minutes', 'How long the round lasts; 2 by default', SHORTEST, LONGEST)),
      ),
      subcommand('end', "End this channel's round, as its starter or a moderator"),
      subcommand('daily', "Today's puzzle, the same for everyone"),
      subcommand(
        'leaderboard',
        "This server's best players",
        optional(choice('period', 'This month (default) or all time', PERIODS)),
      ),
      subcommand('stats', 'Your own points and streaks'),
      subcommand('forget-me', 'Erase your puzzle data'),
    ],
  },
  press: pressPuzzle,
  async run(request): Promise<void> {
    const { subcommand: chosen, period, ...round } = readOptions(schema, request);
    const handlers = {
      start: () => start(request, round),
      end: () => end(request),
      daily: () => daily(request),
      leaderboard: () => showLeaderboard(request, period),
      stats: () => showStats(request),
      'forget-me': () => request.responder.show(forgetView(request.user)),
    };
    await handlers[chosen]();
  },
};
