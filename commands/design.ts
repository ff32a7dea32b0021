import { DESIGN_LIMITS, PAY_RULES } from '../src/engine/design/searches.ts';
import { choice, integer, optional, text, titled } from '../src/input/options.ts';
import { COIN_PRESETS } from '../src/input/presets.ts';
import { msg } from '../src/language/translate.ts';
import { designJob, designResult, readDesign } from '../src/questions/design/job.ts';
import { designProgress, designView } from '../src/questions/design/view.ts';
import { question, shownVerdicts } from '../src/questions/question.ts';
import { verdictTerms } from '../src/questions/terms.ts';

export const design = question({
  name: 'design',
  title: msg('Best coins'),
  description: msg('Which coins pay everyday amounts with the fewest coins on average?'),
  options: {
    size: titled(
      msg('Kinds of coin'),
      integer(msg('How many different coins, counting the 1 and those that are kept'), 1, DESIGN_LIMITS.size),
    ),
    'up-to': titled(msg('Amounts up to'), text(msg('The largest amount, such as 99 or $4.99'))),
    pay: titled(
      msg('How people pay'),
      optional(choice(msg('How people pay: with the fewest coins (the default), or greedily'), PAY_RULES)),
    ),
    keep: {
      ...optional(text(msg('Coins that must stay, such as 1, 5, 10, 25, or a preset'))),
      title: msg('Coins to keep'),
      presets: COIN_PRESETS,
    },
  },
  help: { topic: 'Explore', example: { size: 4, 'up-to': '99' } },
  read: readDesign,
  job: designJob,
  view: designView,
  terms: ({ verdicts }, format) => ({ Minimal: true, ...verdictTerms(format, verdicts[0]) }),
  progress: designProgress,
  draws: true,
  shows: ({ verdicts }) => shownVerdicts(verdicts),
  result: designResult,
});
