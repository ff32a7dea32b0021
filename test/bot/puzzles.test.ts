import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { userNamed } from '../../src/playground/discord/ids.ts';
import { sqlitePath } from '../../src/store/database.ts';
import { startBot } from '../support/bot.ts';
import { buttonsOf, isPrivate, textOf } from '../support/chat.ts';
import { solve } from '../support/solve.ts';
import { travel } from '../support/time.ts';

const [second, third] = [{ user: 'Member 2' }, { user: 'Member 3' }];
const told = async (pressed) => textOf((await pressed).message);

test('a round of beat', async () => {
  const { ask, answer, press, discord } = await startBot();
  const post = await ask('/puzzle start');
  const { answer: best, greedy, amount, fewest } = solve(post);
  expect([isPrivate(post), post.attachments.length]).toEqual([false, 1]);
  expect(JSON.stringify(post)).not.toContain(best);
  expect((await ask('/puzzle start', second)).content).toContain('open round already');

  expect((await press(post, 'Answer')).modal.components[0].label).toMatch(/with fewer than \d+ coins/);
  expect(await answer(post, 'no idea')).toContain('No attempt was used');
  expect(await answer(post, '99')).toMatch(/no coin of 99.*2 attempts left/s);
  expect(await answer(post, `${amount + 1}x1`)).toMatch(/adds up to.*1 attempt left/s);
  expect(await answer(post, greedy)).toMatch(/no fewer.*last attempt. The solution comes .*<t:\d+:R>/s);
  expect(await answer(post, best)).toMatch(/no attempts left. The solution comes/);

  expect(await answer(post, best, second)).toContain('**12 points**, with the bonus');
  expect(await told(press(post, 'Hint', third))).toContain(`${fewest} coins`);
  expect(await answer(post, best, third)).toContain('**5 points**.');
  await expect.poll(() => textOf(post)).toContain(`🥇 Member 2\n🥈 Member 3`);

  expect(await told(press(post, 'End round', second))).toContain('Only the member who started');
  const ending = await press(post, 'End round');
  await expect.poll(() => ending.followUps).toHaveLength(1);
  const [solution] = ending.followUps;
  expect([textOf(post), buttonsOf(post), isPrivate(solution)]).toEqual([
    expect.stringContaining('Solution'),
    [],
    false,
  ]);
  expect(textOf(solution)).toMatch(new RegExp(`Solution.*${fewest} coins[\\s\\S]*12 points`));
  expect(textOf(await ask('/puzzle leaderboard'))).toMatch(/🥇 Member 2 · \*\*12 points[^\n]*\n🥈 Member 3/);
  expect(textOf(await ask('/puzzle leaderboard', { guild: '77' }))).toContain('Nobody');
  expect(discord.refusals).toEqual([]);
});

test('a solution with many solvers is one screen, and its Details name them all', async () => {
  const { ask, answer, press } = await startBot();
  const post = await ask('/puzzle start');
  const { answer: best } = solve(post);
  for (let i = 1; i <= 15; i++) await answer(post, best, { user: `Solver ${i}` });
  const solution = await ask('/puzzle end');
  const first = textOf(solution);
  expect(first).toMatch(/Solved by · 15\n🥇 Solver 1 [\s\S]*and \d+ more/);
  await press(solution, 'Details', second);
  expect(textOf(solution)).toContain('🥈 Solver 15');
  await press(solution, 'Back', third);
  expect(textOf(solution)).toBe(first);

  const board = await ask('/puzzle leaderboard');
  const own = '**place 2** of 15, with 10 points and 1 solved.';
  const { message: page } = await press(board, 'My place', { user: 'Solver 15' });
  expect([textOf(board).match(/Solver/g).length, textOf(page)]).toEqual([10, expect.stringContaining(own)]);
  await press(page, 'Next', { user: 'Solver 15' });
  expect(textOf(page).match(/Solver/g)).toHaveLength(3);
  expect(textOf(await ask('/puzzle stats', { user: 'Solver 15' }))).toContain(own);
});

test('a round of find, ended by a moderator', async () => {
  const { ask, answer, press } = await startBot();
  const post = await ask('/puzzle start kind: find difficulty: hard');
  const { failure, coins } = solve(post);
  expect(coins).not.toContain(1);
  expect(await answer(post, String(coins[0]))).toContain('fewest coins possible');
  expect(await answer(post, String(failure.amount))).toContain('**11 points**');
  expect(await answer(post, String(failure.amount))).toContain('solved this one already');
  expect((await ask('/puzzle end', second)).content).toContain('Only the member');
  const solution = await ask('/puzzle end', { ...second, moderator: true });
  expect(textOf(post)).toContain('Solution');
  expect(textOf(solution)).toMatch(new RegExp(`\\*\\*${failure.amount}\\*\\* is the smallest[\\s\\S]*Minimal`));
  const { message: again } = await press(solution, 'Play again', third);
  expect([isPrivate(again), textOf(again)]).toEqual([false, expect.stringMatching(/Find the failure.*hard/s)]);
});

test('a round of vote gives nothing away until its deadline', async () => {
  const { ask, press, begin, answered, discord } = await startBot();
  discord.channels.permissions = 0n;
  const starting = await answered(begin('/puzzle start kind: vote'));
  const post = starting.message;
  const [right, wrong] = solve(post).failure ? ['Not greedy', 'Greedy'] : ['Greedy', 'Not greedy'];
  expect(await told(press(post, wrong))).toContain('Your vote is in');
  expect(await told(press(post, right))).toContain('one vote each');
  expect(await told(press(post, right, second))).toContain('Your vote is in');
  await expect.poll(() => textOf(post)).toContain('Voted · 2');
  expect(textOf(await ask('/puzzle stats', second))).toContain('Points\n0');
  travel(121_000);
  await expect.poll(() => textOf(post)).toContain('Solution');
  expect(starting.followUps.map(textOf)).toEqual([
    expect.stringContaining('Solved by · 1\n🥇 Member 2 · 5 points\nVoted wrongly · 1\nMember 1 · −5 points'),
  ]);
  expect(textOf(await ask('/puzzle start'))).toContain('Beat greedy');
});

test('an interaction delivered twice counts once, and is acknowledged once', async () => {
  const { ask, press, submit, answered, answer, discord } = await startBot();
  const post = await ask('/puzzle start');
  const form = await press(post, 'Answer');
  for (const text of ['99', solve(post).answer]) {
    const exchange = submit(form, text);
    discord.deliver(exchange);
    await answered(exchange);
  }
  expect(await answer(post, '99', second)).toContain('2 attempts left');
  expect(textOf(await ask('/puzzle stats'))).toMatch(/Points\n12\nSolved\n1 of 1/);
  expect(discord.refusals).toEqual([]);
});

describe('a round that outlasts its token', () => {
  test('shows its solution on the next click', async () => {
    const { ask, press, discord, roundStates } = await startBot();
    discord.channels.permissions = 0n;
    const post = await ask('/puzzle start minutes: 20');
    travel(21 * 60_000);
    await expect.poll(roundStates).toEqual(['closed']);
    expect(discord.refusals.map(({ code }) => code)).toEqual([50001]);
    const click = await press(post, 'Answer');
    expect([click.acknowledgement, textOf(post)]).toEqual(['defer update', expect.stringContaining('Solved by')]);
  });

  test('ends with a message in the channel, where the bot may post', async () => {
    const { ask, discord } = await startBot();
    await ask('/puzzle start minutes: 20');
    travel(21 * 60_000);
    await expect
      .poll(() => buttonsOf(discord.messages.all().at(-1))[1]?.custom_id)
      .toBe('puzzle:again:beat:easy:1200000');
  });

  test('does so too when Discord drops the token early', async () => {
    const { ask, press, discord, roundStates } = await startBot();
    const post = await ask('/puzzle start');
    discord.tokenLifeMs = 0;
    travel(121_000);
    await expect.poll(roundStates).toEqual(['closed']);
    expect(discord.refusals.map(({ code }) => code)).toEqual([50027]);
    expect(textOf(post)).not.toContain('Solution');
    discord.tokenLifeMs = 60_000;
    await press(post, 'Hint');
    expect(textOf(post)).toContain('Solution');
  });

  test("still shows who has solved it, and ends with that click's token", async () => {
    const { ask, press, submit, answered } = await startBot();
    const post = await ask('/puzzle start minutes: 20');
    const { answer } = solve(post);
    travel(16 * 60_000);
    const exchange = await answered(submit(await press(post, 'Answer'), answer));
    await expect.poll(() => textOf(post)).toContain('Solved by · 1');
    await expect.poll(() => exchange.followUps.filter(isPrivate).map(textOf).join()).toContain('Correct');
    await ask('/puzzle stats');
    vi.setSystemTime(Date.now() + 5 * 60_000);
    await expect.poll(() => textOf(post)).toContain('Solution');
  });
});

test('the daily puzzle is the same for all, and builds a streak', async () => {
  const { ask, answer } = await startBot();
  travel(Date.UTC(2030, 0, 31, 12) - Date.now());
  const post = await ask('/puzzle daily');
  expect(textOf(await ask('/puzzle daily', { ...second, guild: null }))).toBe(textOf(post));
  // No bonus for being first, and this day is medium.
  expect(await answer(post, solve(post).answer)).toMatch(/\*\*15 points\*\*.*streak: 1 day/s);
  expect(buttonsOf(await ask('/puzzle daily')).map(({ label }) => label)).toEqual([
    'Share, without spoilers',
    'Check the set',
  ]);

  vi.setSystemTime(Date.UTC(2030, 1, 1, 0, 5));
  expect(textOf(await ask('/puzzle leaderboard'))).toContain('Nobody');
  expect(textOf(await ask('/puzzle leaderboard period: all'))).toContain('Member 1');
  const next = await ask('/puzzle daily');
  expect(await answer(next, solve(next).answer)).toContain('streak: 2 days');
  vi.setSystemTime(Date.UTC(2030, 1, 3));
  expect(textOf(await ask('/puzzle stats'))).toContain('Daily streak\n0 days\nBest streak\n2 days');
});

test('forget-me asks first, and then leaves no trace', async () => {
  const { ask, answer, press, bot, settings } = await startBot();
  const post = await ask('/puzzle start');
  const { answer: best } = solve(post);
  await answer(post, best);
  await answer(post, best, second);
  const stored = () =>
    bot.state.database.read(async (sql) =>
      JSON.stringify(
        await Promise.all(
          ['rounds', 'plays', 'members', 'allowances'].map((table) => sql.selectFrom(table).selectAll().execute()),
        ),
      ),
    );
  await press(await ask('/puzzle forget-me'), 'Cancel');
  expect(await stored()).toContain(userNamed('Member 1').id);
  expect(await told(press(await ask('/puzzle forget-me'), 'Yes'))).toContain('erased');
  expect(await stored()).not.toContain(userNamed('Member 1').id);
  expect(await stored()).toContain(userNamed('Member 2').id);
  expect(await stored()).not.toContain('Member 1');
  const files = ['', '-wal'].map((suffix) => readFileSync(sqlitePath(settings.DATABASE_URL) + suffix, 'latin1')).join();
  expect([1, 2].map((n) => files.includes(userNamed(`Member ${n}`).id))).toEqual([false, true]);
});

test('forget-me does not give another go at the daily puzzle', async () => {
  const { ask, answer, press } = await startBot();
  const post = await ask('/puzzle daily');
  await answer(post, solve(post).answer);
  await press(await ask('/puzzle forget-me'), 'Yes');
  expect(await answer(post, solve(post).answer)).toContain('cannot play it again');
  expect(await answer(await ask('/puzzle daily', second), solve(post).answer, second)).toContain('Correct');
});

test('a manager can erase the server, and nobody else can', async () => {
  const { ask, answer, press } = await startBot();
  const post = await ask('/puzzle start');
  await answer(post, solve(post).answer, { nickname: '_nick_' });
  expect(textOf(await ask('/puzzle leaderboard', second))).toContain('\\_nick\\_');
  expect((await ask('/puzzle forget-server', { moderator: true })).content).toContain('Manage Server');
  const question = await ask('/puzzle forget-server', { manager: true });
  expect(await told(press(question, 'Yes'))).toContain('Manage Server');
  expect(await told(press(question, 'Yes', { manager: true }))).toContain('erased');
  expect(textOf(await ask('/puzzle leaderboard'))).toContain('Nobody');
});

test('a round needs a server', async () => {
  const { ask } = await startBot();
  expect((await ask('/puzzle start', { guild: null })).content).toContain('needs a server');
});
