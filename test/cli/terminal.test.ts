import { stripVTControlCharacters } from 'node:util';
import { parse } from 'csv-parse/sync';
import { expect, onTestFinished, test, vi } from 'vitest';
import { styleFor } from '../../src/cli/output.ts';
import { toText } from '../../src/replies/text.ts';
import { run } from '../support/program.ts';

const PROSE = 'Greedy takes the **largest coin that leaves a payable rest**, and does so again and again. '.repeat(3);
const COMMAND = `greedybot check "${'1000, '.repeat(30)}1"`;
const VIEW = {
  tone: 'no',
  title: 'A title',
  paragraphs: [PROSE.trim()],
  fields: [{ name: 'To copy', value: `${PROSE.trim()}\n\`${COMMAND}\`\n\`\`\`\n${'1  '.repeat(40)}2**3**4\n\`\`\`` }],
};

function shown(stream, env = {}) {
  onTestFinished(() => vi.unstubAllEnvs());
  for (const name of ['NO_COLOR', 'FORCE_COLOR', 'TERM', 'COLUMNS']) vi.stubEnv(name, env[name]);
  return toText(VIEW, styleFor(stream));
}

test.each([
  [{ isTTY: true }, {}, true],
  [{ isTTY: true }, { NO_COLOR: '1' }, false],
  [{ isTTY: true }, { NO_COLOR: '' }, true],
  [{ isTTY: true }, { TERM: 'dumb' }, false],
  [{}, {}, false],
  [{}, { FORCE_COLOR: '1' }, true],
])('on %j with %j, colour is %s', (stream, env, isColoured) => {
  const text = shown(stream, env);
  expect([text.includes('\x1b[1m\x1b[31mA title'), text !== stripVTControlCharacters(text)]).toEqual([
    isColoured,
    isColoured,
  ]);
});

test.each([30, 80])('paragraphs wrap at %i columns, and commands and tables do not', (columns) => {
  const text = stripVTControlCharacters(shown({ isTTY: true, columns }));
  expect(text.split('\n').filter(({ length }) => length > columns)).toEqual([
    `  ${COMMAND}`,
    `  ${'1  '.repeat(40)}2**3**4`,
  ]);
  expect(text.split(/\s+/)).toEqual(toText(VIEW).split(/\s+/));
  expect(shown({})).toBe(toText(VIEW));
});

test('the program colours text, but never JSON or CSV', async () => {
  const env = { FORCE_COLOR: '1' };
  const isColoured = async (line) => (await run(line.split(' '), { env })).stdout.includes('\x1b[');
  for (const line of ['check 1 3 4', 'census genus --max 3', 'family squares --from 2 --to 9'])
    expect([line, await isColoured(line), await isColoured(`${line} --json`)]).toEqual([line, true, false]);
  expect(await isColoured('census genus --max 3 --csv')).toBe(false);
});

test.each([[['1', '3', '4']], [['usd']], [['Are 1, 3 and 4 greedy?']], [['--json', '$1', '$3', '$4']]])(
  'greedybot %j means check',
  async (words) => {
    const bare = await run(words);
    expect([bare.code, bare]).toEqual([0, await run(['check', ...words])]);
  },
);

test('a misspelt command is still named, and the help names the arguments', async () => {
  expect((await run(['chek', '1', '3', '4'])).stderr).toMatch(/unknown command 'chek'\n.*Did you mean check/);
  expect((await run(['--help'])).stdout).toContain('represent <generators> <target>');
  const { stdout } = await run(['represent', '--help']);
  expect(stdout).toMatch(/Arguments:\n +generators +The coins[\s\S]*\n +target +The amount/);
  expect(stdout).not.toContain('words');
});

test('a census keeps its old cells, and repeats two of them as plain numbers', async () => {
  const { stdout } = await run('census genus --max 1 --invariants --csv'.split(' '));
  expect(stdout).toMatch(/,counterexampleIsBetti,frobeniusValue,/);
  expect(parse(stdout, { columns: true })).toMatchObject([
    { frobenius: "'-1", frobeniusValue: '-1', elasticity: '1 1', elasticityDecimal: '1' },
    { elasticity: '3 2', elasticityNumerator: '3', elasticityDenominator: '2', elasticityDecimal: '1.5' },
  ]);
});
