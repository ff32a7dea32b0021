import { FORMULAS, optional, SCAN_OPTIONS, text, titled } from '../src/input/options.ts';
import { msg } from '../src/language/translate.ts';
import { exploreGrid } from '../src/questions/family/grid-view.ts';
import { familyJob } from '../src/questions/family/job.ts';
import { readFamily } from '../src/questions/family/read.ts';
import { FAMILY_ROWS } from '../src/questions/family/rows.ts';
import { familyView } from '../src/questions/family/view.ts';
import { question } from '../src/questions/question.ts';

export const family = question({
  name: 'family',
  title: msg('Scan a family'),
  description: msg('For which values of its letters is a family of sets greedy?'),
  options: {
    generators: FORMULAS,
    from: titled(msg('From n'), optional(text(msg('The first n; by default 1')))),
    to: titled(
      msg('To n'),
      optional(text(msg('The last n; by default the 200th, or the 30th if the sets gain generators'))),
    ),
    ranges: titled(
      msg('Ranges'),
      optional(text(msg('For several letters, their values, such as a = 2..14, d = 1..8'))),
    ),
    ...SCAN_OPTIONS,
  },
  help: { topic: 'Explore', example: { generators: 'cubes', from: '2', to: '50' } },
  read: readFamily,
  job: familyJob,
  view: familyView,
  terms: ({ findings, inN }) => ({
    'Textbook greedy': findings.looksAhead,
    Family: true,
    'n ≡ a (mod m)': inN?.pattern.kind === 'periodic' || (inN?.breach?.statement?.period ?? 1) > 1,
  }),
  explore: exploreGrid,
  rows: FAMILY_ROWS,
  draws: true,
});
