import { required, valueIfKnown } from '../src/compute/known.ts';
import { OPERATIONS } from '../src/engine/semigroup/transform.ts';
import { choice, GENERATORS, optional, text, titled } from '../src/input/options.ts';
import { msg } from '../src/language/translate.ts';
import { question, shownVerdicts } from '../src/questions/question.ts';
import { verdictTerms } from '../src/questions/terms.ts';
import { IDEALS, readTransform, transformJob } from '../src/questions/transform/job.ts';
import { transformView } from '../src/questions/transform/view.ts';
import { textbookRemark } from '../src/replies/common.ts';

export const transform = question({
  name: 'transform',
  title: msg('Transform a set'),
  description: msg('Does a shift, a quotient or a duplication keep a set greedy?'),
  options: {
    generators: GENERATORS,
    operation: titled(msg('Operation'), choice(msg('What to do to the set'), OPERATIONS)),
    by: titled(msg('By'), text(msg('The shift, the divisor, or the odd element to duplicate by'))),
    ideal: titled(
      msg('Ideal'),
      optional(choice(msg('For a duplication: the whole semigroup (default), or all of it but 0'), IDEALS)),
    ),
  },
  help: { topic: 'Explore', example: { generators: '6, 7, 9', operation: 'quotient', by: '2' } },
  read: ({ generators, operation, by, ideal }) => readTransform(generators, operation, by, ideal),
  job: transformJob,
  view: transformView,
  terms: ({ operation, before, after }, format) => ({
    ...verdictTerms(format, valueIfKnown(before)),
    'Textbook greedy': [before, after].some((side) => side.known && textbookRemark(side.value)),
    'Spare coins and minimal generators': operation !== 'shift',
  }),
  shows: ({ before, after }) => shownVerdicts([before, after].map(valueIfKnown)),
  result: ({ operation, by, before, after }) => ({ operation, by, before: required(before), after: required(after) }),
});
