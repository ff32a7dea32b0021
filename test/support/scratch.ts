import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { onTestFinished } from 'vitest';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'greedybot-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const sqliteUrl = () => `file:${join(scratchFolder(), 'test.db')}`;

/** A server on which the tests may create databases. Without one, the tests that need it are skipped. */
export const POSTGRES = process.env.TEST_POSTGRES_URL;

export async function onPostgres(statement) {
  const client = new pg.Client(POSTGRES);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

export async function postgresUrl() {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await onPostgres(`create database ${name}`);
  onTestFinished(() => onPostgres(`drop database ${name} with (force)`));
  return Object.assign(new URL(POSTGRES), { pathname: `/${name}` }).href;
}

export const DATABASES = [['SQLite', sqliteUrl], ...(POSTGRES ? [['PostgreSQL', postgresUrl]] : [])];
