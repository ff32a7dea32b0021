import { FORMULAS, inTerminal, optional, text, titled } from '../src/input/options.ts';
import { msg } from '../src/language/translate.ts';
import { proveFiles, proveJob, proveResult, readProve } from '../src/questions/prove/job.ts';
import { proveTerms, proveView } from '../src/questions/prove/view.ts';
import { question } from '../src/questions/question.ts';

export const prove = question({
  name: 'prove',
  title: msg('Prove it'),
  description: msg('Prove for which n a family of sets is greedy, or prove the verdict of one set'),
  options: {
    generators: FORMULAS,
    from: titled(
      msg('Prove from n'),
      optional(text(msg('The first n; by default the first from which every set is valid'))),
    ),
    certificate: inTerminal(text(msg('Write the certificate to this file, for verify'))),
    latex: inTerminal(text(msg('Write a readable proof to this file'))),
  },
  help: { topic: 'Explore', example: { generators: 'n^2, (n+1)^2, (n+2)^2' } },
  read: readProve,
  job: proveJob,
  view: proveView,
  terms: proveTerms,
  result: proveResult,
  files: proveFiles,
  headline: ({ proof }) => proof,
});
