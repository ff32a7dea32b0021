import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder } from './scratch.ts';

const MAIN = fileURLToPath(new URL('../../dist/src/cli/main.cjs', import.meta.url));

/** The built program, in a folder of its own and with no settings but these, so it never meets a real token. */
export function launch(args, { env = {}, cwd = scratchFolder() } = {}) {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd, env });
  const program = { child, stdout: '', stderr: '', exit: once(child, 'close').then(([code]) => code) };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      program[name] += text;
    });
  }
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await program.exit;
  });
  return program;
}

export async function run(args, { input = '', ...options } = {}) {
  const program = launch(args, options);
  program.child.stdin.end(input);
  const code = await program.exit;
  return { code, stdout: program.stdout, stderr: program.stderr };
}

export const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const botVariables = ({ token, apiUrl }, more = {}) => ({
  DISCORD_TOKEN: token,
  DISCORD_API_URL: apiUrl,
  PORT: '0',
  WORKERS: '1',
  ...more,
});

/** Resolves once the bot, or the playground, has said where it listens. */
export async function launchBot(env, options = {}) {
  const program = launch(['start'], { env, ...options });
  const address = () => program.stdout.match(/http:\/\/127\.0\.0\.1:\d+/)?.[0];
  await expect.poll(() => address() ?? program.stderr).toMatch(/^http/);
  return Object.assign(program, { address: address() });
}
