import { describe, expect, test } from 'vitest';
import { startBot } from '../support/bot.ts';
import { isPrivate, labelsOf, openChat, textOf } from '../support/chat.ts';
import { matchIn } from '../support/match.ts';
import { range } from '../support/oracle.ts';
import { botVariables, launchBot } from '../support/program.ts';
import { DATABASES } from '../support/scratch.ts';
import { hopeless } from '../support/sets.ts';
import { solve } from '../support/solve.ts';

const manager = { user: 'Moderator', manager: true };

describe.each(DATABASES)('two processes hold one shard and share %s', (_, databaseUrl) => {
  async function overlapping() {
    const chat = await openChat();
    const env = botVariables(chat.discord, { DATABASE_URL: await databaseUrl() });
    const bots = await Promise.all([launchBot(env), launchBot(env)]);
    const exchanges = [];
    const act = chat.discord.act.bind(chat.discord);
    chat.discord.act = (...given) => exchanges[exchanges.push(act(...given)) - 1];
    /** Resolves to every follow-up, once both processes have done all that they will. */
    async function finish() {
      for (const { child } of bots) child.kill('SIGTERM');
      expect(await Promise.all(bots.map(({ exit }) => exit))).toEqual([0, 0]);
      expect(chat.discord.refusals.map(({ code }) => code)).toEqual(exchanges.map(() => 40060));
      return exchanges.flatMap(({ followUps }) => followUps);
    }
    return { ...chat, finish };
  }

  test('every round is public, and every move is told and counted once', async () => {
    const { ask, press, submit, answered, finish } = await overlapping();
    const rounds = [];
    for (const i of range(1, 10)) {
      const actor = { user: `Player ${i}`, channel: String(i) };
      const post = await ask('/puzzle start', actor);
      expect([isPrivate(post), labelsOf(post)[0]]).toEqual([false, 'Answer']);
      const { answer } = solve(post);
      const send = async (text) => (await answered(submit(await press(post, 'Answer', actor), text, actor))).message;
      const told = [await ask('/puzzle start', actor), await send('999'), (await press(post, 'Hint', actor)).message];
      told.push(await send(answer), await ask('/puzzle stats', actor));
      const ender = { ...manager, channel: actor.channel };
      const ending = i % 2 ? await press(post, 'End round', ender) : { message: await ask('/puzzle end', ender) };
      rounds.push({ post, told, ending });
    }
    expect((await finish()).map(isPrivate)).toEqual(Array(5).fill(false));
    for (const { post, told, ending } of rounds) {
      expect(told.map((message) => isPrivate(message) && textOf(message))).toEqual(
        [/open round already/, /2 attempts left/, /💡/, /Correct.*\*\*7 points/s, /Points\n7\n/].map((pattern) =>
          expect.stringMatching(pattern),
        ),
      );
      const solution = ending.followUps?.[0] ?? ending.message;
      expect([isPrivate(solution), textOf(solution)]).toEqual([false, expect.stringContaining('Solved by · 1')]);
      expect(textOf(post)).toContain('Solution');
    }
  });

  test('a round whose time is up has one solution, with every vote', async () => {
    const { ask, press, finish } = await overlapping();
    const posts = await Promise.all(
      range(1, 6).map(async (i) => {
        const post = await ask('/puzzle start kind: vote minutes: 0.2', { channel: String(i) });
        await Promise.all(range(1, 3).map((j) => press(post, 'Greedy', { user: `Voter ${j}`, channel: String(i) })));
        return post;
      }),
    );
    await expect.poll(() => posts.every((post) => textOf(post).includes('Solution'))).toBe(true);
    expect((await finish()).map(textOf)).toEqual(Array(6).fill(expect.stringContaining('3 played')));
    expect(posts.flatMap(labelsOf)).toEqual([]);
  });

  test('a match posts each round once, and a tray and a spoiler each have one message', async () => {
    const chat = await overlapping();
    const { ask, press, told, finish, discord } = chat;
    const { round, standings, final, reply } = matchIn(chat);
    const post = await ask('/puzzle start rounds: 2');
    const { coins, amount, taps } = solve(post);
    const tray = await told(await press(post, 'Tap to pay'));
    for (const label of [...taps, 'Submit']) await press(tray, label);
    const peeker = { user: 'Member 2' };
    const spoiler = await ask(`/represent ${coins.join(' ')} target: ${amount}`, peeker);
    await press(spoiler, 'Show it', peeker);
    await press(post, 'End round', manager);
    await standings(1);
    await reply(await round(2), peeker);
    await press(await round(2), 'End round', manager);
    await final();
    await finish();
    expect(discord.messages.all().map((one) => [isPrivate(one), textOf(one)])).toEqual(
      [
        [false, /🏁 Round 1 of 2/],
        [true, /12 match points/],
        [true, /sitting out/],
        [false, /Standings/],
        [false, /🏁 Round 2 of 2/],
        [true, /12 match points/],
        [false, /share the win/],
      ].map(([isHidden, pattern]) => [isHidden, expect.stringMatching(pattern)]),
    );
  });

  test('every other command and button has one answer', async () => {
    const { ask, press, answer, answered, discord, checkMessage, finish } = await overlapping();
    const questions = ['check 3 7 10', 'represent generators: 3 7 10 target: 28', 'repair 3 7 10', 'semigroup 6 9 20'];
    questions.push('family family: n, n+1, n+2 from: 2 to: 9', 'prove n, n+1, n+2', 'design size: 3 up-to: 20', 'help');
    questions.push('ways 3 7 10 target: 58', 'reach 6 9 20');
    for (const line of questions) {
      const actor = { user: line };
      const reply = await ask(`/${line}`, actor);
      const first = labelsOf(reply);
      expect([isPrivate(reply), reply.embeds.length], line).toEqual([false, 1]);
      if (labelsOf(reply).includes('Details'))
        await press((await press(reply, 'Details', actor)).message, 'Back', actor);
      expect(labelsOf(reply)).toEqual(first);
      await press(reply, 'Delete', actor);
    }
    const reply = await checkMessage({ content: 'Is 5, 8, 9 greedy?' });
    const { modal } = await press(reply, 'Edit');
    const fields = { [modal.components[0].component.custom_id]: '3 7 10' };
    await answered(discord.act({ submit: modal.custom_id, message: reply.id, fields }));
    const words = (await press(reply, 'What do')).message;
    const typing = await answered(
      discord.act({ command: 'check', options: { generators: 'us' }, focus: 'generators' }),
    );
    expect(typing.choices.length).toBeGreaterThan(0);

    const daily = await ask('/puzzle daily');
    expect(await answer(daily, solve(daily).answer)).toContain('Correct');
    const shared = (await press(await ask('/puzzle daily'), 'Share')).message;
    const told = [reply, words, shared, await ask('/check 3 7 x'), await ask('/puzzle leaderboard')];
    told.push(await ask('/puzzle schedule at: 9', manager), await ask('/puzzle unschedule', manager));
    told.push((await press(await ask('/puzzle forget-me'), 'Yes')).message);
    told.push((await press(await ask('/puzzle forget-server', manager), 'Yes', manager)).message);
    expect(await finish()).toEqual([]);
    expect(told.map(textOf)).toEqual(
      [
        '**28**',
        'Witness',
        '🟩 1/',
        'You typed',
        'Member 1',
        '09:00',
        'no longer comes',
        'been erased',
        'been erased',
      ].map((text) => expect.stringContaining(text)),
    );
  });
});

test('a process that is stopping leaves new questions to the other one', async () => {
  const { bot, begin, discord } = await startBot();
  begin(`/check ${hopeless()}`);
  await expect.poll(() => bot.services.compute.lanes.slow.load).toBe(1);
  const stopped = bot.stop();
  const late = begin('/check 3 7 10', { user: 'Member 2' });
  await stopped;
  expect([late.acknowledgement, discord.refusals]).toEqual([null, []]);
});
