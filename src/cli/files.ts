import { createReadStream, promises } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { badInput } from '../engine/errors.ts';
import { t } from '../language/translate.ts';

/** A file, or standard input for `-`. */
export async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const causes: Record<string, string> = { ENOENT: t`there is no such file`, EISDIR: t`it is a folder` };
    throw badInput`cannot-read: Cannot read ${path}: ${causes[String(code)] ?? code}.`;
  }
}

/** The same for every path to one file. It is null for a device such as /dev/null, which may take any number of texts. */
async function identityOf(path: string): Promise<string | null> {
  const found = await promises.stat(path, { bigint: true }).catch(() => null);
  if (found) return found.isFile() ? `${found.dev} ${found.ino}` : null;
  return join(await promises.realpath(dirname(path)).catch(() => dirname(path)), basename(path));
}

/** Refuses options that would write one file twice. The paths are by the name of their option. */
export async function requireSeparateFiles(paths: readonly (readonly [option: string, path: string])[]): Promise<void> {
  const writers = new Map<string | null, string>();
  for (const [option, path] of paths) {
    const identity = await identityOf(path);
    if (identity !== null && writers.has(identity))
      throw badInput`same-file: --${writers.get(identity)} and --${option} both name ${path}. Give each a file of its own.`;
    writers.set(identity, option);
  }
}

export async function save(path: string, content: string | Uint8Array): Promise<void> {
  await promises.writeFile(path, content).catch((error: NodeJS.ErrnoException) => {
    throw badInput`cannot-write: Cannot write ${path} (${error.code}).`;
  });
}
