// The page as a visitor moves through it.

import { readFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { writeSite } from '../../scripts/site.ts';
import { addressOf } from '../../src/questions/address.ts';
import { scratchFolder } from '../support/scratch.ts';
import { downloaded, openSite, smallTargets } from '../support/site.ts';

describe('Back', () => {
  /** The page's clock moves only when the test says so. */
  async function typist() {
    const site = await openSite('', {
      before: (page) => page.addInitScript('performance.now = () => globalThis.time ?? 0'),
    });
    await site.box('Coins').press('End');
    return {
      ...site,
      read: () => site.page.evaluate('void (globalThis.time = performance.now() + 3000)'),
      async press(keys, generators) {
        for (const key of keys) await site.page.keyboard.press(key);
        await site.hash().toBe(addressOf('check', { generators }));
        await site.page.locator('#answer[aria-busy=false]').waitFor();
      },
      async back() {
        await site.page.goBack();
        return site.box('Coins').inputValue();
      },
    };
  }

  test('returns to each set whose answer was read, and to no half-typed one', async () => {
    const { press, read, back } = await typist();
    await press(['Backspace'], '1, 3, ');
    await press(['5'], '1, 3, 5');
    await read();
    await press([',', '1'], '1, 3, 5,1');
    await press(['2'], '1, 3, 5,12');
    await read();
    await press([',', 'x'], '1, 3, 5,12,x');
    // A text that was refused is not worth coming back to, however long it stood.
    await read();
    await press(['Backspace', '9', '9'], '1, 3, 5,12,99');
    expect([await back(), await back(), await back()]).toEqual(['1, 3, 5,12', '1, 3, 5', '1, 3, 4']);
  });

  test('returns to a set that was typed over, however quickly', async () => {
    const { press, back } = await typist();
    for (const coin of ['5', '6', '7']) await press(['Control+a', coin], coin);
    expect([await back(), await back()]).toEqual(['6', '5']);
  });
});

test('the coins, the amount, the stock and the family go with the visitor', async () => {
  const { page, box, click, shown, hash } = await openSite();
  await box('Coins').fill('6, 9, 20');
  await click('Semigroup');
  await shown().toContain('The semigroup of {6, 9, 20}');
  await click('Research');
  await page.locator('nav').getByText('Prove it').click();
  await click('squares');
  await click('Scan a family');
  await shown().toContain('n^2, (n+1)^2, (n+2)^2');
  await click('Coins');
  await click('Repair the set');
  await shown().toContain('{6, 9, 20}');

  await click('Pay an amount');
  await box('Amount').fill('58');
  await page.getByText('More options').click();
  await box('Stock').fill('2×20');
  for (const tab of ['Why?', 'Play', 'Coins', 'List the ways'])
    await page.locator('nav').getByText(tab, { exact: true }).click();
  await hash().toBe(addressOf('ways', { generators: '6, 9, 20', target: 58, stock: '2×20' }));
  // The fold is shut, but it shows what it holds.
  expect(await page.locator('.more summary').innerText()).toContain('Stock: 2×20');
  await click('Research');
  await hash().toBe('#family?generators=squares');
});

test('a thumb that scrolls over the chart leaves the amount alone', async () => {
  const { page, shown, answer } = await openSite('#check?generators=3,7,10', { hasTouch: true });
  await shown().toContain('Greedy pays 28 as');
  const { x, y } = await page.locator('.chart').boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x: x + 80, y: y + 60 });
  for (let moved = 4; moved < 200; moved *= 2) await touch('touchMove', { x: x + 80, y: y + 60 - moved });
  await touch('touchEnd');
  await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(0);
  expect(await answer.innerText()).toContain('Greedy pays 28 as');
});

test.each([320, 1280])('at %i pixels, Next stays under the finger, and the last page has the file', async (width) => {
  const { page, shown } = await openSite('#ways?generators=gbp&target=30p', { width });
  await shown().toContain('109 ways');
  const next = page.getByRole('button', { name: 'Next' });
  await next.scrollIntoViewIfNeeded();
  await page.locator('.list').evaluate((list) => list.scrollTo(0, 1000));
  const place = await next.boundingBox();
  for (const words of ['numbers 41 to 80', 'numbers 81 to 109', 'numbers 81 to 109']) {
    await page.mouse.click(place.x + 10, place.y + 10);
    await shown().toContain(words);
    await page.locator('#answer[aria-busy=false]').waitFor();
    expect([await next.boundingBox(), await page.locator('.list').evaluate((list) => list.scrollTop)]).toEqual([
      place,
      0,
    ]);
  }
  const { bytes } = await downloaded(page, page.getByRole('button', { name: 'Download ways.csv' }));
  expect(String(bytes)).toMatch(/^\ufeffcoins,1p,.*£2\.00\n(?:.*\n){109}$/);
});

test('the chosen theme outlasts a reload, and every picture follows it, is sharp and can be saved', async () => {
  const { page, shown, click, answer } = await openSite('#check?generators=3,7,10', { colorScheme: 'light' });
  async function papers() {
    const seen = [];
    for (const link of await answer.getByRole('link', { name: 'Save picture' }).all()) {
      const { name, bytes } = await downloaded(page, link);
      const context = createCanvas(1, 1).getContext('2d');
      const image = await loadImage(bytes);
      context.drawImage(image, 0, 0);
      seen.push([name.slice(-4), image.width, context.getImageData(0, 0, 1, 1).data[0]]);
    }
    expect(seen).toHaveLength(await answer.locator('img').count());
    return seen;
  }
  await click('Next step');
  expect(await papers()).toEqual(Array(3).fill(['.png', 1600, 0xff]));
  await click('Switch to the dark theme');
  expect(await papers()).toEqual(Array(3).fill(['.png', 1600, 0x1e]));
  await page.reload();
  await shown().toContain('It first fails at 28');
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
});

describe('the build', () => {
  const INVITE_URL = 'https://example.org/invite?client_id=1&scope=bot';

  test('puts an invite link on the first screen, and gives a pasted link its picture', async () => {
    const folder = scratchFolder();
    await writeSite(folder, { INVITE_URL, SITE_URL: 'https://example.org/coins' });
    const { page, shown, violations } = await openSite('', { folder, width: 320 });
    await shown().toContain('is not greedy');
    expect(await page.getByRole('link', { name: 'Add it to your server' }).getAttribute('href')).toBe(INVITE_URL);
    expect([...(await violations()), ...(await smallTargets(page))]).toEqual([]);
    const meta = (name) => page.locator(`meta[property="og:${name}"]`).getAttribute('content');
    expect([await meta('title'), await meta('description'), await meta('image')]).toEqual([
      await page.title(),
      expect.stringContaining('fewest coins'),
      'https://example.org/coins/icon.png',
    ]);
    expect((await loadImage(readFileSync(`${folder}/icon.png`))).width).toBe(256);
  });

  test('offers no invite without one, and refuses one that is no web address', async () => {
    const { page, shown } = await openSite();
    await shown().toContain('is not greedy');
    expect(await page.locator('.discord').innerText()).toBe('greedybot is also a Discord bot.');
    await expect(writeSite(scratchFolder(), { INVITE_URL: 'javascript:alert(1)' })).rejects.toThrow(/^INVITE_URL must/);
  });
});
