import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';
import { TRANSLATED } from '../scripts/catalogues.ts';
import { checkpoints } from '../scripts/checkpoints.ts';
import { FOR_BROWSERS } from '../scripts/site.ts';
import { readAddress, type Typed } from '../src/questions/address.ts';
import { duration, figure, mediansInTurn, printRow, printTable } from './report.ts';

const RUNS = 5;
const ADDRESSES = [
  '#check?generators=3,7,10',
  '#prove?generators=cubes',
  '#family?generators=cubes&from=2&to=20000',
  '#census genus?max=21',
  '#design?size=5&up-to=299',
  '#reach?generators=1,40,700,8000,30001&coins=at most 200',
];

const WORKER = `
  import { PAGE_QUESTIONS } from './src/site/questions.ts';
  import { answerTo } from './src/site/worker/answer.ts';
  export default (typed) => answerTo(PAGE_QUESTIONS, typed, () => {});`;

/** The code of the page's worker, loaded in this process. */
async function answererWith(plugins: Plugin[]): Promise<(typed: Typed) => unknown> {
  const stdin = { contents: WORKER, resolveDir: '.' };
  const { outputFiles } = await build({ ...FOR_BROWSERS, format: 'esm', stdin, plugins });
  return (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).default;
}

const FOR_EVERY_PLACE = ['index.html', 'style.css', 'app.js', 'text.woff2', 'signs.woff2', 'emoji.woff2'];
const SCRIPTS = { Coins: 'coins.js', Research: 'research.js', Play: 'game.js' };

const gzippedKiB = (names: readonly string[]): string =>
  (names.reduce((bytes, name) => bytes + gzipSync(readFileSync(`dist/site/${name}`)).length, 0) / 1024).toFixed(1);

export async function site(): Promise<void> {
  printTable('What the web page loads, in KiB gzipped', 'Place', 'For its first answer', 'If another place came first');
  for (const [place, script] of Object.entries(SCRIPTS))
    printRow(place, gzippedKiB([...FOR_EVERY_PLACE, script]), gzippedKiB([script]));
  for (const language of TRANSLATED) printRow(`The catalogue ${language}`, gzippedKiB([`${language}.js`]), '0');

  printTable('The cost of the checkpoints', 'Question', 'Without', 'With', 'Ratio');
  const answerers = [await answererWith([]), await answererWith([checkpoints])];
  for (const address of ADDRESSES) {
    const works = answerers.map((answer) => () => answer(readAddress(address)));
    const [without, withThem] = mediansInTurn(RUNS, works);
    printRow(`\`${address}\``, duration(without), duration(withThem), figure(withThem / without));
  }
}
