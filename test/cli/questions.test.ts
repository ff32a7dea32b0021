import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bestCoins, checkGreedy, repair, represent, swaps, transform, waste } from '../../src/index.ts';
import { toJson } from '../../src/json.ts';
import { sum, tables } from '../support/oracle.ts';
import { launch, run } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';

test.each([
  [['check', '3, 7, 10'], { ...checkGreedy([3, 7, 10]), pattern: '++-' }],
  [['check', '3', '7', '10', '--method', 'paper'], { ...checkGreedy([3, 7, 10], { method: 'paper' }), pattern: '++-' }],
  [['represent', '3 7 10', '28'], { ...represent([3, 7, 10], 28), ways: 3n }],
  [
    ['represent', '3', '7', '10', '28', '--stock', '3×7, the rest unlimited', '--ways'],
    { ...represent([3, 7, 10], 28, { stock: [[7, 3]] }), ways: 2n, stock: [[7n, 3n]] },
  ],
  [
    ['design', '--size', '3', '--up-to', '99'],
    { ...bestCoins({ size: 3, upTo: 99 }), verdicts: [checkGreedy([1, 12, 19])] },
  ],
  [
    ['why', '1 3 4'],
    { ...checkGreedy([1, 3, 4]), checked: true, swaps: swaps([1, 3, 4]), waste: waste([1, 3, 4]), unknown: {} },
  ],
  [['repair', '1 3 4'], repair([1, 3, 4])],
  [['transform', '7 12 13', '--operation', 'shift', '--by', '-1'], transform([7, 12, 13], 'shift', -1)],
])("%j --json prints the library's result", async (args, result) => {
  expect(await run([...args, '--json'])).toEqual({ code: 0, stdout: `${toJson(result)}\n`, stderr: '' });
});

test('text, steps, invariants and a chart', async () => {
  const cwd = scratchFolder();
  expect((await run(['check', '3, 7, 10', '--chart', 'chart.png'], { cwd })).stdout).toMatch(
    /not greedy\nIt first fails at 28/,
  );
  expect(readFileSync(join(cwd, 'chart.png')).subarray(1, 4).toString()).toBe('PNG');
  expect((await run(['represent', '3 7 10', '28', '--steps', 'division'])).stdout).toMatch(/18 +3 +6 +0/);
  const invariants = JSON.parse((await run(['semigroup', '6 9 20', '--element', '60', '--json'])).stdout);
  expect(invariants).toMatchObject({ frobenius: '43', betti: ['18', '60'], denumerant: '5', unknown: {} });
  expect([invariants.presentation[0].join(' = '), invariants.deltaSet.join()]).toEqual(['3,0,0 = 0,2,0', '1,2,3,4']);
});

test.each([
  [2, ['check', '3, x'], /`x` is not a number/],
  [2, ['repair', '3 7 10', '--up-to', '-5'], /negative/],
  [2, ['repair', '3 7 10', '--up-to', '-5', '--json'], /negative/],
  [2, ['represent', '3,', '7,', '10'], /target/],
  [2, ['check', '3 7', '--chart', 'x.eps'], /cannot be written as .eps/],
  [2, ['represent', '3 7', '9', '--stock', '2×5'], /names `5`/],
  [2, ['design', '--size', '3', '--up-to', '0'], /at least 1/],
  [2, ['census', 'genus', '--max', '-2'], /negative/],
  [2, ['design', '--size', '1'.repeat(16), '--up-to', '99'], /15 digits/],
  [2, ['check'], /no generators/],
  [2, ['represent', '3 7'], /target/],
  [2, ['check', '--file', 'missing.txt'], /no such file/],
  [2, ['census', 'genus', '--max', '5', '--part', '3/2'], /i\/n/],
  [2, ['check', '3 7', '--csv', '--json'], /not both/],
  [2, ['check', '--file', 'sets.txt', '--csv'], /one set/],
  [3, ['check', '2, 10^30, 10^30+1', '--csv'], /too large for a chart/],
  [3, ['represent', '3 7', '10^30', '--csv'], /1,000,000 rows/],
  [3, ['check', '9^9^9'], /too many digits/],
  [3, ['check', '10^12, 10^12+1, 10^12+7', '--method', 'table', '--json'], /memory/],
])('exits %i for %j', async (code, args, cause) => {
  expect(await run(args)).toEqual({ code, stdout: '', stderr: expect.stringMatching(cause) });
});

test('importing the library loads neither discord.js nor a native module', () => {
  const script = `await import('greedybot');
    const { createRequire } = await import('node:module');
    console.log(JSON.stringify([...Object.keys(createRequire(import.meta.url).cache), ...process.report.getReport().sharedObjects]))`;
  expect(String(execFileSync(process.execPath, ['--input-type=module', '--eval', script]))).not.toMatch(
    /discord|\.node"/,
  );
});

test("piped coins need no dash, and a range ends in the coins' unit", async () => {
  expect((await run(['check'], { input: 'US,1,10,25\n' })).stdout).toMatch(/^US: .* first fails at 30/);
  expect((await run(['represent', '28'], { input: '3 7 10\n' })).stdout).toContain('Paying 28 with {3, 7, 10}');
  expect(
    JSON.parse((await run(['repair', '$0.01 $0.10 $0.25', '--up-to', '$0.2', '--json'])).stdout).searchedUpTo,
  ).toBe('20');
});

test('a long search tells its progress and its best set on standard error', async () => {
  const program = launch(['design', '--size', '9', '--up-to', '999']);
  await expect.poll(() => program.stderr).toMatch(/^About \d+% searched\. Not yet proved best: \{1, .*on average\.\n/);
  expect(program.stdout).toBe('');
});

test('the payments do not wait for a long count', async () => {
  const { code, stdout } = await run(['represent', '100..180', '10^50', '--json']);
  expect([code, JSON.parse(stdout)]).toMatchObject([0, { ways: null, minimal: expect.any(Array) }]);
});

test('two options may not write one file, by whatever path', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'kept'), 'as it was');
  symlinkSync('kept', join(cwd, 'link'));
  const prove = (certificate, latex) =>
    run(['prove', 'n,n+1', '--certificate', certificate, '--latex', latex], { cwd });
  for (const { code, stdout, stderr } of await Promise.all([prove('x', './x'), prove('kept', 'link')]))
    expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining('--certificate and --latex both name')]);
  expect([readdirSync(cwd), readFileSync(join(cwd, 'kept'), 'utf8')]).toEqual([['kept', 'link'], 'as it was']);
  expect((await prove('/dev/null', '/dev/null')).code).toBe(0);
});

test('--csv prints the costs behind the chart, the swaps and the table', async () => {
  const lines = async (...args) => (await run([...args, '--csv'])).stdout.trim().split('\n');
  const { greedy, minimal } = tables([3, 7, 10], 30);
  const costs = greedy.map((payment, k) => [k, payment && sum(payment), payment && sum(minimal[k])].join());
  expect(await lines('check', '3 7 10')).toEqual(['amount,greedy,minimal', ...costs]);
  expect((await lines('why', '1 3 4')).at(-1)).toBe('6,2×3,1×4 + 2×1,2,3');
  expect(await lines('why', '1..130')).toHaveLength(1 + (129 * 130) / 2);
  expect((await lines('represent', '1 3 4', '6')).at(-1)).toBe('6,2,3,3,true');
  expect((await run(['check', 'twice 3 7 10', '--csv'])).stderr).toContain('Not used: twice');
});

test.each([
  ['svg', /^<\?xml.*<svg .*<path /s],
  ['PDF', /^%PDF-/],
])('a chart can be written as %s', async (extension, start) => {
  const cwd = scratchFolder();
  await run(['why', 'usd', '--chart', `swaps.${extension}`], { cwd });
  expect(readFileSync(join(cwd, `swaps.${extension}`), 'latin1')).toMatch(start);
});
