import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { run } from '../support/program.ts';

/** The arguments that a POSIX shell makes of a pasted command. */
const pasted = (line) =>
  execFileSync('sh', ['-c', `greedybot() { printf '%s\\0' "$@"; }; ${line}`], { encoding: 'utf8' })
    .split('\0')
    .slice(0, -1);

test.each([
  [
    ['check', '1,', '5,', '2,500', '--json'],
    ['check', '1, 5, 2500', '--json'],
  ],
  [
    ['represent', 'it\'s `25¢` and "$1"!', '4', '--stock', '25¢: 3'],
    ['represent', 'it\'s `25¢` and "$1"!', '$4', '--stock', '25¢: 3'],
  ],
  [
    ['represent', '1 2 5', '7', '--stock', '1 2 5'],
    ['represent', '1 2 5', '7', '--stock', '1×1 2×2 5×5'],
  ],
  [
    ['represent', '3 7', '3 7'],
    ['represent', '3 7', '3'],
  ],
  [
    ['family', '2^2n, 3', '--from', '1', '--to', '3', '--csv'],
    ['family', '2^(2n), 3', '--from', '1', '--to', '3', '--csv'],
  ],
])('%j is refused with commands to paste', async (args, first) => {
  const { code, stderr } = await run(args);
  const commands = stderr.match(/(?<=^ {2})greedybot .*/gm).map(pasted);
  expect([code, commands.length, commands[0]]).toEqual([2, 2, first]);
  for (const command of commands) expect((await run(command)).code).toBe(0);
});

test('JSON names the coins that the stock does not, and pays without them', async () => {
  const { stdout } = await run(['represent', '1 3 4 5', '6', '--stock', '2×1, 2×3, 1×4', '--json']);
  expect(JSON.parse(stdout)).toMatchObject({
    unnamed: ['5'],
    fromNamed: { greedy: ['2', '0', '1', '0'], minimal: ['0', '2', '0', '0'] },
  });
});

test('beside JSON, a note on the reading goes to standard error', async () => {
  expect((await run(['check', '1, 5, 10...14', '--json'])).stderr).toMatch(/^Warning: .*every whole number/);
});

test.each([
  [['represent', 'makeChange([30,45,80],120)'], 2, ['represent', '30, 45, 80', '120']],
  [['ways', 'x + 4y + 9z = 50'], 2, ['ways', '1, 4, 9', '50']],
  [['ways', '1, 4 with at most 3 coins', '9'], 2, ['ways', '1, 4', '9', '--coins', 'at most 3']],
  [['represent', 'usd', '99c change'], 2, ['represent', 'usd', '99c', '--change']],
  [['check', 'n^2, (n+1)^2, (n+2)^2'], 2, ['prove', 'n^2, (n+1)^2, (n+2)^2']],
  [['check', 'coinChange([1,2,5], 11)'], 0, ['represent', '1, 2, 5', '11']],
])('%j exits with %i, and offers %j', async (args, exitCode, meant) => {
  const { code, stderr } = await run(args);
  expect([code, pasted(stderr.match(/(?<=^ {2})greedybot .*/m)[0])]).toEqual([exitCode, meant]);
});

test('what was not used opens an answer, stands beside JSON, and follows a row of a file', async () => {
  const text = 'the squares of 2, 3, 5';
  for (const args of [
    ['check', text],
    ['ways', text, '9'],
  ])
    expect((await run(args)).stdout).toMatch(/^⚠️ Read as \{2, 3, 5\}\. Not used: the squares of\.\n/);
  expect((await run(['check', text, '--json'])).stderr).toBe('Warning: read as {2, 3, 5}. Not used: the squares of.\n');
  const input = 'gaps = [2, 3, 5]\n';
  expect((await run(['check'], { input })).stdout).toMatch(/Not used: `gaps`\.\n$/);
  expect(JSON.parse((await run(['check', '--json'], { input })).stdout).unused).toEqual(['gaps']);
});
