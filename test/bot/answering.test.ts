import { expect, test } from 'vitest';
import { startBot } from '../support/bot.ts';
import { buttonsOf, isPrivate, labelsOf, textOf } from '../support/chat.ts';
import { solve } from '../support/solve.ts';
import { travel } from '../support/time.ts';

const enabled = (message) => labelsOf(message).filter((_, i) => !buttonsOf(message)[i].disabled);

async function withTray(line = '/puzzle start') {
  const chat = await startBot();
  const post = await chat.ask(line);
  const tray = await chat.told(await chat.press(post, 'Tap to pay'));
  async function tap(...labels) {
    for (const label of labels) await chat.press(tray, label);
  }
  return { ...chat, post, tray, tap, ...solve(post), answer: chat.answer };
}

test('a tray adds up the taps, takes one back, and is judged in place', async () => {
  const { post, tray, tap, press, coins, amount, taps, greedyTaps, discord } = await withTray();
  const fitting = (left) => coins.filter((coin) => coin <= left).map(String);
  expect([isPrivate(tray), labelsOf(tray), enabled(tray)]).toEqual([
    true,
    [...coins.map(String), 'Undo', 'Submit'],
    fitting(amount),
  ]);
  // One request, so that the coin shows at once.
  expect((await press(tray, taps.at(-1))).acknowledgement).toBe('update');
  await tap('1', '1', 'Undo', 'Undo');
  const left = amount - taps.at(-1);
  expect(textOf(tray)).toContain(`1 coin: 1×${taps.at(-1)}\nThe total is **${taps.at(-1)}**, with **${left}** left`);
  expect(enabled(tray)).toEqual([...fitting(left), 'Undo']);

  await tap('Undo', ...greedyTaps);
  expect(enabled(tray)).toEqual(['Undo']);
  await tap(...greedyTaps.map(() => 'Undo'), ...taps, 'Submit');
  expect([textOf(tray), labelsOf(tray)]).toEqual([expect.stringContaining('**12 points**'), []]);
  await expect.poll(() => textOf(post)).toContain('🥇 Member 1');
  expect([discord.messages.all(), discord.refusals]).toEqual([[post, tray], []]);
});

test('a tray takes no more coins than greedy uses', async () => {
  const { tray, tap, greedyTaps } = await withTray();
  await tap(...greedyTaps.map(() => '1'));
  expect(enabled(tray)).toEqual(['Undo']);
});

test('a tray of a round that is over says so, and does not become its post', async () => {
  const { tray, press, told, ask } = await withTray();
  await ask('/puzzle end');
  expect(textOf(await told(await press(tray, '1')))).toBe('This round is over.');
  expect(labelsOf(tray)).toContain('Submit');
});

test('a tray that was left open says so once its owner has solved the round', async () => {
  const { post, tray, press, told, answer } = await withTray();
  await answer(post, solve(post).answer);
  expect(textOf(await told(await press(tray, '1')))).toBe('You have solved this one already.');
});

test("a private message never takes over a long round's post, but opening a tray does", async () => {
  const { post, tray, tap, taps, press, told } = await withTray('/puzzle start minutes: 60');
  travel(16 * 60_000);
  await tap(...taps, 'Submit');
  expect(textOf(tray)).toContain('Correct');
  expect(labelsOf(await told(await press(post, 'Tap to pay', { user: 'Member 2' })))).toContain('Submit');
  await expect.poll(() => textOf(post)).toContain('🥇 Member 1');
  expect(textOf(tray)).toContain('Correct');
});

test('a round of find has no tray, whose title would be its answer', async () => {
  const { ask, told, discord } = await startBot();
  const post = await ask('/puzzle start kind: find');
  const click = buttonsOf(post)[0].custom_id.replace('answer', 'tray');
  expect(textOf(await told(discord.act({ click, message: post.id })))).toBe(
    'That button does not belong to this round.',
  );
});

test('the daily puzzle has a tray too, beside the puzzle', async () => {
  travel(Date.UTC(2031, 0, 6, 12) - Date.now());
  const { post, tray, tap, taps } = await withTray('/puzzle daily');
  await tap(...taps, 'Submit');
  expect([textOf(tray), labelsOf(tray), labelsOf(post)[0]]).toEqual([
    expect.stringContaining('streak: 1 day'),
    ['Share, without spoilers'],
    'Answer',
  ]);
});

test('in find, Try again leads from guess to guess, and each halves the points', async () => {
  const { ask, press, submit, told } = await startBot();
  const post = await ask('/puzzle start kind: find');
  const { amount } = solve(post).failure;
  const guess = async (from, label, text, actor) => told(submit(await press(from, label, actor), String(text), actor));
  const unread = await guess(post, 'Answer', 'no idea');
  const low = await guess(unread, 'Try again', 1);
  expect(textOf(low)).toMatch(
    /is higher.*4 attempts left. The next is worth 5 .*Greedy · 1 coin\n1×1\nMinimal · 1 coin/s,
  );
  const high = await guess(low, 'Try again', amount + 1);
  expect(textOf(high)).toMatch(/is lower.*worth 3 /s);
  expect(textOf(await guess(high, 'Try again', amount))).toContain('**3 points**, with the bonus');

  const second = { user: 'Member 2' };
  let reply = await guess(post, 'Answer', 1, second);
  for (const wrong of [2, 3, 4, 5]) reply = await guess(reply, 'Try again', wrong, second);
  expect([textOf(reply), labelsOf(reply)]).toEqual([expect.stringMatching(/last attempt. The solution comes/), []]);
});
