import { availableParallelism } from 'node:os';
import { z } from 'zod';
import { availableMiB } from './compute/host.ts';
import { LEAST_MIB } from './compute/memory.ts';
import { badInput } from './engine/errors.ts';
import { merged, type Variables } from './variables.ts';

const whole = (least: number, most: number): z.ZodType<number, string> => {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(least, error).max(most, error));
};

/** As in `0,1` or `0-3`. */
function shardList(text: string): number[] {
  const ids = text.split(',').flatMap((piece) => {
    const [first, last = first] = piece.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
  return [...new Set(ids)];
}

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;

const schema = z
  .object({
    NODE_ENV: z.string().optional(),
    DISCORD_TOKEN: z
      .string()
      .transform((token) => token.replace(/^Bot\s+/i, ''))
      .pipe(z.string().regex(/^[!-~]+$/, 'has a space or a stray character in it'))
      .optional(),
    DISCORD_GUILD_ID: z
      .string()
      .regex(/^\d{1,20}$/, "must be a server's id, which is all digits")
      .optional(),
    DISCORD_API_URL: z
      .url({ protocol: /^https?$/, error: 'must be an http or https address' })
      .transform((url) => url.replace(/\/+$/, ''))
      .optional(),
    SITE_URL: z
      .url({ protocol: /^https?$/, error: 'must be an http or https address' })
      .transform((url) => new URL(url))
      // Every member sees this address.
      .refine(({ username, password }) => username + password === '', 'must not hold a name or a password')
      .transform(({ origin, pathname, search }) => origin + pathname + search)
      .optional(),
    DATABASE_URL: z
      .string()
      .refine(
        (url) => /^file:./.test(url) || (/^postgres(ql)?:\/\//.test(url) && URL.canParse(url.replace('@/', '@host/'))),
        'must be file:PATH or postgres://…',
      )
      .default('file:data/greedybot.db'),
    PORT: whole(0, 65_535).optional(),
    HOST: z.string().default('127.0.0.1'),
    // An interaction's token dies after 15 minutes, and a question may queue for three turns before its own.
    TIME_LIMIT_MS: whole(1, 200_000).default(10_000),
    WORKERS: whole(1, 64).default(Math.min(4, Math.max(1, availableParallelism() - 1))),
    MEMORY_MIB: whole(LEAST_MIB, 16_777_216).default(() => availableMiB()),
    RETENTION_DAYS: whole(1, 36_500).optional(),
    LOG_LEVEL: z
      .string()
      .toLowerCase()
      .pipe(z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`))
      .default('info'),
    SHARD_COUNT: whole(1, 9999).optional(),
    SHARD_IDS: z
      .string()
      .regex(/^\d{1,4}(-\d{1,4})?(\s*,\s*\d{1,4}(-\d{1,4})?)*$/, 'must be a list such as 0,1 or 0-3')
      .transform(shardList)
      .optional(),
  })
  .refine(({ NODE_ENV, DISCORD_TOKEN }) => NODE_ENV !== 'production' || DISCORD_TOKEN, {
    path: ['DISCORD_TOKEN'],
    error: 'is required when NODE_ENV is production',
  })
  .refine(
    ({ SHARD_IDS, SHARD_COUNT = 0 }) =>
      !Array.isArray(SHARD_IDS) || (SHARD_IDS.length > 0 && SHARD_IDS.every((id) => id < SHARD_COUNT)),
    {
      path: ['SHARD_IDS'],
      error: 'needs SHARD_COUNT, and each id must be below it',
    },
  );

export type Settings = z.output<typeof schema>;

/** An error names the setting and never repeats its value, which may be a secret. */
export function parseSettings(...sources: readonly Variables[]): Settings {
  const result = schema.safeParse(merged(...sources));
  if (result.success) return result.data;
  throw badInput`bad-setting: Bad setting: ${result.error.issues.map(({ path, message }) => `${String(path[0])} ${message}`).join('; ')}.`;
}
