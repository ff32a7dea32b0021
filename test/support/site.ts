import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { openPage } from './browser.ts';

const PATH = '/someone/greedybot/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Serves the built page under a path, as any static host would. `sent` gets each file that goes out. */
export async function serveFiles(sent = [], folder = 'dist/site') {
  const server = createServer(async ({ url }, response) => {
    const name = url.startsWith(PATH) ? url.slice(PATH.length) || 'index.html' : 'none';
    const file = await readFile(`${folder}/${name}`).catch(() => null);
    if (file) sent.push(file);
    response.writeHead(file ? 200 : 404, { 'content-type': TYPES[extname(name)] ?? 'text/plain' }).end(file);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}${PATH}`;
}

/** Follows a link, and resolves to the text of the final answer. */
export const visitIn = (page, hash) =>
  page.evaluate(async (to) => {
    const arrived = new Promise((resolve) => addEventListener('hashchange', resolve, { once: true }));
    const before = location.href;
    location.hash = to;
    if (location.href !== before) await arrived;
    const section = document.querySelector('#answer');
    while (section.ariaBusy === 'true')
      await new Promise((resolve) =>
        new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(section, { attributes: true }),
      );
    // biome-ignore lint/performance/useDomNodeTextContent: the tests read the lines as they are laid out.
    return section.innerText;
  }, hash);

/** `before` may prepare the page. */
export async function openSite(hash = '', { width = 390, height = 800, folder, before, ...options } = {}) {
  const sent = [];
  const address = await serveFiles(sent, folder);
  const opened = await openPage(address, { viewport: { width, height }, ...options });
  const { page } = opened;
  await before?.(page);
  await page.goto(address + hash);
  const answer = page.locator('#answer');
  return {
    ...opened,
    address,
    sent,
    answer,
    shown: () => expect.poll(() => answer.innerText()),
    hash: () => expect.poll(() => new URL(page.url()).hash),
    click: (name) =>
      page
        .getByRole('button', { name })
        .or(page.getByRole('link', { name, exact: true }))
        .click(),
    box: (title) => page.getByLabel(title, { exact: true }),
    /** Two taps on one spot, whatever is there after the first. */
    async tapTwice(name) {
      const target = page.getByRole('button', { name, exact: true }).or(page.getByRole('link', { name, exact: true }));
      await target.scrollIntoViewIfNeeded();
      const { x, y, width, height } = await target.boundingBox();
      for (let i = 0; i < 2; i++) await page.mouse.click(x + width / 2, y + height / 2);
    },
    visit: (next) => visitIn(page, next),
  };
}

export async function downloaded(page, target) {
  const [download] = await Promise.all([page.waitForEvent('download'), target.click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** What a finger could miss. A link within a sentence is as high as its line, and a checkbox has its whole option. */
export const smallTargets = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll(':is(header, main) :is(a, button, input, select, textarea, summary)')]
      .map((one) => [one, (one.closest('.flag') ?? one).getBoundingClientRect()])
      .filter(([one, { width, height }]) => one.checkVisibility() && Math.min(width, height) < 43.9)
      .map(([one]) => one.outerHTML.slice(0, 80)),
  );
