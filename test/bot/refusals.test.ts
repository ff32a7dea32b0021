import { expect, test } from 'vitest';
import { startBot } from '../support/bot.ts';
import { isPrivate, labelsOf, textOf } from '../support/chat.ts';

test('every command that reads a set offers its readings, and a tap answers with the other options kept', async () => {
  const { ask, press } = await startBot();
  const cases = [
    ['/check 1, 5, 2,500', /\{1, 5, 2500\} is greedy/],
    [
      '/represent 1, 5, 2,500 target: 2506 steps: division stock: 3×1',
      /Paying 2506 with \{1, 5, 2500\}[\s\S]*coins of \*\*5, 2500[\s\S]*division/,
    ],
    ['/repair 1, 5, 2,500', /\{1, 5, 2500\}/],
    ['/semigroup 1, 5, 2,500 element: 7', /semigroup of \{1, 5, 2500\}[\s\S]*\b7\b/],
    ['/transform 1, 5, 2,500 operation: shift by: 2', /\{3, 7, 2502\}/],
    ['/design size: 4 up-to: 3000 keep: 1, 5, 2,500', /\{1, 5, \d+, 2500\}/],
  ];
  for (const [i, [line, answer]] of cases.entries()) {
    const actor = { member: `Asker ${i}` };
    const refusal = await ask(line, actor);
    expect([isPrivate(refusal), labelsOf(refusal)]).toEqual([true, ['1, 5, 2500', '1, 5, 2, 500', 'Edit']]);
    const { message } = await press(refusal, '1, 5, 2500', actor);
    expect([isPrivate(message), textOf(message)]).toEqual([false, expect.stringMatching(answer)]);
  }
  for (const line of ['/family 2^2n, 3 from: 1 to: 4', '/prove 2^2n, 3 private: True']) {
    const { message } = await press(await ask(line), '2^(2n), 3');
    expect([isPrivate(message), textOf(message)]).toEqual([
      line.includes('private'),
      expect.stringContaining('2^(2n), 3'),
    ]);
  }
});

test('one refusal may lead to the next, and Edit holds every text as it was typed', async () => {
  const { ask, press, discord, answered } = await startBot();
  const first = await ask('/represent `25¢` @ $1 target: 4 steps: division stock: 25¢: 3');
  expect(textOf(first)).not.toMatch(/@|`25/);
  const second = (await press(first, '25¢, $1')).message;
  expect(labelsOf(second)).toEqual(['$4', '4¢', 'Edit']);
  expect(textOf((await press(second, '$4')).message)).toMatch(
    /Paying \$4.00[\s\S]*coins of \*\*\$1.00\*\*\. The stock does not/,
  );
  expect(textOf((await press(second, '4¢')).message)).toContain('4¢ cannot be paid');

  const { modal } = await press(first, 'Edit');
  const typed = Object.fromEntries(modal.components.map(({ component }) => [component.custom_id, component.value]));
  expect(typed).toEqual({ generators: '`25¢` @ $1', target: '4', stock: '25¢: 3' });
  const fields = { generators: '1¢ 25¢' };
  const { message } = await answered(discord.act({ submit: modal.custom_id, message: first.id, fields }));
  expect(textOf(message)).toMatch(/Paying 4¢ with \{1¢, 25¢\}[\s\S]*division/);
});

test('where two options have the same text, a tap mends the one that was refused', async () => {
  const { ask, press } = await startBot();
  const stock = await press(await ask('/represent 1 2 5 target: 7 stock: 1 2 5'), '1×1 2×2 5×5');
  expect(textOf(stock.message)).toMatch(/Paying 7 with \{1, 2, 5\}[\s\S]*5 coins of 5/);
  const coins = await press(await ask('/represent 1, 2,500 target: 1, 2,500'), '1, 2500');
  expect(textOf(coins.message)).toMatch(/The target must be one number[\s\S]*1, 2500/);
});

test('a long message is one tap from its answer, however long it is', async () => {
  const { checkMessage, press, ask } = await startBot();
  const coins = Array.from({ length: 40 }, (_, i) => 1000 + i);
  const refusal = await checkMessage({ content: `${'🪙 words\n'.repeat(150)}${coins.join(' then ')}` });
  expect(labelsOf(refusal)).toEqual([expect.stringMatching(/^1000, 1001.* … .*1039$/), 'Edit']);
  expect(textOf((await press(refusal, '1000')).message)).toMatch(/\{1000, 1001, .*1039\} is greedy/);
  const longest = await ask(`/check ${'word '.repeat(1190)}3 then 5`);
  expect([textOf(longest), labelsOf(longest)]).toEqual([
    expect.stringMatching(/not written as a list.*\n.*too long.*\nIt is attached/),
    ['3, 5'],
  ]);
  expect(textOf((await press(longest, '3, 5')).message)).toContain('{3, 5} is greedy');

  // As an earlier release wrote it.
  const old = await ask('/check 1, 5, 2,500');
  old.embeds[0].fields = ['1, 5, 2', ',500'].map((part) => ({ name: 'generators', value: `\`\`\`\n${part}\n\`\`\`` }));
  expect(textOf((await press(old, '1, 5, 2500')).message)).toContain('{1, 5, 2500} is greedy');
});

test('/check takes a sentence, and says how it read any dots', async () => {
  const { ask } = await startBot();
  expect(textOf(await ask('/check Is 1, 3 and 4 greedy for 6?'))).toMatch(
    /Not used: `for 6`\.\n.*\{1, 3, 4\} is not greedy/,
  );
  const range = await ask('/check 1, 5, 10...12');
  expect([textOf(range), labelsOf(range)]).toEqual([
    expect.stringContaining('`10...12` was read as every whole'),
    expect.arrayContaining(['Edit']),
  ]);
});

test('a payment with coins that the stock does not name says so at once, and is given without them too', async () => {
  const { ask, press } = await startBot();
  const secondLine = ({ embeds }) => embeds[0].description.split('\n')[1];
  const reply = await ask('/represent 1 3 4 5 target: 6 stock: 2×1, 2×3, 1×4');
  expect(secondLine(reply)).toMatch(
    /coins of \*\*5\*\*\. The stock does not name.*\*\*3 coins\*\* \(1×4 \+ 2×1\), but \*\*2 coins\*\* \(2×3\)/,
  );
  expect(secondLine((await press(reply, 'Show steps')).message)).toBe(secondLine(reply));
  expect(secondLine(await ask('/represent 1 5 target: 7 stock: 3×1'))).toContain('alone **cannot** pay');
  expect(secondLine(await ask('/represent usd target: 30 stock: no nickels'))).toMatch(/does not name.*unlimited\.$/);
  for (const stock of ['3×1, the rest unlimited', '3×1, plenty of 5', '3×1, 1×5']) {
    const named = await ask(`/represent 1 5 9 target: 7 stock: ${stock}`);
    for (const message of [named, (await press(named, 'Show steps')).message])
      expect(textOf(message)).not.toContain('does not name');
  }
});
