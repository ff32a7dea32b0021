import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'libsql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { judgeAnswer } from '../../src/puzzles/judge.ts';
import { makePuzzle } from '../../src/puzzles/make.ts';
import { recordAnswer, recordHint, recordPeek } from '../../src/puzzles/moves.ts';
import { leaderboard, statsOf } from '../../src/puzzles/records.ts';
import { boardOf, endRound, startRound } from '../../src/puzzles/rounds.ts';
import { closeRound } from '../../src/puzzles/tables/rounds.ts';
import { openStore } from '../../src/puzzles/tables/schema.ts';
import { sqlitePath } from '../../src/store/database.ts';
import { range } from '../support/oracle.ts';
import { run } from '../support/program.ts';
import { DATABASES, POSTGRES, postgresUrl, sqliteUrl } from '../support/scratch.ts';
import { spell } from '../support/solve.ts';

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
const mover = (user, round = 'a') => ({ round, user, guild: '1' });
const contents = (database) =>
  database.read((sql) =>
    Promise.all(
      ['rounds', 'plays', 'deliveries'].map(async (table) =>
        (await sql.selectFrom(table).selectAll().execute()).map((row) => JSON.stringify(row)).sort(),
      ),
    ),
  );

function fixtureUrl() {
  const url = sqliteUrl();
  copyFileSync(new URL('../fixtures/format-1.db', import.meta.url), sqlitePath(url));
  return url;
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
      range(0, 59).map((i) => recordAnswer(all[i % 3], mover(`user ${i % 30}`), `delivery ${i % 30}`, 'good')),
    );
    expect(moves.filter(({ bar }) => bar === 'repeated')).toHaveLength(30);
    expect(moves.flatMap(({ play }) => play?.place ?? []).sort((a, b) => a - b)).toEqual(range(1, 30));
  });

  test('a better answer raises the score, and nothing lowers it', async () => {
    const [database] = await connections();
    await start(database, 'a');
    const points = async (id, grade) => (await recordAnswer(database, mover('u'), id, grade)).play.points;
    expect(await points('1', 'good')).toBe(7);
    await recordHint(database, mover('u'));
    expect([await points('2', 'none'), await points('3', 'best')]).toEqual([7, 8]);
  });

  test('votes are scored once, however often the round is ended', async () => {
    const all = await connections();
    await start(all[0], 'a', { kind: 'vote' });
    await recordAnswer(all[0], mover('right'), '1', 'best');
    await recordAnswer(all[0], mover('wrong'), '2', 'none');
    await Promise.all(all.map((database) => endRound(database, 'a')));
    expect(await recordAnswer(all[1], mover('late'), '3', 'best')).toEqual({ bar: 'over' });
    expect(await leaderboard(all[2], '1', 'month')).toEqual([{ user_id: 'right', points: 7, solved: 1 }]);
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

  test('copy-database fills an empty one, and no other', async () => {
    const [from, to] = [fixtureUrl(), await databaseUrl()];
    expect(await run(['copy-database', from, to])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Copied 4 rounds/),
    });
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

test('a database of format 1 opens whole', async () => {
  const database = open(fixtureUrl());
  expect(await leaderboard(database, '1', 'all')).toEqual([
    { user_id: '11', points: 27, solved: 2 },
    { user_id: '12', points: 13, solved: 2 },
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
