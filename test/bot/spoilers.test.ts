import { expect, test } from 'vitest';
import { CHANNEL, GUILD } from '../../src/playground/discord/ids.ts';
import { startRound } from '../../src/puzzles/new-rounds.ts';
import { startBot } from '../support/bot.ts';
import { isPrivate, labelsOf, textOf } from '../support/chat.ts';
import { counterexample, range, tables } from '../support/oracle.ts';
import { solve } from '../support/solve.ts';
import { travel } from '../support/time.ts';

const CHOICE = ['Show it and sit this one out', 'Not now'];

async function withRound(kind, coins, amount) {
  const chat = await startBot();
  const { greedy, minimal } = tables(coins, amount ?? 0);
  const solution = amount ? { amount, greedy: greedy[amount], minimal: minimal[amount] } : counterexample(coins);
  const place = { id: '1', guild: GUILD, channel: CHANNEL, starter: '2', minutes: 9, postToken: 'none' };
  await startRound(chat.bot.state.database, async () => ({ kind, difficulty: 'easy', coins, solution }), place);
  const barred = async () =>
    (await chat.bot.state.database.read((sql) => sql.selectFrom('plays').selectAll().execute())).length;
  /** Resolves to the message that the asker acts on, which follows up if the reply had been deferred in public. */
  async function reply(line, actor) {
    const exchange = await chat.answered(chat.begin(line, actor));
    if (exchange.message.embeds.length === 0) await expect.poll(() => exchange.followUps).toHaveLength(1);
    return exchange.followUps[0] ?? exchange.message;
  }
  return { ...chat, barred, reply };
}

test.each([
  [
    'beat',
    [1, 7, 10, 23],
    14,
    [
      '/represent 1 7 10 23 1000 target: 14',
      '/represent 1 7 target: 14',
      '/represent 1 7 10 14 target: 14 stock: 2×7, 9×1',
      '/represent 7 9 target: 14 stock: 1×7',
      '/represent 2 7 target: 12 change: True',
      '/ways 1 7 10 14 target: 14',
      '/check 1 7 10',
      '/why 1 7 10',
      '/check 3 21 30 69',
      '/check 0.10 0.70 1.00 2.30',
      '/semigroup 5 7 element: 14',
      '/semigroup 2 7',
      '/check 1 7 10 13 23',
      '/repair 1 7 10',
      '/transform 3 9 12 25 operation: shift by: -2',
    ],
    ['/check 1 7 13 23', '/represent 1 7 10 target: 15', '/represent 2 12 target: 14', '/check usd'],
  ],
  // The set first fails at 14, but any question about it is held back.
  [
    'beat',
    [1, 7, 10, 23],
    37,
    [
      '/represent 7 23 target: 37',
      '/why 1 7 10 23',
      '/why 2 14 20 46',
      '/prove 1 7 10 23',
      '/represent 1 7 10 23 target: 40 steps: table',
      '/represent 7 23 target: 36',
      '/check 1 7 10 23',
      '/semigroup 1 7 10 23',
      '/repair 1 7 10 23',
      '/reach 1 7 10 23 coins: 3',
      '/ways 1 7 10 23 target: 3',
    ],
    ['/check 1 7 10', '/why 1 7 10', '/reach 1 7 10 coins: 3'],
  ],
  [
    'find',
    [1, 7, 10, 23],
    undefined,
    [
      '/check 1 7 10 23',
      '/check 1 7 10',
      '/represent 1 7 10 23 target: 14',
      '/semigroup 1 7 10 23',
      '/ways 1 7 10 23 target: 14 coins: 8',
    ],
    ['/ways 1 7 10 target: 15', '/represent 1 7 10 target: 15', '/represent 1 7 target: 14', '/check 1 7 23'],
  ],
  [
    'vote',
    [5, 9, 13],
    undefined,
    [
      '/check 5 9 13',
      '/check 10 18 26',
      '/check 5 9 13 14',
      '/check 10 18 26 31',
      '/transform 4 8 12 operation: shift by: 1',
    ],
    ['/check 5 13', '/check 5 9 14', '/check 5 9 11 13'],
  ],
  ['vote', [1, 3, 4], undefined, ['/represent 1 3 4 target: 9', '/check 1 3 4 9'], ['/represent 1 3 target: 6']],
])(
  '%s with %j (%s): only a reply about its own set, or with its answer, is held back',
  async (kind, coins, amount, spoilers, others) => {
    const { reply, barred } = await withRound(kind, coins, amount);
    for (const line of others) expect([line, isPrivate(await reply(line))]).toEqual([line, false]);
    for (const line of spoilers) {
      const message = await reply(line, { user: line });
      expect([line, isPrivate(message), labelsOf(message)]).toEqual([line, true, CHOICE]);
    }
    expect(await barred()).toBe(0);
  },
);

test.each([
  ['gap', '6, 9, 20', ['/semigroup 6 9 12 20', '/reach 6 9 20'], ['/semigroup 6 9 22']],
  ['repair', '1, 10, 25', ['/repair 1 10 25', '/check 1 5 10 25', '/check 1 7 10 25'], ['/check 1 5 10']],
  ['ways', '1, 5, 10', ['/ways 1 5 10 target: 30', '/ways 1 5 10 50 target: 30'], ['/ways 1 5 10 25 target: 30']],
  ['beat', '10, 30, 40', ['/check 10 30 40', '/check 1 3 4'], ['/check 1 3 5']],
])("a host's %s about %s is guarded too", async (kind, coins, spoilers, others) => {
  const { ask } = await startBot();
  await ask(`/puzzle start kind: ${kind} generators: ${coins}`);
  for (const line of spoilers) expect([line, labelsOf(await ask(line))]).toEqual([line, CHOICE]);
  for (const line of others) expect([line, isPrivate(await ask(line))]).toEqual([line, false]);
});

test("a payment is an answer only if it has fewer coins than greedy's", async () => {
  // Greedy pays 28 as 2×12 + 4×1, with 6 coins.
  const { reply } = await withRound('beat', [1, 5, 7, 12], 28);
  const [five, six] = ['1×12, 3×5, 1×1, 0×7', '2×12, 4×1, 0×5, 0×7'];
  const isHeld = async (stock) => isPrivate(await reply(`/represent 1 5 7 12 99 target: 28 stock: ${stock}`));
  expect([await isHeld(five), await isHeld(six)]).toEqual([true, false]);
});

test('nothing is lost until the member agrees, and then only they see the answer', async () => {
  const { ask, answer, press, submit, answered } = await startBot();
  const [second, third] = [{ user: 'Member 2' }, { user: 'Member 3' }];
  const post = await ask('/puzzle start kind: find');
  const { coins, answer: amount } = solve(post);
  const line = `/check ${coins.join(' ')}`;

  const declined = await ask(line);
  expect(JSON.stringify([textOf(declined), declined.attachments])).not.toMatch(/\d/);
  await press(declined, 'Not now');
  expect([textOf(declined), labelsOf(declined)]).toEqual([expect.stringContaining('You can still play'), []]);
  expect(await answer(post, amount)).toContain('solving it first');

  const form = await press(post, 'Answer', second);
  const agreed = await ask(line, second);
  await press(agreed, 'Show it', second);
  expect([isPrivate(agreed), textOf(agreed)]).toEqual([true, expect.stringMatching(`\\*${amount}\\*[^]*sitting out`)]);
  expect(textOf((await answered(submit(form, amount, second))).message)).toContain('sitting this one out');

  // Those who are done have nothing to lose, but the others are still playing.
  for (const actor of [{}, second]) {
    const reply = await ask(line, actor);
    expect([isPrivate(reply), textOf(reply)]).toEqual([true, expect.stringContaining(`**${amount}**`)]);
  }
  const late = await ask(line, third);
  await ask('/puzzle end', { moderator: true });
  await press(late, 'Show it', third);
  expect(textOf(late)).not.toContain('sitting out');
  expect(isPrivate(await ask(line, third))).toBe(false);
});

test("a round is guarded in its own server's channels and in direct messages, and nowhere else", async () => {
  const { reply, barred } = await withRound('find', [1, 7, 10]);
  for (const actor of [{}, { channel: '9' }, { guild: null }])
    expect(labelsOf(await reply('/check 1 7 10', actor))).toEqual(CHOICE);
  const elsewhere = await reply('/check 1 7 10', { guild: '77' });
  expect([isPrivate(elsewhere), textOf(elsewhere), await barred()]).toEqual([false, expect.stringMatching(/\*14/), 0]);
});

test('the daily puzzle is guarded in every server, on its own day', async () => {
  const { ask } = await startBot();
  travel(Date.UTC(2031, 0, 7, 12) - Date.now());
  const line = `/check ${solve(await ask('/puzzle daily')).coins.join(' ')}`;
  expect(textOf(await ask(line, { user: 'Member 2', guild: '77' }))).toContain("today's daily puzzle");
  travel(13 * 3_600_000);
  expect(isPrivate(await ask(line))).toBe(false);
});

test('a question that is too long for a button is held back too, and its file has no answer', async () => {
  const { reply, press, fileOf } = await withRound('find', [1, 7, 10]);
  const message = await reply(`/check 1 7 10 ${range(100, 140).join(' ')}`);
  expect(String(fileOf(message, 'answer.txt'))).not.toMatch(/\b14\b/);
  await press(message, 'Show it');
  expect(textOf(message)).toContain('**14**');
});

test('a slow reply that turns out to spoil a round asks in private, and shows nothing on its way', async () => {
  const { begin, bot, discord } = await withRound('find', [1, 7, 10]);
  const { compute } = bot.services;
  const [ask, seen] = [compute.ask.bind(compute), []];
  discord.messages.on('change', (message) => seen.push(textOf(message)));
  const exchange = begin('/check 1 7 10');
  compute.ask = async (job, question, asker) => {
    const outcome = await ask(job, question, asker);
    await asker.onProgress(outcome.report);
    return outcome;
  };
  await expect.poll(() => seen.join()).toContain('would spoil');
  expect([isPrivate(exchange.message), seen.join()]).toEqual([true, expect.not.stringContaining('14')]);
});

test('a reply that was deferred in public asks in a private follow-up', async () => {
  const { begin, bot } = await withRound('find', [1, 7, 10]);
  const { compute } = bot.services;
  const ask = compute.ask.bind(compute);
  const exchange = begin('/check 1 7 10');
  compute.ask = (...question) =>
    exchange.until(({ acknowledgement }) => acknowledgement, 60_000).then(() => ask(...question));
  await expect.poll(() => exchange.followUps.map(labelsOf)).toEqual([CHOICE]);
  expect([textOf(exchange.message), isPrivate(exchange.followUps[0])]).toEqual(['This was answered in private.', true]);
});
