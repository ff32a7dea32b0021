import { CommanderError } from 'commander';
import { QUESTIONS } from '../../commands/questions.ts';
import { inLanguage } from '../language/in-node.ts';
import { EXIT, exitCodeFor, Interrupted, warn } from './output.ts';
import { createProgram, languageIn, withCommand } from './program.ts';

// A reader such as `head` that has seen enough is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') warn(`greedybot: cannot write the results (${error.code}).`);
  process.exit(error.code === 'EPIPE' ? 0 : EXIT.failure);
});

function fail(error: Error): void {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
  else {
    warn(error instanceof Interrupted ? error.message : `greedybot: ${error.message}`);
    process.exitCode = exitCodeFor(error);
  }
}

async function run(): Promise<void> {
  const { language, words } = languageIn(process.argv.slice(2));
  await inLanguage(language, () => createProgram(QUESTIONS).parseAsync(withCommand(words), { from: 'user' }));
}

void run()
  .catch(fail)
  // Open sockets and timers must not keep a stopped bot alive, but what was printed has to get out first.
  .then(() => process.stdout.write('', () => process.stderr.write('', () => process.exit())));
