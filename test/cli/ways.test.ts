import { expect, test } from 'vitest';
import { paymentsInOrder, sum } from '../support/oracle.ts';
import { jsonLines, launch, run } from '../support/program.ts';
import { inDigits } from '../support/vectors.ts';

const json = async (...args) => jsonLines((await run([...args, '--json'])).stdout);

test('`ways` prints a summary and then every payment, as text, JSON or CSV', async () => {
  const all = paymentsInOrder([3, 7, 10], [], 58, { max: 12 });
  const question = ['ways', '3', '7', '10', '58', '--coins', 'at most 12'];
  const [summary, ...rows] = await json(...question);
  expect(summary).toMatchObject(inDigits({ count: all.length, fewest: all[0], most: all.at(-1), greedy: [6, 0, 4] }));
  expect(rows).toEqual(inDigits(all.map((payment) => ({ coins: sum(payment), payment }))));

  const csv = await run([...question, '--csv', '--from', '2', '--limit', '2']);
  expect(csv.stdout).toBe(
    `coins,3,7,10\n${all
      .slice(1, 3)
      .map((payment) => `${sum(payment)},${payment}\n`)
      .join('')}`,
  );
  expect(csv.stderr).toContain(`There are ${all.length} ways`);
  expect((await run(['ways', '6'], { input: '1 3 4' })).stdout).toContain('\n3 coins: 1×4 + 2×1 · greedy\n');
});

test('the list has no place 0', async () => {
  const { code, stdout, stderr } = await run(['ways', '1 5', '10', '--from', '0']);
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining('`--from` must be at least 1')]);
});

test('an endless list starts at once, and ends quietly when its reader has seen enough', async () => {
  const program = launch(['ways', '6 9 20', '10^30', '--csv']);
  await expect.poll(() => program.stdout.split('\n').length).toBeGreaterThan(1000);
  program.child.stdout.destroy();
  expect(await program.exit).toBe(0);
});

test('`reach` and `represent --change` print the results of the library', async () => {
  expect(await json('reach', '5 10 25', '--coins', '2')).toMatchObject(
    inDigits([
      {
        count: 6,
        largest: 50,
        firstMissing: 5,
        runs: [
          [10, 20],
          [30, 35],
          [50, 50],
        ],
      },
    ]),
  );
  expect(await json('reach', '12 18 40')).toMatchObject(
    inDigits([{ count: null, largest: null, firstMissing: 2, largestGap: 86, gapCount: 22 }]),
  );
  expect(await json('represent', '1 10 100', '99', '--change')).toMatchObject(
    inDigits([{ exchange: { paid: [0, 0, 1], change: [1, 0, 0] } }]),
  );
});

test('a count that is out of reach is named as unknown, and the exit code says so', async () => {
  const { code, stdout } = await run(['reach', '2 5', '--coins', 'at most 10^15', '--json']);
  expect(code).toBe(3);
  expect(JSON.parse(stdout)).toMatchObject({
    count: null,
    largest: '5000000000000000',
    unknown: { count: expect.any(String) },
  });
});
