import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { openPage } from './browser.ts';

const PATH = '/someone/greedybot/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Serves the built page under a path, as any static host would. `sent` gets each file that goes out. */
export async function serveFiles(sent = []) {
  const server = createServer(async ({ url }, response) => {
    const name = url.startsWith(PATH) ? url.slice(PATH.length) || 'index.html' : 'none';
    const file = await readFile(`dist/site/${name}`).catch(() => null);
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
    const section = document.querySelector('#answer');
    const arrived = new Promise((resolve) => addEventListener('hashchange', resolve, { once: true }));
    const before = location.href;
    location.hash = to;
    if (location.href !== before) await arrived;
    while (section.ariaBusy === 'true')
      await new Promise((resolve) =>
        new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(section, { attributes: true }),
      );
    // biome-ignore lint/performance/useDomNodeTextContent: the tests read the lines as they are laid out.
    return section.innerText;
  }, hash);

export async function openSite(hash = '', { width = 390, ...options } = {}) {
  const sent = [];
  const address = await serveFiles(sent);
  const opened = await openPage(address, { viewport: { width, height: 800 }, ...options });
  const { page } = opened;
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
    visit: (next) => visitIn(page, next),
  };
}
