import { expect, test, vi } from 'vitest';
import { startBot } from '../support/bot.ts';
import { deadlineOf, isPrivate, labelsOf, textOf } from '../support/chat.ts';
import { matchIn } from '../support/match.ts';
import { range } from '../support/oracle.ts';
import { travel } from '../support/time.ts';

const [first, second, third] = range(1, 3).map((i) => ({ user: `Member ${i}` }));
const moderator = { user: 'Moderator', moderator: true };
const FOLLOW_UP = /^\/webhooks\/\d+\/[^/]+$/;

async function withMatch(options, actor) {
  const chat = await startBot();
  const match = matchIn(chat);
  travel(0, { frozen: true });
  await chat.ask(`/puzzle start ${options}`, actor);
  const rounds = () =>
    chat.bot.state.database.read((sql) => sql.selectFrom('rounds').selectAll().orderBy('match_round').execute());
  /** Lets a round's time run out, and waits until the bot has done all for it. */
  async function runOut(number) {
    const { deadline } = (await rounds())[number - 1];
    // An edit that is under way would see the round end, and still hold a token from before the jump.
    await chat.bot.state.posts.turns.idle();
    vi.setSystemTime(Math.max(Date.now(), deadline));
    await expect.poll(async () => (await rounds())[number - 1].state).toBe('closed');
  }
  /** Skips the pause, or the wait before a second try. */
  const skip = () => vi.setSystemTime(Date.now() + 15_000);
  async function next(number) {
    await runOut(number - 1);
    skip();
    await expect.poll(async () => (await rounds())[number - 1].post_id).not.toBeNull();
    return match.round(number);
  }
  return { ...chat, ...match, rounds, runOut, skip, next };
}

test.each([
  ['a bot with no permissions', {}],
  ['a bot that only the members have installed', { userInstall: 'allowed in public' }],
])('a match of 25 minutes is played to its winner with %s', async (_, install) => {
  const { round, next, runOut, reply, standings, final, posts, press, ask, discord } = await withMatch(
    'rounds: 5 minutes: 5',
    install,
  );
  discord.channels.permissions = 0n;
  const titles = [];
  for (const number of range(1, 5)) {
    const post = await (number === 1 ? round : next)(number);
    titles.push(post.embeds[0].title.split(' · ')[1]);
    expect(textOf(post)).toMatch(/\d match points/);
    await reply(post, { ...second, ...install });
    await reply(post, { ...first, ...install }, number > 3);
  }
  await runOut(5);
  expect(titles).toEqual(['Beat greedy', 'Find the failure', 'Greedy or not?', 'The largest gap', 'Repair the set']);
  const [between, last] = [await standings(3), await final()];
  expect(textOf(between)).toContain('🥇 Member 2 · **29** (+5)\n#2 Member 1 · **−5** (−5)\nRound 4 of 5 follows');
  expect(textOf(last)).toMatch(/\*\*Member 2\*\* wins with 53 points.*Solution.*🥈 Member 1 · \*\*15\*\* \(\+10\)/s);
  expect([between, last].map((one) => labelsOf(one).filter((label) => /again|Rematch/.test(label)))).toEqual([
    [],
    ['Rematch'],
  ]);
  expect([posts(/Round|match/).length, posts(/🧩/), discord.refusals]).toEqual([10, [], []]);
  expect(textOf(await ask('/puzzle leaderboard'))).toContain('this month\nMatch winners · 1\n🎉 Member 2 · 1 win\n');
  expect(textOf(await ask('/puzzle stats', second))).toMatch(
    /Points\n0\n.*Match wins\n1\n.*1 match win, and no place/s,
  );

  const { message: again } = await press(last, 'Rematch', third);
  expect([textOf(again), Math.round((deadlineOf(again) - Date.now()) / 60_000)]).toEqual([
    expect.stringContaining('Round 1 of 5 · Beat greedy'),
    5,
  ]);
});

test('a named kind holds for every round and for the rematch, and a tie has two winners', async () => {
  const { round, next, runOut, reply, final, press, rounds } = await withMatch('rounds: 2 kind: find');
  await reply(await round(1), { nickname: '**x**' });
  await reply(await next(2), second);
  await runOut(2);
  const last = await final();
  expect(textOf(last)).toMatch(/(Member 2 and )?\\\*\\\*x\\\*\\\*( and Member 2)?\*\* share the win with 12 points/);
  await press(last, 'Rematch');
  expect((await rounds()).map(({ puzzle }) => JSON.parse(puzzle).kind)).toEqual(Array(4).fill('find'));
});

test('a match that nobody answers ends by itself, and frees the channel', async () => {
  const { next, runOut, final, ask, posts } = await withMatch('rounds: 5');
  await next(2);
  await runOut(2);
  expect(textOf(await final())).toMatch(/no winner.*after 2 of its 5 rounds, with no answer/s);
  expect([posts(/🧩/), isPrivate(await ask('/puzzle start'))]).toEqual([[], false]);
});

test('End round moves a match on, and the command ends it, even between rounds', async () => {
  const { round, next, runOut, reply, press, ask } = await withMatch('rounds: 5');
  await reply(await round(1), second);
  await press(await round(1), 'End round');
  await press(await next(2), 'End round', moderator);
  await runOut(2);
  expect(textOf(await ask('/puzzle start', third))).toMatch(/already. Join in, or wait/);
  expect(textOf(await ask('/puzzle start'))).toContain('`/puzzle end`');
  expect(textOf(await ask('/puzzle end', third))).toContain('Only the member');
  expect(textOf(await ask('/puzzle end'))).toMatch(/no winner.*#1 Member 2 · \*\*12.*after 2 of its 5/s);
  expect(textOf(await ask('/puzzle leaderboard'))).toContain('Nobody');
  expect(isPrivate(await ask('/puzzle start'))).toBe(false);
});

test('a starter who leads cannot cut a later round short', async () => {
  const { round, next, runOut, reply, ask, final } = await withMatch('rounds: 5');
  await reply(await round(1), first);
  const post = await next(2);
  expect(textOf(await ask('/puzzle end'))).toContain('Last call');
  await reply(post, second);
  await runOut(2);
  expect(textOf(await final())).toMatch(/no winner.*#1 Member \d.*#1 Member \d/s);
});

test('a starter who leads and ends a match between rounds gives notice, once, and does not win', async () => {
  const { round, next, runOut, reply, ask, final, posts, rounds, bot } = await withMatch('rounds: 5');
  await reply(await round(1), first);
  await runOut(1);
  await Promise.all([ask('/puzzle end'), ask('/puzzle end')]);
  await expect.poll(() => bot.state.ending.size).toBe(0);
  await ask('/puzzle end');
  expect(posts(/^(?!.*Round 1 of)/s).map(textOf)).toEqual([
    expect.stringMatching(/Round 2 will be the last.*no winner/s),
  ]);
  await next(2);
  expect((await rounds()).map(({ started_at, deadline }) => deadline - started_at).slice(1)).toEqual([30_000]);
  await runOut(2);
  expect(textOf(await final())).toMatch(/no winner.*#1 Member 1/s);
});

test.each([
  ['a moderator stops a match', moderator, 3],
  ['its starter ends its last round', first, 2],
])('when %s, it has a winner, who is named once', async (_, actor, length) => {
  const { round, next, reply, ask, posts } = await withMatch(`rounds: ${length}`);
  await reply(await round(1), second);
  await next(2);
  await Promise.all([ask('/puzzle end', actor), ask('/puzzle end', actor)]);
  expect(posts(/^(?!🏁 Round)/).map(textOf)).toEqual([expect.stringContaining('**Member 2** wins')]);
});

test('a winner who erases their data leaves the win to nobody', async () => {
  const { round, next, runOut, reply, ask, final, press } = await withMatch('rounds: 2');
  const post = await round(1);
  for (const actor of [third, second]) await reply(post, actor);
  await next(2);
  await runOut(2);
  const last = await final();
  await press(await ask('/puzzle forget-me', third), 'Yes', third);
  await press(last, 'Details');
  expect(textOf(last)).toMatch(/winner has since erased.*Final standings · 1\n🥈 Member 2/s);
  expect(textOf(last)).not.toMatch(/Member 3|wins/);
  expect(textOf(await ask('/puzzle leaderboard'))).toContain('Nobody');
});

test('rounds that outlast their tokens go on in the channel, if the bot may post there', async () => {
  const { round, next, runOut, reply, discord, skip, rounds, press, ask } = await withMatch('rounds: 4 minutes: 20');
  await reply(await round(1), first);
  const post = await next(2);
  expect(await reply(post, second)).toContain('12 match points');
  await expect.poll(() => textOf(post)).toContain('🥇 Member 2');

  discord.channels.permissions = 0n;
  await runOut(2);
  skip();
  await expect.poll(rounds).toHaveLength(2);
  await press(post, 'Hint');
  expect([textOf(post), isPrivate(await ask('/puzzle start'))]).toEqual([
    expect.stringContaining('share the win'),
    false,
  ]);
});

test.each([
  [true, true],
  [false, true],
  [false, false],
])('a round whose post gets a 500 (taken: %s, may post: %s) is posted once', async (after, mayPost) => {
  const { round, runOut, reply, discord, skip, rounds, posts } = await withMatch('rounds: 2');
  if (!mayPost) discord.channels.permissions = 0n;
  await reply(await round(1), first);
  await runOut(1);
  discord.faults.push({ path: FOLLOW_UP, code: 500, after });
  skip();
  await expect.poll(() => discord.faults).toEqual([]);
  // The round would be over by now, if its clock had been running.
  vi.setSystemTime(Date.now() + 180_000);
  await expect.poll(async () => (await rounds())[1].post_id).not.toBeNull();
  expect(posts(/Round 2 of 2 ·/)).toHaveLength(1);
  expect(await reply(await round(2), second)).toContain('12 match points');
});

test('a match whose first post is refused does not hold the channel', async () => {
  const { begin, ask, discord, roundStates } = await startBot();
  discord.faults.push(...Array(2).fill({ path: /@original/, code: 50035 }));
  begin('/puzzle start rounds: 3');
  await expect.poll(roundStates).toEqual(['closed']);
  expect(isPrivate(await ask('/puzzle start'))).toBe(false);
});

test('the standings of a crowd keep their place on the first screen', async () => {
  const { round, runOut, reply, standings, press } = await withMatch('rounds: 2 kind: find difficulty: hard');
  const post = await round(1);
  for (const i of range(1, 20)) await reply(post, { user: `${i}`, nickname: `${'W'.repeat(30)}${i}` });
  await runOut(1);
  const message = await standings(1);
  expect(textOf(message)).toMatch(/Standings · 20\n🥇 W+1 · \*\*22\*\*.*and \d+ more/s);
  await press(message, 'Details');
  expect(textOf(message)).toContain('In the long run it fails on');

  const before = textOf(message);
  const { message: own } = await press(message, 'Standings', { user: '20' });
  expect([isPrivate(own), textOf(own)]).toEqual([
    true,
    expect.stringMatching(/place 2\*\* of 20, with 20 match points/),
  ]);
  const namesOn = (page) => textOf(page).match(/W+\d+/g);
  const firstPage = namesOn(own);
  await press(own, 'Next', { user: '20' });
  expect([new Set([...firstPage, ...namesOn(own)]).size, textOf(message)]).toEqual([20, before]);
  await press(own, 'Previous', { user: '20' });
  expect(namesOn(own)).toEqual(firstPage);
});

test.each([
  ['with a token', 'minutes: 1'],
  ['in the channel', 'minutes: 20'],
])('where uploads are limited, a match is posted %s to its end', async (_, length) => {
  const { round, next, runOut, reply, final, press, discord } = await withMatch(`rounds: 2 ${length}`);
  discord.messages.refusesUploads = true;
  await reply(await round(1), first);
  await next(2);
  await runOut(2);
  const last = await final();
  await press(last, 'Details');
  expect([textOf(last), labelsOf(last)]).toEqual([
    expect.stringContaining('**Member 1** wins'),
    expect.arrayContaining(['Back']),
  ]);
});

test("a player's token whose messages Discord keeps private hides neither a solution nor a round", async () => {
  const { next, reply, discord } = await withMatch('rounds: 3');
  const post = await next(2);
  await reply(post, { ...second, userInstall: 'slow mode' });
  await next(3);
  expect(textOf(post)).toContain('Standings');
  expect(discord.messages.all().filter((one) => textOf(one).includes('🧩 Round 3'))).toHaveLength(1);
});
