import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { min } from '../src/engine/arithmetic.ts';
import { cost, dot, positivePart } from '../src/engine/vectors.ts';

export type PeerRun<Answer> =
  | { readonly status: 'missing' }
  | { readonly status: 'stopped'; readonly ms: number }
  | { readonly status: 'done'; readonly ms: number; readonly answer: Answer };

const GROEBNER = ['4ti2-groebner', '-p', 'arbitrary', '-q'];
const PEER_LIMIT_MS = 5000;
const FROBENIUS_LIMIT_MS = 20_000;
/** A shell's exit code for a command that is not installed. */
const NOT_FOUND = 127;

/** Times a whole process in a scratch folder, and reads the file that it writes. */
function runPeer<Answer>(
  command: readonly string[],
  files: Record<string, string>,
  limitMs: number,
  output: string,
  read: (text: string) => Answer,
): PeerRun<Answer> {
  const cwd = mkdtempSync(join(tmpdir(), 'greedybot-peer-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const start = performance.now();
    const { error, status } = spawnSync(command[0], command.slice(1), {
      cwd,
      timeout: limitMs,
      killSignal: 'SIGKILL',
      stdio: 'ignore',
    });
    const ms = performance.now() - start;
    if (status === NOT_FOUND) return { status: 'missing' };
    if (error)
      return (error as NodeJS.ErrnoException).code === 'ENOENT' ? { status: 'missing' } : { status: 'stopped', ms };
    return { status: 'done', ms, answer: read(readFileSync(join(cwd, output), 'utf8')) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The smallest counterexample, read off 4ti2's Gröbner basis: the least value of a rule that adds coins. */
export function counterexampleBy4ti2(set: readonly bigint[]): PeerRun<bigint | null> {
  const t = set.length;
  const order = set.map((_, row) => set.map((_, column) => (row + column === t - 1 ? -1 : 0)).join(' '));
  const files = { 'set.mat': `1 ${t}\n${set.join(' ')}\n`, 'set.cost': `${t} ${t}\n${order.join('\n')}\n` };
  return runPeer([...GROEBNER, 'set'], files, PEER_LIMIT_MS, 'set.gro', (text) => {
    const rules = text
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.trim().split(/\s+/).map(BigInt));
    const values = rules.filter((rule) => cost(rule) < 0n).map((rule) => dot(positivePart(rule), set));
    return values.length > 0 ? values.reduce(min) : null;
  });
}

/** The two programs run one after the other, and their times are added. */
export function frobeniusByFrobby(set: readonly bigint[]): PeerRun<bigint> {
  const [t, row] = [set.length, set.join(' ')];
  const files = { 'f.mat': `1 ${t}\n${row}\n`, 'f.cost': `1 ${t}\n-1${' 0'.repeat(t - 1)}\n` };
  const basis = runPeer([...GROEBNER, 'f'], files, FROBENIUS_LIMIT_MS, 'f.gro', String);
  if (basis.status !== 'done') return basis;
  const line = 'exec frobby optimize -chopFirstAndSubtract -maxStandard -displayValue < f.in > f.out';
  const last = (text: string): bigint => BigInt(text.trim().split('\n').at(-1) ?? '');
  const top = runPeer(['sh', '-c', line], { 'f.in': `${basis.answer}${row}\n` }, FROBENIUS_LIMIT_MS, 'f.out', last);
  return top.status === 'missing' ? top : { ...top, ms: basis.ms + top.ms };
}

/** The fewest coins that pay the target, or null if none do. */
export function fewestCoinsByCbc(set: readonly bigint[], target: bigint): PeerRun<number | null> {
  const names = set.map((_, i) => `x${i}`);
  const program = `Minimize\n coins: ${names.join(' + ')}\nSubject To\n pay: ${names.map((name, i) => `${set[i]} ${name}`).join(' + ')} = ${target}\nGeneral\n ${names.join(' ')}\nEnd\n`;
  return runPeer(['cbc', 'pay.lp', 'solve', 'solution', 'pay.txt'], { 'pay.lp': program }, 10_000, 'pay.txt', (text) =>
    text.startsWith('Optimal') ? Number(text.match(/objective value (\S+)/)?.[1]) : null,
  );
}
