import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import { ACKNOWLEDGE_MS } from './discord/exchange.ts';
import { CHANNEL, userNamed } from './discord/ids.ts';
import type { LoopbackDiscord } from './discord/loopback.ts';
import { EPHEMERAL, type Message } from './discord/types.ts';
import { HEADERS, SITE_PATH, send, sendPageFile } from './files.ts';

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
  const exchange = discord.act(action, {
    user: member,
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
