import { text } from '../src/input/options.ts';
import { findGenerators } from '../src/input/readers/set.ts';
import { checkJob, checkShows } from '../src/questions/check/job.ts';
import { checkTerms, checkView } from '../src/questions/check/view.ts';
import { question } from '../src/questions/question.ts';

export const checkMessage = question({
  name: 'Check these coins',
  description: 'Finds the set in a message, and checks it',
  inMenu: true,
  options: { message: text('The text of the message') },
  read: ({ message }) => ({ set: findGenerators(message) }),
  job: checkJob,
  view: checkView,
  terms: checkTerms,
  shows: checkShows,
});
