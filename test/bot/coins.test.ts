import { expect, test } from 'vitest';
import { startBot } from '../support/bot.ts';
import { labelsOf, textOf } from '../support/chat.ts';

test('a stock is shown as it was read, and every button keeps it', async () => {
  const { ask, askAll, press } = await startBot();
  const reply = await askAll('/represent generators: 1¢ 5¢ 10¢ 25¢ target: 30¢ stock: 9×1¢, 0×5¢');
  expect(textOf(reply)).toMatch(/\*\*2\*\* ways to pay it from this stock[\s\S]*1×25¢ \+ 5×1¢[\s\S]*3×10¢/);
  expect(textOf(reply)).toContain('9 coins of 1¢, none of 5¢\nUnlimited: 10¢, 25¢');
  expect(textOf((await press(reply, 'Steps by division')).message)).toMatch(/from the stock\.[\s\S]*5¢ +5¢ +0 +5¢/);
  expect(textOf((await press(reply, 'Steps by subtraction')).message)).toMatch(/5¢ +5¢ +0¢ +none left/);

  const gap = await askAll('/represent 20 50 target: 130 stock: 3×20, 10×50');
  expect(textOf(gap)).toMatch(
    /stock is to blame[\s\S]*1×50 \+ 4×20[\s\S]*120\*\* = 2×50 \+ 1×20\n\*\*140\*\* = 2×50 \+ 2×20[\s\S]*2×50 \+ 1×20, .* the 10 that is left/,
  );
  expect(textOf((await press(gap, 'Pay 140')).message)).toMatch(/no other way[\s\S]*2×50 \+ 2×20[\s\S]*3 coins of 20/);
  expect(textOf(await ask('/represent 20 50 target: 30 stock: 3×20'))).toContain('coins are to blame');
  const tooMuch = await ask('/represent 20 50 target: 900 stock: 1 of each');
  expect(textOf(tooMuch)).toContain('**70** = 1×50 + 1×20, which is the whole stock');
  expect(labelsOf(tooMuch).filter((label) => label.startsWith('Pay'))).toEqual(['Pay 70']);
  expect(textOf(await ask('/represent gbp target: £2'))).toContain('**73,682** ways');
});

test('the payments go out before a count that takes too long', async () => {
  const { begin, answered, press, fileOf } = await startBot();
  const exchange = begin('/represent 100..180 target: 10^50');
  const isPaid = ({ message }) => message && textOf(message).includes('Greedy uses');
  expect(await exchange.until(isPaid, 60_000)).toBe(true);
  expect(textOf(exchange.message)).toMatch(/How many ways.*has not got that far/);
  await answered(exchange);
  expect(textOf(exchange.message)).toMatch(/How many ways.*time ran out/);
  expect(String(fileOf((await press(exchange.message, 'Details')).message, 'answer.txt'))).toContain('--ways');
});

test("Shallit's coins, each with its verdict, and a chart", async () => {
  const { ask, askAll, press } = await startBot();
  const reply = await askAll('/design size: 4 up-to: 99');
  expect(textOf(reply)).toMatch(/\*\*3\.89\*\* coins on average, against 4\.70[\s\S]*100 amounts from 0 to 99/);
  expect(textOf(reply)).toMatch(/\{1, 5, 18, 25\}\*\* is not greedy: it first fails at 28\.\n\*\*\{1, 5, 18, 29\}/);
  expect(textOf(reply)).not.toContain('not proved');
  expect(reply.attachments[0].description).toMatch(/\{1, 5, 18, 25\}: minimal 3\.89, greedy 4\.\d\d.*US coins/);
  expect(textOf((await press(reply, 'Check {1, 5, 18, 29}')).message)).toContain('is not greedy');
  expect(textOf(await ask('/design size: 4 up-to: 99 pay: greedy'))).toMatch(
    /greedily takes \*\*4\.10[\s\S]*\{1, 3, 11, 37\}/,
  );
  expect(textOf(await askAll('/design size: 7 up-to: $4.99 keep: 1¢ 5¢ 10¢ 25¢ $1 $2'))).toMatch(
    /\*\*≈4\.58\*\* coins on average, against 5\.90 with the kept coins[\s\S]*steps of 1¢[\s\S]*83¢/,
  );
  expect(textOf(await ask('/design size: 4 up-to: 99 keep: usd'))).toContain('To add one, ask for 7');
});

test('a search that runs out of time gives the best so far, and says so', async () => {
  const { askAll } = await startBot({ TIME_LIMIT_MS: '2000' });
  expect(textOf(await askAll('/design size: 9 up-to: 999 pay: greedy'))).toMatch(
    /best so far[\s\S]*not proved best.*Time ran out[\s\S]*\{1, [\s\S]*design --size 9 --up-to 999 --pay greedy/,
  );
});
