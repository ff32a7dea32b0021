import { createHash } from 'node:crypto';
import type { User } from './types.ts';

const DISCORD_EPOCH = 1_420_070_400_000n;
let counter = 0n;

export function snowflake(): string {
  return String(((BigInt(Date.now()) - DISCORD_EPOCH) << 22n) | (counter++ % 2n ** 22n));
}

/** The same in every run, so that stored scores still belong to someone after a restart. */
function idOf(name: string): string {
  return String(10n ** 17n + (createHash('sha256').update(name).digest().readBigUInt64BE() % 10n ** 17n));
}

export const userNamed = (username: string): User => ({ id: idOf(username), username });

export const BOT: User = { ...userNamed('greedybot'), bot: true };
export const GUILD: string = idOf('the server');
export const CHANNEL: string = idOf('the channel');
