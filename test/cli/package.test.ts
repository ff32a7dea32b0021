import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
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

test('the saved bytecode suits the Node that built it', () => {
  const [source, cachedData] = ['', '.bytecode'].map((end) => readFileSync(`dist/bundles/program.js${end}`));
  expect(new Script(String(source), { cachedData }).cachedDataRejected).toBe(false);
});

test('a Node that cannot use the bytecode gives the same answer', () => {
  // V8 refuses bytecode that was made under other flags, as it does that of another version.
  const withoutTime = (text) => text.replace(/[\d.]+ m?s/g, '');
  expect(withoutTime(check('--no-opt', manifest.bin.greedybot))).toBe(withoutTime(check(manifest.bin.greedybot)));
});
