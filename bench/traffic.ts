import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { builtFile } from '../src/built-file.ts';
import { checkGreedy } from '../src/index.ts';
import { LoopbackDiscord } from '../src/playground/discord/loopback.ts';
import { drawSet, seeded, withDigits } from './inputs.ts';

export interface Traffic {
  /** For each quick question, the time until its answer was in place. */
  readonly answerMs: number[];
  /** For every question, hopeless ones too. Infinite if there was none. */
  readonly acknowledgementMs: number[];
  wrong: number;
  unanswered: number;
  pictures: number;
}

export interface BotUnderLoad {
  run(perSecond: number, seconds: number, withHopeless: boolean): Promise<Traffic>;
  residentMiB(): Promise<number>;
  stop(): Promise<void>;
}

const WAIT_MS = 10_000;

/** The built bot, in a process of its own and with its default settings. */
export async function startBotUnderLoad(): Promise<BotUnderLoad> {
  const discord = await LoopbackDiscord.start();
  const cwd = mkdtempSync(`${tmpdir()}/greedybot-load-`);
  const env = { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl, PORT: '0', LOG_LEVEL: 'silent' };
  const bot = spawn(process.execPath, [builtFile('src/cli/main.cjs'), 'start'], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const { address } = JSON.parse(String(await once(bot.stdout, 'data')));
  const draw = seeded(7);
  const asked = new Set<string>();

  /** A set that was never asked before, so that the cache is no help, and small enough to have a picture. */
  function freshSet(): bigint[] {
    const set = drawSet(Number(draw(3n, 6n)), () => draw(1n, 70n));
    return asked.size < asked.add(String(set)).size ? set : freshSet();
  }
  const check = (set: bigint[]): ReturnType<LoopbackDiscord['act']> =>
    discord.act({ command: 'check', options: { generators: set.join(' ') } }, { user: String(set) });

  async function askQuick(traffic: Traffic): Promise<void> {
    const set = freshSet();
    const exchange = check(set);
    await exchange.until(({ isAnswered }) => isAnswered, WAIT_MS);
    traffic.answerMs.push(exchange.ageMs);
    traffic.acknowledgementMs.push(exchange.acknowledgedAfterMs ?? Number.POSITIVE_INFINITY);
    const embed = exchange.message?.embeds[0];
    const amount = checkGreedy(set, { method: 'paper' }).counterexample?.amount;
    if (!embed) traffic.unanswered++;
    else if (amount ? !embed.description?.includes(`fails at **${amount}**`) : !embed.title?.includes('is greedy'))
      traffic.wrong++;
    if (embed?.image) traffic.pictures++;
  }

  async function askHopeless(traffic: Traffic): Promise<void> {
    const exchange = check(drawSet(40, () => withDigits(draw, 60)));
    await exchange.until(({ acknowledgement }) => acknowledgement, WAIT_MS);
    traffic.acknowledgementMs.push(exchange.acknowledgedAfterMs ?? Number.POSITIVE_INFINITY);
  }

  return {
    /** Questions arrive on schedule, whether or not earlier ones have been answered. */
    async run(perSecond, seconds, withHopeless): Promise<Traffic> {
      const traffic: Traffic = { answerMs: [], acknowledgementMs: [], wrong: 0, unanswered: 0, pictures: 0 };
      const pending: Promise<void>[] = [];
      const start = performance.now();
      for (let i = 0; i < perSecond * seconds; i++) {
        const early = start + (1000 * i) / perSecond - performance.now();
        if (early > 0) await sleep(early);
        if (withHopeless && i % perSecond === 0) pending.push(askHopeless(traffic));
        pending.push(askQuick(traffic));
      }
      await Promise.all(pending);
      return traffic;
    },
    async residentMiB(): Promise<number> {
      const metrics = await (await fetch(`${address}/metrics`)).text();
      return Number(metrics.match(/^process_resident_memory_bytes (\d+)/m)?.[1]) / 2 ** 20;
    },
    async stop(): Promise<void> {
      bot.kill();
      await once(bot, 'exit');
      await discord.close();
      rmSync(cwd, { recursive: true });
    },
  };
}
