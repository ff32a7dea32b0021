import { expect, test } from 'vitest';
import { startBot } from '../support/bot.ts';
import { buttonsOf, isPrivate, textOf } from '../support/chat.ts';
import { range } from '../support/oracle.ts';
import { solve } from '../support/solve.ts';
import { travel } from '../support/time.ts';

const [second, third] = [{ user: 'Member 2' }, { user: 'Member 3' }];
const moderator = { user: 'Moderator', moderator: true };

/** Greedy pays 28 with six coins. Five earn half the points, and 4×7 is a best payment. */
const PUZZLE = {
  kind: 'beat',
  difficulty: 'easy',
  coins: [1, 5, 7, 12],
  solution: { amount: 28, greedy: [4, 0, 0, 2], minimal: [0, 0, 4, 0] },
};

async function withPuzzle(line = '/puzzle start') {
  const chat = await startBot();
  const { discord, bot, answered } = chat;
  bot.state.make = async () => PUZZLE;
  const buttonIn = (message, label) => buttonsOf(message).find((one) => one.label.startsWith(label));
  /** All the taps are sent before the bot has answered any. */
  function tapAtOnce(message, labels, actor) {
    const taps = labels.map((label) =>
      discord.act({ click: buttonIn(message, label).custom_id, message: message.id }, actor),
    );
    return Promise.all(taps.map(answered));
  }
  const post = await chat.ask(line);
  const openTray = async (actor) => chat.told(await chat.press(post, 'Tap to pay', actor));
  const attempts = async () =>
    (await bot.state.database.read((sql) => sql.selectFrom('plays').selectAll().execute())).map(
      (play) => play.attempts,
    );
  return { ...chat, post, buttonIn, tapAtOnce, openTray, attempts };
}

test('quick taps all count, and those that no longer fit do not', async () => {
  const { openTray, tapAtOnce, buttonIn } = await withPuzzle();
  const tray = await openTray();
  const idsOf = () =>
    buttonsOf(tray)
      .slice(0, -1)
      .map(({ custom_id }) => custom_id);
  const ids = idsOf();
  await tapAtOnce(tray, ['7', '7', '7']);
  await expect.poll(() => textOf(tray)).toContain('3 coins: 3×7');
  await tapAtOnce(tray, ['Undo', 'Undo']);
  await expect.poll(() => textOf(tray)).toContain('1 coin: 1×7');
  await tapAtOnce(tray, Array(6).fill('7'));
  await expect.poll(() => textOf(tray)).toContain('4 coins: 4×7');
  expect([idsOf(), buttonIn(tray, 'Submit').disabled]).toEqual([ids, false]);
});

test('a tray of an earlier release, whose ids hold its coins, goes on', async () => {
  const { openTray, discord, answered, press, post } = await withPuzzle();
  const tray = await openTray();
  const [, , round] = buttonsOf(post)[0].custom_id.split(':');
  await answered(discord.act({ click: `puzzle:tap:${round}:222`, message: tray.id }));
  for (const label of ['7', 'Submit']) await press(tray, label);
  expect(textOf(tray)).toContain('12 points');
});

test('a tray never costs an attempt for nothing', async () => {
  const { openTray, press, tapAtOnce, buttonIn, attempts, answer, post } = await withPuzzle();
  const tray = await openTray();
  for (const label of ['12', '12', '1', '1', '1', '1']) await press(tray, label);
  expect([textOf(tray), buttonIn(tray, 'Submit').disabled]).toEqual([expect.stringContaining('**0** left'), true]);
  for (const label of [...Array(5).fill('Undo'), '5', '5', '5', '1']) await press(tray, label);
  await tapAtOnce(tray, ['Submit', 'Submit']);
  await expect.poll(() => textOf(tray)).toMatch(/5 points.*2 attempts left/s);
  expect(await answer(post, '12 + 7 + 7 + 1 + 1')).toContain('no attempt was used');
  expect(await attempts()).toEqual([1]);
});

test('the same answer is charged once, however it is written', async () => {
  const { answer, post, ask } = await withPuzzle();
  expect(await answer(post, '12+12+1+1+1+1')).toContain('2 attempts left');
  expect(await answer(post, 'four 1s and 2×12')).toMatch(/no fewer.*counts once.*2 attempts left/s);
  expect(await answer(post, '12+12+1+1+1+1', second)).not.toContain('counts once');

  const place = { channel: '9' };
  const { ask: askOther, answer: guess } = await startBot();
  const find = await askOther('/puzzle start kind: find', place);
  for (const text of ['1', '01', 'one']) expect(await guess(find, text, place)).toContain('4 attempts left');
  expect(await guess(find, solve(find).answer, place)).toContain('**6 points**');
  expect(textOf(await ask('/puzzle stats'))).toContain('0 of 1');
});

test('a hint costs the first solver five points, and the medals follow the points', async () => {
  const { answer, press, post, ask } = await withPuzzle();
  await press(post, 'Hint');
  expect(await answer(post, '4x7')).toContain('**7 points**');
  for (const actor of [second, third]) await answer(post, '4x7', actor);
  await expect.poll(() => textOf(post)).toContain('🥇 Member 2\n🥇 Member 3\n🥉 Member 1');
  expect(textOf(await ask('/puzzle end', moderator))).toContain('🥇 Member 3 · 10 points\n🥉 Member 1 · 7 points');
});

test('Share shows each attempt as it went, and posts a result once', async () => {
  const { answer, post, ask, tapAtOnce, press, discord } = await withPuzzle('/puzzle daily');
  const shared = () => discord.messages.all().flatMap((one) => (isPrivate(one) ? [] : textOf(one).match(/[🟥🟨🟩]+/u)));
  await answer(post, '12 + 3x5 + 1');
  await tapAtOnce(await ask('/puzzle daily'), ['Share', 'Share']);
  await answer(post, '4x7');
  const done = await ask('/puzzle daily');
  await press(done, 'Share');
  expect(textOf((await press(done, 'Share')).message)).toContain('already');
  expect(shared()).toEqual(['🟨', '🟨🟩']);
});

test('a player past their five rounds is told so before playing, and takes the bonus from nobody', async () => {
  travel(Date.UTC(2031, 0, 1) - Date.now());
  const { answer, post, ask, press, openTray } = await withPuzzle();
  const told = [];
  for (const i of range(1, 5)) told.push(await answer(await ask('/puzzle start', { channel: String(i) }), '4x7'));
  expect(told.map((text) => text.includes('last of your 5'))).toEqual([false, false, false, false, true]);
  const warningFor = async (actor) => (await press(post, 'Answer', actor)).modal.components[0].description;
  expect([await warningFor(), await warningFor(second)]).toEqual([expect.stringContaining('for fun'), undefined]);
  expect(textOf(await openTray())).toContain('for fun');

  expect(await answer(post, '4x7')).toContain('for fun');
  await expect.poll(() => textOf(post)).toMatch(/☑️ Member 1.*2 more for the first/s);
  expect(await answer(post, '4x7', second)).toContain('**12 points**');
  expect(textOf(await ask('/puzzle end', moderator))).toContain('🥇 Member 2 · 12 points\n☑️ Member 1 · for fun');
});
