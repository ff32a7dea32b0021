import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { counterexample } from '../support/oracle.ts';
import { launchBot } from '../support/program.ts';

const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
  ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
);
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);

async function openPlayground(width) {
  const { address } = await launchBot({ PORT: '0' });
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width, height: 800 }, colorScheme: 'dark' });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith(address) || problems.push(request.url()));
  await page.goto(address);
  await page.getByRole('option', { name: 'Member 1' }).waitFor({ state: 'attached' });
  const box = page.getByLabel('Message or command');
  return {
    page,
    box,
    problems,
    latest: () => expect.poll(() => page.locator('article').last().innerText()),
    click: (name) => page.getByRole('button', { name }).last().click(),
    async send(line) {
      await box.fill(line);
      await box.press('Enter');
    },
  };
}

test('questions, pictures, buttons, suggestions and files', async () => {
  const { page, box, send, click, latest, problems } = await openPlayground(1000);
  await click('/check 3, 7, 10');
  await latest().toMatch(/28 is the smallest[\s\S]*Greedy · 7 coins[\s\S]*Minimal · 4 coins/);
  await expect.poll(() => page.locator('article img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await click('Show steps');
  await latest().toContain('Steps by division');
  await send('/check 1 2 6 12 24 48 60 120 480');
  await latest().toContain('96 is the smallest');

  await box.fill('/check mcn');
  await page.getByRole('option', { name: /mcnuggets/ }).click();
  await box.press('Enter');
  await latest().toContain('{6, 9, 20} is greedy');

  await send('/check 10^999+7, 7^1183, 3^2095');
  await latest().toMatch(/answer\.txt[\s\S]*1000 digits[\s\S]*greedy/);
  await send('<b>Is</b> 1, 3, 4 fine?');
  await latest().toContain('<b>Is</b>');
  await click('Check these coins');
  await latest().toContain('{1, 3, 4} is not greedy');
  await send('/represent 3 7');
  expect(await page.getByRole('alert').innerText()).toContain('target is required');
  expect(problems).toEqual([]);
});

test('one person plays a round as several members, on a phone', async () => {
  const { page, send, click, latest, problems } = await openPlayground(375);
  await send('/puzzle start kind: find');
  await latest().toContain('Find the failure');
  const post = () => page.locator('article').first().innerText();
  const { amount } = counterexample(
    (await post())
      .match(/\{(.*)\}/)[1]
      .split(', ')
      .map(Number),
  );

  for (const [member, place] of [
    ['Member 2', 'first place'],
    ['Member 3', 'place 2'],
  ]) {
    await page.getByLabel('Play as').selectOption(member);
    await expect.poll(() => page.locator('article').count()).toBe(1);
    await click('Answer');
    await page.getByLabel('The smallest amount').fill(String(amount));
    await click('Submit');
    await latest().toMatch(new RegExp(`${place}[\\s\\S]*Only you can see this`));
  }
  await page.getByLabel('Play as').selectOption('Moderator');
  await click('End round');
  await expect.poll(post).toMatch(/Solution[\s\S]*@Member 2 · 12 points[\s\S]*@Member 3 · 10 points/);

  await click('Switch to the light theme');
  expect(
    await page.evaluate(() => [getComputedStyle(document.body).backgroundColor, document.documentElement.scrollWidth]),
  ).toEqual(['rgb(255, 255, 255)', 375]);
  expect(problems).toEqual([]);
});
