// The files that the program and its threads run, and the library's one file.

import { chmodSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { catalogueModule, TRANSLATED } from './catalogues.ts';
import { licencesOf } from './licences.ts';

const ENTRIES = {
  // Node starts a CommonJS file sooner than an ES module.
  'src/cli/main': 'src/cli/main.ts',
  'bundles/program': 'src/cli/run.ts',
  'bundles/jobs': 'commands/worker.ts',
  'bundles/pictures': 'src/replies/pictures/worker.ts',
};

/** The small libraries that every question loads. The others stay in `node_modules`, and load when they are needed. */
const INLINED = [
  '@noble/hashes',
  'commander',
  'csv-parse',
  'csv-stringify',
  'jsonc-parser',
  'leven',
  'lru-cache',
  'picocolors',
  'pure-rand',
  'tinyqueue',
];

export function writeBundles(dependencies: readonly string[]): void {
  buildSync({
    entryPoints: ENTRIES,
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    external: dependencies.filter((name) => !INLINED.includes(name)),
    platform: 'node',
    target: 'node20.19',
    format: 'cjs',
    // The CommonJS build of jsonc-parser hides its imports from a bundler.
    mainFields: ['module', 'main'],
    define: { 'import.meta.url': '__filename' },
    // A library that is loaded late is then required too, and Node need not start its loader of ES modules.
    supported: { 'dynamic-import': false },
    // Names stay, for the stack traces in the log.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
  });
  // It must run in a browser too, so the build fails if it imports one of Node's modules.
  buildSync({
    entryPoints: ['src/index.ts'],
    outfile: 'dist/bundles/library.js',
    bundle: true,
    platform: 'neutral',
    target: 'es2023',
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
  });
  for (const language of TRANSLATED)
    buildSync({ ...catalogueModule(language), format: 'cjs', outfile: `dist/bundles/${language}.cjs` });
  chmodSync('dist/src/cli/main.cjs', 0o755);
  writeFileSync('dist/bundles/LICENCES.txt', licencesOf([...INLINED, '@messageformat/runtime', 'make-plural']));
}
