import { setTimeout as sleep } from 'node:timers/promises';
import { resultOrRefusal } from '../src/engine/errors.ts';
import { represent } from '../src/index.ts';
import { ACKNOWLEDGE_MS, type Exchange } from '../src/playground/discord/exchange.ts';
import type { Message } from '../src/playground/discord/types.ts';
import { KIND_NAMES } from '../src/puzzles/kinds.ts';
import { makePuzzle } from '../src/puzzles/make.ts';
import { ownPuzzle } from '../src/puzzles/own-sets.ts';
import { DIFFICULTIES, type Difficulty, keyOfSet, LONGEST_MATCH, RECENT_ROUNDS } from '../src/puzzles/puzzle.ts';
import { drawSet, seeded } from './inputs.ts';
import { CHAT_LIMIT_MS, duration, figure, median, printRow, printTable, timed } from './report.ts';
import { startBotUnderLoad } from './traffic.ts';

const RUNS = 300;

/** A channel plays only this kind and level, so each round avoids as many sets as a round ever must. */
function makingTimes(kind: string, difficulty: Difficulty): number[] {
  const seen: string[] = [];
  return Array.from({ length: RUNS }, (_, seed) => {
    const avoid = seen.slice(-(RECENT_ROUNDS + LONGEST_MATCH));
    return timed(() => seen.push(keyOfSet(makePuzzle({ kind, difficulty, seed, avoid }).coins)));
  });
}

function ownTimes(kind: string): number[] {
  const draw = seeded(42);
  return Array.from({ length: RUNS }, () => {
    const text = drawSet(Number(draw(2n, 10n)), () => draw(1n, 999n)).join(' ');
    return timed(() => resultOrRefusal(() => ownPuzzle({ text, kind, difficulty: 'hard', index: 0 })));
  });
}

export function puzzles(): void {
  printTable('Making a round: the median and the slowest', 'Kind', ...DIFFICULTIES, "A host's set", 'Slowest ÷ limit');
  for (const kind of KIND_NAMES) {
    const all = [...DIFFICULTIES.map((difficulty) => makingTimes(kind, difficulty)), ownTimes(kind)];
    const cells = all.map((times) => [median(times), Math.max(...times)].map(duration).join(', '));
    printRow(kind, ...cells, figure(Math.max(...all.flat()) / CHAT_LIMIT_MS));
  }
}

const MEMBERS = 200;

const idOf = (message: Message | undefined, label: string): string =>
  message?.components.flatMap((row) => row.components).find((button) => button.label === label)?.custom_id ?? '';

/** Members arrive on schedule, and each presses the next button as soon as the last one is answered. */
export async function crowd(): Promise<void> {
  printTable(
    `${MEMBERS} members answer one round`,
    'How',
    'Within',
    'Interactions',
    'Latest acknowledgement',
    "Latest ÷ Discord's 3 s",
    'Scored',
  );
  for (const [how, seconds] of [
    ['In the form', 10],
    ['By tapping', 10],
    ['In the form', 1],
  ] as const) {
    const bot = await startBotUnderLoad();
    const post = (await bot.act({ command: 'puzzle start', options: { difficulty: 'medium' } }, 'Host'))
      .message as Message;
    const [{ title = '', description = '' }] = post.embeds;
    const coins = (title.match(/\d+/g) ?? []).map(Number);
    const { minimal } = represent(coins, Number(description.match(/\d+/)));
    const payment = coins.flatMap((coin, i) => Array<string>(Number(minimal?.[i])).fill(String(coin)));
    const exchanges: Exchange[] = [];

    async function answer(user: string): Promise<boolean> {
      async function act(action: Parameters<typeof bot.act>[0]): Promise<Exchange> {
        const exchange = await bot.act(action, user);
        exchanges.push(exchange);
        return exchange;
      }
      const press = (message: Message | undefined, label: string): Promise<Exchange> =>
        act({ click: idOf(message, label), message: message?.id ?? '' });
      let last = await press(post, how === 'By tapping' ? 'Tap to pay' : 'Answer');
      if (last.modal)
        last = await act({ submit: last.modal.custom_id, message: post.id, fields: { answer: payment.join('+') } });
      else for (const label of [...payment, 'Submit']) last = await press(last.message, label);
      return last.message?.embeds[0]?.description?.includes('You score') ?? false;
    }
    const scored = await Promise.all(
      Array.from({ length: MEMBERS }, (_, i) =>
        sleep((1000 * seconds * i) / MEMBERS).then(() => answer(`Member ${i}`)),
      ),
    );
    await bot.stop();
    const latest = Math.max(
      ...exchanges.map(({ acknowledgedAfterMs }) => acknowledgedAfterMs ?? Number.POSITIVE_INFINITY),
    );
    const count = scored.filter(Boolean).length;
    printRow(how, `${seconds} s`, figure(exchanges.length), duration(latest), figure(latest / ACKNOWLEDGE_MS), count);
    if (count < MEMBERS) process.exitCode = 1;
  }
}
