import { existsSync } from 'node:fs';
import { InputError } from '../engine/errors.ts';
import { openStore } from '../puzzles/tables/schema.ts';
import { parseSettings } from '../settings.ts';
import { copyDatabase } from '../store/copy.ts';
import { sqlitePath } from '../store/database.ts';

export async function copy(from: string, to: string): Promise<void> {
  const [sourceUrl, targetUrl] = [from, to].map(
    (place) => parseSettings({ DATABASE_URL: /^(file:|\w+:\/\/)/.test(place) ? place : `file:${place}` }).DATABASE_URL,
  );
  if (sourceUrl.startsWith('file:') && !existsSync(sqlitePath(sourceUrl)))
    throw new InputError(`There is no database at ${sqlitePath(sourceUrl)}.`);
  const [source, target] = [openStore(sourceUrl, 'read'), openStore(targetUrl)];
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
