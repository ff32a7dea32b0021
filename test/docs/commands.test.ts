import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startBot } from '../support/bot.ts';
import { isPrivate, textOf } from '../support/chat.ts';
import { captures, codeBlocks, codeSpans, PAGES, read, section, tableRows } from '../support/docs.ts';
import { run } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';

const wordsOf = (line) => captures(line, /("[^"]*"|\S+)/g).map((word) => word.replaceAll('"', ''));
const numbersIn = (text) => text.replace(/(?<=\d),(?=\d{3})/g, '').match(/\d+(?:\.\d+)?/g) ?? [];

test('the terminal commands in the README and the docs succeed, in their order', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'sets.csv'), '1,3,4\n');
  const scripts = PAGES.flatMap((page) => codeBlocks(read(page), 'sh')).join('');
  // Copying a database needs a server, and has tests of its own.
  const lines = captures(scripts, /^(?:npx )?greedybot (?!copy-database)(.*)$/gm);
  expect(lines.length).toBeGreaterThan(10);
  for (const line of lines) expect(await run(wordsOf(line), { cwd }), line).toMatchObject({ code: 0 });
});

test('the chat commands in the README and the docs are answered, with the numbers that the README gives', async () => {
  const { ask } = await startBot();
  const promised = new Map(
    tableRows(section('README.md', 'What else it answers')).map(([typed, answer]) => [codeSpans(typed)[0], answer]),
  );
  const lines = PAGES.flatMap((page) => codeSpans(read(page))).filter((span) => /^\/(?!puzzle|census)\w+ /.test(span));
  expect(lines).toEqual(expect.arrayContaining([...promised.keys()]));
  for (const line of lines) {
    const reply = await ask(line);
    // A refusal is shown only to the one who asked.
    expect(isPrivate(reply), line).toBe(false);
    expect(numbersIn(textOf(reply)), line).toEqual(expect.arrayContaining(numbersIn(promised.get(line) ?? '')));
  }
});

test.each([
  ['prove', 'Which families are greedy?'],
  ['transform', 'Is greediness inherited?'],
  ['census', 'How common is it?'],
])('`greedybot %s` prints the numbers that the observations give', async (command, heading) => {
  const rows = tableRows(section('docs/observations.md', heading));
  expect(rows.length).toBeGreaterThan(2);
  for (const cells of rows) {
    const [line] = codeSpans(cells.at(-2));
    const { code, stdout } = await run([command, ...wordsOf(line)]);
    const claimed = numbersIn(cells.at(-1).replace(/`[^`]*`/g, ''));
    expect([code, numbersIn(stdout)], line).toEqual([0, expect.arrayContaining(claimed)]);
  }
});
