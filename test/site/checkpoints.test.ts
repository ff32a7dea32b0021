import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { checkpoints, withCheckpoints } from '../../scripts/checkpoints.ts';
import { OUT_OF_TIME } from '../../src/compute/known.ts';
import { checkpoint, interruptAtCheckpoint } from '../../src/site/worker/checkpoint.ts';
import { filesIn } from '../support/docs.ts';

const compiled = (code, onTurn) => new Function('checkpoint', `${withCheckpoints(code)}; return work;`)(onTurn);

test.each([
  ['for (let i = 0; i < 3; i++) n += i;', 3],
  ['for (const a of [1, 2]) for (const b in [1, 2]) n += a * b;', 6],
  ['while (n++ < 4);', 4],
  ['do n++; while (n < 5)', 5],
  ['outer: for (;;) { for (;;) { if (++n > 1) break outer; continue outer; } }', 4],
  ['if (n) for (;;) n++; else n = "for (;;) 🪙".length;', 0],
])('each turn of `%s` passes a checkpoint, and the result is the same', (loop, expected) => {
  const code = `function work() { let n = 0; ${loop}; return n; }`;
  let turns = 0;
  expect(compiled(code, () => turns++)()).toBe(new Function(`${code}; return work();`)());
  expect(turns).toBe(expected);
});

test.each(['engine', 'formulas', 'proofs', 'scans', 'questions'])(
  'the build puts a checkpoint in every loop of src/%s',
  async (folder) => {
    const entryPoints = filesIn(`src/${folder}`, '.ts');
    const { outputFiles } = await build({ entryPoints, plugins: [checkpoints], outdir: 'unused', write: false });
    const code = outputFiles.map(({ text }) => text).join('\n');
    const loops = code.match(/\b(?:for|for await|while) \(/g).length;
    expect(code.match(/checkpoint\(\);/g)?.length).toBe(loops);
  },
);

test('a deadline ends an endless extra, and leaves the work after it alone', () => {
  const [endless, long] = ['true', 'n < 5000'].map((condition) =>
    compiled(`function work() { let n = 0; while (${condition}) n++; return n; }`, checkpoint),
  );
  expect([interruptAtCheckpoint(1, endless), long()]).toEqual([OUT_OF_TIME, 5000]);
});
