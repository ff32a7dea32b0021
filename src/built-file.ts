import { createRequire } from 'node:module';

/** Threads run the built files, also when the caller is TypeScript under a test runner. See "imports" in package.json. */
export function builtFile(path: string): string {
  return createRequire(import.meta.url).resolve(`#built/${path}`);
}
