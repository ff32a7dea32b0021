import { FORMULAS, SCAN_OPTIONS, text } from '../src/input/options.ts';
import { familyJob, readFamilyRange } from '../src/questions/family/job.ts';
import { FAMILY_ROWS } from '../src/questions/family/rows.ts';
import { familyView } from '../src/questions/family/view.ts';
import { question } from '../src/questions/question.ts';

export const family = question({
  name: 'family',
  description: 'For which n is a family of sets greedy?',
  options: {
    generators: FORMULAS,
    from: text('The first n'),
    to: text('The last n'),
    ...SCAN_OPTIONS,
  },
  help: { topic: 'Explore', example: { generators: 'cubes', from: '2', to: '50' } },
  read: readFamilyRange,
  job: familyJob,
  view: familyView,
  terms: ({ findings }) => ({
    'Textbook greedy': findings?.looksAhead,
    Family: true,
    'n ≡ a (mod m)': findings?.pattern.kind === 'periodic' || (findings?.breach?.statement?.period ?? 1) > 1,
  }),
  rows: FAMILY_ROWS,
  draws: true,
});
