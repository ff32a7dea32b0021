import { Command, Option as Flag, InvalidArgumentError } from 'commander';
import { check } from '../../commands/check.ts';
import type { Option } from '../input/options.ts';
import { PACKAGE } from '../package.generated.ts';
import type { Question } from '../questions/question.ts';
import { ARGUMENTS, commandLine } from '../replies/asked.ts';
import { argumentsFrom } from './arguments.ts';
import { checkMany } from './check-file.ts';
import { askInTerminal } from './question.ts';
import { verifyFile } from './verify.ts';

const JSON_HELP = 'Print JSON, with big integers as decimal strings';

function count(text: string): number {
  if (/^-\d+$/.test(text)) throw new InvalidArgumentError('It must not be negative.');
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number of at most 15 digits.');
  return Number(text);
}

function flagFor(name: string, { kind, description, required, choices }: Option): Flag {
  if (kind === 'flag') return new Flag(`--${name}`, description).default(false);
  const flag = new Flag(`--${name} <${kind === 'integer' ? 'number' : 'value'}>`, description).makeOptionMandatory(
    required,
  );
  return choices ? flag.choices(choices) : kind === 'integer' ? flag.argParser(count) : flag;
}

const exampleOf = (question: Question): string =>
  question.help ? `\nExample:\n  ${commandLine({ name: question.name, values: question.help.example })}` : '';

function addQuestion(program: Command, question: Question): void {
  const [first, second] = question.name.split(' ');
  const parent = question.parent
    ? (program.commands.find((one) => one.name() === first) ?? program.command(first).description(question.parent))
    : program;
  const command = parent
    .command(second ?? first)
    .description(question.description)
    .addHelpText('after', exampleOf(question));
  const options = Object.entries(question.options);
  const positionals = options.filter(([name]) => ARGUMENTS.includes(name));
  // The first argument may be spread over several words or piped in, so `argumentsFrom` does the counting.
  for (const [name, { description }] of positionals) command.argument(`[${name}]`, description).allowExcessArguments();
  command.usage(['[options]', ...positionals.map(([name]) => `<${name}>`)].join(' '));
  const flags = options.filter(([name]) => !ARGUMENTS.includes(name)).map(([name, option]) => flagFor(name, option));
  for (const flag of flags) command.addOption(flag);
  command.option('--json', JSON_HELP);
  if (question.draws) command.option('--chart <file>', 'Write the picture to a PNG, JPEG or WebP file');

  command.action(async () => {
    const given = flags.map((flag) => [flag.name(), command.getOptionValue(flag.attributeName())]);
    const names = positionals.map(([name]) => name);
    // `check` reads a set from each row of standard input, where the others take all of it for one set.
    const isCheck = question === check;
    const words = await argumentsFrom(command.args, names, !isCheck && (!question.rows || names.length > 1));
    const values = { ...words, ...Object.fromEntries(given) };
    const { json, chart } = command.opts();
    await ((isCheck && checkMany(values, { json, chart })) || askInTerminal(question, values, { json, chart }));
  });
}

export function createProgram(questions: readonly Question[]): Command {
  const program = new Command('greedybot')
    .description(PACKAGE.description)
    .version(PACKAGE.version)
    .configureHelp({ subcommandTerm: (command) => `${command.name()} ${command.usage()}`.replace(' [options]', '') })
    .addHelpText('after', '\nWith coins and no command, as in `greedybot 1 3 4`, the command is check.')
    .exitOverride();
  for (const question of questions) if (!question.inMenu) addQuestion(program, question);
  program
    .command('verify')
    .description('Check the certificate of a proof, and print what it shows')
    .argument('<file>', 'as prove --certificate writes it, or - for standard input')
    .option('--json', JSON_HELP)
    .action(verifyFile);

  // These two load discord.js and native modules, which no question needs.
  program
    .command('start')
    .description('Run the bot, or the playground if there is no DISCORD_TOKEN')
    .action(async () => (await import('./start.ts')).start());
  program
    .command('copy-database')
    .description("Copy an SQLite database's contents into an empty PostgreSQL one")
    .argument('<from>', 'such as file:data/greedybot.db')
    .argument('<to>', 'such as postgres://greedybot@localhost/greedybot')
    .action(async (from: string, to: string) => (await import('./copy-database.ts')).copy(from, to));
  return program;
}
