import { z } from 'zod';
import type { Features } from '../src/bot/bot.ts';
import type { Command } from '../src/bot/command.ts';
import { TERMS_ID } from '../src/bot/controls.ts';
import { chatQuestion } from '../src/bot/question.ts';
import { builtFile } from '../src/built-file.ts';
import { Game } from '../src/puzzles/chat/game.ts';
import { SpoilerGuard } from '../src/puzzles/chat/guard.ts';
import { puzzleButtons } from '../src/puzzles/chat/presses.ts';
import { PUZZLE_PREFIX } from '../src/puzzles/views/puzzle.ts';
import type { Question } from '../src/questions/question.ts';
import { check } from './check.ts';
import { help } from './help.ts';
import { puzzleCommands } from './puzzle.ts';
import { QUESTIONS } from './questions.ts';

const inChat = ({ database }: Game, question: Question): Command =>
  chatQuestion(question, (request) => new SpoilerGuard(database, request));

/** All that the bot offers in chat. */
export const FEATURES: Features<Game> = {
  jobFile: builtFile('bundles/jobs.cjs'),
  open: (services, settings) => new Game(services, settings),
  commands(game): Command[] {
    const questions = QUESTIONS.map((one) => inChat(game, one));
    const all = [...questions, ...puzzleCommands(game)];
    return [...all, help(all)];
  },
  buttons: (game) => ({
    [PUZZLE_PREFIX]: puzzleButtons(game),
    [TERMS_ID]: {
      parts: z.tuple([]),
      press: (request) =>
        inChat(game, check).run(request, { generators: '3, 7, 10', private: true }, { page: 'words' }),
    },
  }),
};
