import { createRequire } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../engine/errors.ts';
import { METHODS } from '../engine/methods/choose.ts';
import { OPERATIONS } from '../engine/transform.ts';
import { STEP_STYLES } from '../jobs/represent.ts';
import { IDEALS } from '../jobs/transform.ts';
import { parsePart, WHOLE } from '../scans/scan.ts';
import { checkFile } from './check-file.ts';
import { check, describeSemigroup, repairSet, representAmount, transformSet } from './questions.ts';

const { version, description } = createRequire(import.meta.url)('greedybot/package.json');

const GENERATORS = 'the coins, such as "3, 7, 10", or a preset such as usd';

/** Scans bring a thread pool and a progress bar, which a single question does not need. */
const loadScans = (): Promise<typeof import('./scans.ts')> => import('./scans.ts');

function count(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function subcommand(parent: Command, name: string, summary: string, { draws = true } = {}): Command {
  const command = parent
    .command(name)
    .description(summary)
    .option('--json', 'print JSON, with big integers as decimal strings');
  return draws ? command.option('--chart <file>', 'write the picture to a PNG file') : command;
}

function scanCommand(parent: Command, name: string, summary: string): Command {
  return subcommand(parent, name, summary)
    .addOption(new Option('--csv', 'print CSV').conflicts('json'))
    .addOption(new Option('--part <i/n>', 'do only the i-th of n parts').argParser(parsePart).default(WHOLE, '1/1'));
}

function censusCommand(parent: Command, name: string, summary: string): Command {
  return scanCommand(parent, name, summary)
    .option('--rows', 'print a row for each set')
    .option('--invariants', 'print rows with their invariants');
}

export function createProgram(): Command {
  const program = new Command('greedybot').description(description).version(version).exitOverride();

  subcommand(program, 'check', 'does greedy always use the fewest coins?')
    .argument('[generators...]', `${GENERATORS}; - reads standard input`)
    .addOption(
      new Option('--file <path>', 'read one set a line from a file, or from - for standard input').conflicts('chart'),
    )
    .addOption(new Option('--method <name>', 'force a method').choices(['auto', ...METHODS]).default('auto'))
    .action((words: string[], options) => {
      const text = words.join(' ');
      if (options.file !== undefined && text) throw new InputError('Give generators or `--file`, not both.');
      return options.file !== undefined || text === '-'
        ? checkFile(options.file ?? text, options)
        : check(text, options);
    });

  subcommand(program, 'represent', 'pay one amount greedily and with the fewest coins')
    .argument('<generators>', GENERATORS)
    .argument('<target>', 'the amount to pay')
    .addOption(new Option('--steps <style>', "show greedy's steps as a table").choices(STEP_STYLES))
    .action(representAmount);

  subcommand(program, 'repair', 'which one coin, added or removed, makes the set greedy?', { draws: false })
    .argument('<generators>', GENERATORS)
    .option('--up-to <coin>', 'the largest coin to try adding (default: 10000)')
    .action(repairSet);

  subcommand(program, 'semigroup', 'the invariants of the numerical semigroup')
    .argument('<generators>', GENERATORS)
    .option('--element <amount>', 'an amount whose factorizations to list')
    .action(describeSemigroup);

  subcommand(program, 'transform', 'the verdict before and after a shift, a quotient or a duplication', {
    draws: false,
  })
    .argument('<generators>', GENERATORS)
    .addOption(new Option('--operation <name>', 'what to do to the set').choices(OPERATIONS).makeOptionMandatory())
    .requiredOption('--by <number>', 'the shift, the divisor, or the odd element to duplicate by')
    .addOption(new Option('--ideal <name>', 'for a duplication').choices(IDEALS).default('whole'))
    .action(transformSet);

  scanCommand(program, 'family', 'the verdict for each n in a range')
    .argument('<formulas>', 'formulas in n, such as "n^2, (n+1)^2, (n+2)^2", or a preset')
    .requiredOption('--from <n>', 'the first n')
    .requiredOption('--to <n>', 'the last n')
    .action(async (formulas: string, options) => (await loadScans()).scanFamily(formulas, options));

  const census = program.command('census').description('count how many sets are greedy');
  censusCommand(census, 'sets', 'all sets of a size in a range, with gcd 1')
    .requiredOption('--size <count>', 'how many generators', count)
    .requiredOption('--min <number>', 'the least generator', count)
    .requiredOption('--max <number>', 'the largest generator', count)
    .option('--minimal', 'only minimal generating sets', false)
    .option('--coprime', 'only sets whose members are pairwise coprime', false)
    .action(async ({ size, min, max, minimal, coprime, ...options }) =>
      (await loadScans()).takeCensus({ of: 'sets', size, min, max, minimal, coprime }, options),
    );
  censusCommand(census, 'genus', 'all numerical semigroups, by genus')
    .requiredOption('--max <genus>', 'the largest genus', count)
    .action(async ({ max, ...options }) => (await loadScans()).takeCensus({ of: 'genus', max }, options));

  // These two load discord.js and native modules, which no question needs.
  program
    .command('start')
    .description('run the bot, or the playground if there is no DISCORD_TOKEN')
    .action(async () => (await import('./start.ts')).start());
  program
    .command('copy-database')
    .description("copy an SQLite database's contents into an empty PostgreSQL one")
    .argument('<from>', 'such as file:data/greedybot.db')
    .argument('<to>', 'such as postgres://greedybot@localhost/greedybot')
    .action(async (from: string, to: string) => (await import('./copy-database.ts')).copy(from, to));
  return program;
}
