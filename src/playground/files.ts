import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { builtFile } from '../built-file.ts';

/** Where the web page is served beside the playground. */
export const SITE_PATH = '/site/';

const served = (path: string, folder: string, names: readonly string[]): [string, string][] => [
  [path, `${folder}/index.html`],
  ...names.map((name): [string, string] => [path + name, `${folder}/${name}`]),
];

/** The built files, by the paths at which they are served. */
const FILES: ReadonlyMap<string, string> = new Map([
  ...served('/', 'src/playground/page', ['app.js', 'style.css', 'twemoji.woff2']),
  ...served(SITE_PATH, 'site', ['app.js', 'style.css', 'emoji.woff2', 'LICENCES.txt']),
]);

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.woff2': 'font/woff2',
  '.png': 'image/png',
  '.json': 'application/json',
};

export const HEADERS: Readonly<Record<string, string>> = {
  'content-security-policy': "default-src 'self'; img-src 'self' data:; worker-src blob:; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-cache',
};

export function send(response: ServerResponse, status: number, name: string, body: string | Buffer): void {
  const type = TYPES[extname(name)] ?? 'text/plain';
  response
    .writeHead(status, { ...HEADERS, 'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type })
    .end(body);
}

/** Resolves to false if no page has such a file. */
export async function sendPageFile(response: ServerResponse, path: string): Promise<boolean> {
  const file = FILES.get(path);
  if (file) send(response, 200, file, await readFile(builtFile(file)));
  return file !== undefined;
}
