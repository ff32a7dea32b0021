import { execSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { writeBundles } from './bundles.ts';
import { writeVocabulary } from './vocabulary.ts';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist', { recursive: true, force: true });
writeVocabulary('src/input/vocabulary.generated.ts');
const { version, description } = manifest;
writeFileSync('src/package.generated.ts', `export const PACKAGE = ${JSON.stringify({ version, description })};\n`);
execSync('tsc', { stdio: 'inherit' });
chmodSync('dist/src/cli/main.js', 0o755);
writeBundles(Object.keys(manifest.dependencies));

const page = 'src/playground/page';
buildSync({
  entryPoints: ['app.ts', 'style.css', 'index.html'].map((name) => `${page}/${name}`),
  outdir: `dist/${page}`,
  loader: { '.html': 'copy', '.woff2': 'file' },
  assetNames: '[name]',
  bundle: true,
  minify: true,
  format: 'esm',
});

// This import comes late because it loads the questions, which need the files that were generated above.
await (await import('./site.ts')).writeSite();
