import { expect, test } from 'vitest';
import { run } from '../support/program.ts';

test.each([
  [['--lang', 'es', '1', '3', '4'], '{1, 3, 4} no es voraz'],
  [['--lang=es_MX', 'why', 'usd'], 'Por qué'],
  [['family', 'n, n+1, 2n-2', '--to', '2', '--lang', 'es'], 'n = 1: omitido. 2n-2 da cero'],
  [['1', '3', '4'], 'is not greedy'],
])('greedybot %j says %s', async (words, text) => {
  expect((await run(words, { env: { LANG: 'es_ES.UTF-8' } })).stdout).toContain(text);
});

test.each(['--json', '--csv'])('%s is the same in every language', async (flag) => {
  const words = ['family', 'n, n+1, 2n-2', '--to', '2', flag];
  const [english, spanish] = await Promise.all([run(words), run([...words, '--lang', 'es'])]);
  expect([english.stdout.includes('gives zero'), spanish.stdout]).toEqual([true, english.stdout]);
});

test.each([[['--lang', 'xx']], [['--lang']]])('%j is refused', async (words) => {
  expect(await run(['1', '3', ...words])).toMatchObject({ code: 2, stderr: expect.stringContaining('one of en, es') });
});
