import { copyFileSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'libsql';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DAY_MS, dayIn, dayOf, isDaily } from '../../src/puzzles/daily.ts';
import { judgeAnswer } from '../../src/puzzles/jobs.ts';
import { makePuzzle } from '../../src/puzzles/make.ts';
import { recordAnswer, recordHint, recordPeek } from '../../src/puzzles/moves.ts';
import { dailyRound, startRound } from '../../src/puzzles/new-rounds.ts';
import { boardOf, endRound } from '../../src/puzzles/rounds.ts';
import { claimPost, setSchedule } from '../../src/puzzles/schedule.ts';
import { eraseServer, tidy } from '../../src/puzzles/tables/erasure.ts';
import { closeRound, roundsOfMatch } from '../../src/puzzles/tables/rounds.ts';
import { findSchedule } from '../../src/puzzles/tables/schedules.ts';
import { openStore } from '../../src/puzzles/tables/schema.ts';
import { leaderboard, statsOf } from '../../src/puzzles/tables/scores.ts';
import { findServer } from '../../src/puzzles/tables/servers.ts';
import { Database, sqlitePath } from '../../src/store/database.ts';
import { range } from '../support/oracle.ts';
import { run } from '../support/program.ts';
import { DATABASES, POSTGRES, postgresUrl, sqliteUrl } from '../support/scratch.ts';
import { spell } from '../support/solve.ts';
import { travel } from '../support/time.ts';

const scorers = async (...which) => (await leaderboard(...which)).scorers;

function open(url) {
  const database = openStore(url);
  onTestFinished(() => database.close());
  return database;
}

const start = (database, id, more = {}) =>
  startRound(database, async (order) => makePuzzle(order), {
    id,
    guild: '1',
    channel: '2',
    starter: '3',
    kind: 'beat',
    difficulty: 'easy',
    minutes: 5,
    postToken: 'token',
    ...more,
  });
const mover = (user, round = 'a') => ({ round, user, name: `Name of ${user}`, guild: '1' });
const contents = (database) =>
  database.read((sql) =>
    Promise.all(
      Object.keys(database.schema.keys).map(async (table) =>
        (await sql.selectFrom(table).selectAll().execute()).map((row) => JSON.stringify(row)).sort(),
      ),
    ),
  );

function fixtureUrl(format = 1) {
  const url = sqliteUrl();
  copyFileSync(new URL(`../fixtures/format-${format}.db`, import.meta.url), sqlitePath(url));
  return url;
}

function rowsInFormat(format) {
  const fixture = new Sqlite(sqlitePath(fixtureUrl(format)));
  const tables = [
    'rounds',
    'plays',
    'deliveries',
    ...(format > 1 ? ['members', 'allowances', 'seals', 'schedules'] : []),
  ];
  return tables.map((table) => [table, fixture.prepare(`select * from ${table}`).all()]);
}

/** Fills a new database as an earlier release would have, and keeps it open. */
async function inFormat(format, url) {
  const { schema } = open(url);
  const migrations = Object.fromEntries(Object.entries(schema.migrations).slice(0, format));
  const old = new Database(url, { ...schema, migrations });
  onTestFinished(() => old.close());
  for (const [table, values] of rowsInFormat(format))
    await old.write((sql) => sql.insertInto(table).values(values).execute());
  return old;
}

function filesBeside(url) {
  const folder = dirname(sqlitePath(url));
  return readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]);
}

describe.each(DATABASES)('%s', (_, databaseUrl) => {
  /** Separate connections, as separate processes have. */
  async function connections() {
    const url = await databaseUrl();
    const all = range(1, 3).map(() => open(url));
    await Promise.all(all.map((database) => database.ready()));
    return all;
  }

  test('of rounds started at once in a channel, one opens', async () => {
    const all = await connections();
    const rounds = await Promise.all(range(0, 8).map((i) => start(all[i % 3], `round ${i}`)));
    expect(rounds.filter(Boolean)).toHaveLength(1);
  });

  test('answers at once get different places, and a repeated one counts once', async () => {
    const all = await connections();
    await start(all[0], 'a');
    const moves = await Promise.all(
      range(0, 59).map((i) =>
        recordAnswer(all[i % 3], mover(`user ${i % 30}`), `delivery ${i % 30}`, i % 2 ? 'best' : 'good'),
      ),
    );
    expect(moves.filter(({ bar, remark }) => bar ?? remark)).toHaveLength(30);
    expect(moves.flatMap(({ play }) => play?.place ?? []).sort((a, b) => a - b)).toEqual(range(1, 15));
  });

  test('a better answer raises the score, and nothing lowers it', async () => {
    const [database] = await connections();
    await start(database, 'a');
    const points = async (id, grade) => (await recordAnswer(database, mover('u'), id, grade)).play.points;
    expect(await points('1', 'good')).toBe(5);
    await recordHint(database, mover('u'));
    expect([await points('2', 'none'), await points('3', 'best')]).toEqual([5, 7]);
  });

  test('votes are scored once, however often the round is ended', async () => {
    const all = await connections();
    await start(all[0], 'a', { kind: 'vote' });
    await recordAnswer(all[0], mover('right'), '1', 'best');
    await recordAnswer(all[0], mover('wrong'), '2', 'none');
    await Promise.all(all.map((database) => endRound(database, 'a')));
    expect(await recordAnswer(all[1], mover('late'), '3', 'best')).toEqual({ bar: 'over' });
    expect(await scorers(all[2], '1', 'month')).toEqual([
      { user_id: 'right', name: 'Name of right', points: 5, solved: 1 },
    ]);
    expect(await statsOf(all[2], 'wrong', '1')).toMatchObject({ points: -5, solved: 0 });
  });

  test('first place goes to the first best answer', async () => {
    const [database] = await connections();
    await start(database, 'a');
    await recordAnswer(database, mover('quick'), '1', 'good');
    expect((await recordAnswer(database, mover('right'), '2', 'best')).play).toMatchObject({ place: 1, points: 12 });
    expect((await recordAnswer(database, mover('quick'), '3', 'best')).play).toMatchObject({ place: 2, points: 10 });
  });

  test('five rounds of a day earn points, even when answered at once', async () => {
    const all = await connections();
    travel(Date.UTC(2031, 0, 1, 23, 58) - Date.now());
    for (const i of range(0, 8)) await start(all[0], `r${i}`, { channel: `c${i}` });
    const moves = await Promise.all(
      range(0, 7).map((i) => recordAnswer(all[i % 3], mover('u', `r${i}`), `d${i}`, 'best')),
    );
    expect(moves.map(({ play }) => play.points).sort()).toEqual([0, 0, 0, 12, 12, 12, 12, 12]);
    expect(await statsOf(all[0], 'u', '1')).toMatchObject({ points: 60, solved: 8 });
    vi.setSystemTime(Date.UTC(2031, 0, 2));
    expect((await recordAnswer(all[0], mover('u', 'r8'), 'd8', 'best')).play.points).toBe(12);
  });

  test('of processes that find a post due, one makes it', async () => {
    const all = await connections();
    travel(Date.UTC(2031, 0, 1, 9) - Date.now());
    await setSchedule(all[0], { guild_id: '1', channel_id: '2', time: '09:00', zone: 'UTC', role_id: null });
    const claims = await Promise.all(range(0, 8).map((i) => claimPost(all[i % 3], '1')));
    expect(claims.filter(Boolean)).toHaveLength(1);
  });

  test("erasing a server leaves nothing of it, and all of another's", async () => {
    const [database] = await connections();
    const daily = await dailyRound(database, async (order) => makePuzzle(order), dayOf(Date.now()));
    for (const guild of ['doomed', 'kept']) {
      await start(database, `round ${guild}`, { guild, channel: `channel ${guild}` });
      await setSchedule(database, { guild_id: guild, channel_id: '2', time: '09:00', zone: 'UTC', role_id: null });
      for (const round of [`round ${guild}`, daily.id])
        await recordAnswer(
          database,
          { round, user: `u${guild.length}`, name: guild, guild },
          round + guild.length,
          'best',
        );
    }
    await database.erase((sql) => eraseServer(sql, 'doomed'));
    expect((await contents(database)).join()).not.toContain('doomed');
    expect(await scorers(database, 'kept', 'all')).toMatchObject([{ name: 'kept', solved: 2 }]);
    expect(await recordAnswer(database, mover('u6', daily.id), 'again', 'best')).toEqual({ bar: 'erased' });
  });

  test('old scores go only if the host sets a retention period', async () => {
    const [database] = await connections();
    travel(0);
    for (const id of ['old', 'new']) {
      vi.setSystemTime(Date.now() + 20 * DAY_MS);
      await start(database, id);
      await recordAnswer(database, mover(id, id), id, 'best');
      await endRound(database, id);
      await database.write((sql) => closeRound(sql, id));
    }
    for (const [days, left] of [
      [undefined, 2],
      [21, 2],
      [19, 1],
    ]) {
      await tidy(database, days);
      expect(await scorers(database, '1', 'all')).toHaveLength(left);
    }
    expect((await contents(database)).join()).not.toContain('old');
  });

  test('a closed round keeps no token, and nobody who only looked', async () => {
    const [database] = await connections();
    await start(database, 'a');
    await recordPeek(database, mover('onlooker'));
    await recordAnswer(database, mover("'; drop table plays; --"), '1', 'best');
    await database.write((sql) => closeRound(sql, 'a'));
    const stored = (await contents(database)).join();
    expect(stored).not.toMatch(/onlooker|:\\?"token|interaction_id/);
    expect(stored).toContain('drop table plays');
  });

  test('a channel does not see recent sets again', async () => {
    const [database] = await connections();
    const keys = new Set();
    for (const i of range(1, 60)) {
      keys.add((await start(database, `round ${i}`, { kind: 'find' })).set_key);
      await endRound(database, `round ${i}`);
    }
    expect(keys.size).toBe(60);
  });

  test.each([1, 2, 3])('format %i is migrated in place, with every row', async (format) => {
    const [url, rows] = [await databaseUrl(), rowsInFormat(format)];
    await inFormat(format, url);
    const database = open(url);
    for (const [table, values] of rows) {
      const migrated = await database.read((sql) => sql.selectFrom(table).selectAll().execute());
      expect(migrated).toEqual(expect.arrayContaining(values.map((row) => expect.objectContaining(row))));
    }
    expect((await boardOf(database, 'open')).round).toMatchObject({ post_id: '@original', match_id: null });
  });

  test('a daily puzzle of format 1 stays open for every time zone', async () => {
    const [url, rows] = [await databaseUrl(), rowsInFormat(1)];
    await inFormat(1, url);
    const database = open(url);
    const { id, puzzle } = rows[0][1].find((round) => isDaily(round.id));
    const daily = await dailyRound(database, null, dayIn(id));
    expect(daily).toMatchObject({ state: 'open', puzzle: JSON.parse(puzzle), deadline: (dayIn(id) + 3) * DAY_MS });
  });

  test('one from a newer version is refused and left alone', async () => {
    const url = await databaseUrl();
    const database = open(url);
    await start(database, 'a');
    await database.write((sql) =>
      sql.insertInto('kysely_migration').values({ name: '999-future', timestamp: '2099-01-01' }).execute(),
    );
    const before = await contents(database);
    await expect(open(url).ready()).rejects.toThrow(/newer version/);
    expect(await contents(database)).toEqual(before);
  });

  test('copy-database reads a source of format 1 that is in use, and does not migrate it', async () => {
    const [from, to] = [await databaseUrl(), sqliteUrl()];
    const old = await inFormat(1, from);
    expect((await run(['copy-database', from, to])).code).toBe(0);
    expect(await contents(open(to))).toEqual(await contents(open(fixtureUrl())));
    expect(await old.tableNames()).not.toContain('schedules');
  });

  test('copy-database refuses a source that the bot never used, and leaves it empty', async () => {
    const from = await databaseUrl();
    if (from.startsWith('file:')) writeFileSync(sqlitePath(from), '');
    expect((await run(['copy-database', from, sqliteUrl()])).stderr).toContain("none of greedybot's tables");
    const source = openStore(from, 'read');
    expect(await source.tableNames().finally(() => source.close())).toEqual([]);
  });

  test('copy-database does not migrate a target that it refuses, even if that is the source', async () => {
    const url = await databaseUrl();
    const old = await inFormat(1, url);
    expect((await run(['copy-database', url, url])).stderr).toContain('has rounds already');
    expect(await old.tableNames()).not.toContain('schedules');
  });

  test('a migration that fails leaves nothing behind', async () => {
    const url = await databaseUrl();
    const old = await inFormat(1, url);
    const { schema } = open(url);
    const failing = { up: () => Promise.reject(new Error('cut off')) };
    const database = new Database(url, { ...schema, migrations: { ...schema.migrations, '999-failing': failing } });
    await expect(database.ready().finally(() => database.close())).rejects.toThrow('cut off');
    expect(await old.tableNames()).not.toContain('schedules');
  });

  test.each([1, 2, 3, 4, 5])('copy-database fills an empty one from format %i, and no other', async (format) => {
    const [from, to] = [fixtureUrl(format), await databaseUrl()];
    const before = filesBeside(from);
    expect(await run(['copy-database', from, to])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Copied [1-9] rounds/),
    });
    expect(filesBeside(from)).toEqual(before);
    expect(await contents(open(to))).toEqual(await contents(open(from)));
    expect(await run(['copy-database', from, to])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Nothing was copied'),
    });
    expect(await run(['copy-database', 'missing.db', to])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no database'),
    });
  });
});

test.runIf(POSTGRES)('two schemas of one PostgreSQL database are kept apart', async () => {
  const url = await postgresUrl();
  await start(open(url), 'a');
  await open(url).write((sql) => sql.schema.createSchema('other').execute());
  expect(await start(open(`${url}?options=-c search_path=other`), 'a')).not.toBeNull();
});

test("copy-database finds the rows in a source's log through a symbolic link too", async () => {
  const [from, link, to] = [fixtureUrl(2), sqliteUrl(), sqliteUrl()];
  symlinkSync(sqlitePath(from), sqlitePath(link));
  const source = open(from);
  await start(source, 'late', { channel: 'another' });
  expect((await run(['copy-database', link, to])).code).toBe(0);
  expect(await contents(open(to))).toEqual(await contents(source));
});

test('a database of format 1 opens whole', async () => {
  const database = open(fixtureUrl());
  expect(await scorers(database, '1', 'all')).toEqual([
    { user_id: '11', name: null, points: 27, solved: 2 },
    { user_id: '12', name: null, points: 13, solved: 2 },
  ]);
  expect(await statsOf(database, '11', '1')).toMatchObject({ played: 3, firsts: 1, streaks: { best: 1 } });
  const { round } = await boardOf(database, 'open');
  expect(
    judgeAnswer({ puzzle: round.puzzle, answer: spell(round.puzzle.coins, round.puzzle.solution.minimal) }).grade,
  ).toBe('best');
  expect(await recordAnswer(database, mover('12', 'open'), 'new', 'best')).toEqual({ bar: 'peeked' });
  expect((await recordAnswer(database, mover('13', 'open'), 'new', 'best')).play).toMatchObject({
    attempts: 2,
    place: 1,
  });
});

test('a database of format 2 opens whole', async () => {
  const database = open(fixtureUrl(2));
  expect((await contents(database)).map(({ length }) => length)).toEqual([3, 4, 1, 2, 2, 1, 1, 0]);
  expect(await scorers(database, '1', 'all')).toEqual([{ user_id: '11', name: 'Member 1', points: 15, solved: 2 }]);
  expect(await database.read((sql) => findSchedule(sql, '1'))).toMatchObject({
    time: '09:00',
    zone: 'Asia/Tokyo',
    message_id: '5',
  });
  expect(await recordAnswer(database, mover('13', 'open'), 'new', 'best')).toEqual({ bar: 'erased' });
});

test('a database of format 3 opens whole, and its match goes on', async () => {
  const database = open(fixtureUrl(3));
  expect((await contents(database)).map(({ length }) => length)).toEqual([6, 6, 1, 2, 2, 1, 1, 0]);
  expect(await scorers(database, '1', 'all')).toMatchObject([{ user_id: '11', points: 15 }]);
  await recordAnswer(database, mover('12', 'match-2'), 'new', 'best');
  await endRound(database, 'match-2');
  expect((await boardOf(database, 'match-2')).match).toMatchObject({
    standings: [
      { user_id: '12', points: 17 },
      { user_id: '11', points: 12 },
    ],
    isFinal: false,
  });
});

test("a database of format 4 opens whole, and its host's quiz goes on", async () => {
  const database = open(fixtureUrl(4));
  expect((await contents(database)).map(({ length }) => length)).toEqual([5, 3, 3, 2, 0, 0, 0, 1]);
  expect(await leaderboard(database, '1', 'all')).toMatchObject({
    scorers: [{ user_id: '11', points: 20 }],
    winners: [],
  });
  expect(await database.read((sql) => findServer(sql, '1'))).toMatchObject({ hosts_role_id: '7', longest_minutes: 90 });
  const rounds = await database.read((sql) => roundsOfMatch(sql, 'quiz'));
  const grades = ['43', '5', '16'].map((answer, i) => judgeAnswer({ puzzle: rounds[i].puzzle, answer }).grade);
  expect(grades).toEqual(['best', 'best', 'best']);
  expect(await recordAnswer(database, mover('12', 'quiz'), '40', 'none')).toMatchObject({ remark: 'repeated' });
  expect((await recordAnswer(database, mover('12', 'quiz'), '43', 'best')).play).toMatchObject({
    grades: 'none best',
    points: 6,
  });
});

test.each([
  [4, { chosen_language: null, own_language: null }],
  [5, { chosen_language: 'es', own_language: 'en' }],
])('a server of format %i keeps its settings', async (format, languages) => {
  const server = await open(fixtureUrl(format)).read((sql) => findServer(sql, '1'));
  expect(server).toMatchObject({ hosts_role_id: '7', longest_minutes: 90, ...languages });
});

test('a play of an earlier format keeps its earlier attempts when it goes on', async () => {
  const { play } = await recordAnswer(open(fixtureUrl(1)), mover('13', 'open'), 'new', 'best');
  expect(play.grades).toBe('none best');
});

test.each([
  ['damaged in the middle', /corrupt/, (path) => writeFileSync(path, readFileSync(path).fill(255, 8192, 30_000))],
  ['cut short', /corrupt/, (path) => writeFileSync(path, readFileSync(path).subarray(0, 10_000))],
  [
    "another program's",
    /another program/,
    (path) => new Sqlite(path).exec('drop table kysely_migration; pragma wal_checkpoint(truncate)'),
  ],
])('an SQLite file that is %s is refused and left alone', async (_, cause, spoil) => {
  const url = fixtureUrl();
  spoil(sqlitePath(url));
  const before = readFileSync(sqlitePath(url));
  const database = openStore(url);
  await expect(database.ready()).rejects.toThrow(cause);
  await database.close();
  expect(readFileSync(sqlitePath(url)).equals(before)).toBe(true);
});

test('a closed SQLite database is whole in its one file', async () => {
  const [url, copy] = [sqliteUrl(), sqliteUrl()];
  const database = openStore(url);
  await start(database, 'a');
  await database.close();
  copyFileSync(sqlitePath(url), sqlitePath(copy));
  expect((await boardOf(open(copy), 'a')).round.state).toBe('open');
});

test('the event loop turns between SQLite writes that were asked for at once', async () => {
  const database = open(sqliteUrl());
  await database.ready();
  const events = [];
  async function write() {
    events.push('write');
    setImmediate(() => events.push('turn'));
  }
  await Promise.all(range(1, 3).map(() => database.write(write)));
  expect(events.slice(0, 5)).toEqual(['write', 'turn', 'write', 'turn', 'write']);
});
