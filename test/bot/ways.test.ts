import { expect, test } from 'vitest';
import { startBot } from '../support/bot.ts';
import { labelsOf, textOf } from '../support/chat.ts';
import { paymentsInOrder, range, sum } from '../support/oracle.ts';
import { spell } from '../support/solve.ts';

const listedIn = (message) =>
  [...textOf(message).matchAll(/^\d[^:\n]* coins?: ([^·\n]+?)(?: ·|$)/gm)].map(([, line]) => line);
const filesOf = (message) => message.attachments.map(({ filename }) => filename).sort();

test('the ways to pay with so many coins, or the nearest numbers that work', async () => {
  const { ask, press, fileOf } = await startBot();
  const reply = await ask('/ways generators: usd target: $1 coins: 50');
  expect(textOf(reply)).toContain('There are **2** ways to pay it with exactly 50 coins.');
  expect(listedIn(reply)).toEqual(['1×25¢ + 2×10¢ + 2×5¢ + 45×1¢', '2×10¢ + 8×5¢ + 40×1¢']);
  expect(filesOf(reply)).toEqual(['ways.csv', 'ways.png']);
  expect(String(fileOf(reply, 'ways.csv'))).toBe(
    '\ufeffcoins,1¢,5¢,10¢,25¢,50¢,$1.00\n50,45,2,2,1,0,0\n50,40,8,2,0,0,0\n',
  );

  const none = await ask('/ways generators: usd target: $1 coins: 77');
  expect(textOf(none)).toMatch(/\*\*no way\*\*[\s\S]*\*\*76\*\* and \*\*78\*\*/);
  expect(listedIn((await press(none, '78 coins')).message)).toEqual(['2×10¢ + 1×5¢ + 75×1¢']);
  expect(textOf(await ask('/ways generators: 6 9 target: 10 coins: 2'))).toContain('No other number of coins would do');
});

test('`/represent` leads to the list within its stock, with greedy and both ends marked', async () => {
  const { ask, press } = await startBot();
  const { message } = await press(await ask('/represent 3, 7, 10 target: 38 stock: 9×3, 9×7, 1×10'), 'List the ways');
  expect(textOf(message)).toContain(
    '**4** ways to pay it from this stock.\n5 coins: 1×10 + 4×7 · **greedy, fewest**\n6 coins: 5×7 + 1×3\n9 coins: 1×10 + 1×7 + 7×3\n10 coins: 2×7 + 8×3 · **most**',
  );
});

test.each([
  ['in its buttons', [1, 5, 10, 25]],
  ['too long for its buttons', [1, 5, 10, 25, ...range(1000, 1030)]],
])('Next goes through every payment once, in the same message, for a question %s', async (_, coins) => {
  const { ask, press } = await startBot();
  let page = await ask(`/ways generators: ${coins.join(' ')} target: 50`);
  const [{ id }, seen, pages] = [page, listedIn(page), [listedIn(page)]];
  while (labelsOf(page).includes('Next')) {
    page = (await press(page, 'Next')).message;
    seen.push(...listedIn(page));
    pages.push(listedIn(page));
  }
  const all = paymentsInOrder(coins.slice(0, 4), [], 50);
  expect(seen).toEqual(all.map((payment) => spell(coins, payment).split(' + ').reverse().join(' + ')));
  expect(textOf(page)).toContain(`${sum(all.at(-1))} coins: 50×1 · **most**`);
  expect(page.id).toBe(id);
  expect(listedIn((await press(page, 'Previous')).message)).toEqual(pages.at(-2));
});

test.each([
  ['gbp target: £8.88 private: True', []],
  ['gbp target: £8.88', ['Details']],
  ['usd target: $1 from: 3', []],
  ['1..30 target: 70', []],
  ['10^20+1, 10^20+3, 10^20+7 target: 10^43', ['Details']],
])('Previous undoes Next for %s, after %j', async (options, start) => {
  const { ask, press } = await startBot();
  const reply = await ask(`/ways ${options}`);
  for (const label of start) await press(reply, label);
  const span = () =>
    textOf(reply)
      .match(/numbers (\d+) to (\d+)/)
      ?.slice(1)
      .map(Number) ?? [1, listedIn(reply).length];
  const pages = [];
  for (const _ of range(1, 7)) {
    pages.push([textOf(reply), span()]);
    await press(reply, 'Next');
    const [first, last] = span();
    expect([first, listedIn(reply).length]).toEqual([pages.at(-1)[1][1] + 1, last - first + 1]);
    expect(labelsOf(reply).includes('Back')).toBe(start.length > 0);
  }
  for (const [text] of pages.reverse()) expect(textOf((await press(reply, 'Previous')).message)).toBe(text);
});

test('a list too long for a file still has its first payments, and says where to get the rest', async () => {
  const { ask, press } = await startBot();
  const reply = await ask('/ways generators: usd target: $100 coins: 1,000');
  expect(textOf(reply)).toContain('**51,815,411** ways');
  expect(filesOf(reply)).toEqual(['ways.png']);
  const details = (await press(reply, 'Details')).message;
  expect(textOf(details)).toMatch(/greedybot ways .* --coins 1000 --csv/);
  expect(textOf(await ask('/ways generators: 1 5 target: 10 from: 9'))).toContain('The list ends before number 9.');
});

test('what a purse can reach', async () => {
  const { ask, press } = await startBot();
  const stamps = await ask('/reach generators: 1, 4, 7, 8 coins: at most 3');
  expect(textOf(stamps)).toContain('Every amount up to **24** can be paid with at most 3 coins, and **25** cannot.');
  expect(filesOf(stamps)).toEqual(['reach.png']);
  expect(textOf(await ask('/reach generators: 6, 9, 20'))).toMatch(
    /cannot be paid is \*\*43\*\*. In all, \*\*22\*\* amounts[\s\S]*1–5, 7, 8, 10, .* 37, 43$/,
  );
  expect(textOf(await ask('/reach generators: 6, 15'))).toContain(
    'The largest multiple of 3 that cannot be paid is **9**',
  );

  const purse = await ask('/reach generators: 1¢ 10¢ 25¢ stock: 1 quarter, 2 pennies');
  expect(textOf(purse)).toMatch(
    /However far you go[\s\S]*does not name 10¢[\s\S]*alone pay \*\*5\*\* amounts, up to 27¢/,
  );
  expect(textOf((await press(purse, 'Only the named coins')).message)).toContain('\n1¢, 2¢, 25¢–27¢\n');
});

test('a reach that is too large keeps the part that is exact', async () => {
  const { ask } = await startBot();
  const text = textOf(await ask('/reach generators: 2, 5 coins: at most 10^15'));
  expect(text).toMatch(
    /largest amount that can be paid .* is \*\*5000000000000000\*\*. How many can be paid\? Not known/,
  );
  expect(text).toContain('The amounts up to 5000 that can be paid\n2, 4–5000');
});

test('paying with change', async () => {
  const { ask, press } = await startBot();
  const reply = await ask('/represent generators: usd target: 99¢ change: True');
  expect(textOf(reply)).toContain('Hand over **$1.00** and take **1¢** back, so that **2 coins** change hands.');
  expect(textOf((await press(reply, 'Pay exactly')).message)).toContain('Greedy uses **8 coins**');
  const gap = await ask('/represent generators: 20, 50 target: 30 stock: 0×20, 1×50');
  expect(textOf((await press(gap, 'Allow change')).message)).toMatch(
    /Hand over \*\*50\*\* and take \*\*20\*\*.*cannot be paid exactly/,
  );
  const causes = { '10': 'cannot make the change', '60': 'worth less', '35': 'multiple of 10' };
  const short = (target) => ask(`/represent generators: 30, 50 target: ${target} stock: 0×30, 1×50 change: True`);
  for (const [target, cause] of Object.entries(causes)) expect(textOf(await short(target))).toContain(cause);
});
