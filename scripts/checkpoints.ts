// Lets the web page's clock interrupt a job, as `src/site/worker/checkpoint.ts` explains.

import { readFileSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { parse } from 'acorn';
import { full } from 'acorn-walk';
import { type Plugin, transformSync } from 'esbuild';

const FOLDERS = ['engine', 'formulas', 'proofs', 'scans', 'questions'].map((name) => resolve('src', name) + sep);
const IMPORT = `import { checkpoint } from ${JSON.stringify(resolve('src/site/worker/checkpoint.ts'))};\n`;

/** The same JavaScript, with a call of `checkpoint` at the start of each turn of each loop. */
export function withCheckpoints(code: string): string {
  const insertions: [at: number, text: string][] = [];
  full(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), (node) => {
    if (!/^(?:For|While|DoWhile)/.test(node.type) || !('body' in node)) return;
    const { start, end } = node.body as { start: number; end: number };
    insertions.push([start, '{checkpoint();'], [end, '}']);
  });
  const lastFirst = insertions.sort(([a], [b]) => b - a);
  return lastFirst.reduce((changed, [at, text]) => changed.slice(0, at) + text + changed.slice(at), code);
}

export const checkpoints: Plugin = {
  name: 'checkpoints',
  setup(build): void {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (!FOLDERS.some((folder) => path.startsWith(folder))) return undefined;
      const { code } = transformSync(readFileSync(path, 'utf8'), { loader: 'ts', target: 'es2023' });
      const checked = withCheckpoints(code);
      return { contents: checked === code ? code : IMPORT + checked };
    });
  },
};
