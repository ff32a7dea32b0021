import { expect, test } from 'vitest';
import { linesOf } from '../../src/input/files/rows.ts';
import { jsonLines, launch, run } from '../support/program.ts';
import { hopeless } from '../support/sets.ts';

const check = (input) => run(['check', '--file', '-', '--json'], { input });
const amounts = (stdout) => jsonLines(stdout).map(({ counterexample }) => counterexample?.amount ?? null);
const CLEAN = '3,7,10\n1,5,10,25\n5,8,9\n';

test.each([
  ['clean', CLEAN],
  ['with a mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['with CR alone, and none at the end', CLEAN.trim().replaceAll('\n', '\r')],
  ['in UTF-16 with tabs', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['in big-endian UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['with semicolons and empty cells', '3;7;10;\n;;;\n1;5;10;25\n\n;5;;8;9\n'],
  ['with quotes', '"3","7","10",""\n"1, 5, 10, 25",,,\n"","","",""\n"5";"8";"9"\n'],
  ['with comments', '# sets\n3,7,10 # from the paper\n"# quoted"\n1,5,10,25\n5,8,9\n'],
])('a file %s', async (_, input) => {
  const { code, stdout, stderr } = await check(input);
  expect([code, amounts(stdout), stderr]).toEqual([0, ['28', null, '24'], '']);
});

test.each([
  'coin 1,coin 2,coin 3',
  's1;s2;s3',
  'Sets for week 3,,\n\ngenerators',
  'sep=,',
  'Coins 2026',
  'Exported 2026-03-01 10:30',
])('skips %j with a warning', async (header) => {
  const { code, stdout, stderr } = await check(`${header}\n${CLEAN}`);
  expect([code, amounts(stdout), stderr]).toEqual([0, ['28', null, '24'], expect.stringMatching(/^Warning: line 1/)]);
});

test('any other bad line is reported by its number, and the rest still run', async () => {
  const { code, stdout, stderr } = await check(`3, x, 7\n3 7 10\nwords\n${'1 '.repeat(200_000)}\n5 8 9\n`);
  expect([code, amounts(stdout), stderr.match(/line \d+/g)]).toEqual([2, ['28', '24'], ['line 1', 'line 3', 'line 4']]);
  expect((await check('9^9^9\n')).code).toBe(3);
});

test.each(['#N/A,7,10', '3,7,#DIV/0!', '3;#WERT!;10'])('a spreadsheet error, as in %s, is no comment', async (row) => {
  expect(await check(row)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining('line 1') });
});

test('quoted cells stay apart, and scaled numbers come with their unit', async () => {
  const [cells, decimals] = jsonLines((await check('"1","100","250",""\n3.0,7.0,10.0\n')).stdout);
  expect(cells.generators).toEqual(['1', '100', '250']);
  expect(decimals).toMatchObject({ generators: ['30', '70', '100'], unit: { places: 1 } });
});

test('a result comes before the input has ended', async () => {
  const program = launch(['check', '-']);
  program.child.stdin.write('3 7 10\n');
  await expect.poll(() => program.stdout).toContain('first fails at 28');
});

test('lines are the same wherever the chunks end', async () => {
  const bytes = Buffer.from('\uFEFF1¢\r\n\r\n2\r3', 'utf16le');
  const lines = [];
  for await (const lot of linesOf([...bytes].map((byte) => Uint8Array.of(byte)))) lines.push(...lot);
  expect(lines).toEqual(['1¢', '', '2', '3']);
});

test.each(['coins\n', '# nothing yet\n', '{}', '[]\n', '{"name": "US"}', '| Coins |\n|-|\n', ',,,\n'])(
  '%j has no set, and fails',
  async (input) => {
    expect(await check(input)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/No set was found|no generators/),
    });
  },
);

test.each(['', '\uFEFF \r\n\n'])('%j is empty, and does not fail', async (input) => {
  expect((await check(input)).code).toBe(0);
});

test('a result is not held back by a slow set after it', async () => {
  const program = launch(['check', '-']);
  program.child.stdin.end(`3 7 10\n${hopeless()}\n`);
  await expect.poll(() => program.stdout).toContain('first fails at 28');
});

test('the JSON that `check` prints can be read back', async () => {
  const { stdout } = await check(`A: 3 7 10\n5 8 9\n`);
  expect((await check(stdout)).stdout).toBe(stdout);
});
