import { DESIGN_LIMITS, PAY_RULES } from '../src/engine/design/searches.ts';
import { choice, integer, optional, text, titled } from '../src/input/options.ts';
import { COIN_PRESETS } from '../src/input/presets.ts';
import { designJob, designResult, readDesign } from '../src/questions/design/job.ts';
import { designProgress, designView } from '../src/questions/design/view.ts';
import { question, shownVerdicts } from '../src/questions/question.ts';
import { verdictTerms } from '../src/questions/terms.ts';

export const design = question({
  name: 'design',
  title: 'Best coins',
  description: 'Which coins pay everyday amounts with the fewest coins on average?',
  options: {
    size: titled(
      'Kinds of coin',
      integer('How many different coins, counting the 1 and those that are kept', 1, DESIGN_LIMITS.size),
    ),
    'up-to': titled('Amounts up to', text('The largest amount, such as 99 or $4.99')),
    pay: titled(
      'How people pay',
      optional(choice('How people pay: with the fewest coins (the default), or greedily', PAY_RULES)),
    ),
    keep: {
      ...optional(text('Coins that must stay, such as 1, 5, 10, 25, or a preset')),
      title: 'Coins to keep',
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
