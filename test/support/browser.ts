import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { launchBot } from './program.ts';
import { scratchFolder } from './scratch.ts';

export const onPath = (...names) =>
  process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
const executablePath = process.env.CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');

function fontsWithoutEmoji() {
  const [folder, fonts] = [scratchFolder(), join(process.cwd(), 'node_modules/dejavu-fonts-ttf/ttf')];
  writeFileSync(
    join(folder, 'fonts.conf'),
    `<fontconfig><dir>${fonts}</dir><cachedir>${folder}</cachedir></fontconfig>`,
  );
  return join(folder, 'fonts.conf');
}

/** A page that notes each error, and each request to anywhere but this address. */
export async function openPage(address, options) {
  const browser = await chromium.launch({
    executablePath,
    env: { ...process.env, FONTCONFIG_FILE: fontsWithoutEmoji() },
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage(options);
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => {
    if (!request.url().startsWith(address) && !request.url().startsWith('blob:')) problems.push(request.url());
  });
  async function violations() {
    await page.evaluate(axe.source);
    const found = await page.evaluate('axe.run({ preload: false })');
    return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].any[0]?.message}`);
  }
  return { page, problems, violations };
}

export async function openPlayground(width, variables = {}, locale = 'en-US') {
  const { address } = await launchBot({ PORT: '0', ...variables });
  const { page, problems, violations } = await openPage(address, {
    viewport: { width, height: 800 },
    colorScheme: 'dark',
    locale,
  });
  await page.goto(address);
  await page.getByRole('option', { name: 'Member 1' }).waitFor({ state: 'attached' });
  const box = page.getByLabel('Message or command');
  return {
    page,
    box,
    problems,
    violations,
    latest: () => expect.poll(() => page.locator('article').last().innerText()),
    click: (name) => page.getByRole('button', { name }).last().click(),
    async send(line) {
      await box.fill(line);
      await box.press('Enter');
    },
  };
}
