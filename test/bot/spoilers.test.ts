import { expect, test } from 'vitest';
import { CHANNEL, GUILD } from '../../src/playground/discord/ids.ts';
import { startRound } from '../../src/puzzles/rounds.ts';
import { startBot } from '../support/bot.ts';
import { isPrivate, textOf } from '../support/chat.ts';
import { counterexample } from '../support/oracle.ts';

async function withRound(kind, coins) {
  const chat = await startBot();
  const puzzle = { kind, difficulty: 'easy', coins, solution: counterexample(coins) };
  const place = { id: '1', guild: GUILD, channel: CHANNEL, starter: '2', minutes: 9, postToken: 'none' };
  await startRound(chat.bot.state.database, async () => puzzle, place);
  const barred = () =>
    chat.bot.state.database.read((sql) => sql.selectFrom('plays').where('peeked', '=', 1).selectAll().execute());
  return { ...chat, barred };
}

test.each([
  [
    'beat',
    [1, 7, 10, 23],
    [
      '/represent 1 7 10 23 1000 target: 14',
      '/represent 1 7 10 23 1000 target: 1014',
      '/represent 1 7 10 12 23 target: 14',
      '/check 1 7 10',
      '/check 1 7 10 15',
      '/check 3 21 30 69 1000',
      '/check 1 100 700 1000 2300',
      '/check 0.1 0.7 1 2.3',
      '/transform 3 9 12 25 operation: shift by: -2',
      '/family 1, 7, n, 23 from: 8 to: 12',
      '/family n, 7n, 10n, 23n, 99n+1 from: 10^20 to: 10^20',
      '/prove 1, 7, 10, n',
    ],
    [
      '/check 1 7 10 12 23',
      '/check 1 7 11 23',
      '/represent 1 7 11 target: 15',
      '/family squares from: 2 to: 30',
      '/check usd',
    ],
  ],
  [
    'vote',
    [5, 9, 11],
    [
      '/check 5 9 11 14',
      '/check 5 9 10 11',
      '/semigroup 5 9 10 11',
      '/repair 5 11',
      '/transform 10 11 18 22 operation: quotient by: 2',
    ],
    ['/check 5 11', '/check 5 8 9 11'],
  ],
])('a round of %s on %j is kept from the channel', async (kind, coins, spoilers, harmless) => {
  const { ask, begin, barred } = await withRound(kind, coins);
  for (const line of harmless) expect([line, isPrivate(await ask(line))]).toEqual([line, false]);
  expect(await barred()).toEqual([]);
  for (const [i, line] of spoilers.entries()) {
    const exchange = begin(line, { user: line });
    await expect.poll(() => exchange.followUps.map(textOf).join(), { message: line }).toContain('score nothing');
    const answers = [exchange.message, ...exchange.followUps].filter(({ embeds }) => embeds.length > 0);
    expect([line, answers.map(isPrivate), (await barred()).length]).toEqual([line, [true], i + 1]);
  }
});

test('a slow answer that turns out to spoil a round follows in private', async () => {
  const { begin, bot } = await withRound('find', [1, 7, 10]);
  const { compute } = bot.services;
  const ask = compute.ask.bind(compute);
  const exchange = begin('/family 1, 7, n from: 10 to: 12');
  compute.ask = (...question) =>
    exchange.until(({ acknowledgement }) => acknowledgement, 60_000).then(() => ask(...question));
  await expect.poll(() => exchange.followUps.map(textOf).join()).toContain('score nothing');
  expect([textOf(exchange.message), exchange.followUps.every(isPrivate)]).toEqual([
    'This was answered in private.',
    true,
  ]);
  expect(textOf(exchange.followUps[0])).toContain('A family');
});
