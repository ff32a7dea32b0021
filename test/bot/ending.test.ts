import { expect, test, vi } from 'vitest';
import { startBot } from '../support/bot.ts';
import { deadlineOf, isPrivate, textOf } from '../support/chat.ts';
import { solve } from '../support/solve.ts';
import { travel } from '../support/time.ts';

const second = { user: 'Member 2' };
const secondsLeft = (post) => (deadlineOf(post) - Date.now()) / 1000;

test.each(['button', 'command'])("once the starter has scored, their End gives 30 seconds' notice: %s", async (how) => {
  const { ask, answer, press, begin, answered, discord, bot } = await startBot();
  travel(0, { frozen: true });
  const post = await ask('/puzzle start minutes: 10');
  const { answer: best } = solve(post);
  await answer(post, best);
  const notices = () => discord.messages.all().filter((one) => textOf(one).includes('Last call'));
  async function end() {
    const exchange = await (how === 'button' ? press(post, 'End round') : answered(begin('/puzzle end')));
    if (how === 'button') await exchange.until(({ followUps }) => followUps.length, 60_000);
  }
  const deadline = Date.now() + 30_000;
  await end();
  await expect.poll(() => bot.state.ending.size).toBe(0);

  // A second End neither shortens the notice nor starts it again.
  vi.setSystemTime(deadline - 1);
  await end();
  expect(await answer(post, best, second)).toContain('**10 points**');
  expect(notices().map((one) => [isPrivate(one), deadlineOf(one)])).toEqual(
    [false, true].map((isHidden) => [isHidden, 1000 * Math.ceil(deadline / 1000)]),
  );
  vi.setSystemTime(deadline);
  await expect.poll(() => textOf(discord.messages.all().at(-1))).toMatch(/Solution.*Solved by · 2/s);
});

test('a moderator ends a round at once, and so does a starter who has not scored', async () => {
  const { ask, answer } = await startBot();
  for (const [actor, isRight] of [
    [{ moderator: true }, true],
    [{}, false],
  ]) {
    const post = await ask('/puzzle start', actor);
    await answer(post, isRight ? solve(post).answer : '999', actor);
    expect(textOf(await ask('/puzzle end', actor))).toContain('Solution');
  }
});

test('the notice after a vote does not tell whether the vote was right', async () => {
  const { ask, press } = await startBot();
  for (const [channel, isRight] of [
    ['1', true],
    ['2', false],
  ]) {
    const post = await ask('/puzzle start kind: vote', { channel });
    await press(post, isRight === !solve(post).failure ? 'Greedy' : 'Not greedy', { channel });
    expect(textOf(await ask('/puzzle end', { channel }))).toContain('Last call');
  }
});

test('the default time grows with the level', async () => {
  const { ask } = await startBot();
  travel(0, { frozen: true });
  const minutes = [];
  for (const [i, options] of ['', 'difficulty: medium', 'difficulty: hard', 'difficulty: hard minutes: 1'].entries())
    minutes.push(Math.round(secondsLeft(await ask(`/puzzle start ${options}`, { channel: String(i + 1) })) / 60));
  expect(minutes).toEqual([2, 3, 5, 1]);
});

test('a post names only the points that can still be earned, and their condition', async () => {
  const { ask, answer } = await startBot();
  const post = await ask('/puzzle start');
  expect(textOf(post)).toMatch(/10 points, and 2 more for the first.*Only your first 5 rounds/);
  await answer(post, solve(post).answer);
  await expect.poll(() => textOf(post)).toContain('up to 10 points. Only');
  expect(textOf(await ask('/puzzle daily'))).toMatch(/up to \d+ points.$/m);
});
