import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeSheet, sheetAsLatex } from '../../src/puzzles/exercises.ts';
import { DIFFICULTIES } from '../../src/puzzles/puzzle.ts';
import { counterexample } from '../support/oracle.ts';
import { run } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';
import { solve } from '../support/solve.ts';

const exercises = (line) => run(['exercises', ...line.split(' ').filter(Boolean)]);

test('a sheet has each kind in turn, and answers that brute force agrees with', async () => {
  const { exercises: asked, answers } = JSON.parse(
    (await exercises('--count 12 --seed 5 --difficulty hard --json')).stdout,
  );
  expect(asked.map(({ kind }) => kind).join(' ')).toBe('beat find vote gap repair ways beat find vote gap repair ways');
  for (const [i, { kind, question }] of asked.entries()) {
    const { coins, answer: right, fewest } = solve({ content: question, embeds: [] });
    const { answer, solution } = answers[i];
    if (kind === 'vote') expect(answer).toContain(counterexample(coins) ? 'It is not greedy' : 'It is greedy');
    else if (kind === 'beat') expect(answer).toContain(`with ${fewest} coins`);
    else
      expect([answer.match(/\d+/)[0], solution.additions?.[0] ?? solution.count ?? solution.amount]).toEqual([
        right,
        right,
      ]);
  }
});

test('a sheet names the command that writes it again, and keeps its answers apart', async () => {
  const { stdout } = await exercises('--kind gap --count 3');
  const [questions, answers] = stdout.split('\nAnswers\n');
  expect([questions, answers].map((part) => part.match(/^\d\. .*is the largest amount that cannot/gm)?.length)).toEqual(
    [undefined, 3],
  );
  expect((await exercises(stdout.match(/greedybot exercises (.*)/)[1])).stdout).toBe(stdout);
});

test('seeds next to each other share no exercises, and no set comes twice', () => {
  const setsOf = (seed) =>
    makeSheet({ count: 8, seed, kind: 'ways', difficulty: 'hard' }).puzzles.map(({ coins }) => String(coins));
  expect(new Set([...setsOf(1), ...setsOf(2)]).size).toBe(16);
  const { puzzles } = makeSheet({ count: 100, seed: 1, kind: 'gap', difficulty: 'easy' });
  expect(new Set(puzzles.map(({ coins }) => String(coins))).size).toBe(100);
});

test('the LaTeX is plain ASCII with no markdown left, and has the answers on a new page', async () => {
  for (const difficulty of DIFFICULTIES) {
    const latex = sheetAsLatex(makeSheet({ count: 24, seed: 3, difficulty }));
    expect(latex.replaceAll('section*', '')).not.toMatch(/[^\n -~]|[*`%#&_^~]/);
    expect(latex.split('\\clearpage').map((part) => part.match(/\\item /g).length)).toEqual([24, 24]);
  }
  const path = join(scratchFolder(), 'sheet.tex');
  await run(['exercises', '--seed', '3', '--latex', path]);
  expect(readFileSync(path, 'utf8')).toBe(sheetAsLatex(makeSheet({ count: 6, seed: 3, difficulty: 'easy' })));
});

test.each([
  ['--count 0', 'from 1 to 100'],
  ['--count 101', 'from 1 to 100'],
  ['--seed 4294967296', '`seed`'],
  ['--kind chess', 'beat, find'],
  ['--json --latex x.tex', 'not both'],
  ['--latex /no/such/folder/x.tex', 'Cannot write'],
])('exercises %s is refused', async (line, cause) => {
  expect(await exercises(line)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
