// Loading and compiling hundreds of modules takes far longer than answering a small question. So the build makes one
// file of the program, which starts at `run.ts`, and saves the bytecode that V8 compiles from it.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';

const BUNDLE = createRequire(import.meta.url).resolve('../../bundles/program.js');
const BYTECODE = `${BUNDLE}.bytecode`;

/** V8 ignores bytecode from another version of Node, and compiles the source instead. */
export function runBundle(): Script {
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  const script = new Script(readFileSync(BUNDLE, 'utf8'), { filename: BUNDLE, cachedData });
  script.runInThisContext()(createRequire(BUNDLE), BUNDLE);
  return script;
}

/** For the build. V8 compiles a function when it is first called, so this saves those that the run has used. */
export function runAndSaveBytecode(): void {
  const script = runBundle();
  process.on('exit', () => writeFileSync(BYTECODE, script.createCachedData()));
}
