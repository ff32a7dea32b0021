import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { prove } from '../../src/index.ts';
import { addressOf, readAddress } from '../../src/questions/address.ts';
import { styledText } from '../../src/replies/text.ts';
import { present } from '../../src/replies/view.ts';
import { PAGE_QUESTIONS } from '../../src/site/questions.ts';
import { answerTo } from '../../src/site/worker/answer.ts';
import { onPath } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { serveFiles, smallTargets, visitIn } from '../support/site.ts';

/** Playwright needs a Firefox of its own making, so Puppeteer drives this one. */
async function openInFirefox() {
  const browser = await launch({
    browser: 'firefox',
    executablePath: process.env.FIREFOX ?? onPath('firefox-esr', 'firefox'),
    extraPrefsFirefox: { 'network.dns.disabled': true },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  await page.goto(await serveFiles());
  return { page, problems };
}

const words = (text) => text.replace(/\s+/g, ' ').trim();

test('Firefox answers every question as Node does, and draws its picture', async () => {
  const { page, problems } = await openInFirefox();
  await page.setViewport({ width: 320, height: 640 });
  for (const { name, help } of PAGE_QUESTIONS) {
    const address = addressOf(name, help.example);
    const { title, paragraphs, illustration } = answerTo(PAGE_QUESTIONS, readAddress(address), () => {}).view;
    const shown = words(await visitIn(page, address));
    for (const text of present([title.replace(/^\S+ /, ''), present(paragraphs)[0]]))
      expect(shown, address).toContain(words(styledText(text)));
    if (illustration) await page.waitForSelector('#answer img');
    const overflow = await page.evaluate('document.documentElement.scrollWidth - document.documentElement.clientWidth');
    expect([overflow, await smallTargets(page)], address).toEqual([0, []]);
  }
  expect(problems).toEqual([]);
});

test('Firefox plays a puzzle, and keeps it and the theme over a reload', async () => {
  const { page, problems } = await openInFirefox();
  const address = '#daily?date=2026-12-28';
  const theme = () => page.evaluate('document.documentElement.dataset.theme');
  await visitIn(page, address);
  const before = await theme();
  for (const coin of [1, 2, 3]) await page.click(`.coins button:nth-of-type(${coin})`);
  await page.click('.pair .primary');
  await page.click('[aria-label^="Switch to"]');
  await page.reload();
  expect(await visitIn(page, address)).toContain('That is 3 coins, which is the fewest possible.');
  expect([await theme(), problems]).toEqual([before === 'dark' ? 'light' : 'dark', []]);
});

test('Firefox checks a certificate', async () => {
  const { page } = await openInFirefox();
  const file = join(scratchFolder(), 'proof.json');
  writeFileSync(file, JSON.stringify(prove('fibonacci').certificate));
  await visitIn(page, '#verify');
  await (await page.waitForSelector('input[type=file]')).uploadFile(file);
  await expect.poll(() => visitIn(page, '#verify')).toContain('The certificate is valid');
});

test.each([
  ['reach', { generators: '1 3 9 27 ... 3^10', coins: '20' }, '339,522 amounts'],
  ['reach', { generators: '1 3 9 27 ... 3^10', coins: '20', stock: '19 of each' }, 'amounts can be paid'],
  ['ways', { generators: '1..330', target: '10^990' }, 'would take too long'],
  ['represent', { generators: '1..330', target: '10^990' }, 'Paying'],
])('Firefox, whose bigint ends at 2²⁰ bits, answers %s for %j', async (name, values, expected) => {
  const { page, problems } = await openInFirefox();
  const shown = await visitIn(page, addressOf(name, values));
  expect([shown, problems]).toEqual([expect.stringContaining(expected), []]);
  expect(shown).not.toContain('crashed');
});
