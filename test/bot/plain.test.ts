import { expect, test } from 'vitest';
import { startBot } from '../support/bot.ts';
import { buttonsOf, isPrivate, textOf } from '../support/chat.ts';

test.each([
  ['/check $20 $50', /looks ahead[\s\S]*first gets stuck at \*\*\$60\*\*/, /Frobenius/],
  ['/check 3 7 10', /At 28 it takes 2×10 \+ 1×7 and is stuck with 1/, /generating set/],
  ['/check 1 5 10 25', /largest coin that fits/, /Frobenius|generating set|Spare|stuck/],
  ['/check predecimal', /halfpence/, /Frobenius/],
  ['/semigroup 1,5,10,25 element: 100', /every amount can be paid/, /greedy and minimal|Frobenius/],
  ['/semigroup 3,7,10 element: 20', /Only the minimal generators \{3, 7\}/, /\*\*(greedy|minimal)/],
  ['/repair 1,4,5,15,20', /No single coin, added or removed/, /Each coin/],
  ['/represent 1 5 10 target: 16', /Greedy and minimal/, /(1×10[\s\S]*){2}/],
])('%s', async (line, said, unsaid) => {
  const text = textOf(await (await startBot()).ask(line));
  expect(text).toMatch(said);
  expect(text).not.toMatch(unsaid);
});

test('the words are explained in private, and a preset keeps its unit behind a button', async () => {
  const { ask, press } = await startBot();
  const reply = await ask('/check predecimal');
  const { message } = await press(reply, 'What do');
  expect(isPrivate(message)).toBe(true);
  for (const text of [message, await ask('/help')].map(textOf))
    expect(text).toMatch(/Gap[\s\S]*Frobenius[\s\S]*Witness[\s\S]*Critical/);
  expect(textOf((await press(reply, 'Repair')).message)).toContain('halfpence');
});

test('a reading that leaves numbers out names them, and offers the other lists and a form', async () => {
  const { checkMessage, press, discord, answered } = await startBot();
  const reply = await checkMessage({ content: 'Stamps of 3 and 5 cents make 8, 9, 10.' });
  expect(textOf(reply)).toContain('left out of the set:** `8`, `9`, `10`');
  expect(textOf((await press(reply, 'Check {8, 9, 10}')).message)).toContain('{8, 9, 10} is greedy');
  const { modal } = await press(reply, 'Edit');
  expect(modal.components[0].component.value).toBe('3¢, 5¢');
  const edited = await answered(
    discord.act({ submit: modal.custom_id, message: reply.id, fields: { generators: '1 3 4' } }),
  );
  expect(textOf(edited.message)).toContain('{1, 3, 4} is not greedy');
  expect(buttonsOf(await checkMessage({ content: 'Take 3 or 5.' })).map(({ label }) => label)).not.toContain('Edit');
});
