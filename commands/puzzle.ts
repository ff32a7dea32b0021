import { type Command, command } from '../src/bot/command.ts';
import { choice, decimal, integer, optional, role, text } from '../src/input/options.ts';
import { LANGUAGES, msg } from '../src/language/translate.ts';
import { daily, schedule, unschedule } from '../src/puzzles/chat/daily.ts';
import { end } from '../src/puzzles/chat/ending.ts';
import type { Game } from '../src/puzzles/chat/game.ts';
import { askToErase, showLeaderboard, showStats } from '../src/puzzles/chat/records.ts';
import { sendResults } from '../src/puzzles/chat/results.ts';
import { start } from '../src/puzzles/chat/rounds.ts';
import { changeSettings, SERVER_LANGUAGE } from '../src/puzzles/chat/settings.ts';
import { KIND_NAMES } from '../src/puzzles/kinds.ts';
import { zonesMatching } from '../src/puzzles/local-time.ts';
import { DIFFICULTIES, LONGEST_MATCH, LONGEST_MINUTES } from '../src/puzzles/puzzle.ts';
import { PERIODS } from '../src/puzzles/tables/scores.ts';

const PUZZLE = { parent: msg('Quick group puzzles'), options: {} };

export const puzzleCommands = (game: Game): Command[] => [
  command({
    ...PUZZLE,
    name: 'puzzle start',
    description: msg('Start a round, or a match of several, in this channel'),
    options: {
      kind: optional(
        choice(msg('The question to answer. By default beat, or in a match each kind in turn'), KIND_NAMES),
      ),
      difficulty: optional(choice(msg('How hard; easy by default'), DIFFICULTIES)),
      minutes: optional(
        decimal(msg('How long a round lasts; by default 2 on easy, 3 on medium and 5 on hard'), 0.1, LONGEST_MINUTES),
      ),
      rounds: optional(integer(msg('Play a match of this many rounds'), 1, LONGEST_MATCH)),
      generators: optional(text(msg('Your own coins, one set for each round, as in 1, 4, 6 | 1, 5, 12'))),
    },
    help: { topic: 'Play', example: { rounds: 3 } },
    run: (request, values) => start(game, request, values),
  }),
  command({
    ...PUZZLE,
    name: 'puzzle end',
    description: msg("End this channel's round or match, as its starter or a moderator"),
    run: (request) => end(game, request),
  }),
  command({
    ...PUZZLE,
    name: 'puzzle results',
    description: msg("Everyone's results in this channel's last round or match, for its starter or a moderator"),
    run: (request) => sendResults(game, request),
  }),
  command({
    ...PUZZLE,
    name: 'puzzle settings',
    description: msg('Say who may start rounds, for how long, and in what language. Needs Manage Server'),
    options: {
      hosts: optional(role(msg('The role that may start rounds, beside moderators; everyone by default'))),
      longest: optional(
        integer(
          msg('The most minutes for a round or a whole match; 1440 by default'),
          1,
          LONGEST_MATCH * LONGEST_MINUTES,
        ),
      ),
      language: optional(
        choice(msg('The language of public puzzle posts; by default that of the server'), [
          SERVER_LANGUAGE,
          ...Object.keys(LANGUAGES),
        ]),
      ),
    },
    run: (request, values) => changeSettings(game, request, values),
  }),
  command({
    ...PUZZLE,
    name: 'puzzle daily',
    description: msg("Today's puzzle, the same for everyone"),
    options: { date: optional(text(msg('An earlier day to play for practice, such as 2026-12-24 or yesterday'))) },
    help: { topic: 'Play', example: {} },
    run: (request, { date }) => daily(game, request, date),
  }),
  command({
    ...PUZZLE,
    name: 'puzzle schedule',
    description: msg('Post the daily puzzle in this channel every day. Needs Manage Server'),
    options: {
      at: text(msg('The time of day, such as 09:00')),
      timezone: { ...optional(text(msg('Such as Europe/Madrid; UTC by default'))), suggest: zonesMatching },
      role: optional(role(msg('A role to ping with each puzzle'))),
    },
    help: { topic: 'Play', example: { at: '09:00' } },
    run: (request, values) => schedule(game, request, values),
  }),
  command({
    ...PUZZLE,
    name: 'puzzle unschedule',
    description: msg('Stop posting the daily puzzle. Needs Manage Server'),
    run: (request) => unschedule(game, request),
  }),
  command({
    ...PUZZLE,
    name: 'puzzle leaderboard',
    description: msg("This server's best players"),
    options: { period: optional(choice(msg('This month (default) or all time'), PERIODS)) },
    run: (request, { period = 'month' }) => showLeaderboard(game, request, period),
  }),
  command({
    ...PUZZLE,
    name: 'puzzle stats',
    description: msg('Your own points and streaks'),
    run: (request) => showStats(game, request),
  }),
  command({
    ...PUZZLE,
    name: 'puzzle forget-me',
    description: msg('Erase your puzzle data'),
    run: (request) => askToErase(request, 'forget'),
  }),
  command({
    ...PUZZLE,
    name: 'puzzle forget-server',
    description: msg("Erase this server's puzzle data. Needs Manage Server"),
    run: (request) => askToErase(request, 'forget-server'),
  }),
];
