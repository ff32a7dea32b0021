import { createReadStream, promises } from 'node:fs';
import { InputError } from '../engine/errors.ts';

/** A file, or standard input for `-`. */
export async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(
      `Cannot read ${path}: ${{ ENOENT: 'there is no such file', EISDIR: 'it is a folder' }[String(code)] ?? code}.`,
    );
  }
}

export async function save(path: string, content: string | Uint8Array): Promise<void> {
  await promises.writeFile(path, content).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`Cannot write ${path} (${error.code}).`);
  });
}
