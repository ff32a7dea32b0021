import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { builtFile } from '../src/built-file.ts';
import { checkGreedy } from '../src/index.ts';
import type { Exchange } from '../src/playground/discord/exchange.ts';
import { LoopbackDiscord } from '../src/playground/discord/loopback.ts';
import type { Action } from '../src/playground/discord/types.ts';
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
  /** The most that the process has ever had resident. Only Linux tells. */
  peakMiB(): number;
  /** Does what a member does, and resolves once that is answered. */
  act(action: Action, user: string): Promise<Exchange>;
  /** Resolves once no slow question is running or waiting. */
  idle(): Promise<void>;
  stop(): Promise<void>;
}

const WAIT_MS = 10_000;

/** The built bot, in a process of its own and with its default settings but for these. */
export async function startBotUnderLoad(settings: NodeJS.ProcessEnv = {}): Promise<BotUnderLoad> {
  const discord = await LoopbackDiscord.start();
  const cwd = mkdtempSync(`${tmpdir()}/greedybot-load-`);
  const env = { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl, PORT: '0', LOG_LEVEL: 'silent' };
  const bot = spawn(process.execPath, [builtFile('src/cli/main.cjs'), 'start'], {
    cwd,
    env: { ...env, ...settings },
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

  async function metric(name: string): Promise<number> {
    const lines = (await (await fetch(`${address}/metrics`)).text()).split('\n');
    return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length));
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
    residentMiB: async () => (await metric('process_resident_memory_bytes')) / 2 ** 20,
    async idle(): Promise<void> {
      while ((await metric('greedybot_lane_tasks{lane="slow"}')) > 0) await sleep(200);
    },
    peakMiB: () => Number(readFileSync(`/proc/${bot.pid}/status`, 'utf8').match(/VmHWM:\s*(\d+)/)?.[1]) / 1024,
    async act(action, user): Promise<Exchange> {
      const exchange = discord.act(action, { user });
      const isFinal = ({ isAnswered, message }: Exchange): boolean =>
        isAnswered && !message?.embeds[0]?.footer?.text.includes('still working');
      if (!(await exchange.until(isFinal, 6 * WAIT_MS))) throw new Error(`No answer to ${JSON.stringify(action)}`);
      return exchange;
    },
    async stop(): Promise<void> {
      bot.kill();
      await once(bot, 'exit');
      await discord.close();
      rmSync(cwd, { recursive: true });
    },
  };
}
