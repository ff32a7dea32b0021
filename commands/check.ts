import { checkFile } from '../src/cli/streams/check.ts';
import { required } from '../src/compute/clock.ts';
import { InputError } from '../src/engine/errors.ts';
import { METHODS } from '../src/engine/verdicts/choose.ts';
import { choice, GENERATORS, inTerminal, text } from '../src/input/options.ts';
import { parseGenerators } from '../src/input/readers/set.ts';
import { checkExamples } from '../src/questions/check/examples.ts';
import { checkJob, checkShows } from '../src/questions/check/job.ts';
import { checkView } from '../src/questions/check/view.ts';
import { question } from '../src/questions/question.ts';
import { warn } from '../src/terminal/output.ts';

export const check = question({
  name: 'check',
  description: 'Does paying greedily with these coins always use the fewest?',
  options: {
    generators: GENERATORS,
    file: inTerminal(text('Read one set a row from this text or CSV file')),
    method: inTerminal(choice('Force a method', ['auto', ...METHODS])),
  },
  help: { topic: 'Ask about a set', example: { generators: '1, 3, 4' } },
  read: ({ generators, method }) => ({ set: parseGenerators(generators), method }),
  job: checkJob,
  view: checkView,
  examples: checkExamples,
  shows: checkShows,
  draws: true,
  result: ({ verdict }) => required(verdict),
  essentials: ({ verdict }) => [verdict],
  stream({ generators, file, method }, output): Promise<void> | false {
    if (file !== undefined && generators) throw new InputError('Give generators or `--file`, not both.');
    const isPiped = !generators && file === undefined && !process.stdin.isTTY && !output.chart;
    if (file === undefined && generators !== '-' && !isPiped) return false;
    return checkFile(file ?? '-', method, output).then((hasRows) => {
      if (!hasRows && isPiped) throw new InputError('There are no generators. Give at least one, as in `3, 7, 10`.');
      if (!hasRows) warn('Warning: there were no sets to check.');
    });
  },
});
