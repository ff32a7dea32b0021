import { describe, expect, test } from 'vitest';
import { PERMISSIONS } from '../../src/playground/discord/channels.ts';
import { ENTRY_POINT_COMMAND } from '../../src/playground/discord/types.ts';
import { startBot, unstartedBot } from '../support/bot.ts';
import { isPrivate, labelsOf, textOf } from '../support/chat.ts';
import { range } from '../support/oracle.ts';
import { solve } from '../support/solve.ts';
import { travel } from '../support/time.ts';

const SITE_URL = 'https://example.org/';
const TOO_LONG_FOR_AN_ID = range(1001, 1040).join(', ');

describe('where uploads are limited', () => {
  async function withoutUploads(variables) {
    const chat = await startBot(variables);
    chat.discord.messages.refusesUploads = true;
    return chat;
  }

  test('an answer keeps its link and its buttons, on both pages', async () => {
    const { ask, press } = await withoutUploads({ SITE_URL });
    const reply = await ask('/check 1, 301, 401');
    expect([reply.content, reply.embeds[0].url]).toEqual(['', expect.stringContaining(SITE_URL)]);
    await press(reply, 'Details');
    expect(textOf(reply)).toContain('**602**');
    expect(labelsOf(reply)).toEqual(expect.arrayContaining(['Back', 'Edit']));
  });

  test('a file that is missing is named', async () => {
    const { ask } = await withoutUploads();
    expect(textOf(await ask('/family squares from: 2 to: 9'))).toMatch(
      /^Discord does not take the file `family\.csv`.*A family/s,
    );
  });

  test('an answer loses the buttons that would read its question from a file, and no others', async () => {
    const { ask, press, discord } = await withoutUploads();
    const reply = await ask(`/check ${TOO_LONG_FOR_AN_ID}`);
    expect([textOf(reply), labelsOf(reply)]).toEqual([expect.stringContaining('is greedy'), ['Delete']]);
    await press(reply, 'Delete');
    await expect.poll(() => discord.messages.all()).toEqual([]);
  });

  test('a long refusal gives its cause, and neither promises a file nor offers a choice', async () => {
    const { ask } = await withoutUploads();
    const refusal = await ask(`/check ${'word '.repeat(700)}3 then 5`);
    expect([textOf(refusal), labelsOf(refusal)]).toEqual([expect.stringContaining('not written as a list'), []]);
    expect(textOf(refusal)).not.toMatch(/is attached|Did you mean/);
  });

  test("a round's post follows the play", async () => {
    const { ask, answer } = await withoutUploads();
    const post = await ask('/puzzle start');
    await answer(post, solve(post).answer, { user: 'Member 2' });
    await expect.poll(() => textOf(post)).toContain('🥇 Member 2');
    expect(textOf(await ask('/puzzle end'))).toContain('Solution');
  });
});

describe("a round's solution in the channel", () => {
  async function endedAfterItsToken(spoilChannel) {
    const { ask, discord, roundStates } = await startBot();
    await ask('/puzzle start minutes: 20');
    spoilChannel(discord);
    travel(21 * 60_000);
    await expect.poll(roundStates).toEqual(['closed']);
    return { refused: discord.refusals.map(({ code }) => code), latest: discord.messages.all().at(-1) };
  }

  test('goes without its picture where the bot may not attach files', async () => {
    const { refused, latest } = await endedAfterItsToken(({ channels }) => {
      channels.permissions ^= PERMISSIONS.attach;
    });
    expect([refused, textOf(latest), latest.attachments]).toEqual([[50013], expect.stringContaining('Solution'), []]);
  });

  test.each([
    ['hidden', 50001],
    ['a locked thread', 160005],
    ['deleted', 10003],
  ])('is sent only once if the channel is %s', async (_, code) => {
    const { refused } = await endedAfterItsToken(({ faults }) =>
      faults.push(...Array(3).fill({ path: /^\/channels/, code })),
    );
    expect(refused).toEqual([code]);
  });
});

describe('a link', () => {
  test('is left out, with a warning at the start, if its host has no dot', async () => {
    const { ask, discord, logged } = await startBot({ SITE_URL: 'http://localhost:3000/site/' });
    const { embeds, attachments } = await ask('/check 1, 301, 401');
    expect([embeds[0].url, attachments.length, discord.refusals]).toEqual([undefined, 1, []]);
    expect(logged.join()).toMatch(/SITE_URL.*dot/);
  });

  test('that Discord refuses costs neither the answer nor its picture', async () => {
    const { ask, discord } = await startBot({ SITE_URL });
    discord.faults.push({ path: /webhooks/, code: 50035 });
    const reply = await ask('/check 1, 301, 401');
    expect([textOf(reply), reply.embeds[0].url, reply.attachments.length]).toEqual([
      expect.stringContaining('**602**'),
      undefined,
      1,
    ]);
  });

  test('and the files may both be refused', async () => {
    const { ask, discord } = await startBot({ SITE_URL });
    discord.messages.refusesUploads = true;
    discord.faults.push({ path: /webhooks/, code: 400001 }, { path: /webhooks/, code: 50035 });
    expect(textOf(await ask('/check 1, 301, 401'))).toContain('**602**');
  });
});

describe("an application's Entry Point command", () => {
  const launch = { type: ENTRY_POINT_COMMAND, name: 'launch', description: 'Launch an activity', handler: 2 };
  async function withActivities(variables) {
    const chat = await unstartedBot(variables);
    const { application, registrations, token } = chat.discord;
    registrations.push({ path: `/applications/${application.id}/commands`, commands: [launch] });
    await chat.bot.start(token);
    return chat;
  }

  test('is kept as it is', async () => {
    const { discord, ask } = await withActivities();
    expect(discord.commands).toContainEqual(expect.objectContaining(launch));
    expect(textOf(await ask('/check 1, 301, 401'))).toContain('**602**');
  });

  test("is no double of a server's commands", async () => {
    const { logged } = await withActivities({ DISCORD_GUILD_ID: '7' });
    expect(logged.join()).not.toContain('twice');
  });
});

test('no two forms share an id, since a phone would show the first one again', async () => {
  const { ask, press } = await startBot();
  const longestId = await ask(`/check ${'1'.repeat(77)},2`);
  const [first, second] = [await ask('/check 1, 5, 2,500'), await ask('/check 1, 7, 2,500')];
  const post = await ask('/puzzle start');
  const buttons = [first, second, longestId, longestId].map((message) => [message, 'Edit']);
  const ids = new Set();
  for (const [message, label] of [...buttons, [post, 'Answer'], [post, 'Answer']])
    ids.add((await press(message, label)).modal.custom_id);
  expect(ids.size).toBe(6);
});

describe('where Discord makes a reply private', () => {
  test.each([
    ['private', []],
    ['slow mode', []],
    ['slow mode', [{ path: /callback/, code: 500, after: true }]],
  ])('a round is refused, and leaves its channel free (%s, %j)', async (userInstall, faults) => {
    const { ask, begin, discord } = await startBot();
    discord.faults.push(...faults);
    begin('/puzzle start rounds: 2', { userInstall });
    await expect.poll(() => discord.messages.all().map(textOf).join()).toMatch(/only you.*oauth2\/authorize/s);
    expect(discord.messages.all()).toHaveLength(1 + faults.length);
    expect(isPrivate(await ask('/puzzle start', { userInstall: 'allowed in public' }))).toBe(false);
  });

  test('the daily puzzle works', async () => {
    const { ask } = await startBot();
    expect(textOf(await ask('/puzzle daily', { userInstall: 'private' }))).toContain('Daily puzzle');
  });

  test.each(['command', 'button'])('a solution that the %s calls for still reaches the channel', async (way) => {
    const { ask, press, discord } = await startBot();
    const post = await ask('/puzzle start', { userInstall: 'allowed in public' });
    const slowed = { userInstall: 'slow mode' };
    await (way === 'command' ? ask('/puzzle end', slowed) : press(post, 'End round', slowed));
    const inChannel = () => discord.messages.all().filter((message) => !isPrivate(message));
    await expect.poll(() => inChannel().flatMap(labelsOf)).toContain('Play again');
  });
});

test.each([
  ['before the acknowledgement', { path: /callback/, code: 10008 }],
  ['after it', { path: /@original/, code: 10008 }],
  ['by our own first try', { path: /@original/, code: 500, after: true }],
])('deleting a reply that was deleted %s is a success', async (_, fault) => {
  const { ask, discord, bot, logged } = await startBot();
  const reply = await ask('/help');
  discord.faults.push(fault);
  discord.act({ click: 'reply:delete:help', message: reply.id });
  await expect.poll(() => bot.services.metrics.registry.metrics()).toContain('command="reply",outcome="ok"} 1');
  expect([discord.faults, discord.messages.all().filter(isPrivate), logged]).toEqual([[], [], []]);
});
