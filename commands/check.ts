import { METHODS } from '../src/engine/verdicts/choose.ts';
import { choice, flag, GENERATORS, inTerminal, text } from '../src/input/options.ts';
import { findGenerators, parseGenerators } from '../src/input/readers/set.ts';
import { msg } from '../src/language/translate.ts';
import { checkExploration, costsCsv } from '../src/questions/check/illustration.ts';
import { checkJob, checkResult, checkShows } from '../src/questions/check/job.ts';
import { checkTerms, checkView } from '../src/questions/check/view.ts';
import { question } from '../src/questions/question.ts';

const SHARED = { job: checkJob, view: checkView, terms: checkTerms, shows: checkShows };

export const check = question({
  ...SHARED,
  name: 'check',
  title: msg('Is it greedy?'),
  description: msg('Does paying greedily with these coins always use the fewest?'),
  options: {
    generators: GENERATORS,
    file: inTerminal(text(msg('Read one set a row from this text or CSV file'))),
    method: inTerminal(choice(msg('Force a method'), ['auto', ...METHODS])),
    csv: inTerminal(flag(msg('Print the costs behind the chart as CSV'))),
  },
  help: { topic: 'Ask about a set', example: { generators: '1, 3, 4' } },
  read: ({ generators, method }) => ({ set: parseGenerators(generators), typed: generators, method }),
  draws: true,
  explore: checkExploration,
  result: checkResult,
  csv: costsCsv,
});

export const checkMessage = question({
  ...SHARED,
  name: 'Check these coins',
  description: msg('Finds the set in a message, and checks it'),
  inMenu: true,
  options: { message: text(msg('The text of the message')) },
  read: ({ message }) => ({ set: findGenerators(message) }),
});
