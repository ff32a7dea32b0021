import type { Exchange } from '../src/playground/discord/exchange.ts';
import type { Action } from '../src/playground/discord/types.ts';
import { drawSet, seeded, withDigits } from './inputs.ts';
import { figure, printRow, printTable } from './report.ts';
import { type BotUnderLoad, startBotUnderLoad } from './traffic.ts';

const LIMIT_MIB = 256;

const draw = seeded(11);
const coins = (count: number, digits: number): string => drawSet(count, () => withDigits(draw, digits)).join(' ');

/** Each of these would take far more memory if it could. */
const HUNGRY: readonly Action[] = [
  { command: 'check', options: { generators: coins(30, 7) } },
  { command: 'semigroup', options: { generators: coins(5, 6) } },
  { command: 'semigroup', options: { generators: coins(12, 7) } },
  { command: 'represent', options: { generators: coins(20, 6), target: '10^9' } },
  { command: 'family', options: { generators: 'n, n+1, n+2', from: '2', to: '10^8' } },
  { command: 'design', options: { size: 3, 'up-to': '100000' } },
];

function buttonOf({ message }: Exchange, label: string): Action {
  const button = message?.components.flatMap(({ components }) => components).find((one) => one.label.startsWith(label));
  if (!message || !button) throw new Error(`There is no button ${label}.`);
  return { click: button.custom_id, message: message.id };
}

async function playRound(bot: BotUnderLoad): Promise<void> {
  const post = await bot.act({ command: 'puzzle start', options: { kind: 'vote' } }, 'Starter');
  for (let i = 0; i < 10; i++) await bot.act(buttonOf(post, 'Greedy'), `Player ${i}`);
  await bot.act(buttonOf(post, 'End round'), 'Starter');
}

/** A first reply has coins, so these add the other kinds of picture. */
async function drawCharts(bot: BotUnderLoad): Promise<void> {
  for (let i = 0; i < 50; i++) {
    const [options, user] = [{ generators: coins(4, 2) }, `Reader ${i}`];
    await bot.act(buttonOf(await bot.act({ command: 'check', options }, user), 'Details'), user);
    await bot.act({ command: 'semigroup', options }, user);
  }
}

export async function small(): Promise<void> {
  printTable(`With MEMORY_MIB=${LIMIT_MIB}`, 'After', 'Peak resident memory', 'Share of the limit');
  const bot = await startBotUnderLoad({ MEMORY_MIB: String(LIMIT_MIB) });
  const printPeak = (after: string): void =>
    printRow(after, `${figure(bot.peakMiB())} MiB`, figure(bot.peakMiB() / LIMIT_MIB));
  printPeak('The start');
  const [{ wrong, unanswered, pictures }] = await Promise.all([bot.run(20, 50, true), playRound(bot)]);
  printPeak(`1,000 quick questions with ${figure(pictures)} pictures, 50 hopeless ones and a puzzle round`);
  await drawCharts(bot);
  printPeak('50 charts and 50 grids');
  // The hopeless questions that are still in the queue would have these turned away.
  await bot.idle();
  for (const [i, action] of HUNGRY.entries()) await bot.act(action, `Hungry ${i}`);
  printPeak(`${HUNGRY.length} questions that want large tables or files`);
  if (wrong + unanswered > 0 || bot.peakMiB() >= LIMIT_MIB) process.exitCode = 1;
  await bot.stop();
  console.log(`\nOf the quick questions, ${wrong} got a wrong answer and ${unanswered} got none.`);
}
