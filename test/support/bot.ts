import { onTestFinished } from 'vitest';
import { FEATURES } from '../../commands/index.ts';
import { createBot } from '../../src/bot/bot.ts';
import { createLog } from '../../src/bot/log.ts';
import { parseSettings } from '../../src/settings.ts';
import { openChat } from './chat.ts';
import { sqliteUrl } from './scratch.ts';

/** The real bot in this process, logged in to a loopback Discord through discord.js. */
export async function startBot(variables = {}, computeOptions = {}) {
  const chat = await unstartedBot(variables, computeOptions);
  await chat.bot.start(chat.discord.token);
  return chat;
}

export async function unstartedBot(variables = {}, computeOptions = {}) {
  const chat = await openChat();
  const { token, apiUrl } = chat.discord;
  const settings = parseSettings(
    // The slow lane has a low priority, so beside other tests it can miss the usual limit.
    { DISCORD_TOKEN: token, DISCORD_API_URL: apiUrl, DATABASE_URL: sqliteUrl(), WORKERS: '1', TIME_LIMIT_MS: '100000' },
    variables,
  );
  const logged = [];
  const bot = createBot(
    FEATURES,
    settings,
    createLog(settings, { write: (line) => logged.push(line) }),
    computeOptions,
  );
  onTestFinished(() => bot.stop());
  return { ...chat, bot, logged, settings };
}
