import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { scratchFolder } from './support/scratch.ts';

const REFUSED = [
  ['src/engine/budget.ts', './tables/apery.ts'],
  ['src/engine/generators.ts', '../formulas/syntax.ts'],
  ['src/engine/verdicts/a.ts', '../payments/choose.ts'],
  ['src/engine/tables/a.ts', '../lattice/basis/lll.ts'],
  ['src/engine/unlisted/a.ts', '../tables/apery.ts'],
  ['src/engine/lattice/basis/a.ts', '../groebner/rules.ts'],
  ['src/engine/lattice/staircase/a.ts', '../../payments/choose.ts'],
  ['src/engine/design/a.ts', 'node:fs'],
  ['src/proofs/a.ts', '../compute/clock.ts'],
  ['src/proofs/checker/a.ts', '../../engine/verdicts/check.ts'],
  ['src/proofs/checker/b.ts', '../search.ts'],
  ['src/scans/a.ts', '../json.ts'],
  ['src/index.ts', './questions/check/job.ts'],
  ['src/questions/check/a.ts', 'discord.js'],
  ['src/bot/a.ts', '../index.ts'],
  ['src/bot/b.ts', '../../commands/check.ts'],
  ['commands/a.ts', '../src/cli/main.ts'],
];
const ALLOWED = [
  ['src/engine/payments/c.ts', '../verdicts/check.ts'],
  ['src/engine/lattice/staircase/c.ts', '../groebner/rules.ts'],
  ['src/input/files/c.ts', './json.ts'],
  ['src/proofs/checker/c.ts', '../../formulas/syntax.ts'],
  ['src/questions/check/c.ts', '../semigroup/view.ts'],
  ['src/bot/c.ts', 'discord.js'],
  ['commands/c.ts', '../src/puzzles/view.ts'],
];

test('the linter refuses each import that runs the wrong way, and no other', () => {
  const cwd = scratchFolder();
  for (const file of ['biome.json', 'imports.grit', '.gitignore']) copyFileSync(file, join(cwd, file));
  for (const [file, source] of [...REFUSED, ...ALLOWED]) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), `export { a } from '${source}';\n`);
  }
  const flags = ['lint', '--reporter=github', '--max-diagnostics=none'];
  const { stdout } = spawnSync(process.execPath, [resolve('node_modules/@biomejs/biome/bin/biome'), ...flags], { cwd });
  const refused = [...String(stdout).matchAll(/file=([^,]+)/g)].map(([, file]) => resolve(cwd, file));
  expect(refused.sort()).toEqual(REFUSED.map(([file]) => resolve(cwd, file)).sort());
});

test('the library loads only the mathematics and the reader', () => {
  const { metafile } = buildSync({ entryPoints: ['src/index.ts'], bundle: true, write: false, metafile: true });
  const parts = Object.keys(metafile.inputs).flatMap((file) => file.match(/^src\/([^/]+)/)?.[1] ?? []);
  expect([...new Set(parts)].sort()).toEqual([
    'engine',
    'formulas',
    'index.ts',
    'input',
    'language',
    'proofs',
    'scans',
  ]);
});
