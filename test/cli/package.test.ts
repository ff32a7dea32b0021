import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const check = (...args) => String(execFileSync(process.execPath, [...args, 'check', '3', '7', '10'], { env: {} }));

test('discord.js and its gateway, whose private parts the bot uses, are pinned to the versions that are tested', () => {
  const besideDiscordJs = createRequire(createRequire(import.meta.url).resolve('discord.js'));
  for (const name of ['discord.js', '@discordjs/ws'])
    expect(manifest.dependencies[name]).toBe(besideDiscordJs(name).version);
});

test('the program starts by the path of earlier releases too', () => {
  expect(check('dist/src/cli/main.js')).toContain('It first fails at 28');
});

test('the build holds nothing that was compiled for one Node', () => {
  const files = readdirSync('dist/bundles');
  expect(files).toContain('program.cjs');
  expect(files.filter((name) => !/\.(c?js|txt)$/.test(name))).toEqual([]);
});

test('the library is one file, with everything that its source exports', async () => {
  const script = "console.log(Object.keys(await import('greedybot')).join())";
  const names = String(execFileSync(process.execPath, ['--input-type=module', '-e', script])).trim();
  expect(names.split(',')).toEqual(Object.keys(await import('../../src/index.ts')).sort());
  expect(readFileSync(manifest.exports['.'].default, 'utf8')).not.toMatch(/\b(from|import)[ (]?["']\.\.?\//);
});
