import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { addressOf } from '../../src/questions/address.ts';
import { PAGE_QUESTIONS } from '../../src/site/questions.ts';
import { openPage } from '../support/browser.ts';
import { launchBot, run } from '../support/program.ts';
import { hopeless } from '../support/sets.ts';
import { downloaded, openSite, smallTargets, visitIn } from '../support/site.ts';

const gzippedKiB = (files) => files.reduce((bytes, file) => bytes + gzipSync(file).length, 0) / 1024;

async function savedText({ page }, name) {
  const file = await downloaded(page, page.getByRole('button', { name: `Download ${name}` }));
  expect(file.name).toBe(name);
  return String(file.bytes);
}

test('the page opens on an answer, with one box, within 250 KiB, and then needs no network', async () => {
  const { page, shown, click, sent, problems } = await openSite();
  await shown().toContain('{1, 3, 4} is not greedy');
  expect(await page.getByRole('textbox').count()).toBe(1);
  await page.evaluate('document.fonts.ready');
  expect(gzippedKiB(sent)).toBeLessThanOrEqual(250);
  await page.context().setOffline(true);
  await page.getByRole('textbox').fill(hopeless());
  await click('Stop');
  await page.getByRole('textbox').fill('3, 7, 10');
  await shown().toContain('It first fails at 28');
  expect(problems).toEqual([]);
});

test.each([
  ['#census-genus?max=5', 'genus 0 to 5'],
  ['#daily', 'left'],
])('a link to %s gets its first answer within 250 KiB too', async (address, words) => {
  const { page, shown, sent } = await openSite(address);
  await shown().toContain(words);
  await page.evaluate('document.fonts.ready');
  expect(gzippedKiB(sent)).toBeLessThanOrEqual(250);
});

test.each([
  ['Research', 'Ask again', 'A family'],
  ['Play', 'Try again', 'left'],
])('%s says that it needs the network once, and is loaded when that is back', async (place, retry, words) => {
  const { page, shown, click } = await openSite();
  await shown().toContain('is not greedy');
  await page.context().setOffline(true);
  await click(place);
  await shown().toContain('could not be loaded');
  await page.context().setOffline(false);
  await click(retry);
  await shown().toContain(words);
});

test.each([
  [320, 'dark'],
  [1280, 'light'],
])('at %i pixels and in the %s theme, every question fits and passes axe', async (width, colorScheme) => {
  const { page, visit, answer, violations, problems } = await openSite('', { width, height: 640, colorScheme });
  expect(await page.locator('html').getAttribute('data-theme')).toBe(colorScheme);
  const examples = PAGE_QUESTIONS.map(({ name, help }) => [addressOf(name, help.example), name]);
  const others = [
    '#daily',
    '#daily?date=x',
    '#practice?kind=vote',
    '#practice?kind=beat&difficulty=hard',
    '#verify',
    '#nothing',
    '#check?generators=2,4,...,32',
    '#check?generators=10^99,10^99+1,10^99+7',
  ];
  for (const [address, name] of [...examples, ...others.map((other) => [other])]) {
    await visit(address);
    if (name) {
      const { draws } = PAGE_QUESTIONS.find((question) => question.name === name);
      expect([name, (await answer.locator('img').count()) > 0]).toEqual([name, Boolean(draws)]);
      if (width < 720) expect((await answer.locator('h3').first().boundingBox()).y, address).toBeLessThan(580);
      for (const fold of await page.locator('summary').all()) await fold.click();
    }
    expect([...(await violations()), ...(await smallTargets(page))], address).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth'), address).toBe(width);
  }
  // The title and the two buttons share one line.
  expect((await page.locator('header').boundingBox()).height).toBeLessThan(90);
  expect(problems).toEqual([]);
});

test('the address follows the question, and Back, reload and Copy link follow the address', async () => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const { page, shown, click, address } = await openSite('#check?generators=5,8,9', { permissions });
  const box = page.getByLabel('Coins', { exact: true });
  await shown().toContain('It first fails at 24');
  await box.fill('2, 4, ..., 32');
  await click('2, 4, 8, 16, 32');
  await shown().toContain('{2, 4, 8, 16, 32} is greedy');
  await click('Pay an amount');
  await shown().toContain('Paying 30');
  await page.getByText('More options').click();
  await page.getByLabel('Amount', { exact: true }).fill('62');
  await page.getByLabel('Allow change').check();
  await page.getByLabel('Steps').selectOption('division');
  await click('Copy link');
  const link = `${address}#represent?generators=2,%204,%208,%2016,%2032&target=62&steps=division&change=true`;
  await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toBe(link);
  await page.reload();
  await shown().toMatch(/Paying 62.*change/s);
  expect([await page.getByLabel('Allow change').isChecked(), await page.getByLabel('Steps').inputValue()]).toEqual([
    true,
    'division',
  ]);

  while (page.url().includes('represent')) await page.goBack();
  await page.goBack();
  await shown().toContain('Did you mean');
  await page.goBack();
  await shown().toContain('It first fails at 24');
  expect(await box.inputValue()).toBe('5,8,9');
});

test('text from a link stays text', async () => {
  const { page, visit, problems } = await openSite();
  const markup = '<i>x</i> `**[a](https://example.org)** </textarea>';
  const texts = [
    addressOf(markup, {}),
    addressOf('check', { [markup]: 1 }),
    addressOf('prove', { generators: markup }),
  ];
  for (const address of [...texts, addressOf('check', { generators: `${markup}\n3\n4` })]) {
    await visit(address);
    expect(await page.locator('body i, main a[href^="http"], #answer strong:has-text("example")').count()).toBe(0);
  }
  expect(await page.getByLabel('Coins', { exact: true }).inputValue()).toBe(`${markup}\n3\n4`);
  expect(await visit(texts[0])).toContain('<i>x<');
  expect(problems).toEqual([]);
});

test('the chart follows the keys and a finger, and greedy can be stepped through', async () => {
  const { page, shown, click } = await openSite('#check?generators=3,7,10', { hasTouch: true });
  await shown().toContain('Greedy pays 28 as 1×10 + 6×3, but 4×7 has fewer coins.');
  await click('Next step');
  await click('Next step');
  await shown().toContain('Step 2 of 9. A coin of 10 would leave 8, which cannot be paid');
  await click('Previous step');
  await page.getByRole('img', { name: 'Taken so far · 1 coin: 1×10' }).waitFor();

  await page.getByRole('slider').press('ArrowLeft');
  await page.getByRole('img', { name: 'Greedy · 3 coins: 2×10 + 1×7. Minimal · 3 coins' }).waitFor();
  await shown().not.toContain('Step 1');
  // A tap lands on the bar that the cursor was drawn over.
  await page.locator('.chart').scrollIntoViewIfNeeded();
  const bar = await page.locator('.cursor').boundingBox();
  const tap = (bars) => page.touchscreen.tap(bar.x + (bars + 0.5) * bar.width, bar.y + bar.height / 2);
  await tap(-16);
  await shown().toContain('These coins cannot pay 11.');
  await tap(-7);
  await shown().toContain('Greedy pays 20 as 2×10');
});

test("any payment can be swapped into greedy's, one swap at a time and back", async () => {
  const { page, shown, click, visit, violations, problems } = await openSite('#why?generators=1,5,10,25');
  const press = (name) => page.getByRole('button', { name, exact: true }).click({ force: true });
  await shown().toContain('40 is paid as 2×10 + 3×5 + 5×1, with 10 coins.');
  await press('3×10 → 1×25 + 1×5');
  await press('2×5 → 1×10');
  await shown().toContain('You swapped 2×5 → 1×10. Now 40 is paid as 3×10 + 1×5 + 5×1, with 9 coins.');
  await click('Undo');
  await shown().toContain('with 10 coins.');

  await page.getByRole('textbox', { name: '× 1', exact: true }).fill('1000');
  await press('Next swap, as often as possible');
  await shown().toContain('5×1 → 1×5, 200 times. Now 1035 is paid as 2×10 + 203×5');
  for (let i = 0; i < 30; i++) await press('Next swap, as often as possible');
  await shown().toContain(
    "41×25 + 1×10, with 42 coins. No swap is possible now, so this is greedy's payment. It has 963 coins fewer",
  );
  await page.getByRole('img', { name: "Greedy's payment · 42 coins" }).waitFor();
  expect(await violations()).toEqual([]);
  await page.getByRole('textbox', { name: '× 25' }).fill('-1');
  await shown().toContain('in digits');

  await visit('#why?generators=1,3,4');
  await press('Next swap');
  await shown().toContain(
    "1×4 + 2×1, with 3 coins. No swap is possible now, so this is greedy's payment. It has 1 coin more",
  );
  expect(problems).toEqual([]);
});

test('the table fills in step by step, and then follows the way back', async () => {
  const { page, shown, click, violations } = await openSite('#represent?generators=1,3,4&target=6&steps=table');
  const cells = (selector) => page.locator(`.cells ${selector}`).allInnerTexts();
  await click('Next step');
  await click('Next step');
  expect(await cells('b')).toEqual(['0', '1', '', '', '', '', '']);
  await page.getByRole('slider').fill('7');
  await shown().toContain('A coin of 4 leaves 2, which takes 2. So 6 takes 2 coins, starting with 3. Greedy uses 3.');
  expect([await cells('b'), await cells('.used span')]).toEqual([
    ['0', '1', '2', '1', '1', '2', '2 ✗'],
    ['2', '3', '5'],
  ]);
  await page.getByRole('slider').press('End');
  await shown().toContain('Nothing is left');
  expect([await cells('.used span'), await cells('.current span')]).toEqual([['3', '6'], ['0']]);
  expect(await violations()).toEqual([]);
});

test("downloads are the terminal's files, and a dropped certificate is verified", async () => {
  const site = await openSite('#family?generators=cubes&from=2&to=30');
  const { page, visit, shown } = site;
  const family = await run(['family', 'cubes', '--from', '2', '--to', '30', '--csv']);
  expect(await savedText(site, 'family.csv')).toBe(family.stdout);

  await visit('#prove?generators=squares');
  const certificate = await savedText(site, 'certificate.json');
  expect((await run(['verify', '-'], { input: certificate })).stdout).toContain('The certificate is valid');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'certificate.json'));
    return transfer;
  }, certificate);
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
  await shown().toMatch(/The file certificate.json .*The certificate is valid.*n ≡ 2 \(mod 4\)/s);
  expect(await page.locator('tbody tr').count()).toBe(4);

  const choose = (name, text) =>
    page.locator('[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await choose('<i>copy.json', certificate);
  await shown().toMatch(/The file <i>copy.json .*is valid/s);
  await choose('a.json', certificate.replace('(n+2)^2', '(n+3)^2'));
  await shown().toContain('This file proves nothing');
  await choose('a.json', certificate.slice(0, 50));
  await shown().toContain('cut short');
});

describe('slow work', () => {
  const HOPELESS = addressOf('check', { generators: hopeless() });

  test('a hopeless question can be stopped, asked again, and ended by the next one', async () => {
    const { page, shown, click, tapTwice, violations, problems } = await openSite(HOPELESS);
    await page.getByRole('progressbar').waitFor();
    expect(await violations()).toEqual([]);
    await tapTwice('Stop');
    await shown().toContain('You pressed Stop. The answer is not known.');
    expect((await page.locator('body').textContent()).split('You pressed Stop')).toHaveLength(2);
    await expect.poll(() => page.workers().length).toBe(0);
    await click('Ask again');
    await page.getByRole('progressbar').waitFor();
    await page.getByLabel('Coins', { exact: true }).fill('5, 8, 9');
    await shown().toContain('It first fails at 24');
    await expect.poll(() => page.workers().length).toBe(1);
    expect(problems).toEqual([]);
  });

  test('the answer to the question before does not stand in for a slow one', async () => {
    const { page, shown } = await openSite();
    await shown().toContain('is not greedy');
    await page.getByLabel('Coins', { exact: true }).fill(hopeless());
    await shown().toMatch(/^Stop\s+Still working, \d+ s\.\s*$/);
    expect(await page.title()).toBe('Is it greedy? · greedybot');
  });

  test('a search shows its progress, and keeps its best so far when it is stopped', async () => {
    const { shown, tapTwice } = await openSite('#design?size=12&up-to=999');
    await shown().toMatch(/% searched.*The best so far/s);
    await tapTwice('Stop');
    await shown().toMatch(/The best so far.*not proved best.*stopped early\. You pressed Stop/s);
  });

  test.each([
    ['#family?generators=mersenne&to=400', /observed for n from 1 to \d+/, 'family.csv', /^3,7 15 31,/m],
    ['#census-genus?max=40', /cover exactly those whose genus is at most \d\d/, 'census.csv', /^7,39,/m],
  ])('%s keeps what it has found when it is stopped', async (address, words, file, row) => {
    const site = await openSite(address);
    await site.shown().toMatch(words);
    await site.click('Stop');
    await site.shown().toContain('You pressed Stop');
    await site.shown().toMatch(words);
    expect([await savedText(site, file), await site.answer.locator('img').count()]).toEqual([
      expect.stringMatching(row),
      1,
    ]);
  });

  test('another target shows its list from the start', async () => {
    const { page, shown, hash, click } = await openSite('#ways?generators=usd&target=100');
    await click('Next');
    await shown().toContain('numbers 41 to 80');
    await page.getByLabel('Amount', { exact: true }).fill('6');
    await shown().toMatch(/^2 coins: 1×5 \+ 1×1.*\n6 coins: 6×1/m);
    await hash().toBe('#ways?generators=usd&target=6');
  });

  test('extras that would take for ever are given up, and the verdict stands', async () => {
    const generators = Array.from({ length: 60 }, (_, i) => `2^${60 + i}-1`).join(', ');
    const { visit } = await openSite();
    expect(await visit(addressOf('check', { generators }))).toMatch(
      /is greedy.*pattern is \++\?+, .*not known\. Time ran out/s,
    );
  });
});

test('the page also works beside the playground, and from a file', async () => {
  const bot = await launchBot({ PORT: '0' });
  const [served] = bot.stdout.match(/http:\S+\/site\//);
  const folder = `${pathToFileURL('dist/site')}/`;
  for (const [root, entry] of [
    [bot.address, served],
    [folder, `${folder}index.html`],
  ]) {
    const { page, problems } = await openPage(root);
    await page.goto(`${entry}#check?generators=5,8,9`);
    await expect.poll(() => page.locator('#answer').innerText()).toContain('It first fails at 24');
    expect(await visitIn(page, '#prove?generators=squares')).toContain('A proof');
    expect(await visitIn(page, '#daily')).toContain('left');
    expect(problems).toEqual([]);
  }
});

test('a cell of a map is chosen by a click or a slider, and opens its set', async () => {
  const grid = addressOf('family', { generators: '1, a, b', ranges: 'a = 2..5, b = 3..12' });
  const { page, shown, hash, click, violations } = await openSite(grid);
  await shown().toContain('For a = 2, b = 3, the set {1, 2, 3} is greedy.');
  const cell = await page.locator('.map .cursor').boundingBox();
  const map = await page.locator('.map').boundingBox();
  const position = { x: cell.x - map.x + 2.5 * cell.width, y: cell.y - map.y + 1.5 * cell.height };
  await page.locator('.map').click({ position });
  await shown().toContain('For a = 3, b = 5, the set {1, 3, 5} is greedy.');
  // The heading is no cell.
  await page.locator('.map').click({ position: { x: 5, y: 5 } });
  await page.getByRole('slider', { name: 'b' }).press('ArrowLeft');
  await shown().toContain('{1, 3, 4} is not greedy.');
  expect(await violations()).toEqual([]);
  await click('Open this set');
  await shown().toContain('It first fails at 6');
  await page.goBack();
  await hash().toBe(grid);
});

test('a search that is typed into an address keeps the signs of its pattern, and a table stays a table', async () => {
  const { page, visit } = await openSite();
  expect(await visit('#census-sets?size=6&min=1&max=30&keep=1&where=pattern=+++--+')).toContain('There are 8 among');
  expect(await visit('#census-genus?max=12&by=s1*s2*s3')).toContain('By s1·s2·s3');
  expect(await page.locator('#answer pre').first().textContent()).toMatch(/^ +All +Greedy +Share\n[^`]*%$/);
});
