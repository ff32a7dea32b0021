import { Command, Option as Flag, InvalidArgumentError } from 'commander';
import { check } from '../../commands/check.ts';
import { badInput } from '../engine/errors.ts';
import { LIMITS } from '../engine/limits.ts';
import { linesOf } from '../input/files/rows.ts';
import type { Option } from '../input/options.ts';
import { COIN_PRESETS } from '../input/presets.ts';
import { LANGUAGES, type Language, languageOf, msg, t, translated } from '../language/translate.ts';
import { PACKAGE } from '../package.generated.ts';
import { LARGEST_CERTIFICATE, verificationView, verifyBytes } from '../questions/prove/verification.ts';
import type { Question } from '../questions/question.ts';
import { ARGUMENTS, commandLine } from '../replies/asked.ts';
import { checkMany } from './check-file.ts';
import { SHEET_OPTIONS, writeExercises } from './exercises.ts';
import { bytesOf } from './files.ts';
import { EXIT, type Output, printSummary } from './output.ts';
import { askInTerminal, withOffers } from './question.ts';
/** Takes `--lang` out of a command line, wherever it stands. JSON and CSV are for programs, and stay in English. */
export function languageIn(line: readonly string[]): { language: Language; words: string[] } {
  const words = line.flatMap((word) => (word.startsWith('--lang=') ? ['--lang', word.slice('--lang='.length)] : word));
  const at = words.indexOf('--lang');
  const language = at < 0 ? 'en' : languageOf(words.splice(at, 2)[1]);
  if (!language) throw badInput`unknown-language: \`--lang\` must be one of ${Object.keys(LANGUAGES).join(', ')}.`;
  return { language: words.includes('--json') || words.includes('--csv') ? 'en' : language, words };
}

/** Coins with no command are checked. Any other bare word is taken for a command, so that a misspelt one is named. */
export function withCommand(words: readonly string[]): readonly string[] {
  const [first = 'help'] = words;
  const isPreset = COIN_PRESETS.some(({ name, aliases = [] }) => [name, ...aliases].includes(first.toLowerCase()));
  return /^(?:[a-z][a-z-]*|-[hV]|--help|--version)$/i.test(first) && !isPreset ? words : ['check', ...words];
}

async function pipedText(): Promise<string> {
  let text = '';
  for await (const lines of process.stdin.isTTY ? [] : linesOf(process.stdin)) {
    text += lines.map((line) => `${line ?? ' '.repeat(LIMITS.characters)}\n`).join('');
    if (text.length > LIMITS.characters) break;
  }
  return text;
}

/** Each argument but the first is one word, from the end. The first is the rest, or else what is piped in. */
async function argumentsFrom(
  words: readonly string[],
  names: readonly string[],
  mayBePiped: boolean,
): Promise<Record<string, string>> {
  const [first, ...others] = names;
  if (first === undefined) return {};
  const split = Math.max(0, words.length - others.length);
  const typed = words.slice(0, split).join(' ');
  const text = mayBePiped && (typed === '' || typed === '-') ? await pipedText() : typed;
  // In `3, 7, 10` the last word is still a coin.
  if (others.length > 0 && (words.length < others.length || text.trim() === '' || (split > 1 && typed.endsWith(','))))
    throw badInput`missing-argument: Give the ${first} and then the ${others[0]}, as in \`3 7 10 28\`.`;
  return { [first]: text, ...Object.fromEntries(others.map((name, i) => [name, words[split + i]])) };
}

/** Standard input may never end, so this stops once it has too much. */
async function startOf(path: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of bytesOf(path)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > LARGEST_CERTIFICATE) break;
  }
  return Buffer.concat(chunks);
}

async function verifyFile(path: string, { json }: Output): Promise<void> {
  const result = verifyBytes(await startOf(path));
  if (!result.valid && !json) throw badInput`invalid-certificate: ${result.reason}`;
  if (!result.valid) process.exitCode = EXIT.badInput;
  await printSummary({ view: () => verificationView(result), json: [result] }, json ? 'json' : 'text');
}

const JSON_HELP = msg('Print JSON, with big integers as decimal strings');

function count(text: string): number {
  if (/^-\d+$/.test(text)) throw new InvalidArgumentError(t`It must not be negative.`);
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError(t`It must be a whole number of at most 15 digits.`);
  return Number(text);
}

function flagFor(name: string, { kind, description, required, choices }: Option): Flag {
  if (kind === 'flag') return new Flag(`--${name}`, translated(description)).default(false);
  const flag = new Flag(
    `--${name} <${kind === 'integer' ? 'number' : 'value'}>`,
    translated(description),
  ).makeOptionMandatory(required);
  return choices ? flag.choices(choices) : kind === 'integer' ? flag.argParser(count) : flag;
}

const exampleOf = (question: Question): string =>
  question.help ? `\n${t`Example:`}\n  ${commandLine({ name: question.name, values: question.help.example })}` : '';

function addQuestion(program: Command, question: Question): void {
  const [first, second] = question.name.split(' ');
  const parent = question.parent
    ? (program.commands.find((one) => one.name() === first) ??
      program.command(first).description(translated(question.parent)))
    : program;
  const command = parent
    .command(second ?? first)
    .description(translated(question.description))
    .addHelpText('after', exampleOf(question));
  const options = Object.entries(question.options);
  const positionals = options.filter(([name]) => ARGUMENTS.includes(name));
  // The first argument may be spread over several words or piped in, so `argumentsFrom` does the counting.
  for (const [name, { description }] of positionals)
    command.argument(`[${name}]`, translated(description)).allowExcessArguments();
  command.usage(['[options]', ...positionals.map(([name]) => `<${name}>`)].join(' '));
  const flags = options.filter(([name]) => !ARGUMENTS.includes(name)).map(([name, option]) => flagFor(name, option));
  for (const flag of flags) command.addOption(flag);
  command.option('--json', translated(JSON_HELP));
  if (question.draws) command.option('--chart <file>', t`Write the picture to a PNG, SVG, PDF, JPEG or WebP file`);

  command.action(async () => {
    const given = flags.map((flag) => [flag.name(), command.getOptionValue(flag.attributeName())]);
    const names = positionals.map(([name]) => name);
    // `check` reads a set from each row of standard input, where the others take all of it for one set.
    const isCheck = question === check;
    const { json, chart } = command.opts();
    const mayBePiped = !isCheck && (!question.rows || names.length > 1);
    const words = await argumentsFrom(command.args, names, mayBePiped).catch((error: unknown) => {
      // One argument may hold the whole question.
      const values = { generators: command.args.join(' '), ...Object.fromEntries(given) };
      throw withOffers(error, { name: question.name, values }, { json, chart });
    });
    const values = { ...words, ...Object.fromEntries(given) };
    await ((isCheck && checkMany(values, { json, chart })) || askInTerminal(question, values, { json, chart }));
  });
}

export function createProgram(questions: readonly Question[]): Command {
  const program = new Command('greedybot')
    .description(PACKAGE.description)
    .version(PACKAGE.version)
    .option('--lang <language>', t`Answer in this language: ${Object.keys(LANGUAGES).join(', ')}`)
    .configureHelp({
      subcommandTerm: (command) => `${command.name()} ${command.usage()}`.replace(' [options]', ''),
    })
    .addHelpText('after', `\n${t`With coins and no command, as in \`greedybot 1 3 4\`, the command is check.`}`)
    .exitOverride();
  for (const question of questions) if (!question.inMenu) addQuestion(program, question);
  program
    .command('verify')
    .description(t`Check the certificate of a proof, and print what it shows`)
    .argument('<file>', t`as prove --certificate writes it, or - for standard input`)
    .option('--json', translated(JSON_HELP))
    .action(verifyFile);
  const exercises = program.command('exercises').description(t`Write a sheet of puzzles, with its answers apart`);
  for (const [name, option] of Object.entries(SHEET_OPTIONS)) exercises.addOption(flagFor(name, option));
  exercises
    .option('--latex <file>', t`Write it to a LaTeX file`)
    .option('--json', translated(JSON_HELP))
    .action(writeExercises);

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
