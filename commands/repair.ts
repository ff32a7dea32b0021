import { valueIfKnown } from '../src/compute/known.ts';
import { GENERATORS, inTerminal, text } from '../src/input/options.ts';
import { msg } from '../src/language/translate.ts';
import { question, shownVerdicts } from '../src/questions/question.ts';
import { readRepair, repairJob, repairResult } from '../src/questions/repair/job.ts';
import { repairView } from '../src/questions/repair/view.ts';
import { verdictTerms } from '../src/questions/terms.ts';

export const repair = question({
  name: 'repair',
  title: msg('Repair the set'),
  description: msg('Which one coin, added or removed, makes this set greedy?'),
  options: {
    generators: GENERATORS,
    'up-to': inTerminal(
      text(msg("The largest coin to try adding, in the coins' unit; 10000 of the smallest step by default")),
    ),
  },
  help: { topic: 'Ask about a set', example: { generators: '1, 3, 4' } },
  read: (values) => readRepair(values.generators, values['up-to']),
  job: repairJob,
  view: repairView,
  terms: ({ verdict }, format) => ({ ...verdictTerms(format, valueIfKnown(verdict)), 'Textbook greedy': true }),
  shows: ({ verdict }) => shownVerdicts([valueIfKnown(verdict)]),
  result: repairResult,
});
