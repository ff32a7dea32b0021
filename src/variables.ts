import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { encodingOf } from './input/files/encoding.ts';

export type Variables = Readonly<Record<string, string | undefined>>;

/** A later source wins, and an empty value counts as none. */
export function merged(...sources: readonly Variables[]): Variables {
  const entries = sources.flatMap((source) => Object.entries(source));
  return Object.fromEntries(entries.flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : [])));
}

function readEnvFile(path: string): Variables {
  if (!existsSync(path)) return {};
  const bytes = readFileSync(path);
  return parse(new TextDecoder(encodingOf(bytes)).decode(bytes));
}

/** The environment wins over `.env`. */
export const readVariables = (): Variables => merged(readEnvFile('.env'), process.env);
