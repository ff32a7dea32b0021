import { existsSync } from 'node:fs';
import { badInput } from '../engine/errors.ts';
import { openStore } from '../puzzles/tables/schema.ts';
import { parseSettings } from '../settings.ts';
import { copyDatabase, requireEmpty } from '../store/copy.ts';
import { sqlitePath } from '../store/database.ts';

const isMissing = (url: string): boolean => url.startsWith('file:') && !existsSync(sqlitePath(url));

export async function copy(from: string, to: string): Promise<void> {
  const [sourceUrl, targetUrl] = [from, to].map(
    (place) => parseSettings({ DATABASE_URL: /^(file:|\w+:\/\/)/.test(place) ? place : `file:${place}` }).DATABASE_URL,
  );
  if (isMissing(sourceUrl)) throw badInput`no-database: There is no database at ${sqlitePath(sourceUrl)}.`;
  if (!isMissing(targetUrl)) {
    const untouched = openStore(targetUrl, 'read');
    await requireEmpty(untouched).finally(() => untouched.close());
  }
  const source = openStore(sourceUrl, 'read');
  const target = openStore(targetUrl);
  try {
    const counts = await copyDatabase(source, target);
    console.log(
      `Copied ${Object.entries(counts)
        .map(([table, rows]) => `${rows} ${table}`)
        .join(', ')}.`,
    );
  } finally {
    await Promise.all([source.close(), target.close()]);
  }
}
