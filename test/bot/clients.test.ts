import { expect, test } from 'vitest';
import { COIN_PRESETS, FAMILY_PRESETS } from '../../src/input/presets.ts';
import { CHANNEL } from '../../src/playground/discord/ids.ts';
import { startBot, unstartedBot } from '../support/bot.ts';
import { textOf } from '../support/chat.ts';
import { solve } from '../support/solve.ts';

// What Discord and its clients really send.

test("a suggestion's label does what its value does", async () => {
  const { discord, answered } = await startBot();
  for (const [command, presets, more] of [
    ['check', COIN_PRESETS, {}],
    ['represent', COIN_PRESETS, { target: '60' }],
    ['family', FAMILY_PRESETS, { from: '5', to: '8' }],
  ]) {
    const send = (generators, focus) =>
      answered(discord.act({ command, options: { generators, ...more }, focus }, { user: generators }));
    const { choices } = await send('', 'generators');
    expect(choices).toHaveLength(presets.length);
    for (const { name, value } of choices) {
      const [byLabel, byValue] = await Promise.all([send(name), send(value)]);
      expect([byLabel.message.embeds.length, textOf(byLabel.message)]).toEqual([1, textOf(byValue.message)]);
      expect((await send(name, 'generators')).choices[0].value).toBe(value);
    }
  }
});

test('on a slow uplink a large answer arrives, also from the cache', async () => {
  const { discord, ask, fileOf } = await startBot();
  await ask('/family consecutive from: 2 to: 5000');
  discord.uplinkBitsPerSecond = 300_000;
  const reply = await ask('/family consecutive from: 2 to: 5000');
  expect(8 * fileOf(reply, 'family.csv').length).toBeGreaterThan(3 * discord.uplinkBitsPerSecond);
  expect(discord.refusals).toEqual([]);
});

const answers = (...texts) => texts.map((text, i) => ({ answer_id: i + 1, poll_media: { text } }));
const poll = (text, ...options) => ({ question: { text }, answers: answers(...options), layout_type: 1, expiry: null });
const forwarded = (message) => ({
  message_reference: { type: 1, channel_id: CHANNEL, message_id: '1' },
  message_snapshots: [{ message: { content: '', embeds: [], attachments: [], ...message } }],
});
const display = (content) => ({ type: 10, content });

test('the menu reads polls, forwarded messages, embeds and text components', async () => {
  const { checkMessage } = await startBot();
  const container = {
    type: 17,
    components: [{ type: 9, components: [display('Take 1, 3, 4')], accessory: { type: 11 } }],
  };
  for (const fields of [
    { poll: poll('Is 1, 3, 4 greedy?', 'yes', 'no') },
    { poll: poll('Which fails?', '{1, 3, 4}', 'none') },
    forwarded({ content: '1 3 4' }),
    forwarded({ components: [container] }),
    forwarded({ embeds: [{ description: '1 3 4' }] }),
    { flags: 32768, components: [container] },
    { content: 'look', embeds: [{ fields: [{ name: 'Coins', value: '1, 3, 4' }] }] },
    { content: '1 3 4', components: [{ type: 999 }], mentions: [null] },
  ]) {
    expect(textOf(await checkMessage(fields)), JSON.stringify(fields)).toContain('{1, 3, 4} is not greedy');
  }
  expect((await checkMessage({ poll: poll('Lunch?', 'yes') })).content).toContain('no set');
});

test('an interaction that discord.js cannot build still gets a reply', async () => {
  const { discord, ask, press } = await startBot();
  const reply = await ask('/check 1 3 4');
  discord.messages.store(Object.assign(reply, { poll: poll('?', 'yes') }));
  expect((await press(reply, 'Repair')).message.content).toContain('could not read');
});

test('a ready shard answers, and ends its rounds, while another is still logging in', async () => {
  const { discord, bot, answered } = await unstartedBot({ SHARD_COUNT: '3' });
  const earlier = await startBot();
  discord.registrations.push(...earlier.discord.registrations);
  discord.gateway.stalled.add(2);
  bot.start(discord.token).catch(() => {});
  await expect.poll(() => discord.gateway.sessions.some(({ shard }) => shard[0] === 1)).toBe(true);
  const place = { guild: String(1n << 22n) };
  const { message } = await answered(discord.act({ command: 'puzzle start', options: { minutes: 0.1 } }, place));
  await expect.poll(() => textOf(message)).toContain('Solution');
  expect((await bot.health()).gateway).toBe(false);
});

test('a move that cannot be acknowledged is not counted', async () => {
  const { discord, ask, press, submit, answer } = await startBot();
  async function tooLate(move) {
    const before = discord.refusals.length;
    discord.faults.push({ path: /callback/, code: 10062 });
    move();
    await expect.poll(() => discord.refusals.length).toBe(before + 1);
  }
  const click = (post, action) =>
    discord.act({
      click: post.components[0].components.find(({ label }) => label.startsWith(action)).custom_id,
      message: post.id,
    });
  await tooLate(() => discord.act({ command: 'puzzle start' }));
  const post = await ask('/puzzle start');
  const form = await press(post, 'Answer');
  await tooLate(() => submit(form, '99'));
  await tooLate(() => click(post, 'Hint'));
  await tooLate(() => click(post, 'End round'));
  await tooLate(() => discord.act({ command: 'puzzle end' }));
  expect(await answer(post, '99')).toContain('2 attempts left');
  expect(await answer(post, solve(post).answer)).toContain('**12 points**');

  const vote = await ask('/puzzle start kind: vote', { channel: '2' });
  await tooLate(() => click(vote, 'Greedy'));
  expect(textOf((await press(vote, 'Greedy')).message)).toContain('Your vote is in');
});

test('after 40060, and after a refused edit, each file is attached once', async () => {
  const { discord, ask } = await startBot();
  discord.faults.push({ path: /callback/, code: 500, after: true }, { path: /webhooks/, code: 500 });
  expect((await ask('/check 3 7 10')).attachments).toHaveLength(1);
  expect(discord.refusals.map(({ code }) => code)).toEqual([500, 40060, 500]);
});
