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
    // No answer should depend on how busy or how large the machine is.
    { DISCORD_TOKEN: token, DISCORD_API_URL: apiUrl, DATABASE_URL: sqliteUrl(), WORKERS: '1', TIME_LIMIT_MS: '100000' },
    { MEMORY_MIB: '16384' },
    variables,
  );
  const logged = [];
  const bot = createBot(
    FEATURES,
    settings,
    createLog(settings, { write: (line) => logged.push(line) }),
    // At low priority, the other tests would leave the slow lane a thirtieth of a core.
    { lowPriority: false, ...computeOptions },
  );
  onTestFinished(() => bot.stop());
  async function roundStates() {
    const rounds = await bot.state.database.read((sql) => sql.selectFrom('rounds').select('state').execute());
    return rounds.map(({ state }) => state);
  }
  return { ...chat, bot, logged, settings, roundStates };
}
