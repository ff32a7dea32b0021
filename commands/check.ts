import { required } from '../src/compute/clock.ts';
import { InputError } from '../src/engine/errors.ts';
import { METHODS } from '../src/engine/methods/choose.ts';
import { choice, GENERATORS, inTerminal, text } from '../src/input/options.ts';
import { parseGenerators } from '../src/input/parse.ts';
import { checkFile } from '../src/questions/check/file.ts';
import { checkJob } from '../src/questions/check/job.ts';
import { checkView } from '../src/questions/check/view.ts';
import { question } from '../src/questions/question.ts';

export const check = question({
  name: 'check',
  description: 'Does paying greedily with these coins always use the fewest?',
  options: {
    generators: GENERATORS,
    file: inTerminal(text('Read one set a line from this file, or from - for standard input')),
    method: inTerminal(choice('Force a method', ['auto', ...METHODS])),
  },
  help: { topic: 'Ask about a set', example: { generators: '3, 7, 10' } },
  read: ({ generators, method }) => ({ set: parseGenerators(generators), method }),
  job: checkJob,
  view: checkView,
  draws: true,
  result: ({ verdict }) => required(verdict),
  essentials: ({ verdict }) => [verdict],
  stream({ generators, file, method }, output): Promise<void> | false {
    if (file !== undefined && generators) throw new InputError('Give generators or `--file`, not both.');
    return (file !== undefined || generators === '-') && checkFile(file ?? '-', method, output);
  },
});
