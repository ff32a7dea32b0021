import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';
import { checkpoints } from '../scripts/checkpoints.ts';
import { FOR_BROWSERS } from '../scripts/site.ts';
import { readAddress } from '../src/questions/address.ts';
import type { answerTo } from '../src/site/worker/answer.ts';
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

/** The code of the page's worker, loaded in this process. */
async function answererWith(plugins: Plugin[]): Promise<typeof answerTo> {
  const entryPoints = ['src/site/worker/answer.ts'];
  const { outputFiles } = await build({ ...FOR_BROWSERS, format: 'esm', entryPoints, plugins, write: false });
  return (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).answerTo;
}

export async function site(): Promise<void> {
  printTable('What the web page loads', 'File', 'KiB, gzipped');
  const files = readdirSync('dist/site').filter((name) => !name.endsWith('.txt'));
  const sizes = files.map((name) => gzipSync(readFileSync(`dist/site/${name}`)).length / 1024);
  for (const [i, name] of files.entries()) printRow(name, sizes[i].toFixed(1));
  printRow('All', sizes.reduce((a, b) => a + b).toFixed(1));

  printTable('The cost of the checkpoints', 'Question', 'Without', 'With', 'Ratio');
  const answerers = [await answererWith([]), await answererWith([checkpoints])];
  for (const address of ADDRESSES) {
    const works = answerers.map((answer) => () => answer(readAddress(address), () => {}));
    const [without, withThem] = mediansInTurn(RUNS, works);
    printRow(`\`${address}\``, duration(without), duration(withThem), figure(withThem / without));
  }
}
