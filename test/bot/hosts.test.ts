import { parse } from 'csv-parse/sync';
import { describe, expect, test, vi } from 'vitest';
import { GUILD, userNamed } from '../../src/playground/discord/ids.ts';
import { ROLES } from '../../src/playground/discord/types.ts';
import { startBot } from '../support/bot.ts';
import { isPrivate, labelsOf, textOf } from '../support/chat.ts';
import { matchIn } from '../support/match.ts';
import { range } from '../support/oracle.ts';
import { DATABASES } from '../support/scratch.ts';
import { solve } from '../support/solve.ts';
import { travel } from '../support/time.ts';

const second = { user: 'Member 2' };
const moderator = { user: 'Moderator', moderator: true };
const manager = { user: 'Manager', manager: true };

const storedIn = ({ bot }, table) => bot.state.database.read((sql) => sql.selectFrom(table).selectAll().execute());

describe.each(DATABASES)('on %s', (_, databaseUrl) => {
  test("a host's quiz plays her sets, gives her every result, and stays off the leaderboard", async () => {
    const chat = await startBot({ DATABASE_URL: await databaseUrl() });
    const { ask, answer, press, fileOf, bot } = chat;
    const { round, reply, final } = matchIn(chat);
    const results = async (actor) =>
      parse(fileOf(await ask('/puzzle results', actor), 'results.csv'), { columns: true, bom: true });
    travel(0, { frozen: true });
    const post = await ask('/puzzle start generators: 1, 4, 6 | 1, 5, 12');
    expect(textOf(post)).toMatch(/Round 1 of 2 · Beat greedy · \{1, 4, 6\}.*pays \*\*8\*\*.*own coins/s);
    expect((await ask('/puzzle results')).content).toContain('No round has ended');
    for (const i of range(1, 61)) await answer(post, i === 61 ? '6+1+1' : '4+4', { user: `Student ${i}` });
    await press(post, 'End round');
    await expect.poll(async () => (await storedIn(chat, 'rounds')).map(({ state }) => state)).toContain('closed');
    await bot.state.posts.turns.idle();
    vi.setSystemTime(Date.now() + 15_000);

    const next = await round(2);
    await press(next, 'Hint', { user: 'Student 61' });
    await reply(next, { user: 'Student 61' });
    expect(await results()).toHaveLength(61);
    await ask('/puzzle end');
    expect([textOf(await final()), labelsOf(await final())]).toEqual([
      expect.stringMatching(/\{1, 5, 12\}.*Student 1\*\* wins/s),
      expect.not.arrayContaining(['Rematch']),
    ]);

    const rows = await results(moderator);
    const last = {
      name: 'Student 61',
      mention: `<@${userNamed('Student 61').id}>`,
      attempts: '1',
      total: '7',
      place: '61',
    };
    expect([rows.length, rows[1], ...rows.slice(-2)]).toEqual([
      122,
      expect.objectContaining({ name: 'Student 1', round: '2', result: 'no answer', total: '12', place: '1' }),
      { ...last, round: '1', kind: 'beat', coins: '{1, 4, 6}', result: 'wrong', hint: 'no', points: '0' },
      { ...last, round: '2', kind: 'find', coins: '{1, 5, 12}', result: 'right', hint: 'yes', points: '7' },
    ]);
    const refused = await ask('/puzzle results', { user: 'Student 1' });
    expect([refused.content, refused.attachments]).toEqual([expect.stringContaining('Only the member'), []]);
    expect(textOf(await ask('/puzzle leaderboard'))).toContain('Nobody');
    expect(textOf(await ask('/puzzle stats', { user: 'Student 1' }))).toContain('Match wins\n0');
  });

  test('a manager says who may start rounds, and for how long', async () => {
    const chat = await startBot({ DATABASE_URL: await databaseUrl() });
    const { ask, press, answered, discord } = chat;
    let channel = 0;
    const start = async (options, actor) =>
      textOf(await ask(`/puzzle start ${options}`, { channel: String(++channel), ...actor }));
    expect(await start('minutes: 1440')).toContain('Beat greedy');
    expect(await start('minutes: 1440 rounds: 20')).toMatch(/28,800 minutes.*allows 1,440.*`minutes`\.$/);
    expect(textOf(await ask('/puzzle settings longest: 5', moderator))).toContain('Manage Server');
    await ask('/puzzle start');
    const solution = await ask('/puzzle end');

    await ask('/puzzle settings hosts: Staff', manager);
    await ask('/puzzle settings longest: 6', manager);
    expect(textOf(await ask('/puzzle settings', manager))).toMatch(new RegExp(`<@&${ROLES[1].id}>.*6 minutes`, 's'));
    const host = { roles: [ROLES[0].id, ROLES[1].id] };
    expect(await start('', { roles: [ROLES[0].id] })).toContain('only <@&');
    expect(textOf((await press(solution, 'Play again')).message)).toContain('only <@&');
    for (const actor of [host, moderator, { guild: '77' }])
      expect(await start('rounds: 3', actor)).toContain('Round 1 of 3');
    expect(await start('rounds: 20 minutes: 0.3', host)).toContain('Round 1 of 20');
    expect(await start('rounds: 4', manager)).toMatch(/8 minutes.*`\/puzzle settings`/);

    await answered(discord.act({ command: 'puzzle settings', options: { hosts: GUILD } }, manager));
    expect([await start(''), await start('rounds: 4')]).toEqual(
      [/Beat greedy/, /allows 6/].map((pattern) => expect.stringMatching(pattern)),
    );
    await press(await ask('/puzzle forget-server', manager), 'Yes', manager);
    expect(await storedIn(chat, 'servers')).toEqual([]);
  });
});

test('a set that cannot be played is refused in private, with the reason', async () => {
  const chat = await startBot();
  for (const [options, reason] of [
    ['generators: 1, 4, 6 | 1, 0, 5', /^Set 2, `1, 0, 5`: .*(zero|0)/i],
    ['generators: 1, 5, 10', /does not suit the kind `beat`. It is greedy.*It suits `vote` or `ways`\.$/],
    ['generators: 3, 5 | 1, 3, 4 kind: gap', /^Set 2.*It has a 1/],
    ['generators: 4, 6 kind: gap', /multiples of 2/],
    ['generators: 1, 10, 21, 25 kind: repair', /No single new coin/],
    ['generators: 998, 999 kind: ways', /No amount up to 999/],
    ['generators: 1, 4, 1000', /at most 999/],
    ['generators: 1..11', /2 to 10/],
    ['generators: 7', /2 to 10/],
    ['generators: the squares of 1, 3, 4', /could not use `the squares of`/],
    ['generators: 0.1, 0.3, 0.4', /whole numbers. If you mean `1, 3, 4`/],
    ['generators: 1, 4, 6 / 1, 5, 12', /as a division.*Put `\|` between/],
    ['generators: 1, 4, 6 and 1, 5, 12', /has 1 more than once.*Put `\|` between/],
    ['generators: | |', /from 1 to 20 sets/],
    [`generators: ${'1 3 4|'.repeat(21)}`, /from 1 to 20 sets/],
    ['generators: 1, 3, 4 rounds: 2', /1 set for 2 rounds/],
  ]) {
    const reply = await chat.ask(`/puzzle start ${options}`);
    expect([isPrivate(reply), reply.content]).toEqual([true, expect.stringMatching(reason)]);
  }
  expect(await storedIn(chat, 'rounds')).toEqual([]);
});

test('with no kind named, a quiz gives each set the next kind that suits it, and a vote only in its turn', async () => {
  const chat = await startBot();
  await chat.ask('/puzzle start generators: usd | 3p, 5p | 25¢, $1 | 1, 3, 4 | 1, 3, 4 | 6, 9, 20 |');
  const rounds = (await storedIn(chat, 'rounds')).sort((a, b) => a.match_round - b.match_round);
  expect(rounds.map(({ puzzle }) => JSON.parse(puzzle).kind).join(' ')).toBe('ways gap vote repair repair ways');
});

test("one round of a host's own uses up nothing, and its file keeps names as text", async () => {
  const chat = await startBot();
  const { ask, answer, press, fileOf } = chat;
  const post = await ask('/puzzle start generators: 1, 101, 102, 103, 104, 105, 106, 107, 108, 999');
  expect((await press(post, 'Answer')).modal.components[0].description).toContain('108, 999}');
  const values = ['=1+1', '+1', '-2', '@A1', '007', '1/2', 'TRUE', 'May 5', '＝A1'];
  const texts = ['Ana, "la" Mayor', '李', 'Mark'];
  for (const nickname of [...values, ...texts]) await answer(post, solve(post).answer, { user: nickname, nickname });
  await ask('/puzzle end');
  const reply = await ask('/puzzle results');
  const names = parse(fileOf(reply, 'results.csv'), { columns: true, bom: true }).map(({ name }) => name);
  expect([isPrivate(reply), names.sort()]).toEqual([true, [...values.map((name) => `'${name}`), ...texts].sort()]);
  expect([await storedIn(chat, 'allowances'), textOf(await ask('/puzzle leaderboard'))]).toEqual([
    [],
    expect.stringContaining('Nobody'),
  ]);
  expect(textOf(await ask('/puzzle stats', { user: 'Mark' }))).toContain('Points\n0\nSolved\n1 of 1');
});

test("an earlier day's puzzle is played for practice, and nothing is stored", async () => {
  const chat = await startBot();
  const { ask, answer, press, told } = chat;
  travel(Date.UTC(2031, 0, 6, 12) - Date.now());
  const then = solve(await ask('/puzzle daily'));
  travel(6 * 86_400_000);
  expect(solve(await ask('/puzzle daily date: 2031/1/6'))).toEqual(then);
  for (const date of ['2031-01-07', '2031-01-08', '2031-01-09', '2031-01-10', 'Yesterday']) {
    const post = await ask(`/puzzle daily date: ${date}`, second);
    for (const wrong of range(995, 999))
      expect(await answer(post, String(wrong), second)).not.toMatch(/Correct|attempt/);
    expect(textOf(await told(await press(post, 'Hint', second)))).toMatch(/^💡(?!.*costs)/);
    const { answer: right, taps } = solve(post);
    expect(await answer(post, right, second)).toMatch(/Correct(?!.*point)/s);
    expect(textOf((await press(post, 'Solution', second)).message)).toMatch(/Practice, 2031-01.*Solution: /s);
    if (!taps) continue;
    const tray = await told(await press(post, 'Tap to pay', second));
    for (const label of [...taps, 'Submit']) await press(tray, label, second);
    expect(textOf(tray)).toContain('Correct');
  }
  const rounds = await storedIn(chat, 'rounds');
  expect([rounds.map(({ id }) => id), await storedIn(chat, 'plays')]).toEqual([['daily-2031-01-06'], []]);

  expect(textOf(await ask('/puzzle daily date: 2031-01-12'))).toContain('Daily puzzle, 2031-01-12');
  expect(textOf(await ask('/puzzle daily date: 2031-01-13'))).toContain('until that day is over');
  const early = chat.discord.act({ click: 'puzzle:reveal:practice-2031-01-12', message: (await ask('/help')).id });
  expect(textOf(await told(early))).toContain('until that day is over');
  for (const date of ['2031-02-30', '06/01/2031', '0001-01-01', 'constructor'])
    expect(textOf(await ask(`/puzzle daily date: ${date}`))).toContain('is not a date');
});
