import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isIP } from 'node:net';
import { extname } from 'node:path';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import { builtFile } from '../built-file.ts';
import { LANGUAGES } from '../language/translate.ts';
import { ACKNOWLEDGE_MS } from './discord/exchange.ts';
import { CHANNEL, userNamed } from './discord/ids.ts';
import type { LoopbackDiscord } from './discord/loopback.ts';
import { EPHEMERAL, type Message, ROLES } from './discord/types.ts';

/**
 * Whether a request comes from the playground's own page. Another site's page names its origin. One that has pointed
 * its domain at this machine shows in the Host header, so that must be an address, localhost, or the configured host.
 */
export function isSameOrigin({ headers, method, url }: IncomingMessage, configuredHost: string): boolean {
  const { host = '', origin, 'sec-fetch-site': site = 'none', 'sec-fetch-mode': mode } = headers;
  const name = host.replace(/:\d+$/, '').replace(/^\[|\]$/g, '');
  if (!isIP(name) && name !== 'localhost' && name !== configuredHost) return false;
  if (origin !== undefined && origin !== `http://${host}`) return false;
  const followedLink = method === 'GET' && mode === 'navigate' && (url === '/' || url === SITE_PATH);
  return site === 'same-origin' || site === 'none' || followedLink;
}

/** Where the web page is served beside the playground. */
export const SITE_PATH = '/site/';

const served = (path: string, folder: string, names: readonly string[]): [string, string][] => [
  [path, `${folder}/index.html`],
  ...names.map((name): [string, string] => [path + name, `${folder}/${name}`]),
];

const SITE_FILES = [
  ...['app.js', 'coins.js', 'research.js', 'game.js', 'style.css'],
  ...Object.keys(LANGUAGES).flatMap((language) => (language === 'en' ? [] : `${language}.js`)),
  ...['text.woff2', 'signs.woff2', 'emoji.woff2', 'icon.png', 'LICENCES.txt'],
];

/** The built files, by the paths at which they are served. */
const FILES: ReadonlyMap<string, string> = new Map([
  ...served('/', 'src/playground/page', ['app.js', 'style.css', 'twemoji.woff2']),
  ...served(SITE_PATH, 'site', SITE_FILES),
]);

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.woff2': 'font/woff2',
  '.png': 'image/png',
  '.json': 'application/json',
};

const HEADERS: Readonly<Record<string, string>> = {
  'content-security-policy': "default-src 'self'; img-src 'self' data:; worker-src blob:; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-cache',
};

function send(response: ServerResponse, status: number, name: string, body: string | Buffer): void {
  const type = TYPES[extname(name)] ?? 'text/plain';
  response
    .writeHead(status, { ...HEADERS, 'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type })
    .end(body);
}

/** Resolves to false if no page has such a file. */
async function sendPageFile(response: ServerResponse, path: string): Promise<boolean> {
  const file = FILES.get(path);
  if (file) send(response, 200, file, await readFile(builtFile(file)));
  return file !== undefined;
}

const MODERATOR = 'Moderator';
const MEMBERS = ['Member 1', 'Member 2', 'Member 3', MODERATOR] as const;
const LARGEST_BODY = 100_000;

const message = z.string();
const fieldValue = z.union([z.string(), z.boolean(), z.object({ chosen: z.string().nullable() })]);
const deed = z.object({
  member: z.enum(MEMBERS),
  action: z.union([
    z.object({ say: z.string().min(1).max(2000) }),
    z.object({
      command: z.string(),
      options: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
      focus: z.string().optional(),
    }),
    z.object({ menu: z.string(), message }),
    z.object({ click: z.string(), message }),
    z.object({ submit: z.string(), message, fields: z.record(z.string(), fieldValue) }),
  ]),
});

const sendJson = (response: ServerResponse, status: number, body: unknown): void =>
  send(response, status, 'reply.json', JSON.stringify(body));

/** Every message that a member may see, and then each change. */
function streamMessages({ messages }: LoopbackDiscord, member: string | null, response: ServerResponse): void {
  const write = (one: Message): void => {
    if (!(one.flags & EPHEMERAL) || one.interaction_metadata?.user.username === member)
      response.write(`data: ${JSON.stringify(one)}\n\n`);
  };
  const remove = ({ id }: Message): void => void response.write(`event: delete\ndata: ${id}\n\n`);
  response.writeHead(200, { ...HEADERS, 'content-type': 'text/event-stream' }).flushHeaders();
  for (const one of messages.all()) write(one);
  messages.setMaxListeners(0).on('change', write).on('delete', remove);
  response.on('close', () => messages.off('change', write).off('delete', remove));
}

async function act(discord: LoopbackDiscord, request: IncomingMessage): Promise<object> {
  if (!(Number(request.headers['content-length']) <= LARGEST_BODY)) throw new Error('That is too long to send.');
  const parsed = deed.safeParse(await json(request));
  if (!parsed.success) throw new Error('That cannot be sent. A message may have 2000 characters.');
  const { member, action } = parsed.data;
  if ('say' in action)
    return discord.messages.store(discord.messages.blank(userNamed(member), CHANNEL, { content: action.say }));
  // The browser's language stands for the settings of both the member and the server.
  const locale = request.headers['accept-language']?.split(/[,;]/)[0];
  const exchange = discord.act(action, {
    locale,
    guildLocale: locale,
    user: member,
    // One member has a role, so that `/puzzle settings` can be tried.
    roles: member === MEMBERS[0] ? [ROLES[0].id] : [],
    moderator: member === MODERATOR,
    manager: member === MODERATOR,
  });
  if (!(await exchange.until(({ acknowledgement }) => acknowledgement, ACKNOWLEDGE_MS)))
    throw new Error('The application did not respond.');
  return { choices: exchange.choices, modal: exchange.modal };
}

/** The chat page with its way into the loopback Discord, and the web page. */
export async function servePlayground(
  discord: LoopbackDiscord,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');
  if (await sendPageFile(response, pathname)) return;
  const file = discord.messages.file(pathname);
  if (file) send(response, 200, pathname, file);
  else if (`${pathname}/` === SITE_PATH) response.writeHead(308, { location: SITE_PATH }).end();
  else if (pathname === '/api/server')
    sendJson(response, 200, { commands: discord.commands, members: MEMBERS.map(userNamed) });
  else if (pathname === '/api/messages') streamMessages(discord, searchParams.get('member'), response);
  else if (pathname === '/api/act' && request.method === 'POST') {
    await act(discord, request).then(
      (result) => sendJson(response, 200, result),
      (error: Error) => sendJson(response, 400, { error: error.message }),
    );
  } else send(response, 404, '', 'Not found');
}
