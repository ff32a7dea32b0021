import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { launchBot } from './program.ts';
import { scratchFolder } from './scratch.ts';

const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
  ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
);
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);

function fontsWithoutEmoji() {
  const [folder, fonts] = [scratchFolder(), join(process.cwd(), 'node_modules/dejavu-fonts-ttf/ttf')];
  writeFileSync(
    join(folder, 'fonts.conf'),
    `<fontconfig><dir>${fonts}</dir><cachedir>${folder}</cachedir></fontconfig>`,
  );
  return join(folder, 'fonts.conf');
}

export async function openPlayground(width, variables = {}) {
  const { address } = await launchBot({ PORT: '0', ...variables });
  const browser = await chromium.launch({
    executablePath,
    env: { ...process.env, FONTCONFIG_FILE: fontsWithoutEmoji() },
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
    async violations() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate('axe.run()');
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].any[0]?.message}`);
    },
    latest: () => expect.poll(() => page.locator('article').last().innerText()),
    click: (name) => page.getByRole('button', { name }).last().click(),
    async send(line) {
      await box.fill(line);
      await box.press('Enter');
    },
  };
}
