import { expect, test } from 'vitest';
import { addressOf } from '../../src/questions/address.ts';
import { PAGE_QUESTIONS } from '../../src/site/questions.ts';
import { openSite, smallTargets } from '../support/site.ts';

const ENGLISH_WORDS = /\b(?:the|is|are|of|with|you|your|this|coins?|amount|next|puzzle)\b/gi;

test('a Spanish browser gets every place in Spanish, at 320 pixels', async () => {
  const { page, visit, shown, violations, problems } = await openSite('', { width: 320, height: 640, locale: 'es-MX' });
  await shown().toContain('{1, 3, 4} no es voraz');
  const examples = PAGE_QUESTIONS.map(({ name, help }) => addressOf(name, help.example));
  for (const hash of [...examples, '#verify', '#daily', '#practice?kind=vote&seed=1', '#check?generators=0']) {
    await visit(hash);
    const { texts, overflow } = await page.evaluate(() => {
      const body = document.body.cloneNode(true);
      for (const typed of body.querySelectorAll('code, textarea, noscript, [lang="en"]')) typed.remove();
      const labels = [...body.querySelectorAll('[aria-label], [alt]')].map((one) => one.ariaLabel ?? one.alt);
      return {
        texts: [document.title, body.textContent, ...labels],
        overflow: document.documentElement.scrollWidth > innerWidth,
      };
    });
    expect([texts.join(' ').match(ENGLISH_WORDS), overflow], hash).toEqual([null, false]);
  }
  expect([
    await page.locator('html').getAttribute('lang'),
    await violations(),
    await smallTargets(page),
    problems,
  ]).toEqual(['es', [], [], []]);
});

test('the menu changes the language of the answer and the game, and is remembered', async () => {
  const { page, box, shown, visit, sent } = await openSite('#why?generators=1,3,4');
  const hasCatalogue = () => sent.some((file) => file.includes('no es voraz'));
  await shown().toContain('is not greedy');
  expect(hasCatalogue()).toBe(false);
  await box('Language').selectOption('es');
  await shown().toContain('Por qué {1, 3, 4} no es voraz');
  expect([hasCatalogue(), await visit('#practice?kind=gap&seed=1')]).toEqual([
    true,
    expect.stringContaining('mayor cantidad'),
  ]);
  await page.reload();
  await shown().toContain('mayor cantidad');
  await box('Idioma').selectOption('en');
  await shown().toContain('largest amount');
  expect(await visit('#why?generators=1,3,4')).toContain('is not greedy');
});

test('without its catalogue, the page answers in English and says so', async () => {
  const { page, shown } = await openSite('', {
    locale: 'es-ES',
    before: (one) => one.route('**/es.js', (route) => route.abort()),
  });
  await shown().toContain('is not greedy');
  expect(await page.locator('.notice').textContent()).toContain('could not be loaded');
});
