import { describe, expect, test, vi } from 'vitest';
import { PERMISSIONS } from '../../src/playground/discord/channels.ts';
import { CHANNEL, GUILD } from '../../src/playground/discord/ids.ts';
import { ROLES } from '../../src/playground/discord/types.ts';
import { readTime, readZone, timeOn } from '../../src/puzzles/local-time.ts';
import { claimPost, recordPost, setSchedule } from '../../src/puzzles/schedule.ts';
import { openStore } from '../../src/puzzles/tables/schema.ts';
import { startBot } from '../support/bot.ts';
import { isPrivate, labelsOf, textOf } from '../support/chat.ts';
import { range } from '../support/oracle.ts';
import { DATABASES, sqliteUrl } from '../support/scratch.ts';
import { solve } from '../support/solve.ts';
import { travel } from '../support/time.ts';

const manager = { user: 'Moderator', manager: true };

async function scheduled(now, options, variables) {
  travel(Date.parse(now) - Date.now());
  const chat = await startBot(variables);
  const { dailyPosts } = chat.bot.state;
  return {
    ...chat,
    reply: await chat.ask(`/puzzle schedule ${options}`, manager),
    posts: () => chat.discord.messages.all().filter(({ interaction_metadata }) => !interaction_metadata),
    /** Sets the clock, and waits for what a sweep then does. */
    async at(time) {
      vi.setSystemTime(Date.parse(time));
      await dailyPosts.sweep();
      await dailyPosts.turns.idle();
    },
  };
}

describe.each(DATABASES)('on %s', (_, databaseUrl) => {
  test('two days in Sydney, where the morning comes just before midnight in UTC', async () => {
    const { reply, posts, at, answer, ask, press, answered, submit, discord } = await scheduled(
      '2031-01-05T20:00Z',
      'at: 9am timezone: sydney role: @Puzzlers',
      { DATABASE_URL: await databaseUrl() },
    );
    expect(textOf(reply)).toMatch(/09:00.*Australia\/Sydney/);
    await at('2031-01-05T21:59Z');
    expect(posts()).toEqual([]);
    await at('2031-01-05T22:00Z');
    const [monday] = posts();
    expect(textOf(monday)).toMatch(/^<@&\d+>\n🧩 Daily puzzle, 2031-01-06.*easy/s);
    expect([monday.channel_id, monday.attachments.length]).toEqual([CHANNEL, 1]);
    const { answer: best, coins } = solve(monday);
    expect(solve(await ask('/puzzle daily')).coins).toEqual(coins);

    await at('2031-01-06T21:00Z');
    await answer(monday, '999');
    const { message: verdict } = await answered(submit(await press(monday, 'Answer'), best));
    await expect.poll(() => textOf(monday)).toMatch(/streak: \*\*1 day.*Solved today by · 1\nMember 1/s);
    expect([isPrivate(verdict), textOf(monday).includes(best)]).toEqual([true, false]);
    expect(monday.mention_roles).toEqual([ROLES[0].id]);
    const { message: shared } = await press(verdict, 'Share');
    expect([isPrivate(shared), textOf(shared)]).toEqual([
      false,
      'Daily puzzle, 2031-01-06 · easy\n**Member 1** 🟥🟩 2/3\nPlay it with /puzzle daily',
    ]);

    await at('2031-01-06T22:00Z');
    const [, tuesday] = posts();
    expect(textOf(tuesday)).toMatch(
      /2031-01-07.*1 day.*Solved today by · 0.*Yesterday.*can be paid.*Minimal.*Solved yesterday by · 1\nMember 1/s,
    );
    const late = await press(monday, 'Answer', { user: 'Member 2' });
    expect([late.modal, isPrivate(late.message), textOf(late.message)]).toEqual([
      undefined,
      true,
      expect.stringContaining('Solution'),
    ]);
    // In UTC it is still Monday, and the member has not agreed to give that day up.
    expect(labelsOf(await ask('/puzzle daily', { user: 'Member 2', guild: null }))).toContain('Answer');
    expect([posts().length, discord.channels.pinged, discord.refusals]).toEqual([2, [ROLES[0].id, ROLES[0].id], []]);
    // The privacy page says that history is read only after a post in doubt.
    expect(discord.channels.read).toEqual([]);
  });
});

test('a post is made once, whatever happens to the clock, the schedule or the reply', async () => {
  const { posts, at, ask, discord } = await scheduled('2031-01-06T08:00Z', 'at: 09:00');
  // It arrives, but each try hears only of a fault.
  discord.faults.push(...Array(4).fill({ path: /^\/channels/, code: 500, after: true }));
  await at('2031-01-06T09:00Z');
  expect([posts().length, discord.faults]).toEqual([1, []]);
  // By now Discord has forgotten the nonce.
  for (const time of ['10:00', '08:00', '09:00', '11:00']) await at(`2031-01-06T${time}Z`);
  await ask('/puzzle schedule at: 12:00', manager);
  await at('2031-01-06T12:00Z');
  expect([posts().length, discord.channels.read]).toEqual([1, [CHANNEL]]);

  await at('2031-01-10T15:00Z');
  expect(posts().map((post) => textOf(post).match(/2031-01-\d+/)[0])).toEqual(['2031-01-06', '2031-01-10']);
  expect((await ask('/puzzle unschedule', manager)).content).toContain('no longer');
  await at('2031-01-11T15:00Z');
  expect(posts()).toHaveLength(2);
});

test.each([
  ['after', '2031-01-07T00:30Z', ['2031-01-07']],
  ['before', '2031-01-06T23:30Z', ['2031-01-06', '2031-01-07']],
])("an evening schedule in the west, made %s UTC's midnight, never takes the date back", async (_, now, posted) => {
  const { posts, at, ask } = await scheduled(now, 'at: 20:00 timezone: New York');
  const dateIn = (message) => textOf(message).match(/2031-01-\d+/)[0];
  const dates = [now.slice(0, 10)];
  for (const time of ['07T00:40', '07T01:00', '08T00:30', '08T01:00']) {
    await at(`2031-01-${time}Z`);
    dates.push(dateIn(await ask('/puzzle daily')));
  }
  expect([dates, posts().map(dateIn)]).toEqual([dates.toSorted(), posted]);
});

test('a server in the east keeps its date when its schedule moves west, or stops', async () => {
  const { at, ask, posts } = await scheduled('2031-01-05T20:00Z', 'at: 9am timezone: sydney');
  await at('2031-01-05T22:00Z');
  for (const line of ['schedule at: 17:00 timezone: Los Angeles', 'unschedule', 'schedule at: 22:30']) {
    await ask(`/puzzle ${line}`, manager);
    expect(textOf(await ask('/puzzle daily'))).toContain('2031-01-06');
  }
  await at('2031-01-05T22:30Z');
  expect(posts()).toHaveLength(1);
});

test('where uploads are limited, the post goes out with its ping, and shows its solvers', async () => {
  const { posts, at, discord, answer } = await scheduled('2031-01-06T08:00Z', 'at: 09:00 role: Puzzlers');
  discord.messages.refusesUploads = true;
  await at('2031-01-06T09:00Z');
  const [post] = posts();
  await answer(post, solve(post).answer);
  await expect.poll(() => textOf(post)).toContain('Member 1');
  expect(discord.channels.pinged).toEqual([ROLES[0].id]);
});

test('a day is skipped without permission, and the schedule ends with its channel', async () => {
  const { posts, at, discord } = await scheduled('2031-01-06T08:00Z', 'at: 09:00');
  const granted = discord.channels.permissions;
  discord.channels.permissions = PERMISSIONS.view;
  for (const time of ['06T09:00', '06T10:00']) await at(`2031-01-${time}Z`);
  discord.channels.permissions = granted;
  await at('2031-01-07T09:00Z');
  discord.channels.deleted.add(CHANNEL);
  for (const time of ['08T09:00', '08T10:00', '09T09:00']) await at(`2031-01-${time}Z`);
  expect([posts().length, discord.refusals.map(({ code }) => code)]).toEqual([1, [50013, 50013, 10003]]);
});

test("a schedule in a voice channel's chat needs Connect", async () => {
  const { posts, at, ask, discord } = await scheduled('2031-01-06T08:00Z', 'at: 09:00');
  const inVoice = { ...manager, channel: '7' };
  discord.channels.voice.add('7');
  discord.channels.permissions ^= PERMISSIONS.connect;
  expect((await ask('/puzzle schedule at: 9', inVoice)).content).toMatch(/need: \*\*Connect\*\*\. [^.]*settings\.$/);
  expect(textOf(await ask('/puzzle schedule at: 9', manager))).toContain('09:00');
  discord.channels.permissions ^= PERMISSIONS.connect;
  await ask('/puzzle schedule at: 9', inVoice);
  await at('2031-01-06T09:00Z');
  expect(posts().map(({ channel_id }) => channel_id)).toEqual(['7']);
});

test('scheduling says what is in its way', async () => {
  const { ask, discord, answered, bot } = await startBot();
  const refusal = async (options, actor = manager) => (await ask(`/puzzle schedule ${options}`, actor)).content;
  expect(await refusal('at: 9', { moderator: true })).toContain('Manage Server');
  expect((await ask('/puzzle unschedule')).content).toContain('Manage Server');
  expect(await refusal('at: 9', { guild: null })).toContain('needs a server');
  expect(await refusal('at: 9', { ...manager, userInstall: 'allowed in public' })).toMatch(
    /member of this server.*permissions=274878024704/,
  );
  expect(await refusal('at: 9 role: Staff')).toContain('cannot ping that role');
  const everyone = discord.act({ command: 'puzzle schedule', options: { at: '9', role: GUILD } }, manager);
  expect((await answered(everyone)).message.content).toContain('do not ping everyone');
  discord.channels.permissions = PERMISSIONS.view | PERMISSIONS.send;
  expect(await refusal('at: 9')).toContain('need: **Embed Links**, **Attach Files**.');
  expect(await bot.state.database.read((sql) => sql.selectFrom('schedules').selectAll().execute())).toEqual([]);
  const typing = discord.act({ command: 'puzzle schedule', options: { timezone: 'new y' }, focus: 'timezone' });
  expect((await answered(typing)).choices).toEqual([{ name: 'America/New_York', value: 'America/New_York' }]);
});

test.each([
  ['America/New_York', '02:30', '2031-03-07'],
  ['America/New_York', '01:30', '2031-10-31'],
  ['Europe/London', '00:30', '2031-03-28'],
  ['Australia/Lord_Howe', '02:15', '2031-10-03'],
  ['Pacific/Kiritimati', '00:00', '2031-01-01'],
])('%s at %s gets each date once, around %s', async (zone, time, first) => {
  travel(Date.parse(first) - Date.now());
  const database = openStore(sqliteUrl());
  await setSchedule(database, { guild_id: '1', channel_id: '2', time, zone, role_id: null });
  const dates = [];
  for (const step of range(1, 5 * 48)) {
    vi.setSystemTime(Date.parse(first) + step * 1_800_000);
    const claim = await claimPost(database, '1');
    if (!claim) continue;
    await recordPost(database, claim.schedule, claim.day, 'message');
    expect(Date.parse(new Date().toLocaleDateString('sv', { timeZone: zone })) / 86_400_000).toBe(claim.day);
    expect(Date.now() - timeOn(claim.day, { time, zone })).toBeLessThan(1_800_000);
    dates.push(claim.day);
  }
  await database.close();
  expect(dates.slice(0, 4)).toEqual(range(dates[0], dates[0] + 3));
});

test('times and zones are read as people write them', () => {
  const times = ['9', '09:00', '9.00', '0900', '9 AM', '21h30', '9:30 p.m.', '12am', '12 pm', '２１：３０'];
  expect(times.map(readTime).join(' ')).toBe('09:00 09:00 09:00 09:00 09:00 21:30 21:30 00:00 12:00 21:30');
  for (const time of ['24:00', '9:60', '13pm', '9:5', 'morning', '09:00 CET'])
    expect(() => readTime(time), time).toThrow('time of day');
  expect(['utc', 'europe/madrid', 'New York', ' Asia/Kolkata '].map(readZone)).toEqual([
    'UTC',
    'Europe/Madrid',
    'America/New_York',
    expect.stringMatching(/Kolkata|Calcutta/),
  ]);
  for (const zone of ['BST', 'EST', 'UTC+2', '+02:00', 'Mars/Base'])
    expect(() => readZone(zone), zone).toThrow('time zone');
});
