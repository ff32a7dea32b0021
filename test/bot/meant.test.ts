import { expect, test } from 'vitest';
import { startBot } from '../support/bot.ts';
import { isPrivate, labelsOf, textOf } from '../support/chat.ts';

test('every question about a set opens with what it read and what it did not use', async () => {
  const { ask, press } = await startBot();
  const lines = ['check', 'repair', 'semigroup', 'reach'].map((name) => `/${name} # `);
  lines.push('/represent # target: 9', '/ways # target: 9', '/transform # operation: shift by: 1');
  lines.push('/design size: 5 up-to: 20 keep: #');
  for (const line of lines) {
    const reply = await ask(line.replace('#', 'the squares of 2, 3, 5'));
    expect(reply.content, line).toBe('⚠️ Read as **{2, 3, 5}**. Not used: `the squares of`.');
  }
  const stocked = await ask('/represent 3, 8 target: 20 stock: six 3-cent Blue Heron stamps, 1 x 8');
  expect(textOf(stocked)).toMatch(/^.*Not used: `Blue Heron`[\s\S]*6 coins of 3, 1 coin of 8/);
  expect((await press(stocked, 'Details')).message.content).toContain('Blue Heron');
  expect((await ask('/check Is 1, 3 and 4 greedy?')).content).toBe('');
});

test('unused words stay text, and a heap of them still fits a message', async () => {
  const { ask, press } = await startBot();
  expect((await ask('/check so `@here` *look* [x](y) at 1, 3, 4')).content).toMatch(/Not used: `[^`@]*look[^`@]*`\.$/);
  const heap = Array.from(
    { length: 60 },
    (_, i) => `${'zorp'.repeat(20)}${'z'.repeat(i % 9)} ${'y'.repeat(1 + i / 9)}q.`,
  );
  const reply = await ask(`/check ${heap.join(' ')} Is 1, 3, 4 greedy?`);
  for (const { content } of [reply, (await press(reply, 'Details')).message])
    expect(content).toMatch(/^⚠️ Read as.* more …/);
});

test.each([
  ['/check 1, 3, 4 private', '1, 3, 4 · private', /\{1, 3, 4\} is not greedy/, true],
  ['/check 1, 3, 4, private', '1, 3, 4 · private', /\{1, 3, 4\} is not greedy/, true],
  ['/reach 1, 4 coins = 3 private', '1, 4 · private · coins: 3', /exactly 3 coins/, true],
  ['/prove n, n+1 private', 'n, n+1 · private', /greedy/, true],
  ['/represent usd target: 99c change', '99c · change', /Hand over \*\*\$1.00/, false],
  ['/reach 1, 4, 7, 8 with at most 3 coins', '1, 4, 7, 8 · coins: at most 3', /at most 3 coins[\s\S]*24/, false],
  ['/ways usd target: $1 using exactly 50 coins', '$1 · coins: 50', /\*\*2\*\* ways/, false],
  ['/check 1, 3, 4 amount 6', 'Pay 6 with {1, 3, 4}', /Paying 6 with \{1, 3, 4\}/, false],
  ['/check n^2, (n+1)^2, (n+2)^2', 'Prove n^2, (n+1)^2, (n+2)^2', /mod 4/, false],
])('%s is offered in private as %s', async (line, label, answer, staysPrivate) => {
  const { ask, press } = await startBot();
  const offer = await ask(line);
  expect([isPrivate(offer), labelsOf(offer)[0]]).toEqual([true, label]);
  const { message } = await press(offer, label);
  expect([isPrivate(message), message.content, textOf(message)]).toEqual([
    staysPrivate,
    '',
    expect.stringMatching(answer),
  ]);
});

test('an offer keeps the words that are still unused, so that its answer names them', async () => {
  const { ask, press } = await startBot();
  const { message } = await press(await ask('/check twice 1, 3, 4 private'), 'twice 1, 3, 4 · private');
  expect(message.content).toContain('Not used: `twice`');
});

test.each([
  ['makeChange([30,45,80],120)', 'Pay 120 with {30, 45, 80}', /Paying 120 with \{30, 45, 80\}/],
  ['x + 4y + 9z = 50', 'Pay 50 with {1, 4, 9}', /Paying 50 with \{1, 4, 9\}/],
  ['Is usd without nickels greedy for $0.30?', 'Pay 30¢ with {1¢, 10¢, 25¢, 50¢, $1.00}', /Paying 30¢/],
  ['1, 4, 7, 8 with at most 3 coins', 'Reach with {1, 4, 7, 8} · coins: at most 3', /at most 3 coins/],
])('the verdict on %s leads to %s', async (text, label, answer) => {
  const { ask, press, checkMessage } = await startBot();
  for (const verdict of [await ask(`/check ${text}`), await checkMessage({ content: text })]) {
    expect(labelsOf(verdict).slice(0, 3)).toEqual([label, 'Details', 'Edit']);
    expect(textOf((await press(verdict, label)).message)).toMatch(answer);
  }
});

test('an option that was given is not offered again, and an everyday word is no option', async () => {
  const { ask } = await startBot();
  for (const line of ['/represent f([1, 3, 4], 6) target: 6', '/represent give change with 1, 3, 4 target: 6'])
    expect(textOf(await ask(line))).toContain('Paying 6 with {1, 3, 4}');
  expect(textOf(await ask('/ways my old coins, 1, 3 and 4, from the till target: 6'))).toContain(
    'Paying 6 with {1, 3, 4}',
  );
});
