import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { ConnectionOptions } from 'node:tls';
import { UnusableDatabase } from './errors.ts';

/** One way to reach the server. Without `ssl`, the address has a setting that only `pg` knows. */
export interface Route {
  readonly connectionString: string;
  readonly ssl?: ConnectionOptions | false;
}

const USUAL_FILES = { sslrootcert: 'root.crt', sslcert: 'postgresql.crt', sslkey: 'postgresql.key' };

/** The routes to try in turn, as `psql` reads `sslmode`. `pg` alone would take nearly every mode for `verify-full`. */
export function routesTo(url: string, environment: NodeJS.ProcessEnv = process.env): Route[] {
  const [address, query] = url.split(/\?(.*)/s);
  const parameters = new URLSearchParams(query);
  if (parameters.has('ssl')) return [{ connectionString: url }];

  function take(name: string): string | undefined {
    const value = parameters.get(name) ?? environment[`PG${name.toUpperCase()}`];
    parameters.delete(name);
    return value || undefined;
  }
  function read(name: keyof typeof USUAL_FILES, path: string | undefined): Buffer | undefined {
    const usual = join(homedir(), '.postgresql', USUAL_FILES[name]);
    if (path && !existsSync(path)) throw new UnusableDatabase(`DATABASE_URL's ${name} names no file: ${path}.`);
    return path || existsSync(usual) ? readFileSync(path ?? usual) : undefined;
  }

  const root = take('sslrootcert');
  const mode = take('sslmode') ?? (root === 'system' ? 'verify-full' : 'prefer');
  const ca = root === 'system' ? undefined : read('sslrootcert', root);
  const verified = { ca, cert: read('sslcert', take('sslcert')), key: read('sslkey', take('sslkey')) };
  const anyName = { ...verified, checkServerIdentity: () => undefined };
  const unverified = { ...verified, rejectUnauthorized: false };
  const encrypted = ca ? anyName : unverified;
  const byMode = new Map<string, Route['ssl'][]>([
    ['disable', [false]],
    ['allow', [false, encrypted]],
    ['prefer', [encrypted, false]],
    ['require', [encrypted]],
    ['no-verify', [unverified]],
    // A public authority signs for anyone, so there the name matters too.
    ['verify-ca', [ca ? anyName : verified]],
    ['verify-full', [verified]],
  ]);
  const tries = byMode.get(mode);
  if (!tries) throw new UnusableDatabase(`DATABASE_URL's sslmode must be one of ${[...byMode.keys()].join(', ')}.`);
  return tries.map((ssl) => ({ connectionString: `${address}?${parameters}`, ssl }));
}
