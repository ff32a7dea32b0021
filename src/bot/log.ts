import { type DestinationStream, type Logger, pino } from 'pino';
import type { Settings } from '../settings.ts';

export type Log = Logger;

/** Interaction tokens are part of the paths that discord.js puts in its errors. */
const TOKEN_IN_PATH = /(\/(?:interactions|webhooks)\/\d+\/)[\w.%-]+/g;
const PASSWORD_IN_URL = /(\w+:\/\/[^\s:/@"]+:)[^\s@"]+@/g;

export function withoutSecrets(text: string, token: string | undefined): string {
  const scrubbed = text.replace(TOKEN_IN_PATH, '$1[hidden]').replace(PASSWORD_IN_URL, '$1[hidden]@');
  return token ? scrubbed.replaceAll(token, '[hidden]') : scrubbed;
}

/** An error's other fields can hold a whole request, with its files and the asker's text. */
function briefly(error: unknown): object {
  const { name, message, code, status, stack } = Object(error) as Error & { code?: unknown; status?: unknown };
  return { type: name, message: message ?? String(error), code, status, stack };
}

/** One JSON object a line. Secrets are taken out of the finished line, so no field can leak one. */
export function createLog({ LOG_LEVEL, DISCORD_TOKEN }: Settings, destination?: DestinationStream): Log {
  const hooks = { streamWrite: (line: string): string => withoutSecrets(line, DISCORD_TOKEN) };
  return pino(
    { level: LOG_LEVEL, serializers: { err: briefly }, hooks },
    destination ?? pino.destination({ sync: true }),
  );
}
