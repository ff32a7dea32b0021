import { expect, test, vi } from 'vitest';
import { startBot } from '../support/bot.ts';
import { isPrivate, labelsOf, textOf } from '../support/chat.ts';
import { solve } from '../support/solve.ts';
import { travel } from '../support/time.ts';

const withPlayAgain = ({ messages }) => messages.all().filter((one) => labelsOf(one).includes('Play again'));
const followUpsOf = ({ followUps }) => followUps.filter((one) => !isPrivate(one));
const FOLLOW_UP = /^\/webhooks\/\d+\/[^/]+$/;

test.each([
  ['the time is up', true],
  ['the time is up', false],
  ['End round is pressed', true],
  ['End round is pressed', false],
])(
  'when %s and the follow-up gets a 500 (taken: %s), it is not repeated and the post has it all',
  async (how, after) => {
    const { begin, answered, press, discord, bot, roundStates } = await startBot();
    const start = await answered(begin('/puzzle start'));
    discord.faults.push({ path: FOLLOW_UP, code: 500, after });
    if (how === 'the time is up') travel(121_000);
    const exchange = how === 'the time is up' ? start : await press(start.message, 'End round');
    await expect.poll(roundStates).toEqual(['closed']);
    await bot.stop();
    expect([followUpsOf(exchange).length, labelsOf(start.message)[1]]).toEqual([Number(after), 'Play again']);
  },
);

test('a solution in the channel is posted once, however long Discord fails after taking it', async () => {
  const { ask, discord, roundStates } = await startBot();
  await ask('/puzzle start minutes: 20');
  const path = /^\/channels/;
  discord.faults.push({ path, code: 500, after: true }, ...Array(1000).fill({ path, code: 503 }));
  travel(21 * 60_000);
  await expect.poll(() => discord.refusals.length).toBeGreaterThan(4);
  // By now Discord has forgotten the nonce.
  vi.setSystemTime(Date.now() + 10 * 60_000);
  discord.faults.length = 0;
  await expect.poll(roundStates).toEqual(['closed']);
  expect(withPlayAgain(discord)).toHaveLength(1);
});

test('a post shows a move that another process stored while this one was editing it', async () => {
  const { ask, answer, bot } = await startBot();
  const post = await ask('/puzzle start');
  const { database, posts } = bot.state;
  await answer(post, solve(post).answer);
  await expect.poll(() => textOf(post)).toContain('Member 1');
  await posts.turns.idle();
  const { rest } = bot.services.client;
  const patch = rest.patch.bind(rest);
  vi.spyOn(rest, 'patch').mockImplementationOnce(async (...request) => {
    await database.write((sql) => sql.updateTable('members').set({ name: 'Renamed' }).execute());
    return patch(...request);
  });
  await posts.turns.take((await database.read((sql) => sql.selectFrom('rounds').select('id').execute()))[0].id);
  expect(textOf(post)).toContain('Renamed');
});

test('of two rounds that are started at once in a channel, the second is refused in private', async () => {
  const { ask } = await startBot();
  const replies = await Promise.all(['Member 1', 'Member 2'].map((user) => ask('/puzzle start', { user })));
  expect(replies.map(isPrivate)).toEqual([false, true]);
});
