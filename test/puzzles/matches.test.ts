import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DAY_MS } from '../../src/puzzles/daily.ts';
import { makePuzzle } from '../../src/puzzles/make.ts';
import { recordAnswer, recordHint, recordPeek } from '../../src/puzzles/moves.ts';
import { startRound } from '../../src/puzzles/new-rounds.ts';
import { PAUSE_MS } from '../../src/puzzles/puzzle.ts';
import {
  boardOf,
  claimRound,
  endRound,
  finishRound,
  hasScored,
  roundIn,
  stopMatch,
  withdrawRound,
} from '../../src/puzzles/rounds.ts';
import { eraseMember, tidy } from '../../src/puzzles/tables/erasure.ts';
import { dueRounds, roundsOfMatch, updateRound } from '../../src/puzzles/tables/rounds.ts';
import { openStore } from '../../src/puzzles/tables/schema.ts';
import { leaderboard, statsOf } from '../../src/puzzles/tables/scores.ts';
import { range } from '../support/oracle.ts';
import { DATABASES } from '../support/scratch.ts';
import { travel } from '../support/time.ts';

const scorers = async (...which) => (await leaderboard(...which)).scorers;

const wait = (ms) => vi.setSystemTime(Date.now() + ms);

describe.each(DATABASES)('%s', (_, databaseUrl) => {
  /** A match `m`, and separate connections to it, as separate processes have. */
  async function withMatch(setup = {}) {
    travel(Date.UTC(2031, 0, 1) - Date.now(), { frozen: true });
    const url = await databaseUrl();
    const all = range(1, 3).map(() => openStore(url));
    onTestFinished(() => Promise.all(all.map((one) => one.close())));
    const [database] = all;
    const place = { guild: '1', channel: '2', starter: '3', postToken: 'token' };
    const start = (id, more) =>
      startRound(database, makePuzzle, { id, ...place, kind: 'beat', difficulty: 'easy', minutes: 1, ...more });
    await start('m', { rounds: 4, ...setup });
    const current = () => roundIn(database, '2');
    return {
      all,
      database,
      start,
      current,
      rounds: () => database.read((sql) => roundsOfMatch(sql, 'm')),
      /** Plays the channel's round until its time is up, opens the next, and resolves to the board of the first. */
      async play(grades = {}) {
        const { id } = await current();
        for (const [user, grade] of Object.entries(grades))
          await recordAnswer(database, { round: id, user, name: user, guild: '1' }, id + user, grade);
        wait(60_000);
        const board = await boardOf(database, id);
        await finishRound(database, id);
        wait(PAUSE_MS);
        if (await current()) await claimRound(database, (await current()).id);
        return board;
      },
    };
  }

  test('a mixed match takes the kinds in turn, each with a set of its own', async () => {
    const rounds = await (await withMatch({ kind: 'mixed', rounds: 20 })).rounds();
    expect(
      rounds
        .slice(0, 7)
        .map(({ puzzle }) => puzzle.kind)
        .join(' '),
    ).toBe('beat find vote gap repair ways beat');
    expect(new Set(rounds.map(({ set_key }) => set_key)).size).toBe(20);
  });

  test('the standings add up the rounds so far, and the last round is final', async () => {
    const { database, play, current } = await withMatch({ kind: 'mixed', rounds: 3 });
    const boards = [await play({ a: 'best', b: 'good' }), await play({ b: 'best', c: 'none' })];
    boards.push(await play({ a: 'none', b: 'best' }));
    const told = ({ match }) => [match.standings.map(({ name, points }) => `${name} ${points}`).join(), match.isFinal];
    expect(boards.map(told)).toEqual([
      ['a 12,b 5', false],
      ['b 17,a 12,c 0', false],
      ['b 22,a 7,c 0', true],
    ]);
    expect([told(await boardOf(database, 'm')), await current()]).toEqual([told(boards[0]), undefined]);
  });

  test("match points neither use up the day's rounds nor need them, and stay off the leaderboard", async () => {
    const { database, play, start } = await withMatch({ rounds: 7 });
    const alone = async (i) => {
      await start(`r${i}`, { channel: `c${i}` });
      const mover = { round: `r${i}`, user: 'a', name: 'a', guild: '1' };
      return (await recordAnswer(database, mover, `d${i}`, 'best')).play.points;
    };
    for (const _ of range(1, 6)) await play({ a: 'best' });
    const points = [];
    for (const i of range(1, 6)) points.push(await alone(i));
    expect(points).toEqual([12, 12, 12, 12, 12, 0]);
    expect((await play({ a: 'best' })).match.standings).toMatchObject([{ points: 84 }]);
    expect(await scorers(database, '1', 'all')).toMatchObject([{ points: 60, solved: 5 }]);
    expect(await statsOf(database, 'a', '1')).toMatchObject({ points: 60, pointsHere: 60, solved: 13 });
  });

  test('two rounds in a row that run out with no answer end a match, and nothing less does', async () => {
    const { database, play, current } = await withMatch({ rounds: 9 });
    const finals = [];
    for (const grades of [{}, { a: 'none' }, {}]) finals.push((await play(grades)).match.isFinal);
    // Someone who skips a round is still there.
    const { id } = await current();
    await endRound(database, id);
    await finishRound(database, id);
    wait(PAUSE_MS);
    await claimRound(database, (await current()).id);
    finals.push((await play()).match.isFinal);
    expect([finals, await current()]).toEqual([[false, false, false, true], undefined]);
  });

  test('one process opens the next round, after the pause, and the channel is held meanwhile', async () => {
    const { all, database, start } = await withMatch();
    const claims = async () => (await Promise.all(all.map((one) => claimRound(one, 'm-2')))).filter(Boolean);
    await endRound(database, 'm');
    wait(DAY_MS);
    expect([await claims(), await start('other')]).toEqual([[], null]);
    await Promise.all(all.map((one) => finishRound(one, 'm')));
    wait(PAUSE_MS - 1);
    expect(await claims()).toEqual([]);
    wait(DAY_MS);
    const round = { post_token: 'token', deadline: Date.now() + 60_000 };
    expect(await claims()).toMatchObject([{ round, doubtSince: null }]);

    // Its post was never confirmed, so it is tried again, with all of its time.
    expect(await database.read((sql) => dueRounds(sql, Date.now()))).toMatchObject([{ id: 'm-2' }]);
    const doubtSince = Date.now();
    wait(20_000);
    expect(await claims()).toMatchObject([{ round: { deadline: Date.now() + 60_000 }, doubtSince }]);
  });

  test('a match that is stopped, or cannot be posted, keeps what was played', async () => {
    const { database, play, rounds } = await withMatch();
    await play({ a: 'best' });
    expect(await stopMatch(database, 'm')).toMatchObject({ id: 'm-2', state: 'open' });
    await withdrawRound(database, 'm-2');
    expect([await rounds(), (await boardOf(database, 'm')).match]).toMatchObject([
      [{ id: 'm' }],
      { isFinal: true, standings: [{ points: 12 }] },
    ]);
  });

  test('points from an earlier round count as having scored', async () => {
    const { database, play, current } = await withMatch();
    await play({ a: 'best', b: 'none' });
    const round = await current();
    expect([await hasScored(database, round, 'a'), await hasScored(database, round, 'b')]).toEqual([true, false]);
  });

  test('a retention period spares a match until it is over', async () => {
    const { database, play, rounds } = await withMatch({ rounds: 2 });
    await play({ a: 'best' });
    wait(2 * DAY_MS);
    await tidy(database, 1);
    expect(await rounds()).toHaveLength(2);
    await endRound(database, 'm-2');
    await finishRound(database, 'm-2');
    await database.write((sql) => updateRound(sql, 'm-2', { deadline: Date.now() }));
    await tidy(database, 1);
    expect(await rounds()).toHaveLength(2);
    wait(2 * DAY_MS);
    await tidy(database, 1);
    expect(await rounds()).toEqual([]);
  });

  test('a win counts once its match is over, and outlives the erasure of a player who shared it or lost', async () => {
    const { database, play } = await withMatch({ rounds: 2 });
    const winners = async () => (await leaderboard(database, '1', 'all')).winners.map(({ name, wins }) => name + wins);
    await play({ a: 'best', b: 'best', c: 'good', d: 'good' });
    const seen = [await winners()];
    await play({ b: 'best', a: 'best' });
    for (const user of ['nobody', 'c', 'a', 'b']) {
      await database.erase((sql) => eraseMember(sql, user));
      seen.push(await winners());
    }
    expect(seen).toEqual([[], ['a1', 'b1'], ['a1', 'b1'], ['b1'], []]);
  });

  test('a member who only took a hint, or sat a round out, has no place in the standings', async () => {
    const { database, play } = await withMatch();
    const mover = (user) => ({ round: 'm', user, name: user, guild: '1' });
    await recordHint(database, mover('hinted'));
    await recordPeek(database, mover('peeked'));
    const { match } = await play({ right: 'best', wrong: 'none' });
    expect(match.standings.map(({ user_id }) => user_id)).toEqual(['right', 'wrong']);
  });
});
