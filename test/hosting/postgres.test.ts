import { fileURLToPath } from 'node:url';
import { sql } from 'kysely';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openStore } from '../../src/puzzles/tables/schema.ts';
import { startBot } from '../support/bot.ts';
import { openChat, textOf } from '../support/chat.ts';
import { range } from '../support/oracle.ts';
import { botVariables, launchBot, run } from '../support/program.ts';
import { POSTGRES, postgresUrl } from '../support/scratch.ts';
import { freePort, HAS_SERVERS, pgBouncer, relayTo, selfSignedPostgres } from '../support/servers.ts';
import { solve } from '../support/solve.ts';

async function plays(DATABASE_URL) {
  const { ask, answer, bot } = await startBot({ DATABASE_URL });
  const post = await ask('/puzzle start');
  expect(await answer(post, solve(post).answer), DATABASE_URL).toContain('solving it first');
  await ask('/puzzle end', { moderator: true });
  await bot.stop();
}

async function stopsTheStart(DATABASE_URL, cause) {
  const { discord } = await openChat();
  const { code, stderr } = await run(['start'], { env: botVariables(discord, { DATABASE_URL }) });
  expect([code, stderr, discord.gateway.logins]).toEqual([1, expect.stringMatching(/^greedybot: [^\n]+\n$/), 0]);
  expect(stderr).toMatch(cause);
}

describe.runIf(POSTGRES && HAS_SERVERS)('as psql does, the bot connects', () => {
  test.each(['session', 'transaction'])('through PgBouncer in %s mode', async (mode) => {
    const url = await pgBouncer(await postgresUrl(), mode);
    await plays(url);
    await stopsTheStart(url.replace('secret', 'wrong'), /authentication failed.*Check its user/);
  });

  test('through PgBouncer in transaction mode, from many processes at once, and leaves no lock behind', async () => {
    const direct = await postgresUrl();
    const url = await pgBouncer(direct, 'transaction');
    const stores = range(1, 8).map(() => openStore(url));
    const others = new pg.Pool({ connectionString: url }).on('error', () => {});
    onTestFinished(() => Promise.all([others.end(), ...stores.map((store) => store.close())]));
    // With other traffic, each statement may get another of the server's connections.
    let isStarting = true;
    const traffic = range(1, 4).map(async () => {
      while (isStarting) await others.query('select pg_sleep(0.005)');
    });
    const started = Promise.all(stores.map((store) => store.ready()));
    await Promise.all([started.finally(() => (isStarting = false)), ...traffic]);
    const locks = `select * from pg_locks join pg_database d on d.oid = database
      where locktype = 'advisory' and datname = current_database()`;
    expect((await others.query(locks)).rows).toEqual([]);
  });

  test('to a server with a certificate of its own', async () => {
    const { url, certificate, otherCertificate } = await selfSignedPostgres();
    for (const query of ['', 'sslmode=require', 'sslmode=allow', `sslmode=verify-ca&sslrootcert=${certificate}`])
      await plays(`${url}?${query}`);
    await stopsTheStart(`${url}?sslmode=verify-full`, /self.signed.*sslrootcert/);
    await stopsTheStart(`${url}?sslmode=verify-full&sslrootcert=${certificate}`, /does not match/);
    await stopsTheStart(`${url}?sslmode=require&sslrootcert=${otherCertificate}`, /sslrootcert/);
    await stopsTheStart(`${url}?sslrootcert=/nowhere.crt`, /names no file/);
    await stopsTheStart(`${url}?sslmode=disable`, /no encryption.*sslmode/);
    await stopsTheStart(url.replace(':secret', ''), /password/);
  });
});

describe.runIf(POSTGRES)('PostgreSQL', () => {
  test('without TLS stops a start that requires it', async () => {
    await stopsTheStart(`${await postgresUrl()}?sslmode=require`, /does not support SSL.*sslmode/);
  });

  test("needs no build of SQLite's native module, and SQLite says when it lacks one", async () => {
    const { discord, ask } = await openChat();
    const NODE_OPTIONS = `--require "${fileURLToPath(new URL('../support/without-sqlite.cjs', import.meta.url))}"`;
    const { code, stderr } = await run(['start'], { env: botVariables(discord, { NODE_OPTIONS }) });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^greedybot: SQLite cannot be loaded.*PostgreSQL.*\n$/)]);
    await launchBot(botVariables(discord, { NODE_OPTIONS, DATABASE_URL: await postgresUrl() }));
    expect(textOf(await ask('/puzzle start'))).toContain('Beat greedy');
  });

  test('that is away does not stop the start', async () => {
    const { bot } = await startBot({ DATABASE_URL: `postgres://postgres@127.0.0.1:${await freePort()}/postgres` });
    expect((await bot.health()).database).toBe(false);
  });

  test('goes silent: health shows it, the connection is dropped, and the round ends', async () => {
    const relay = await relayTo(await postgresUrl());
    const { ask, bot } = await startBot({ DATABASE_URL: relay.url });
    const post = await ask('/puzzle start minutes: 0.1');
    relay.silence();
    await expect.poll(() => bot.state.sweeper.isSweeping).toBe(false);
    expect((await bot.health()).sweep).toBe(false);
    await expect.poll(() => textOf(post)).toContain('Solution');
    await expect.poll(() => bot.health()).toEqual({ gateway: true, database: true, sweep: true });
  });

  test('is discarded after a failed rollback, since its transaction may still be open', async () => {
    const store = openStore(await postgresUrl());
    onTestFinished(() => store.close());
    const processOf = async (db) => (await sql`select pg_backend_pid() pid`.execute(db)).rows[0].pid;
    const first = await store.write(processOf);
    expect(await store.write(processOf)).toBe(first);
    const query = vi.spyOn(pg.Client.prototype, 'query');
    onTestFinished(() => query.mockRestore());
    const failing = store.write(async () => {
      query.mockRejectedValueOnce(new Error('The rollback was cancelled.'));
      throw new Error('The work failed.');
    });
    await expect(failing).rejects.toThrow();
    expect(await store.write(processOf)).not.toBe(first);
  });

  test('is told to give up on locks and on idle transactions', async () => {
    const store = openStore(await postgresUrl());
    onTestFinished(() => store.close());
    const settings = sql`select current_setting('lock_timeout') a, current_setting('idle_in_transaction_session_timeout') b`;
    expect((await store.write((db) => settings.execute(db))).rows).toEqual([{ a: '5s', b: '15s' }]);
  });
});
