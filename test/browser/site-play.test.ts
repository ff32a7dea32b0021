import { expect, test } from 'vitest';
import { openSite, smallTargets } from '../support/site.ts';

const permissions = ['clipboard-read', 'clipboard-write'];

/** On 2026-12-30, greedy pays 50 with five of {1, 15, 20, 46}, and 20 + 15 + 15 is best. On the next day, the answer is 52. */
async function openDaily({ script = '', ...options } = {}) {
  const site = await openSite('#daily', {
    ...options,
    permissions,
    async before(page) {
      await page.clock.setFixedTime('2026-12-30T23:00Z');
      await page.addInitScript(script);
    },
  });
  const { page } = site;
  return {
    ...site,
    streak: () => expect.poll(() => page.locator('.introduction').innerText()),
    async tap(...coins) {
      for (const coin of coins)
        await page.getByRole('button', { name: String(coin), exact: true }).click({ force: true });
    },
    async guess(text) {
      await page.locator('#guess').fill(text);
      await page.keyboard.press('Enter');
    },
  };
}

test('the daily puzzle is tapped, shared, kept, and followed by the next', async () => {
  const site = await openDaily({ width: 320, timezoneId: 'Asia/Tokyo' });
  const { page, shown, click, tap, tapTwice, guess, streak, address, violations, problems } = site;
  await shown().toMatch(/2026-12-30 · medium · 3 attempts left.*Greedy pays 50 with 5 coins/s);
  await guess('46 + 4×1');
  await shown().toMatch(/2 attempts left.*no fewer than greedy's 5/s);
  // A coin that is too large does nothing.
  await tap(20, 46, 20, 'Undo', 15);
  await shown().toContain('The total is 35, with 15 left to pay.');
  await page.getByText('Take a hint').click();
  await shown().toContain('A best payment has 3 coins');
  await tap(15);
  await tapTwice('Pay');
  await shown().toMatch(/Correct!.*The solution/s);
  expect([...(await violations()), ...(await smallTargets(page))]).toEqual([]);

  await page.reload();
  await click('Copy my result');
  await expect
    .poll(() => page.evaluate('navigator.clipboard.readText()'))
    .toBe(
      `greedybot · Daily puzzle, 2026-12-30 · medium\n🟥🟩 2/3 · 💡 with the hint\n${address}#daily?date=2026-12-30`,
    );
  await streak().toContain('Your streak is 1 day');

  // The tab was left open overnight.
  await page.clock.setFixedTime('2026-12-31T08:00Z');
  await page.evaluate('document.dispatchEvent(new Event("visibilitychange"))');
  await shown().toContain('Find the failure');
  await guess('60');
  await shown().toContain('the answer is lower');
  await guess('52');
  await shown().toContain('🔥 2 days');
  await page.clock.setFixedTime('2027-01-02T08:00Z');
  await page.reload();
  await streak().toContain('Your streak is 0 days, and your best is 2 days');
  expect(problems).toEqual([]);
});

test('an earlier day has no limit, is ticked off, and starts no streak', async () => {
  const { page, shown, guess, streak, box } = await openDaily();
  await page.getByRole('link', { name: 'Tue 29' }).click();
  await shown().toContain('2026-12-29');
  for (const amount of [1, 2, 3, 4, 5, 6, 24]) await guess(String(amount));
  await page.getByRole('link', { name: 'Tue 29 solved' }).waitFor();
  await streak().toContain('to start a streak');
  await box('Any other day').fill('2001-02-03');
  await shown().toContain('2001-02-03');
});

test('giving up takes a second thought, and is kept', async () => {
  const { page, shown, click } = await openDaily();
  await page.getByText('Give up').dblclick();
  await shown().toContain('3 attempts left');
  await page.getByText('Give up').click();
  await click('Show the solution');
  await page.reload();
  await shown().toMatch(/X\/3.*50 can be paid with 3 coins/s);
  await click('Explore these coins');
  await shown().toContain('{1, 15, 20, 46} is not greedy');
});

test('practice is chosen by kind and level, and Back returns to the same puzzle', async () => {
  const { page, shown, click, box, answer, guess, hash } = await openDaily();
  await click('Endless practice');
  await box('Kind').selectOption('gap');
  await box('Level').selectOption('hard');
  await hash().toMatch(/^#practice\?(?=.*kind=gap)(?=.*difficulty=hard).*seed=\d+/);
  await guess('no idea');
  await shown().toContain('No attempt was used');
  await guess('1');
  await shown().toContain('the answer is higher');
  const before = await answer.innerText();
  await click('Another puzzle');
  await shown().toMatch(/^The largest gap\s+hard(?!.*is higher)/s);
  await page.goBack();
  await shown().toBe(before);
  expect(await page.evaluate('localStorage.length')).toBe(0);
});

test('the second tap of two does not press what the first has brought under the finger', async () => {
  const { page, visit, click, answer } = await openDaily();
  await visit('#practice?kind=vote&seed=1');
  await click('Not greedy');
  const { x, y } = await page.getByRole('link', { name: 'Another puzzle' }).boundingBox();
  await page.mouse.move(x + 9, y + 9);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  expect([new URL(await page.evaluate('location.href')).hash, await answer.innerText()]).toEqual([
    '#practice?kind=vote&seed=1',
    expect.stringContaining('The solution'),
  ]);
  await click('Another puzzle');
  await page.getByRole('button', { name: '1', exact: true }).dblclick();
  expect(await answer.innerText()).toContain('2 coins: 2×1');
});

test.each([
  ['is forbidden', 'Object.defineProperty(window, "localStorage", { get() { throw new Error("No"); } })'],
  ['is full', 'Storage.prototype.setItem = () => { throw new Error("Full"); }'],
])('the game and the theme work if storage %s', async (_, script) => {
  const { page, shown, click, guess, streak, problems } = await openDaily({ script, colorScheme: 'light' });
  await guess('20 + 15 + 15');
  await click('Switch to the dark theme');
  await click('Coins');
  await click('Play');
  await shown().toContain('Correct!');
  await streak().toMatch(/streak is 1 day.*will forget your results/);
  expect([await page.locator('html').getAttribute('data-theme'), problems]).toEqual(['dark', []]);
});

test('a second tab gives no more attempts', async () => {
  const { page, shown, guess } = await openDaily();
  await shown().toContain('3 attempts left');
  const [other] = await Promise.all([page.waitForEvent('popup'), page.evaluate('void open(location.href)')]);
  for (const text of ['50×1', '46 + 4×1']) {
    await other.locator('#guess').fill(text);
    await other.keyboard.press('Enter');
  }
  await shown().toContain('1 attempt left');
  await guess('20 + 30×1');
  await shown().toContain('🟥🟥🟥 X/3');
});
